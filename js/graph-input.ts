import { asArrayLike, isObject, parseDecimal } from "./arrays.js";
import { describe, StratacutError } from "./error.js";
import { checkSize } from "./snapshot.js";
import type { Attribute, Graph, GraphInput, Notice } from "./types/graph.js";

type Row = Record<string, unknown>;

/** Either shape of graph as columns. A graph that is already in columns is returned as it is. */
export function toColumns(input: GraphInput): Graph {
  const given: unknown = input;
  if (isObject(given) && "source" in given) return input as Graph;
  if (isObject(given) && (given.links ?? given.edges ?? given.nodes)) return fromNodeLink(given);
  throw new StratacutError(
    "input",
    `A graph is { nodeCount, directed, source, target } or { nodes, links }, not ${describe(given)} without them.`,
  );
}

function fromNodeLink(input: Row): Graph {
  if (input.links && input.edges && input.links !== input.edges) {
    throw new StratacutError("input", "The graph has both links and edges. Keep one of them.");
  }
  const linksName = input.links ? "links" : "edges";
  const givenLinks = asArrayLike(input[linksName] ?? [], linksName);
  checkSize(asArrayLike(input.nodes ?? [], "nodes").length, givenLinks.length);
  const notices: Notice[] = [];
  const links = rowsOf(givenLinks, linksName);
  const nodes = input.nodes == null ? undefined : rowsOf(input.nodes, "nodes");
  const { ids, indexOf } = indexNodes(nodes, notices);
  const source = new Int32Array(links.length);
  const target = new Int32Array(links.length);
  links.forEach((link, i) => {
    source[i] = indexOf(link.source, "source", i);
    target[i] = indexOf(link.target, "target", i);
  });
  const weight = weightsOf(links, notices);
  const attributes = attributesOf(nodes ?? [], notices);
  const directed = (input.directed ?? false) as boolean;
  return { nodeCount: ids.length, directed, source, target, ...(weight && { weight }), ids, attributes, notices };
}

function rowsOf(value: unknown, name: string): Row[] {
  return Array.from(asArrayLike(value, name), (row, i) => {
    if (isObject(row)) return row;
    throw new StratacutError("input", `${name}[${i}] must be an object, not ${describe(row)}.`);
  });
}

const isId = (value: unknown): value is string | number => typeof value === "string" || Number.isFinite(value);

interface NodeIndex {
  ids: string[];
  indexOf(end: unknown, side: string, link: number): number;
}

function indexNodes(nodes: Row[] | undefined, notices: Notice[]): NodeIndex {
  const byIndex = nodes?.length && nodes.every((node) => node.id == null);
  if (byIndex) notices.push({ code: "links-by-index", message: "The nodes have no ids, so links name them by index." });
  const byId = new Map<string, number>();
  const ids = (nodes ?? []).map((node, i) => {
    const id = byIndex ? i : node.id;
    if (!isId(id))
      throw new StratacutError("input", `nodes[${i}].id must be a string or a number, not ${describe(id)}.`);
    if (byId.has(String(id))) throw new StratacutError("input", `Two nodes have the id ${describe(id)}. Rename one.`);
    byId.set(String(id), i);
    return String(id);
  });
  const byObject = new Map<unknown, number>(byIndex ? nodes.map((node, i) => [node, i]) : []);

  function indexOf(end: unknown, side: string, link: number): number {
    const id = isObject(end) ? (byObject.get(end) ?? end.id) : end;
    const known = isId(id) ? byId.get(String(id)) : undefined;
    if (known !== undefined) return known;
    if (nodes || !isId(id)) {
      throw new StratacutError("input", `The ${side} of link ${link} is ${describe(id)}, which is no node's id.`);
    }
    byId.set(String(id), ids.length);
    return ids.push(String(id)) - 1;
  }
  return { ids, indexOf };
}

/** An unreadable weight becomes NaN, which is an error wherever weights count. */
function weightsOf(links: Row[], notices: Notice[]): Float64Array | undefined {
  let absent = 0;
  let texts = 0;
  const weights = Float64Array.from(links, (link) => {
    const weight = link.weight === undefined ? link.value : link.weight;
    if (weight === undefined) absent++;
    if (typeof weight === "string") texts++;
    return weight === undefined ? 1 : toNumber(weight);
  });
  if (absent === links.length) return undefined;
  if (absent) notices.push({ code: "default-weight", message: `${absent} links have no weight and count as 1.` });
  if (texts) notices.push({ code: "text-as-number", message: `${texts} weights are text and were read as numbers.` });
  return weights;
}

function toNumber(value: unknown): number {
  if (typeof value === "string") return parseDecimal(value);
  return typeof value === "number" || typeof value === "bigint" || value instanceof Date ? Number(value) : Number.NaN;
}

function attributesOf(nodes: Row[], notices: Notice[]): Record<string, Attribute> {
  const names = new Set<string>();
  for (const node of nodes) for (const name of Object.keys(node)) if (name !== "id") names.add(name);
  const columns = Array.from(names, (name): [string, Attribute] => {
    const values = nodes.map((node) => (Object.hasOwn(node, name) ? node[name] : null));
    const hasDates = values.some((value) => value instanceof Date);
    if (values.some((value) => value != null && typeof value !== "number" && !(value instanceof Date))) {
      return [name, values.map((value) => (value == null ? null : toText(value)))];
    }
    if (hasDates)
      notices.push({ code: "date-as-number", message: `The dates in "${name}" are milliseconds since 1970.` });
    return [name, Float64Array.from(values, toNumber)];
  });
  return Object.fromEntries(columns);
}

function toText(value: unknown): string {
  if (!isObject(value)) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    // Layouts leave circular references on nodes.
    return "[object]";
  }
}
