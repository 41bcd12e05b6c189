// The circle: layers as outer arcs and edges as chords. Nodes sit on the rim, or at their radius where they have one.
import { max, median, range, sum } from "d3-array";
import { inSteps } from "../../../work.js";
import { textOn } from "../../colors/palette.js";
import { at, boxAround, clamp, contains, joinAlike, type Mark, type Point } from "../../marks/marks.js";
import { shorten, textWidth } from "../../marks/text.js";
import { embeddingOf } from "../../words/axis-names.js";
import { AXIS_TITLE_SIZE, axisTitle, TICK_SIZE } from "../parts/axis.js";
import { errorBars, intervalStrip, verdictLines } from "../parts/cuts.js";
import { type Curve, drawEdges, type EdgeLayout } from "../parts/edges.js";
import { brackets, groupNames, namedBracketStrip, notches } from "../parts/nesting.js";
import { highlightNode, NAME_GAP, NAME_SIZE, nearestNode } from "../parts/nodes.js";
import { rulerOf } from "../parts/ruler.js";
import { type Band, bandsBetween, FINEST_BAND, layerAtUnit, makeScale } from "../parts/scale.js";
import { scatter } from "../parts/scatter.js";
import { layerPaint, layerTint, type Picture, type Scene } from "../picture.js";
import { regionOf, rimNodes } from "./nodes.js";
import { Polar, type Ring } from "./polar.js";

const CAPTION_HEIGHT = 20;
const SMALL_SIDE = 450;
const SMALLEST_LABEL = 8;
/** Ticks with wider labels follow the circle, or they would leave it little room. */
const widestUpright = (side: number) => (side < SMALL_SIDE ? 16 : 36);

/** Up to this zoom, or this many edges, chords are drawn though neither end is in sight. */
const PASSING_ZOOM = 6;
const PASSING_EDGES = 1000;

export function circlePicture(scene: Scene): Picture {
  const { model, zoom, width, height } = scene;
  const clip = { x: 0, y: 0, width, height: height - CAPTION_HEIGHT };
  const side = Math.min(width, clip.height);
  const area = { x: (width - side) / 2, y: (clip.height - side) / 2, width: side, height: side };
  const scale = makeScale(scene, scene.spacing);
  const centre = (start: number, shift: number) => start + (shift + zoom.k / 2) * side;
  const polar = new Polar(centre(area.x, zoom.x), centre(area.y, zoom.y), model.period !== undefined);

  const tickWidth = max(scale.ticks(0, 1, 8), ({ text }) => textWidth(text, TICK_SIZE)) ?? 0;
  const strip = namedBracketStrip(model) + intervalStrip(scene);
  const outer =
    Math.max(20, side / 2 - 11 - strip - (tickWidth > widestUpright(side) ? 12 : Math.max(12, tickWidth))) * zoom.k;
  const inner = outer - (side < SMALL_SIDE ? 13 : 16);
  const radius = model.greatestRadius > 0 ? model.result.radius : undefined;
  const lane = radius ? { depth: 6, named: false } : laneOf(scene, side, inner / zoom.k);
  const ring: Ring = {
    polar,
    scale,
    clip,
    seen: polar.unitsIn(clip),
    inner,
    rim: Math.max(1, inner - lane.depth),
    named: lane.named,
  };
  const bands = arcsOf(scene, ring);
  let layout: EdgeLayout | undefined;
  let pointable: ArrayLike<number> = [];

  const radiusOf = (node: number) => (radius ? clamp(radius[node] / model.greatestRadius || 0, 0, 1) : 1) * ring.rim;
  const pointOf = (node: number): Point =>
    layout
      ? [layout.places[2 * node], layout.places[2 * node + 1]]
      : polar.point(scale.unit(model.rank[node]), radiusOf(node));

  function* content(onNodes?: (marks: Mark[]) => void) {
    const places = new Float32Array(2 * model.graph.nodeCount);
    yield* inSteps(model.order.length, (from, to) => {
      for (let rank = from; rank < to; rank++) {
        const node = model.order[rank];
        const point = polar.point(scale.unit(rank), radiusOf(node));
        places[2 * node] = point[0];
        places[2 * node + 1] = point[1];
      }
    });
    const nodes = radius
      ? yield* scatter(scene, regionOf(scene, ring, inner), places)
      : yield* rimNodes(scene, ring, places);
    const passing = zoom.k <= PASSING_ZOOM || model.edgeCount <= PASSING_EDGES;
    pointable = nodes.pointable;
    onNodes?.(nodes.marks);
    layout = { places, box: zoom.k > 1 ? clip : area, passing, curve: chords(ring, Boolean(radius)) };
    return [yield* drawEdges(scene, layout), ...nodes.marks];
  }

  const wash = bands.map(({ layer, from, to }) => ({
    path: polar.sector(from, to, radius ? 0 : ring.rim, inner),
    ...layerTint(scene, layer),
  }));
  const caption = axisTitle(scene, scale, width);
  const perUnit = polar.length(outer);
  const rulerFrom = (radius: number) =>
    rulerOf(
      model,
      scale,
      (unit) => unit * perUnit,
      [ring.seen[0] * perUnit, ring.seen[1] * perUnit],
      (offset, depth) => polar.point(offset / perUnit, radius + depth),
    );
  const ruler = rulerFrom(outer);
  const beyondIntervals = outer + intervalStrip(scene);
  return {
    area,
    clip,
    zooms: "both",
    greatestZoom: 2000,
    under: [
      {
        clip,
        marks: [
          ...joinAlike(wash),
          verdictLines(scene, ruler, () => [3, Math.max(ring.rim - 16, radius ? inner - 30 : 0) - outer]),
        ],
      },
    ],
    over: [
      {
        clip,
        marks: [
          ...layerArcs(scene, ring, bands, outer),
          notches(scene, ruler, inner - outer, inner - outer - 6),
          errorBars(scene, ruler),
          brackets(scene, rulerFrom(beyondIntervals)),
          groupNames(scene, ruler, (offset, depth) => polar.tangentText(offset / perUnit, beyondIntervals + depth)),
          ...dial(scene, ring, outer + strip, widestUpright(side)),
        ],
      },
      { text: caption, x: width / 2, y: height - 9, size: AXIS_TITLE_SIZE, fill: scene.palette.text, anchor: "middle" },
    ],
    content,
    pointOf,
    targetAt(x, y) {
      const distance = Math.hypot(x - polar.x, y - polar.y);
      if (distance > outer + 4 || !contains(clip, x, y)) return null;
      const node = layout && distance < inner ? nearestNode(pointable, layout.places, x, y) : undefined;
      const layer = node === undefined ? layerAtUnit(model, scale, polar.unitAt(x, y)) : model.result.layerOf[node];
      return layer === undefined ? null : { layer, node };
    },
    boxOf(from, to) {
      const [start, end] = [scale.cut(from), scale.cut(to)];
      const points = range(17).flatMap((i) =>
        [outer, ring.rim].map((r) => polar.point(start + (i * (end - start)) / 16, r)),
      );
      return boxAround(points);
    },
    highlight: (node) => highlightNode(scene, layout, node, pointOf(node)),
  };
}

