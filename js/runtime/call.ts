import { isObject } from "../arrays.js";
import { describe, StratacutError, wrongType } from "../error.js";
import { didYouMean } from "../spelling.js";
import type { CallOptions } from "../types/graph.js";
import { watchAbort } from "./abort.js";
import { cancel, submit } from "./pool.js";
import { OWN_OPTIONS, type Request } from "./protocol.js";
import type { Job } from "./runner.js";

export interface Call extends Request, CallOptions, Pick<Job, "ids" | "hear" | "answer"> {}

/** Parts `signal` and `onProgress` from the options that go to the worker, and throws if the call is cancelled. */
export function splitOptions<T extends CallOptions>(
  options: T | undefined,
): { control: CallOptions; rest: Omit<T, keyof CallOptions> } {
  if (options != null && (!isObject(options) || Array.isArray(options))) {
    throw new StratacutError("option", `The options must be an object, not ${describe(options)}.`, {
      reason: "wrong-type",
    });
  }
  const { signal, onProgress, ...rest } = options ?? ({} as T);
  if (signal != null && typeof signal.addEventListener !== "function") {
    throw wrongType("signal", "an AbortSignal", signal);
  }
  if (onProgress != null && typeof onProgress !== "function") {
    throw wrongType("onProgress", "a function", onProgress);
  }
  if (signal?.aborted) throw signal.reason;
  return { control: { signal: signal ?? undefined, onProgress: onProgress ?? undefined }, rest };
}

/** Runs one operation of the Go module in a worker. `data` is not copied until it is sent: pass arrays of your own. */
export function call<Reply>({ signal, onProgress, ids, hear, answer, options, ...request }: Call): Promise<Reply> {
  return new Promise<Reply>((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const job: Job = {
      request: { ...request, options: copyOption(options, "", 0) as object | undefined },
      ids,
      onProgress,
      hear,
      answer,
      resolve(reply) {
        unwatch();
        resolve(reply as Reply);
      },
      reject(reason) {
        unwatch();
        reject(reason);
      },
    };
    const unwatch = watchAbort(signal, () => cancel(job, signal?.reason));
    submit(job);
  });
}

const MAX_OPTION_DEPTH = 6;

/** A deep copy without undefined values. It refuses what cannot be sent to a worker or read by Go. */
function copyOption(value: unknown, path: string, depth: number): unknown {
  if (["function", "bigint", "symbol"].includes(typeof value) || depth > MAX_OPTION_DEPTH) {
    const message = `Option "${path}" is unknown or cannot be ${describe(value)}.${didYouMean(path, OWN_OPTIONS)}`;
    throw new StratacutError("option", message, { reason: "wrong-type", options: [path] });
  }
  if (!isObject(value)) return value;
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (Array.isArray(value)) return value.map((item, i) => copyOption(item, `${path}[${i}]`, depth + 1));
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, copyOption(item, path ? `${path}.${key}` : key, depth + 1)]),
  );
}
