// Where the wasm module and the worker's script come from.
import { describe, StratacutError } from "../error.js";

export interface Configuration {
  /** The URL of `stratacut.wasm`, which is then compiled as it streams in; or its bytes, or the compiled module. */
  wasm?: string | URL | ArrayBuffer | Uint8Array | WebAssembly.Module;
  /** The URL of `worker.js` on the page's own origin, where a policy forbids `blob:` workers. In Node, its path. */
  worker?: string | URL;
}

/** The module, gzipped and in base64, as the build puts it in the main entry. Empty in the slim one. */
declare const PACKED_WASM: string;

let configuration: Configuration = {};
let compiled: Promise<WebAssembly.Module> | undefined;

export const workerLocation = (): string | URL | undefined => configuration.worker;

export function setConfiguration(next: Configuration): void {
  const unknown = Object.keys(next).find((key) => key !== "wasm" && key !== "worker");
  if (unknown)
    throw new StratacutError("option", `Unknown option ${describe(unknown)}. configure takes wasm and worker.`);
  configuration = { ...next };
  compiled = undefined;
}

/** Compiles once for all workers, so that one started after a cancel has optimised code at once. */
export function compileWasm(): Promise<WebAssembly.Module> {
  const { wasm } = configuration;
  const attempt: Promise<WebAssembly.Module> =
    compiled ??
    compile(wasm).catch((cause: unknown) => {
      if (compiled === attempt) compiled = undefined;
      const place = typeof wasm === "string" || wasm instanceof URL ? ` from ${wasm}` : "";
      const advice =
        "Check that the wasm file is there and whole, and that the page's policy allows 'wasm-unsafe-eval'.";
      throw new StratacutError("crash", `The solver could not be loaded${place}: ${cause}. ${advice}`, { cause });
    });
  compiled = attempt;
  return attempt;
}

async function compile(wasm: Configuration["wasm"]): Promise<WebAssembly.Module> {
  if (wasm instanceof WebAssembly.Module) return wasm;
  if (typeof wasm === "string" || wasm instanceof URL) {
    const response = await fetch(wasm);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }
  return WebAssembly.compile((wasm as BufferSource | undefined) ?? (await unpack(PACKED_WASM)));
}

function unpack(packed: string): Promise<ArrayBuffer> {
  if (!packed) throw new Error("stratacut/slim needs configure({ wasm }) first");
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
