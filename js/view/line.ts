// The line: nodes along a horizontal axis, edges inside layers as arcs above it and edges across layers below.
import { range } from "d3-array";
import { AXIS_HEIGHT, axisTitle, bandLabels, bottomAxis } from "./axis.js";
import { type Curve, drawEdges, type EdgeLayout } from "./edges.js";
import { type Box, clamp, contains, joinAlike, type Mark, type Point, rectangle, segment } from "./marks.js";
import {
  dodge,
  dotRadius,
  dots,
  highlightNode,
  histogram,
  NAME_GAP,
  NAME_SIZE,
  nearestNode,
  placeNames,
} from "./nodes.js";
import { layerPaint, layerTint, type Picture, type Scene } from "./picture.js";
import { type Band, bandsBetween, FINEST_BAND, layerAtUnit, makeScale } from "./scale.js";
import { shorten } from "./text.js";
import { inSteps } from "./work.js";

const TOP = 28;
const BAR = 4;
const LEFT = 22;
const RIGHT = 8;
/** Where not all names fit, one is shown for each this many pixels. */
const HUB_NAME_ROOM = 55;

export function linePicture(scene: Scene): Picture {
  const { model, zoom, width, height } = scene;
  const area = { x: LEFT, y: TOP, width: width - LEFT - RIGHT, height: height - TOP - AXIS_HEIGHT };
  const middle = Math.round(area.y + 0.52 * area.height);
  const scale = makeScale(model, scene.spacing);
  const pixelsPerUnit = area.width * zoom.k;
  // A circle is opened at a cut, so that the layer that passes zero stays in one piece.
  const firstRank = model.runs[0];
  const origin = scale.cut(firstRank);
  const xOf = (unit: number) => area.x + zoom.x * area.width + (unit - origin) * pixelsPerUnit;
  const unitOf = (x: number) => (x - xOf(0)) / pixelsPerUnit;
  const xOfRank = (rank: number) => xOf(scale.unit(rank < firstRank ? rank + model.order.length : rank));
  const seen: [number, number] = [origin - zoom.x / zoom.k + 1e-12, origin + (1 - zoom.x) / zoom.k - 1e-12];
  const inArea = (unit: number) => clamp(xOf(unit), area.x, area.x + area.width);
  const bands = bandsBetween(model, scale, ...seen, FINEST_BAND / pixelsPerUnit).map(({ layer, from, to }) => ({
    layer,
    from: inArea(from),
    to: inArea(to),
  }));
  let layout: EdgeLayout | undefined;
  let dotted: number[] = [];

  const pointOf = (node: number): Point => [xOfRank(model.rank[node]), layout?.places[2 * node + 1] ?? middle];

  function* content() {
    const places = new Float32Array(2 * model.graph.nodeCount);
    yield* inSteps(model.order.length, (from, to) => {
      for (let rank = from; rank < to; rank++) {
        places[2 * model.order[rank]] = drawnIn(area, xOfRank(rank));
        places[2 * model.order[rank] + 1] = middle;
      }
    });
    const [first, end] = seen.map(scale.rankAt);
    const few = end - first <= 0.7 * area.width ? range(first, end).map(scale.node) : [];
    const swarm = asSwarm(scene, few, places, area, middle);
    const tallest = clamp(0.07 * area.height, 12, 26);
    const bar = (from: number, to: number, share: number) => {
      const half = Math.max(0.6, share * tallest);
      return rectangle(xOf(from), middle - half, xOf(to) - xOf(from), 2 * half);
    };
    const nodes = swarm ?? [histogram(scene, scale, seen, (end - first > 20_000 ? 1 : 3) / pixelsPerUnit, bar)];
    dotted = swarm ? few : [];
    layout = { places, box: area, passing: false, curve: arcs(area, middle, bands, zoom.k, swarm ? 8 : tallest) };
    return [yield* drawEdges(scene, layout), ...nodes];
  }

  const ticks = scale.ticks(...seen, area.width / 90);
  return {
    area,
    clip: zoom.k > 1 ? area : { ...area, x: area.x - RIGHT, width: area.width + 2 * RIGHT },
    zoomsBothWays: false,
    greatestZoom: 1e7,
    under: backdrop(scene, area, middle, bands),
    over: [
      ...bandLabels(scene, bands, TOP - BAR - 11),
      ...bottomAxis(scene, area, ticks, xOf, axisTitle(scene, scene.spacing === "rank")),
      ...sideCaptions(scene, area, middle),
    ],
    content,
    pointOf,
    targetAt(x, y) {
      if (!contains({ ...area, y: 0, height: area.y + area.height }, x, y)) return null;
      const node = layout && nearestNode(dotted, layout.places, x, y);
      const layer = node === undefined ? layerAtUnit(model, scale, unitOf(x)) : model.result.layerOf[node];
      return layer === undefined ? null : { layer, node };
    },
    boxOf: (from, to) => ({
      ...area,
      x: xOf(scale.cut(from)),
      width: (scale.cut(to) - scale.cut(from)) * pixelsPerUnit,
    }),
    highlight: (node) => highlightNode(scene, layout, node, pointOf(node)),
  };
}

