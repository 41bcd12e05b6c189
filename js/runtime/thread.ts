// One face for a browser's Worker and Node's.
import { workerLocation } from "./assets.js";
import type { FromWorker, ToWorker } from "./protocol.js";

/** The build's bundle of worker.ts. A package on a CDN cannot start a worker from a file of its own. */
declare const WORKER_SOURCE: string;

export interface Thread {
  post(message: ToWorker): void;
  /** Whether the thread keeps Node running. */
  keepAlive(alive: boolean): void;
  end(): void;
}

export interface ThreadListener {
  onMessage(message: FromWorker): void;
  onDeath(cause: string): void;
}

let blobUrl: string | undefined;

export async function startThread(listener: ThreadListener): Promise<Thread> {
  return typeof Worker === "undefined" ? startNodeThread(listener) : startWebThread(listener);
}

function startWebThread({ onMessage, onDeath }: ThreadListener): Thread {
  const location = workerLocation();
  if (!location) blobUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const worker = new Worker(location ?? (blobUrl as string), { name: "stratacut" });
  const blocked = location
    ? `${location} did not load`
    : "its script was blocked; allow blob: workers, or host worker.js and pass its URL to configure";
  worker.onmessage = (event) => onMessage(event.data);
  worker.onmessageerror = () => onDeath("a message could not be read");
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || blocked);
  };
  return { post: (message) => worker.postMessage(message), keepAlive() {}, end: () => worker.terminate() };
}

async function startNodeThread({ onMessage, onDeath }: ThreadListener): Promise<Thread> {
  // Built at run time, so that no bundler tries to resolve it for the browser.
  const name = ["node", "worker_threads"].join(":");
  const threads: typeof import("node:worker_threads") =
    process.getBuiltinModule?.(name) ?? (await import(/* @vite-ignore */ /* webpackIgnore: true */ name));
  const location = workerLocation();
  const script = location
    ? `new Function(require("node:fs").readFileSync(${location instanceof URL ? "new URL" : ""}(${JSON.stringify(location)}), "utf8"))()`
    : WORKER_SOURCE;
  const source = `globalThis.stratacutPort = require(${JSON.stringify(name)}).parentPort;\n${script}`;
  // The caller's flags, such as --input-type=module, would change how the source is read.
  const worker = new threads.Worker(source, { eval: true, execArgv: [] });
  worker.on("message", onMessage);
  worker.on("messageerror", (error) => onDeath(error.message));
  worker.on("error", (error) => onDeath(String(error)));
  worker.on("exit", (code) => onDeath(`it exited with code ${code}`));
  return {
    post: (message) => worker.postMessage(message),
    keepAlive: (alive) => (alive ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
}
