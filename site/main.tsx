import { render } from "preact";
import { configure } from "stratacut/slim";
import { App, ThemeButton } from "./App.js";
import { start } from "./state/address.js";
import { markTimes } from "./state/marks.js";
import { warmUp } from "./state/warm-up.js";

/** Paths from the site's root, set by the build. */
declare const WASM_URL: string;
declare const WORKER_URL: string;

configure({ wasm: new URL(WASM_URL, location.href).href, worker: new URL(WORKER_URL, location.href).href });

for (const [id, content] of Object.entries({ app: <App />, theme: <ThemeButton /> })) {
  const element = document.getElementById(id) as HTMLElement;
  element.replaceChildren();
  render(content, element);
}

markTimes();
warmUp();

// Waiting for the first network lets the offline copy reuse the wasm that was just fetched. Where there are no service
// workers, as in some private windows, the site works all the same while online.
start().then(() => navigator.serviceWorker?.register("service-worker.js").catch(() => {}));