/** The lane between the nodes and the arcs holds the nodes' names where all fit, and else their numbers. */
function laneOf({ model, names }: Scene, side: number, inner: number): { depth: number; named: boolean } {
  const plain = { depth: clamp(0.05 * side, 14, 32), named: false };
  const fit = (radius: number) => model.order.length * NAME_GAP <= 5.6 * radius;
  if (!names.hasNodeNames || !fit(inner)) return plain;
  const widths = Array.from(model.order, (node) => textWidth(names.node(node), NAME_SIZE));
  const room = 0.14 * side;
  // Names that the lane would cut to stumps are better written level, inside the circle.
  if ((median(widths) ?? 0) > 1.2 * room) return plain;
  const depth = Math.min(max(widths) ?? 0, room) + 17;
  return fit(inner - depth) ? { depth, named: true } : plain;
}

/** The bands in sight, a little apart. */
function arcsOf({ model }: Scene, { polar, scale, seen, inner }: Ring): Band[] {
  const pixel = 1 / polar.length(inner);
  const whole = seen[1] - seen[0] >= 1;
  // A whole circle starts at a cut, so that the layer that passes zero stays in one piece.
  const start = whole && polar.closed ? scale.cut(model.runs[0]) : seen[0];
  const end = start + seen[1] - seen[0];
  return bandsBetween(model, scale, start + 1e-12, end - 1e-12, FINEST_BAND * pixel).map(({ layer, from, to }) => {
    const gap = model.runs.length > 2 ? Math.min(pixel, (to - from) / 12) : 0;
    return { layer, from: Math.max(start, from + gap), to: Math.min(end, to - gap) };
  });
}

