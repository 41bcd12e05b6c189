import { describe, wrongType } from "./error.js";
import { packLabels } from "./files/columns.js";
import { toColumns } from "./graph-input.js";
import { numbersIn } from "./position.js";
import { prepare } from "./request.js";
import { call, splitOptions } from "./runtime/call.js";
import { joinIds, packGraph } from "./snapshot.js";
import { type PackedResult, toResult } from "./solve.js";
import type { EmbedSettings } from "./types/embed.js";
import type { CallOptions, GraphInput, Notice } from "./types/graph.js";
import type { AttributeDescription, Candidate, Suggestions, SuggestOptions } from "./types/suggest.js";

/** The most values, over all attributes, that are copied to the worker. */
const MAX_VALUES = 25_000_000;

interface Reply {
  candidates: (Candidate & { attribute?: string; axes?: string[]; within?: string })[];
  notices: Notice[];
  best?: PackedResult;
}

/** Tries the sensible ways to read a network as layers, and ranks them, each with a reason. */
export async function suggest(input: GraphInput, options?: SuggestOptions): Promise<Suggestions> {
  const { control, rest } = splitOptions(options);
  const { onCandidates, onBest, ...unknown } = rest;
  for (const [name, listener] of Object.entries({ onCandidates, onBest })) {
    if (listener != null && typeof listener !== "function") throw wrongType(name, "a function", listener);
  }
  const { notices, labels, ...request } = withAttributes(input);
  const reply = await call<Reply>({
    ...control,
    ...request,
    operation: "suggest",
    options: unknown,
    data: { labels, hearsRanking: !!onCandidates, hearsBest: !!onBest },
    hear(news) {
      const [candidates, { best }] = [candidatesOf(news as Reply), news as Reply];
      if (best) onBest?.(toResult(best, prepare(input, candidates[0].options)), candidates[0]);
      else onCandidates?.(candidates);
    },
  });
  return { candidates: candidatesOf(reply), notices: [...notices, ...reply.notices] };
}

/** Says what each attribute seems to be, as `suggest` reads it. Ids that are numbers come last, as "id". */
export async function describeAttributes(input: GraphInput, options?: CallOptions): Promise<AttributeDescription[]> {
  const { control, rest } = splitOptions(options);
  const { notices: _, labels, ...request } = withAttributes(input);
  return call({ ...control, ...request, operation: "describeAttributes", options: rest, data: { labels } });
}

/** The candidates with their options as a person would write them. */
function candidatesOf({ candidates }: Reply): Candidate[] {
  return candidates.map(({ attribute, axes, within, options: { layerCost: _, ...options }, ...candidate }) => {
    const embedding = options.embedding as EmbedSettings | undefined;
    if (embedding && Object.keys(embedding).length === 1) options.embedding = embedding.method;
    const named = { ...(attribute !== undefined && { position: attribute }), ...(axes && { axes }) };
    return { options: { ...named, ...(within && { within }), ...options }, ...candidate };
  });
}

/** The graph for a call, with copies of its attributes: as numbers where `solve` would take them as positions. */
function withAttributes(input: GraphInput) {
  const columns = toColumns(input);
  const { attributes = {}, nodeCount, ids } = columns;
  const notices = columns === input ? [] : (columns.notices ?? []);
  const names = Object.keys(attributes);
  const skipped = names.splice(MAX_VALUES / Math.max(nodeCount, 1));
  const copies = names.map((name) => {
    const { values, numbers, words } = numbersIn(attributes, name);
    if (words > 0 && words < numbers) {
      const message = `Not tried, as there are words among its numbers: ${describe(name)}.`;
      notices.push({ code: "attributes-unusable", message });
    }
    return [name, words > 0 || numbers === 0 ? attributes[name] : values];
  });
  if (skipped.length) {
    const message = `To save memory, these were not tried: ${skipped.map(describe).join(", ")}.`;
    notices.push({ code: "attributes-skipped", message });
  }
  const labels = packLabels({ ...columns, ids: undefined, notices: [], attributes: Object.fromEntries(copies) });
  return { graph: packGraph(columns, input), ids, joinedIds: joinIds(columns), labels, notices };
}
