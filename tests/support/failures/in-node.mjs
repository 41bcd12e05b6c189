// Runs one scenario, from inside the project that has installed the package: node in-node.mjs NAME WASM_SERVER
import { fileURLToPath } from "node:url";
import * as lib from "stratacut";
import * as slim from "stratacut/slim";
import { nextTask } from "./check.mjs";
import loading from "./loading.mjs";
import working from "./working.mjs";

const [name, wasmServer] = process.argv.slice(2);

let threads = 0;
process.on("worker", (worker) => {
  threads++;
  worker.once("exit", () => threads--);
});

const report = await { ...loading, ...working }[name]({
  lib,
  slim,
  url: (path) => wasmServer + path,
  file: (path) => fileURLToPath(new URL(path, import.meta.url)),
  async untilThreads(count) {
    while (threads !== count) await nextTask();
  },
  async heapBytes() {
    // Buffers are freed some time after the collection that finds them dead.
    for (let i = 0; i < 3; i++) await nextTask().then(() => globalThis.gc());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  },
});
console.log(report ?? "");
