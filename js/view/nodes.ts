// What the line and the circle share in drawing nodes.
import { type EdgeLayout, edgesOf } from "./edges.js";
import { clamp, contains, disc, joinAlike, type Mark, type Point } from "./marks.js";
import { layerPaint, type Scene } from "./picture.js";
import type { Scale } from "./scale.js";

export const NAME_SIZE = 10;
export const NAME_GAP = 10.5;
const FARTHEST_NAME = 42;

/** How close to a node the pointer must be. */
const REACH = 9;

/** The radius that suits `count` dots along `length` pixels. */
export const dotRadius = (count: number, length: number): number =>
  clamp(1.2 + Math.sqrt(length / count) * 0.65, 1.8, 4.5);

/** Gives each of the rising `offsets` the first row in which it is `gap` clear of the one before. */
export function dodge(offsets: number[], gap: number): number[] {
  const lastInRow: number[] = [];
  return offsets.map((offset) => {
    const free = lastInRow.findIndex((last) => offset - last >= gap);
    const row = free < 0 ? lastInRow.length : free;
    lastInRow[row] = offset;
    return row;
  });
}

/** Moves the rising `offsets` as little as will leave them `gap` apart and between `low` and `high`. */
function spread(offsets: number[], gap: number, low: number, high: number): number[] {
  const blocks: { sum: number; count: number; start: number }[] = [];
  for (const offset of offsets) {
    let sum = offset;
    let count = 1;
    const start = () => clamp(sum / count - ((count - 1) * gap) / 2, low, high - (count - 1) * gap);
    for (let last = blocks.at(-1); last && last.start + last.count * gap > start(); last = blocks.at(-1)) {
      sum += last.sum;
      count += last.count;
      blocks.pop();
    }
    blocks.push({ sum, count, start: start() });
  }
  return blocks.flatMap(({ count, start }) => Array.from({ length: count }, (_, i) => start + i * gap));
}

/** A node's name: where the node is along the axis, and where the name goes. */
export interface NamePlace {
  node: number;
  offset: number;
  slot: number;
}

/**
 * Places up to `most` names between two pixels of the axis, those of the nodes with most edges first. A name is left
 * out if it would push any far from its node, as long leaders look like edges.
 */
export function placeNames(
  { model: { degree } }: Scene,
  nodes: number[],
  offsets: number[],
  [low, high]: [number, number],
  most = nodes.length,
): NamePlace[] {
  const placed = (indices: number[]): NamePlace[] => {
    const wanted = indices.map((i) => offsets[i]);
    const slots = spread(wanted, NAME_GAP, low + NAME_GAP / 2, high - NAME_GAP / 2);
    return indices.map((i, j) => ({ node: nodes[i], offset: offsets[i], slot: slots[j] }));
  };
  const byDegree = [...nodes.keys()].sort((a, b) => degree[nodes[b]] - degree[nodes[a]]);
  let kept: number[] = [];
  for (const index of byDegree.slice(0, most)) {
    const tried = [...kept, index].sort((a, b) => a - b);
    if (placed(tried).every(({ offset, slot }) => Math.abs(slot - offset) <= FARTHEST_NAME)) kept = tried;
  }
  return placed(kept);
}

export function dots(scene: Scene, nodes: number[], places: Float32Array, radius: (node: number) => number): Mark {
  const { layerOf } = scene.model.result;
  const marks = nodes.flatMap((node) => {
    const [x, y, r] = [places[2 * node], places[2 * node + 1], radius(node)];
    const rim = { path: disc(x, y, r + Math.min(0.9, r / 4)), fill: scene.palette.background };
    return [rim, { path: disc(x, y, r), ...layerPaint(scene, layerOf[node]) }];
  });
  return { name: "nodes", marks };
}

/** A histogram of the nodes between two units. `bar` is given each bar's ends and its share of the tallest. */
export function histogram(
  scene: Scene,
  scale: Scale,
  [from, to]: [number, number],
  step: number,
  bar: (from: number, to: number, share: number) => string,
): Mark {
  const { layerOf } = scene.model.result;
  const bins = [];
  for (let bin = Math.floor(from / step); bin * step < to; bin++) {
    const [first, end] = [scale.rankAt(bin * step), scale.rankAt((bin + 1) * step)];
    if (end > first) bins.push({ bin, count: end - first, layer: layerOf[scale.node((first + end) >> 1)] });
  }
  const tallest = Math.max(...bins.map(({ count }) => count));
  const bars = bins.map(({ bin, count, layer }) => ({
    path: bar(bin * step, (bin + 1) * step, count / tallest),
    ...layerPaint(scene, layer),
  }));
  const backing = { path: bars.map(({ path }) => path).join(""), fill: scene.palette.background };
  return { name: "nodes", note: "Bars show how many nodes lie at each position", marks: [backing, ...joinAlike(bars)] };
}

export function nearestNode(nodes: ArrayLike<number>, places: Float32Array, x: number, y: number): number | undefined {
  let nearest: number | undefined;
  let least = REACH ** 2;
  for (let i = 0; i < nodes.length; i++) {
    const distance = (places[2 * nodes[i]] - x) ** 2 + (places[2 * nodes[i] + 1] - y) ** 2;
    if (distance >= least) continue;
    least = distance;
    nearest = nodes[i];
  }
  return nearest;
}

/** A ring around a node, and its edges if they have been laid out. */
export function highlightNode(scene: Scene, layout: EdgeLayout | undefined, node: number, [x, y]: Point): Mark[] {
  const { fill } = layerPaint(scene, scene.model.result.layerOf[node]);
  const ring = [
    { path: disc(x, y, 7), fill: scene.palette.background, stroke: scene.palette.text, strokeWidth: 1.5 },
    { path: disc(x, y, 4.5), fill },
  ];
  if (!layout) return ring;
  return [edgesOf(scene, layout, node), ...(contains(layout.box, x, y) ? ring : [])];
}
