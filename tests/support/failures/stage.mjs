// Installs the package, with damaged copies of its files beside it, and serves them well and badly.
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { installPackage, writeFiles } from "../tarball.mjs";
import loading from "./loading.mjs";
import { SEEDS, sabotage } from "./sabotage.mjs";
import working from "./working.mjs";

export const SCENARIOS = Object.keys({ ...loading, ...working });

const EMPTY_MODULE = Buffer.from("\0asm\x01\0\0\0", "latin1");
const MEMORY_SECTION = 5;

/** The same module with a memory that starts at this size and cannot grow. */
function withMemory(wasm, mebibytes) {
  const pages = mebibytes * 16;
  const limit = [0x80 | (pages & 127), pages >> 7];
  let at = EMPTY_MODULE.length;
  function readNumber() {
    let number = 0;
    for (let scale = 1; ; scale *= 128) {
      number += (wasm[at] & 127) * scale;
      if (wasm[at++] < 128) return number;
    }
  }
  for (;;) {
    const start = at++;
    const size = readNumber();
    const end = at + size;
    if (wasm[start] === MEMORY_SECTION) {
      // One memory, which has a maximum.
      const body = [1, 1, ...limit, ...limit];
      const section = Buffer.from([MEMORY_SECTION, body.length, ...body]);
      return Buffer.concat([wasm.subarray(0, start), section, wasm.subarray(end)]);
    }
    at = end;
  }
}

function wasmRoutes(wasm) {
  const half = wasm.subarray(0, wasm.length >> 1);
  const head = (response, type = "application/wasm", status = 200) =>
    response.writeHead(status, { "content-type": type, "access-control-allow-origin": "*" });
  let tries = 0;
  return {
    "/whole.wasm": (response) => head(response).end(wasm),
    "/mistyped.wasm": (response) => head(response, "text/plain").end(wasm),
    "/truncated.wasm": (response) => head(response).end(half),
    "/broken-off.wasm": (response) => head(response).write(half, () => response.destroy()),
    "/stalled.wasm": (response) => head(response).write(half),
    "/unanswered.wasm": () => {},
    "/page.wasm": (response) => head(response, "text/html").end("<!doctype html><title>Home</title>"),
    "/foreign.wasm": (response) => head(response).end(EMPTY_MODULE),
    "/small-memory.wasm": (response) => head(response).end(withMemory(wasm, 32)),
    "/large-memory.wasm": (response) => head(response).end(withMemory(wasm, 256)),
    "/second-time.wasm": (response) => (tries++ ? head(response).end(wasm) : head(response, "text/plain", 503).end()),
    missing: (response) => head(response, "text/plain", 404).end(),
  };
}

/** @returns The project's folder, which holds the scenarios and the worker scripts, and the server of wasm files. */
export async function setStage() {
  const project = await installPackage();
  const dist = join(project, "node_modules/stratacut/dist");
  const worker = readFileSync(join(dist, "worker.js"), "utf8");
  cpSync(new URL(".", import.meta.url), project, { recursive: true });
  writeFiles(project, {
    "sabotaged.js": `${worker}\n(${sabotage})(${JSON.stringify(SEEDS)});`,
    "truncated.js": worker.slice(0, worker.length >> 1),
    "silent.js": "setInterval(() => {}, 1000);",
  });
  const routes = wasmRoutes(readFileSync(join(dist, "stratacut.wasm")));
  const server = createServer((request, response) => (routes[request.url] ?? routes.missing)(response));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const wasmServer = `http://127.0.0.1:${server.address().port}/`;
  return { project, wasmServer, close: () => server.close().closeAllConnections() };
}
