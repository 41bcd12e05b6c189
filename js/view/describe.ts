// The words of tooltips, captions and the legend.
import type { Model } from "./model.js";
import type { Names } from "./names.js";
import type { Target } from "./picture.js";
import { formatApart, formatNumber, percent, plural } from "./text.js";

export function summary({ result, order, edgeCount }: Model): string {
  const dropped = result.layerOf.length - order.length;
  const counts = `${plural(order.length, "node")} and ${plural(edgeCount, "edge")} in ${plural(result.layers.length, "layer")}`;
  return dropped > 0 ? `${counts}; ${plural(dropped, "node")} without a position left out` : counts;
}

/** The quality with the settings that it depends on: under a constraint, "proved optimal" alone would claim too much. */
export function qualityNote({ result: { quality, optimal, settings } }: Model): string {
  const { objective = "modularity", nullModel, resolution, penalty, lambda } = settings;
  const { layers, minSize, maxSize, layerCost } = settings;
  const terms = [
    typeof objective === "string" ? objective : "custom objective",
    nullModel && nullModel !== "configuration" && `${nullModel} null model`,
    resolution != null && resolution !== 1 && `resolution ${formatNumber(resolution)}`,
    penalty != null && `penalty ${formatNumber(penalty)}`,
    lambda != null && `lambda ${formatNumber(lambda)}`,
    layerCost && `cost per layer ${formatNumber(layerCost)}`,
    layers && `exactly ${plural(layers, "layer")}`,
    minSize && minSize > 1 && `at least ${plural(minSize, "node")} a layer`,
    maxSize && `at most ${plural(maxSize, "node")} a layer`,
  ];
  return `Quality ${formatNumber(quality)} (${terms.filter(Boolean).join(", ")})${optimal ? ", proved optimal" : ""}`;
}

/** What the two kinds of edge are called, with their shares. */
export function edgeKey({ inside, across, weight }: Model): [inside: string, across: string] {
  const total = inside + across;
  return [
    `Inside layers: ${percent(inside, total)} of ${weight ? "edge weight" : "edges"}`,
    `Across layers: ${percent(across, total)}`,
  ];
}

export function layerRange({ result }: Model, layer: number): string {
  const { low, high } = result.layers[layer];
  const [from, to] = formatApart([low, high]);
  return low === high ? from : `${from} to ${to}`;
}

/** A heading, then lines of detail. */
export function describeTarget(model: Model, names: Names, { layer, node, column }: Target): string[] {
  const { result, degree, insideOf, acrossOf, directed, weight } = model;
  if (node === undefined) {
    const total = insideOf[layer] + acrossOf[layer];
    return [
      names.layerInFull(layer),
      plural(result.layers[layer].size, "node"),
      `${names.axis}: ${layerRange(model, layer)}`,
      ...(total > 0
        ? [`${percent(insideOf[layer], total)} of its ${weight ? "edge weight is" : "edges are"} inside it`]
        : []),
    ];
  }
  if (column) {
    const layers = new Set([layer, result.layerOf[column.node]].map(names.layerInFull));
    const amount = weight ? `Weight ${formatNumber(column.weight)}` : plural(column.weight, "edge");
    return [
      `${names.node(node)} ${directed ? "→" : "–"} ${names.node(column.node)}`,
      column.weight > 0 ? amount : "No edge",
      [...layers].join(directed ? " to " : " and "),
    ];
  }
  return [
    names.hasNodeNames ? names.node(node) : `Node ${node}`,
    names.layerInFull(layer),
    `${names.axis}: ${formatNumber(result.position[node], 5)}`,
    plural(degree[node], "edge"),
  ];
}
