// A browser optimises wasm only where it has run for a while, and on a first file that would take as long as the work
// itself. The examples are too small to bring it about, so a made-up file is read and judged once the page is at rest.
import { effect } from "@preact/signals";
import { planted, type Result, read, suggest } from "stratacut/slim";
import { plot } from "stratacut/view";
import { loading, network, solving } from "./store.js";
import { suggesting, suggestionsFor } from "./suggestions.js";
import { Task } from "./task.js";

/** Large enough to be treated as large files are. Its blurred positions make a gradient, which takes the most tests. */
const MODEL = { n: 5000, pIn: 0.005, pOut: 0.0005, sigma: 0.25 };

const warming = new Task();

async function rehearse({ signal }: { signal: AbortSignal }) {
  const { source, target, attributes } = await planted({ ...MODEL, signal });
  const files = [
    { name: "edges.csv", data: `source,target\n${Array.from(source, (u, e) => `n${u},n${target[e]}`).join("\n")}` },
    { name: "nodes.csv", data: `id,score\n${Array.from(attributes.position, (x, u) => `n${u},${x}`).join("\n")}` },
  ];
  const graph = await read(files, { signal });
  const results: Result[] = [];
  await suggest(graph, { signal, onBest: (result) => results.push(result) });
  for (const view of ["line", "circle"] as const) {
    signal.throwIfAborted();
    const figure = plot(graph, results[0], { view });
    await figure.drawn();
    figure.dispose();
  }
  performance.mark("stratacut:warm");
}

export function warmUp() {
  let isDue = true;
  effect(() => {
    if (loading.busy || solving.busy) return warming.reset();
    if (!isDue || network.value?.source.kind !== "example") return;
    if (suggesting.busy || !suggestionsFor(network.value)) return;
    isDue = false;
    warming.run(rehearse);
  });
}
