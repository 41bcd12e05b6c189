import { asArrayLike, toInt32 } from "./arrays.js";
import { usesPositions } from "./catalog.js";
import { wrongType } from "./error.js";
import { unpackLayers } from "./layers.js";
import { type Prepared, prepare } from "./request.js";
import { call, splitOptions } from "./runtime/call.js";
import type { EmbedSettings } from "./types/embed.js";
import type { GraphInput, Numbers } from "./types/graph.js";
import type { BestSoFar, Result, SolveOptions } from "./types/solve.js";

export type PackedResult = Omit<Result, "layers"> & { layers: Float64Array };

/** Finds the best contiguous layers, by default exactly and in near-linear time. */
export async function solve(graph: GraphInput, options?: SolveOptions & BestSoFar): Promise<Result> {
  const { control, rest } = splitOptions(options);
  const { onBest, ...settings } = rest;
  if (onBest != null && typeof onBest !== "function") throw wrongType("onBest", "a function", onBest);
  const prepared = prepare(graph, { ...settings, ...control });
  const { notices: _notices, own: _own, ...request } = prepared;
  if (onBest) {
    request.data = { ...request.data, streams: true };
    request.hear = (best) => onBest(toResult(best as PackedResult, prepared));
  }
  return toResult(await call<PackedResult>({ ...request, operation: "solve" }), prepared);
}

export function toResult(reply: PackedResult, { notices, own, ...request }: Prepared): Result {
  const layers = unpackLayers(reply.layers);
  for (const { layer, bounds } of reply.tree ?? []) if (layer !== undefined && bounds) layers[layer].bounds = bounds;
  const settings = { ...reply.settings, ...own };
  if (request.position) settings.position ??= reply.position;
  const embedding = settings.embedding as EmbedSettings | undefined;
  if (embedding && Object.keys(embedding).length === 1) settings.embedding = embedding.method;
  return { ...reply, layers, settings, notices: [...notices, ...reply.notices] };
}

/**
 * The quality of any partition, contiguous or not, straight from the objective's definition. It takes the options of
 * `solve`, of which the method and the constraints other than `layerCost` play no part.
 * @param layerOf A whole number or a name per node. Nodes with -1 leave the graph, with their edges.
 */
export async function evaluate(
  graph: GraphInput,
  layerOf: Numbers | ArrayLike<string>,
  options?: SolveOptions,
): Promise<number> {
  const { notices: _notices, own: _own, ...request } = prepare(graph, options, usesPositions(options ?? {}));
  return call({ ...request, operation: "evaluate", data: { ...request.data, layerOf: numberLabels(layerOf) } });
}

function numberLabels(layerOf: unknown): Int32Array {
  const labels = asArrayLike(layerOf, "layerOf");
  if (typeof labels[0] !== "string") return toInt32(labels, "layerOf");
  const numbers = new Map<string, number>();
  const numbered = Array.from(labels, (label) => {
    // Anything but a name among names becomes NaN, which is refused with its index.
    if (typeof label !== "string") return Number.NaN;
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label);
  });
  return toInt32(numbered, "layerOf");
}
