import { range } from "d3-array";
import { canvasOf } from "./canvas.js";
import { Density, inkedQuantile, shade } from "./density.js";
import { type Box, clamp, contains, type Mark, overlap, segment } from "./marks.js";
import { dodge, dotRadius, dots, histogram, NAME_GAP, NAME_SIZE, placeNames } from "./nodes.js";
import { inkOf, inks, type Scene } from "./picture.js";
import type { Polar } from "./polar.js";
import type { Scale } from "./scale.js";
import { shorten, textWidth } from "./text.js";
import { inSteps, type Work } from "./work.js";

/** The circle's geometry. */
export interface Ring {
  polar: Polar;
  scale: Scale;
  clip: Box;
  /** The units in sight. */
  seen: [number, number];
  /** The radius at which the layers' arcs start. */
  inner: number;
  /** The radius at which the chords end. */
  rim: number;
  /** Whether the lane between the two is deep enough for names. */
  named: boolean;
}

export interface DrawnNodes {
  marks: Mark[];
  /** Those that the pointer can pick. */
  pointable: ArrayLike<number>;
}

/** Draws nodes on the rim as stacks of dots, moving them in `places`, or as a histogram where they are many. */
export function rimNodes(scene: Scene, ring: Ring, places: Float32Array): DrawnNodes {
  const { polar, scale, seen, rim, inner, named } = ring;
  const perUnit = polar.length(rim);
  const length = (seen[1] - seen[0]) * perUnit;
  const [first, end] = seen.map(scale.rankAt);
  const count = end - first;

  if (count <= 0.5 * length) {
    const nodes = range(first, end).map(scale.node);
    const units = range(first, end).map(scale.unit);
    const radius = dotRadius(count, 0.6 * length);
    const pitch = 2 * radius + 0.8;
    const rows = dodge(
      units.map((unit) => unit * perUnit),
      pitch,
    );
    // Stacks rise into the lane if it is free and deep enough, and else point to the centre.
    const stepIn = (depth: number) => Math.min(pitch, depth / Math.max(1, ...rows));
    const outwards = !named && stepIn(inner - rim - radius - 1) >= radius;
    const step = outwards ? stepIn(inner - rim - radius - 1) : -stepIn(0.3 * Math.min(rim, ring.clip.height / 2));
    if (named || Math.abs(step) >= 0.4 * radius) {
      nodes.forEach((node, i) => {
        places.set(polar.point(units[i], rim + rows[i] * step), 2 * node);
      });
      const marks = [dots(scene, nodes, places, () => radius)];
      if (named) marks.unshift(namesInLane(scene, ring, nodes, units));
      else if (scene.names.hasNodeNames && count * NAME_GAP <= length)
        marks.unshift(namesInLane(scene, ring, nodes, units, true));
      return { marks, pointable: nodes };
    }
  }
  const step = 1 / Math.round(perUnit / (count > 20_000 ? 1.5 : 4));
  const bar = (from: number, to: number, share: number) =>
    polar.sector(from, to, rim, rim + Math.max(1, share * (inner - rim - 4)));
  return { marks: [histogram(scene, scale, seen, step, bar)], pointable: [] };
}

/** Names along the radii. Where the lane is too shallow for them they point `inwards`, over the chords. */
function namesInLane(scene: Scene, ring: Ring, nodes: number[], units: number[], inwards = false): Mark {
  const { polar, seen, rim, inner } = ring;
  const { text, quiet, background } = scene.palette;
  const start = inwards ? rim - 12 : rim + 12;
  const room = inwards ? Math.min(110, rim / 2) : inner - start - 4;
  const perUnit = polar.length(start);
  const offsets = units.map((unit) => unit * perUnit);
  const named = placeNames(scene, nodes, offsets, [seen[0] * perUnit, seen[1] * perUnit]);
  const labels = named.map(({ node, slot }): Mark => {
    const faded = scene.selected !== null && scene.selected !== scene.model.result.layerOf[node];
    const place = polar.radialText(slot / perUnit, start);
    const reversed = inwards && ({ anchor: place.anchor === "end" ? "start" : "end", halo: background } as const);
    const name = shorten(scene.names.node(node), room, NAME_SIZE);
    return { text: name, ...place, ...reversed, size: NAME_SIZE, fill: faded ? quiet : text };
  });
  const leaders = named.map(({ offset, slot }) =>
    segment(...polar.point(offset / perUnit, rim), ...polar.point(slot / perUnit, (5 * start + rim) / 6)),
  );
  return { name: "names", marks: [{ path: leaders.join(""), stroke: quiet, strokeWidth: 0.5 }, ...labels] };
}

