import { describe, StratacutError } from "./error.js";
import { prepare } from "./request.js";
import { watchAbort } from "./runtime/abort.js";
import { call, splitOptions } from "./runtime/call.js";
import { poolSize } from "./runtime/pool.js";
import type { GraphInput, Notice } from "./types/graph.js";
import type {
  Gaps,
  Optima,
  OptimaOptions,
  Profile,
  Stability,
  StabilityOptions,
  Sweep,
  SweepOptions,
} from "./types/questions.js";
import type { SolveOptions } from "./types/solve.js";

async function ask<Reply extends { notices: Notice[] }>(
  operation: string,
  graph: GraphInput,
  options?: SolveOptions,
): Promise<Reply> {
  const { notices, own: _, ...request } = prepare(graph, options);
  const reply = await call<Reply>({ ...request, operation });
  return { ...reply, notices: [...notices, ...reply.notices] };
}

/** Counts the partitions that tie for best, and lists some of them. */
export async function optima(graph: GraphInput, options?: OptimaOptions): Promise<Optima> {
  const limit = options?.limit === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : options?.limit;
  const bounded = limit === options?.limit ? options : { ...options, limit };
  const reply = await ask<Omit<Optima, "count"> & { count: Uint8Array }>("optima", graph, bounded);
  const digits = Array.from(reply.count, (byte) => byte.toString(16).padStart(2, "0"));
  return { ...reply, count: BigInt(`0x0${digits.join("")}`) };
}

/** For each gap between neighbouring positions, the best quality with a cut there and with none. */
export const profile = (graph: GraphInput, options?: SolveOptions): Promise<Profile> => ask("profile", graph, options);

/** Every partition that is optimal over part of a range of the objective's parameter, with its exact interval. */
export const sweep = (graph: GraphInput, options: SweepOptions): Promise<Sweep> => ask("sweep", graph, options);

const MAX_WORKERS = 64;

/** For each gap, how often it is cut when the edges are resampled and the positions stay. */
export async function stability(graph: GraphInput, options?: StabilityOptions): Promise<Stability> {
  const { control, rest } = splitOptions(options);
  const { workers, ...settings } = rest;
  const parts = workers ?? poolSize();
  if (!Number.isInteger(parts) || parts < 1 || parts > MAX_WORKERS) {
    throw new StratacutError(
      "option",
      `workers must be a whole number from 1 to ${MAX_WORKERS}, not ${describe(workers)}.`,
    );
  }
  const { notices, own: _, ...request } = prepare(graph, settings);
  // One part's failure stops the others, as does the caller's signal.
  const stop = new AbortController();
  const unwatch = watchAbort(control.signal, () => stop.abort(control.signal?.reason));
  const done = new Array<number>(parts).fill(0);
  try {
    const replies = await Promise.all(
      done.map((_fraction, part) =>
        call<Gaps & { cuts: Int32Array; replicates: number }>({
          ...request,
          operation: "stability",
          data: { ...request.data, part, parts },
          signal: stop.signal,
          onProgress({ stage, fraction }) {
            if (stage === "resampling") done[part] = fraction;
            control.onProgress?.({ stage: "resampling", fraction: done.reduce((sum, share) => sum + share) / parts });
          },
        }),
      ),
    );
    const { above, below, cuts } = replies[0];
    const replicates = replies.reduce((sum, reply) => sum + reply.replicates, 0);
    const frequency = Float64Array.from(
      cuts,
      (_cuts, gap) => replies.reduce((sum, reply) => sum + reply.cuts[gap], 0) / replicates,
    );
    return { above, below, frequency, replicates, notices: [...notices, ...replies[0].notices] };
  } finally {
    unwatch();
    stop.abort();
  }
}
