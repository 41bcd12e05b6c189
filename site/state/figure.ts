import { signal } from "@preact/signals";
import type { Graph } from "stratacut/slim";
import type { PlotElement } from "stratacut/view";
import { EMBEDDINGS } from "../controls/explanations.js";
import type { Display } from "./link.js";
import type { Solution } from "./store.js";

/** The picture on the page. */
export const figure = signal<PlotElement | undefined>(undefined);
/** The layer that is selected, in the picture and in the table alike. */
export const selected = signal<number | null>(null);

export const isCircular = ({ result }: Solution) => result.settings.period !== undefined;

export function viewOf(solution: Solution, { view }: Display) {
  if (isCircular(solution)) return view ?? "circle";
  return view === "matrix" ? view : "line";
}

/** The method that gave the positions, where they are no attribute. */
export function embeddingOf({ result: { settings } }: Solution) {
  return typeof settings.embedding === "object" ? settings.embedding.method : settings.embedding;
}

export function positionLabelOf(solution: Solution) {
  const embedding = embeddingOf(solution);
  return embedding ? EMBEDDINGS[embedding].axis : String(solution.result.settings.position);
}

/** The attribute that holds the nodes' display names, if one does. */
export function labelOf({ attributes = {} }: Graph) {
  return Object.keys(attributes).find((name) => /^(label|name)$/i.test(name) && Array.isArray(attributes[name]));
}

export function namesOf(graph: Graph) {
  const label = labelOf(graph);
  const labels = label === undefined ? undefined : graph.attributes?.[label];
  return (node: number) => String(labels?.[node] ?? graph.ids?.[node] ?? node);
}