function layerArcs(scene: Scene, { polar, inner }: Ring, bands: Band[], outer: number): Mark[] {
  if (bands.length === 0) return [];
  const { names, palette, selected } = scene;
  const middle = (inner + outer) / 2;
  const size = outer - inner < 15 ? 9 : 10.5;
  const room = ({ from, to }: Band) => (to - from) * polar.length(middle);
  const fits = (text: string, band: Band) => textWidth(text, size, true) + 2 <= room(band);
  const arcs = bands.map(({ layer, from, to }) => ({
    path: polar.sector(from, to, inner, outer),
    ...layerPaint(scene, layer),
  }));

  const many = bands.length > 60;
  const crowded = bands.filter((band) => room(band) >= SMALLEST_LABEL).length < bands.length / 2;
  const inFull = sum(bands, (band) => (room(band) > 70 ? room(band) : 0)) > 0.75 * sum(bands, room);
  const labels = bands.flatMap((band): Mark[] => {
    const { fill, opacity } = layerPaint(scene, band.layer);
    const name = (inFull && room(band) > 70 ? names.layerInFull : names.layer)(band.layer);
    // Straight text leaves a curved band if it is much longer than this.
    const longest = Math.min(room(band) - 2, 2 * Math.sqrt(middle * (outer - inner)));
    const text = shorten(name, Math.max(36, longest), size, true);
    const unit = (band.from + band.to) / 2;
    const along = {
      ...polar.tangentText(unit, middle),
      text,
      size,
      bold: true,
      fill: opacity < 1 ? palette.text : textOn(fill),
    };
    if (fits(text, band) && (!many || room(band) > 24)) return [along];
    if (band.layer === selected) return [{ ...along, fill: palette.text, halo: palette.background }];
    const fitsAcross = !crowded && room(band) >= SMALLEST_LABEL && textWidth(text, SMALLEST_LABEL) < outer - inner;
    return fitsAcross
      ? [{ ...along, ...polar.radialText(unit, middle), anchor: "middle", size: SMALLEST_LABEL, bold: false }]
      : [];
  });
  return [...joinAlike(arcs), ...labels];
}

/** Ticks of position around the arcs. */
function dial({ model, palette, zoom }: Scene, { polar, scale, seen }: Ring, outer: number, widest: number): Mark[] {
  const perUnit = Math.max(8, polar.length(outer) / (zoom.k > 1 ? 120 : 140));
  const toTop = (unit: number) => (Math.ceil(unit) - unit) * polar.length(outer);
  // An angle that was fitted to the edges has no zero and no unit that would mean anything.
  const ticks = (
    polar.closed && embeddingOf(model.result) ? [] : scale.ticks(...seen, perUnit * (seen[1] - seen[0]))
  ).filter(({ unit }) => !polar.closed || toTop(unit) === 0 || toTop(unit) > 24);
  const upright = ticks.every(({ text }) => textWidth(text, TICK_SIZE) <= widest);
  const labels = ticks.map(({ unit, text }): Mark => {
    if (!upright) return { text, ...polar.tangentText(unit, outer + 13), size: TICK_SIZE, fill: palette.quiet };
    const [x, y] = polar.point(unit, outer + 9);
    const angle = polar.angle(unit);
    const place = { x: x + (Math.sin(angle) * textWidth(text, TICK_SIZE)) / 2, y: y - Math.cos(angle) * 5 };
    return { text, ...place, size: TICK_SIZE, fill: palette.quiet, anchor: "middle" };
  });
  const path = ticks.map(
    ({ unit }) => `M${at(...polar.point(unit, outer + 1))}L${at(...polar.point(unit, outer + 5))}`,
  );
  return [{ path: path.join(""), stroke: palette.quiet }, ...labels];
}

/** A chord bends towards the centre, the more the farther apart its ends are, much as a hyperbolic geodesic does. */
function chords({ polar: { x, y }, rim }: Ring, inDisc: boolean): EdgeLayout["curve"] {
  return (x1, y1, x2, y2): Curve => {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const distance = Math.hypot(dx, dy);
    const pull = inDisc ? (0.2 * distance) / rim : Math.min(0.72, 0.72 * (distance / (2 * rim)) ** 0.75 + 6 / rim);
    const lead = inDisc ? 1 / 3 : 0;
    // From a point to itself it opens into a loop.
    const opening = distance === 0 ? 14 / rim : 0;
    const control = (px: number, py: number, turn: number): Point => {
      const kept = 1 - pull - 1.5 * opening;
      return [x + (px - x) * kept - (py - y) * turn, y + (py - y) * kept + (px - x) * turn];
    };
    const first = control(x1 + lead * dx, y1 + lead * dy, opening);
    const second = control(x2 - lead * dx, y2 - lead * dy, -opening);
    return [x1, y1, first[0], first[1], second[0], second[1], x2, y2];
  };
}