/** Draws nodes where they are in the disc: as dots that grow with the degree, or as an image where they are many. */
export function* discNodes(scene: Scene, ring: Ring, places: Float32Array): Work<DrawnNodes> {
  const { clip, rim } = ring;
  const { model, palette, pixelRatio, selected } = scene;
  const found = new Int32Array(model.order.length);
  let count = 0;
  yield* inSteps(model.graph.nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      if (model.rank[node] >= 0 && contains(clip, places[2 * node], places[2 * node + 1])) found[count++] = node;
    }
  });
  const pointable = found.subarray(0, count);
  const base = clamp((0.13 * Math.min(rim, clip.height)) / Math.sqrt(count) + 0.6, 0.7, 4);

  if (count <= 3 * scene.shapeLimit) {
    const meanDegree = Math.max(1, (2 * model.edgeCount) / model.order.length);
    const radius = (node: number) => base * clamp(0.6 + 0.5 * Math.sqrt(model.degree[node] / meanDegree), 0.8, 3);
    const nodes = [...pointable].sort((a, b) => model.degree[a] - model.degree[b]);
    return { marks: [dots(scene, nodes, places, radius), namesBeside(scene, nodes, places, radius, ring)], pointable };
  }
  const density = new Density(clip, pixelRatio);
  const { layerOf, layers } = model.result;
  yield* inSteps(count, (from, to) => {
    for (const node of pointable.subarray(from, to)) {
      density.dot(
        places[2 * node],
        places[2 * node + 1],
        base,
        inkOf(layerOf[node], layerOf[node], layers.length, selected),
      );
    }
  });
  const pixels = new ImageData(density.columns, density.rows);
  const full = inkedQuantile(density.amount);
  // Where the nodes cover the disc, they are kept faint enough for the edges to show through.
  const least = full > 4 ? 0.2 : 0.55;
  yield* shade(
    pixels,
    density,
    inks(palette),
    (amount) => least * Math.min(1, amount) + 0.45 * Math.min(1, amount / full),
  );
  return { marks: [{ name: "nodes", marks: [{ image: canvasOf(pixels), box: clip }] }], pointable };
}

/** Names the nodes of highest degree, which come last, wherever a name covers no other. */
function namesBeside(
  scene: Scene,
  nodes: number[],
  places: Float32Array,
  radius: (node: number) => number,
  { clip, polar, inner }: Ring,
): Mark {
  const { names, palette, selected, model } = scene;
  const middle = clip.width / 2;
  const isInDisc = ({ x, y, width }: Box) =>
    [x, x + width].every((end) => Math.hypot(end - polar.x, y - polar.y) < inner);
  const shown = nodes.filter(
    (node) => names.hasNodeNames && (selected === null || selected === model.result.layerOf[node]),
  );
  const wanted = shown.slice(shown.length <= 80 ? 0 : -Math.round(clip.height / 50)).reverse();
  const taken = wanted.map((node) => {
    const r = radius(node);
    return { x: places[2 * node] - r, y: places[2 * node + 1] - r, width: 2 * r, height: 2 * r };
  });
  const marks = wanted.flatMap((node): Mark[] => {
    const text = shorten(names.node(node), 110, NAME_SIZE);
    const [x, y, clear] = [places[2 * node], places[2 * node + 1], radius(node) + 3];
    const width = textWidth(text, NAME_SIZE);
    const sides = [x + clear, x - clear - width].map((left) => ({
      x: left,
      y: y - NAME_GAP / 2,
      width,
      height: NAME_GAP,
    }));
    const box = (x < middle ? sides : sides.reverse()).find(
      (side) => isInDisc(side) && !taken.some((other) => overlap(side, other)),
    );
    if (!box) return [];
    taken.push(box);
    return [{ text, x: box.x, y, size: NAME_SIZE, fill: palette.text, halo: palette.background }];
  });
  return { name: "names", marks };
}
