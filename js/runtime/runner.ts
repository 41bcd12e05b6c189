import { StratacutError } from "../error.js";
import { didYouMean } from "../spelling.js";
import type { Progress } from "../types/graph.js";
import type { Assets } from "./configuration.js";
import { compileWasm } from "./module.js";
import {
  type Failure,
  type FromWorker,
  OWN_OPTIONS,
  type PackedGraph,
  type Request,
  TRANSFER_ABOVE_BYTES,
} from "./protocol.js";
import { startThread, type Thread } from "./thread.js";
import { SILENCE_SECONDS, startWatchdog, type Watchdog } from "./watchdog.js";

export interface Job {
  request: Request;
  /** The graph's ids stay here, and name the nodes of a failure. */
  ids?: readonly string[];
  onProgress?(progress: Progress): void;
  /** Hears what the worker has found so far. The worker does not wait for it. */
  hear?(news: object): void;
  /** Answers what the worker asks of the calling thread. */
  answer?(question: object): object;
  resolve(reply: unknown): void;
  reject(reason: unknown): void;
}

/** One worker, which does one job at a time. */
export class Runner {
  job?: Job;
  /** Bytes of wasm memory, as of the last reply. */
  memory = 0;
  /** Whether the worker has ever been able to take requests. */
  ready = false;
  ended = false;
  /** Why it never became ready. */
  startFailure?: StratacutError;
  #thread?: Thread;
  #watchdog?: Watchdog;
  #graph?: WeakRef<PackedGraph>;
  #position?: WeakRef<Float64Array>;
  readonly #onFree: (runner: Runner) => void;

  /** @param onFree Hears when the runner has become idle or has ended. */
  constructor(assets: Assets, onFree: (runner: Runner) => void) {
    this.#onFree = onFree;
    this.#start(assets).catch((error: unknown) =>
      error instanceof StratacutError ? this.#fail(error) : this.#die(String(error)),
    );
  }

  holds(graph: PackedGraph | undefined): boolean {
    return graph !== undefined && this.#graph?.deref() === graph;
  }

  take(job: Job): void {
    this.job = job;
    this.#thread?.keepAlive(true);
    if (this.ready) this.#send(job);
  }

  /** A busy worker reads no messages, so the only way to stop its job is to end it. */
  cancel(reason: unknown): void {
    if (this.ready) this.end(reason);
    else this.#finish()?.reject(reason);
  }

  end(reason?: unknown): void {
    if (this.ended) return;
    this.ended = true;
    this.#watchdog?.stop();
    this.#thread?.end();
    this.#finish()?.reject(reason);
  }

  #fail(error: StratacutError): void {
    if (!this.ready) this.startFailure = error;
    this.end(error);
  }

  #die(cause: string): void {
    const what = this.ready ? "stopped" : "could not start";
    const event = `The solver's worker ${what}: ${cause.replace(/\.$/, "")}.`;
    const error = new StratacutError("crash", `${event} The next call starts a new one.`, {
      reason: this.ready ? "worker-stopped" : "worker-not-started",
      plain: `${event} Try again.`,
    });
    this.#fail(error);
  }

  async #start(assets: Assets): Promise<void> {
    const starting = startThread(assets.worker, {
      onMessage: (message) => this.#receive(message),
      onDeath: (cause) => this.#die(cause),
    }).then((thread) => {
      this.#thread = thread;
      if (this.ended) thread.end();
      else thread.keepAlive(this.job !== undefined);
      return thread;
    });
    const [module, thread] = await Promise.all([compileWasm(assets), starting]);
    if (this.ended) return;
    // A script that is not ours, or that never arrives, raises no event.
    this.#watchdog = startWatchdog(() =>
      this.#die(`${assets.worker ?? "it"} did not answer for ${SILENCE_SECONDS} seconds`),
    );
    thread.post({ type: "start", module });
  }

  #send(job: Job): void {
    const { graph, position, ...rest } = job.request;
    const request: Request = rest;
    const transfer: ArrayBuffer[] = [];
    // Cloning a message copies an array twice; transferring a copy of our own does it once.
    const lend = <T extends Int32Array | Float64Array>(array: T): T => {
      if (array.byteLength <= TRANSFER_ABOVE_BYTES) return array;
      const copy = array.slice();
      transfer.push(copy.buffer);
      return copy as T;
    };
    try {
      if (graph && !this.holds(graph)) {
        const { source, target, weight } = graph;
        request.graph = {
          ...graph,
          source: lend(source),
          target: lend(target),
          ...(weight && { weight: lend(weight) }),
        };
        this.#graph = new WeakRef(graph);
      }
      if (position && this.#position?.deref() !== position) {
        request.position = lend(position);
        this.#position = new WeakRef(position);
      }
      this.#thread?.post({ type: "request", request, wantsProgress: job.onProgress !== undefined }, transfer);
    } catch (error) {
      this.#die(`the request could not be sent (${error})`);
    }
  }

  #receive(message: FromWorker): void {
    if (this.ended) return;
    const { job } = this;
    if (message.type === "ready") {
      this.ready = true;
      this.#watchdog?.stop();
      if (job) this.#send(job);
    } else if (message.type === "reply") {
      this.memory = message.memory;
      this.#finish()?.resolve(message.reply);
    } else if (message.type === "failure") {
      this.memory = message.memory;
      const error = toError(message.failure, job?.ids);
      if (error.code === "crash") this.#fail(error);
      else this.#finish()?.reject(error);
    } else {
      // These run the caller's code, which may throw.
      try {
        if (message.type === "progress") job?.onProgress?.(message.progress);
        else if (message.type === "news") job?.hear?.(message.news);
        else this.#thread?.post({ type: "answer", answer: job?.answer?.(message.question) ?? {} });
      } catch (error) {
        this.end(error);
      }
    }
  }

  #finish(): Job | undefined {
    const { job } = this;
    this.job = undefined;
    this.#thread?.keepAlive(false);
    this.#onFree(this);
    return job;
  }
}

export function toError({ code, message, nodes, ...details }: Failure, ids?: readonly string[]): StratacutError {
  if (details.reason === "unknown-option" && !message.includes("Did you mean")) {
    message += didYouMean(details.options?.[0] ?? "", OWN_OPTIONS);
  }
  if (!nodes) return new StratacutError(code, message, details);
  const names = Array.from(nodes, (node) => JSON.stringify(String(ids?.[node] ?? node))).join(", ");
  const named = (text: string): string => text.replace("{nodes}", () => names);
  if (details.plain) details.plain = named(details.plain);
  return new StratacutError(code, named(message), { ...details, nodes: Array.from(nodes) });
}
