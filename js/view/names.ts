import type { Graph } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import type { PlotOptions } from "./types.js";

/** What things are called in a figure. */
export interface Names {
  /** False where nodes have only their indices, which are not worth printing. */
  hasNodeNames: boolean;
  id(node: number): string;
  node(node: number): string;
  /** "3" */
  layer(layer: number): string;
  /** "Layer 3" */
  layerInFull(layer: number): string;
  axis: string;
}

export const EMBEDDING_NAMES = {
  springrank: "SpringRank",
  pagerank: "PageRank",
  "ball-newman": "Ball–Newman rank",
  spectral: "Spectral position",
  hyperbolic: "Hyperbolic angle",
};

export function makeNames(graph: Graph, { settings }: Result, options: PlotOptions): Names {
  const labels = options.label === undefined ? undefined : graph.attributes?.[options.label];
  const id = (node: number) => String(graph.ids?.[node] ?? node);
  const layer = (index: number) => String(options.layerLabel?.(index) ?? index);
  const { position, embedding } = settings;
  const method = typeof embedding === "object" ? embedding.method : embedding;
  return {
    hasNodeNames: Boolean(labels ?? graph.ids),
    id,
    node(node) {
      const label = labels?.[node] ?? "";
      return label === "" || Number.isNaN(label) ? id(node) : String(label);
    },
    layer,
    layerInFull: (index) => layer(index).replace(/^\d+$/, "Layer $&"),
    axis:
      options.positionLabel ??
      (typeof position === "string" ? position : method ? EMBEDDING_NAMES[method] : "Position"),
  };
}
