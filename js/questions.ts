import { isObject } from "./arrays.js";
import { wrongType } from "./error.js";
import { prepare } from "./request.js";
import { call } from "./runtime/call.js";
import type { GraphInput, Notice } from "./types/graph.js";
import type {
  Assessment,
  Optima,
  OptimaOptions,
  Posterior,
  Profile,
  Sweep,
  SweepInterval,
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
export async function sweep(graph: GraphInput, options: SweepOptions): Promise<Sweep> {
  if (!isObject(options) || !("onInterval" in options)) return ask("sweep", graph, options);
  const { onInterval, ...settings } = options;
  if (onInterval == null) return ask("sweep", graph, settings);
  if (typeof onInterval !== "function") {
    throw wrongType("onInterval", "a function", onInterval);
  }
  const intervals: SweepInterval[] = [];
  const hear = (interval: object): void => {
    intervals.push(interval as SweepInterval);
    onInterval(interval as SweepInterval);
  };
  const { notices, own: _, ...request } = prepare(graph, settings);
  const data = { ...request.data, streams: true };
  const reply = await call<Sweep>({ ...request, operation: "sweep", data, hear });
  return { ...reply, intervals, notices: [...notices, ...reply.notices] };
}

/** For "evidence" (the default here) and "tiers": the probability of a cut at each gap, and where each best cut lies. */
export const posterior = (graph: GraphInput, options?: SolveOptions): Promise<Posterior> =>
  ask("posterior", graph, options);

/** Sets the layers against their best smooth rival and against chance, and gives one finding. */
export const assess = (graph: GraphInput, options?: SolveOptions): Promise<Assessment> => ask("assess", graph, options);
