// The worker's script: it starts the Go module and passes messages to and from it.
import { type Failure, type FromWorker, type Request, type ToWorker, TRANSFER_ABOVE_BYTES } from "./protocol.js";
import { createRehearsal } from "./rehearsal.js";

/** Defined by wasm_exec.js, which the build puts first in this script. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

interface Port {
  onmessage: ((event: { data: ToWorker }) => void) | null;
  onmessageerror: (() => void) | null;
  postMessage(message: FromWorker, transfer?: Transferable[]): void;
}

const PROGRESS_INTERVAL_MS = 40;

const scope = globalThis as unknown as Port & { stratacutPort?: Port; stratacutHost: object; fs: object };
const port = scope.stratacutPort ?? scope;

let memory: WebAssembly.Memory | undefined;
let nextProgress = 0;
let resume: ((answer: object) => void) | undefined;
let runtimeOutput = "";

const memoryUsed = (): number => memory?.buffer.byteLength ?? 0;

function notStarted(_argument: unknown): void {
  throw new Error("the module did not start");
}

/** What the Go module calls. It replaces `run` and `rehearse` when it starts. */
const host = {
  run: notStarted as (request: Request) => void,
  rehearse: notStarted as (round: number) => void,
  louvain: undefined as unknown,
  progressIsDue: (): boolean => performance.now() >= nextProgress,
  progress(stage: string, fraction: number): void {
    nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    port.postMessage({ type: "progress", progress: { stage, fraction } });
  },
  tell: (news: object): void => port.postMessage({ type: "news", news }, largeBuffers(news)),
  ask(question: object, callback: (answer: object) => void): void {
    resume = callback;
    port.postMessage({ type: "question", question }, largeBuffers(question));
  },
  resolve(reply: unknown): void {
    port.postMessage({ type: "reply", reply, memory: memoryUsed() }, largeBuffers(reply));
    rehearsal.whileIdle();
  },
  reject: (failure: Failure): void => port.postMessage({ type: "failure", failure, memory: memoryUsed() }),
};

const rehearsal = createRehearsal((round) => host.rehearse(round));

function largeBuffers(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > TRANSFER_ABOVE_BYTES ? [value.buffer as ArrayBuffer] : [];
  return typeof value === "object" && value ? Object.values(value).flatMap(largeBuffers) : [];
}

function crash(cause: string): void {
  if (/out of memory|could not allocate|allocation failed/i.test(cause)) {
    const message = "The solver ran out of memory. Use a smaller graph, or free some memory and try again.";
    host.reject({ code: "crash", message, reason: "out-of-memory" });
  } else {
    const plain = `The solver crashed: ${cause.trim().split("\n")[0]}.`;
    host.reject({ code: "crash", message: `${plain} The next call starts a new one.`, plain, reason: "defect" });
  }
}

/** Go prints why it is dying and then exits, so what it prints is kept for the error. */
function captureRuntimeOutput(): void {
  const writeSync = (_descriptor: number, bytes: Uint8Array): number => {
    if (runtimeOutput.length < 1000) runtimeOutput += new TextDecoder().decode(bytes);
    return bytes.length;
  };
  Object.defineProperty(scope, "fs", { value: { ...scope.fs, writeSync } });
}

async function start(module: WebAssembly.Module): Promise<void> {
  captureRuntimeOutput();
  scope.stratacutHost = host;
  const go = new Go();
  go.exit = (code) => crash(runtimeOutput || `exit code ${code}`);
  const instance = await WebAssembly.instantiate(module, go.importObject);
  memory = instance.exports.mem as WebAssembly.Memory;
  const running = go.run(instance);
  if (host.run === notStarted) {
    running.catch(() => {});
    throw new Error("the wasm file is not stratacut's");
  }
  port.postMessage({ type: "ready" });
  await running;
}

port.onmessageerror = () => crash("a message to the worker could not be read");

port.onmessage = async ({ data }) => {
  try {
    if (data.type === "start") await start(data.module);
    else if (data.type === "answer") resume?.(data.answer);
    else {
      nextProgress = data.wantsProgress ? 0 : Number.POSITIVE_INFINITY;
      rehearsal.before(data.request);
      // The build keeps it in this script, but setting it up would slow every start.
      if (data.request.operation === "louvain") host.louvain = (await import("./louvain.js")).louvain;
      host.run(data.request);
    }
  } catch (error) {
    crash(runtimeOutput || String(error));
  }
};
