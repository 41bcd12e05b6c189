// The line: nodes along a horizontal axis, edges inside layers as arcs above it and edges across layers below.
import { inSteps } from "../../../work.js";
import { type Box, clamp, contains, joinAlike, type Mark, type Point, rectangle, segment } from "../../marks/marks.js";
import { axisHeight, bandLabels, bottomAxis, headHeight, topBrackets } from "../parts/axis.js";
import { verdictLines } from "../parts/cuts.js";
import { type Curve, drawEdges, type EdgeLayout } from "../parts/edges.js";
import { notches } from "../parts/nesting.js";
import { highlightNode, nearestNode } from "../parts/nodes.js";
import { rulerOf } from "../parts/ruler.js";
import { type Band, bandsBetween, FINEST_BAND, layerAtUnit, makeScale } from "../parts/scale.js";
import { DEEPEST_ZOOM, layerPaint, layerTint, type Picture, type Scene } from "../picture.js";
import { lineNodes } from "./nodes.js";

const BAR = 4;
const LEFT = 22;
const RIGHT = 8;

export function linePicture(scene: Scene): Picture {
  const { model, zoom, width, height } = scene;
  const top = headHeight(scene);
  const area = { x: LEFT, y: top, width: width - LEFT - RIGHT, height: height - top - axisHeight(scene) };
  const middle = Math.round(area.y + 0.52 * area.height);
  const scale = makeScale(scene, scene.spacing);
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
  const ruler = rulerOf(model, scale, xOf, [area.x, area.x + area.width], (x, depth) => [x, top + depth]);
  let layout: EdgeLayout | undefined;
  let dotted: number[] = [];

  const pointOf = (node: number): Point => [xOfRank(model.rank[node]), layout?.places[2 * node + 1] ?? middle];

  function* content(onNodes?: (marks: Mark[]) => void) {
    const places = new Float32Array(2 * model.graph.nodeCount);
    yield* inSteps(model.order.length, (from, to) => {
      for (let rank = from; rank < to; rank++) {
        places[2 * model.order[rank]] = drawnIn(area, xOfRank(rank));
        places[2 * model.order[rank] + 1] = middle;
      }
    });
    const nodes = yield* lineNodes(scene, { area, middle, scale, seen, xOf }, places);
    dotted = nodes.pointable;
    onNodes?.(nodes.marks);
    layout = { places, box: area, passing: false, curve: arcs(area, middle, bands, zoom.k, nodes.clearance) };
    return [yield* drawEdges(scene, layout), ...nodes.marks];
  }

  return {
    area,
    clip: zoom.k > 1 ? area : { ...area, x: area.x - RIGHT, width: area.width + 2 * RIGHT },
    zooms: "across",
    greatestZoom: DEEPEST_ZOOM,
    under: [...backdrop(scene, area, middle, bands), verdictLines(scene, ruler, () => [-BAR, area.height])],
    over: [
      notches(scene, ruler, 0, 6),
      ...topBrackets(scene, area, scale, xOf),
      ...bandLabels(scene, bands, top - BAR - 11),
      ...bottomAxis(scene, area, scale, seen, xOf),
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
    const isLoop = span === 0 && y1 === y2;
    const share = span / (inside ? longestInside : longestAcross);
    // Arcs that leave the area approach the greatest height without piling up at it.
    const bounded = k > 1 ? Math.tanh(1.3 * share) : share;
    const rise = isLoop ? lowest + 10 : lowest / 2 + ((inside ? above : below) - lowest / 2) * bounded ** 0.6;
    const peak = inside ? Math.min(middle - rise, y1 - 6, y2 - 6) : Math.max(middle + rise, y1 + 6, y2 + 6);
    const control = (peak - (y1 + y2) / 8) / 0.75;
    const opening = isLoop ? lowest + 6 : 0;
    return [x1, y1, x1 - opening, control, x2 + opening, control, x2, y2];
  };
}

function backdrop(scene: Scene, area: Box, middle: number, bands: Band[]): Mark[] {
  const stripes = bands.flatMap(({ layer, from, to }) => {
    const gap = Math.min(0.75, (to - from) / 12);
    const stripe = (y: number, height: number) => rectangle(from + gap, y, to - from - 2 * gap, height);
    return [
      { path: stripe(area.y, area.height), ...layerTint(scene, layer) },
      { path: stripe(area.y - BAR, BAR), ...layerPaint(scene, layer) },
    ];
  });
  return [
    ...joinAlike(stripes),
    { path: segment(area.x, middle, area.x + area.width, middle), stroke: scene.palette.rule },
  ];
}

function sideCaptions({ palette, model, names }: Scene, area: Box, middle: number): Mark[] {
  if (model.edgeCount === 0 || area.height < 170) return [];
  const setting = { x: LEFT - 12, size: 11, fill: palette.quiet, anchor: "middle", rotate: -90 } as const;
  return [
    { text: `inside ${names.noun}s`, y: (area.y + middle) / 2, ...setting },
    { text: `across ${names.noun}s`, y: (middle + area.y + area.height) / 2, ...setting },
  ];
}