/** Draws the nodes beyond the sides closer, so that their arcs keep a shape however far the zoom goes. */
function drawnIn({ x: left, width }: Box, x: number): number {
  const ease = width / 8;
  if (x < left) return left - ease * Math.log1p((left - x) / ease);
  return x > left + width ? left + width + ease * Math.log1p((x - left - width) / ease) : x;
}

/** An arc is the taller the longer it is, and the longest that can occur on its side just fits. */
function arcs(area: Box, middle: number, bands: Band[], k: number, lowest: number): EdgeLayout["curve"] {
  const widest = Math.max(1, ...bands.map(({ from, to }) => to - from));
  const longestAcross = area.width * (k > 1 ? 1.5 : 1);
  const longestInside = k > 1 ? 1.5 * widest : widest;
  const above = Math.min(middle - area.y - 6, 40 + 10 * widest);
  const below = area.y + area.height - middle - 6;
  return (x1, y1, x2, y2, inside): Curve => {
    const span = Math.abs(x2 - x1);
    const bulge = 6 + 0.3 * Math.abs(y2 - y1);
    if (span === 0 && y1 !== y2) return [x1, y1, x1 + bulge, y1, x2 + bulge, y2, x2, y2];
    const share = span / (inside ? longestInside : longestAcross);
    // Arcs that leave the area approach the greatest height without piling up at it.
    const bounded = k > 1 ? Math.tanh(1.3 * share) : share;
    const rise = span === 0 ? lowest + 10 : lowest / 2 + ((inside ? above : below) - lowest / 2) * bounded ** 0.6;
    const peak = inside ? Math.min(middle - rise, y1 - 6, y2 - 6) : Math.max(middle + rise, y1 + 6, y2 + 6);
    const control = (peak - (y1 + y2) / 8) / 0.75;
    // From a point to itself it opens into a loop.
    const opening = span === 0 ? lowest + 6 : 0;
    return [x1, y1, x1 - opening, control, x2 + opening, control, x2, y2];
  };
}

/** Stacks the nodes as dots, moving them in `places`. Gives nothing where they would not fit. */
function asSwarm(scene: Scene, nodes: number[], places: Float32Array, area: Box, middle: number): Mark[] | undefined {
  if (nodes.length === 0) return undefined;
  const radius = dotRadius(nodes.length, area.width);
  const pitch = 2 * radius + 0.8;
  const offsets = nodes.map((node) => places[2 * node]);
  const rows = dodge(offsets, pitch);
  const depth = Math.ceil(Math.max(...rows) / 2);
  const step = Math.min(pitch, (0.2 * area.height) / depth);
  if (step < 0.5 * radius) return undefined;
  nodes.forEach((node, i) => {
    places[2 * node + 1] = middle + step * Math.ceil(rows[i] / 2) * (rows[i] % 2 ? -1 : 1);
  });
  const marks = [dots(scene, nodes, places, () => radius)];
  if (!scene.names.hasNodeNames) return marks;

  const { text, quiet, background } = scene.palette;
  const top = middle + step * depth + radius + 9;
  const room = Math.min(110, area.y + area.height - top - 4);
  const most = nodes.length * NAME_GAP <= area.width ? nodes.length : Math.floor(area.width / HUB_NAME_ROOM);
  const named = placeNames(scene, nodes, offsets, [area.x, area.x + area.width], most);
  const leaders = named.map(({ node, offset, slot }) => segment(offset, places[2 * node + 1], slot, top - 2));
  const labels = named.map(({ node, slot }): Mark => {
    const faded = scene.selected !== null && scene.selected !== scene.model.result.layerOf[node];
    const setting = { size: NAME_SIZE, fill: faded ? quiet : text, halo: background, rotate: -90 };
    return { text: shorten(scene.names.node(node), room, NAME_SIZE), x: slot, y: top, anchor: "end", ...setting };
  });
  return [{ path: leaders.join(""), stroke: quiet, strokeWidth: 0.5 }, ...marks, { name: "names", marks: labels }];
}

function backdrop(scene: Scene, area: Box, middle: number, bands: Band[]): Mark[] {
  const { rule, quiet } = scene.palette;
  const stripes = bands.flatMap(({ layer, from, to }) => {
    const gap = Math.min(0.75, (to - from) / 12);
    const stripe = (y: number, height: number) => rectangle(from + gap, y, to - from - 2 * gap, height);
    return [
      { path: stripe(area.y, area.height), ...layerTint(scene, layer) },
      { path: stripe(area.y - BAR, BAR), ...layerPaint(scene, layer) },
    ];
  });
  const across = (y: number) => segment(area.x, y, area.x + area.width, y);
  return [
    ...joinAlike(stripes),
    { path: across(middle), stroke: rule },
    { path: across(area.y + area.height + 0.5), stroke: quiet },
  ];
}

function sideCaptions({ palette, model }: Scene, area: Box, middle: number): Mark[] {
  if (model.edgeCount === 0 || area.height < 170) return [];
  const setting = { x: LEFT - 12, size: 11, fill: palette.quiet, anchor: "middle", rotate: -90 } as const;
  return [
    { text: "inside layers", y: (area.y + middle) / 2, ...setting },
    { text: "across layers", y: (middle + area.y + area.height) / 2, ...setting },
  ];
}
