// The plane: nodes placed by two axes, each layer's box behind them, and edges as shallow curves.
import { max, range } from "d3-array";
import { inSteps } from "../../../work.js";
import {
  type Box,
  boxAround,
  clamp,
  contains,
  joinAlike,
  type Mark,
  outlineOf,
  type Point,
  segment,
} from "../../marks/marks.js";
import { shorten, textWidth } from "../../marks/text.js";
import { AXIS_TITLE_SIZE, levelAxis, TICK_SIZE, tickCount } from "../parts/axis.js";
import { drawEdges, type EdgeLayout } from "../parts/edges.js";
import type { Region } from "../parts/floating-names.js";
import { highlightNode, nearestNode } from "../parts/nodes.js";
import { scatter } from "../parts/scatter.js";
import { layerPaint, type Picture, type Scene, type Subject } from "../picture.js";
import { boxLabels, boxLines, boxPlacer } from "./boxes.js";
import { type Frame, frameOf } from "./frame.js";

const [TOP, RIGHT, BOTTOM] = [6, 8, 42];
const TITLE_ROOM = 18;
const WIDEST_TICK = 70;
const TALLEST = 640;
/** How far an edge bows to one side, as a share of its length. */
const BOW = 0.1;
/** Steps of the plastic number's sequence, which scatters evenly in two dimensions. */
const SCATTER_STEPS = [0.7548776662, 0.569840291];

/** The room on the left, for the upright axis. */
function leftOf({ up }: Frame): number {
  const widest = max(up.ticks(0, 1, 6), ({ text }) => textWidth(text, TICK_SIZE)) ?? 0;
  return Math.ceil(TITLE_ROOM + Math.min(widest, WIDEST_TICK) + 9);
}

export function planeHeight(width: number, subject: Subject | undefined): number {
  const frame = subject && frameOf(subject);
  const inner = width - (frame ? leftOf(frame) : 0) - RIGHT;
  return Math.round(clamp(inner * (frame?.proportion ?? 0.62) + TOP + BOTTOM, frame?.proportion ? 160 : 260, TALLEST));
}

function areaOf({ width, height }: Scene, frame: Frame): Box {
  const left = leftOf(frame);
  const room = { width: width - left - RIGHT, height: height - TOP - BOTTOM };
  const { proportion = room.height / room.width } = frame;
  const across = Math.min(room.width, room.height / proportion);
  const up = across * proportion;
  return { x: left + (room.width - across) / 2, y: TOP + (room.height - up) / 2, width: across, height: up };
}

export function planePicture(scene: Scene): Picture {
  const { model, zoom, palette } = scene;
  const { axes = [], layerOf } = model.result;
  const frame = frameOf(scene);
  const sides = [frame.across, frame.up];
  const area = areaOf(scene, frame);
  const xOf = (unit: number) => area.x + (zoom.x + unit * zoom.k) * area.width;
  const yOf = (unit: number) => area.y + (zoom.y + (1 - unit) * zoom.k) * area.height;

  function unitOf(node: number, side: 0 | 1): number {
    const { unit, scatter, index } = sides[side];
    return unit(axes[index].position[node]) + scatter * (2 * ((0.5 + model.rank[node] * SCATTER_STEPS[side]) % 1) - 1);
  }
  const pointOf = (node: number): Point => [xOf(inFrame(unitOf(node, 0))), yOf(inFrame(unitOf(node, 1)))];

  const piecesOf = boxPlacer(model, frame, area, xOf, yOf);
  const boxes = model.result.layers.map(piecesOf);
  const labels = boxLabels(scene, boxes);
  let layout: EdgeLayout | undefined;
  let pointable: ArrayLike<number> = [];

  function* content(onNodes?: (marks: Mark[]) => void) {
    const places = new Float32Array(2 * model.graph.nodeCount);
    yield* inSteps(model.order.length, (from, to) => {
      for (const node of model.order.subarray(from, to)) places.set(pointOf(node), 2 * node);
    });
    const region: Region = {
      clip: area,
      ranks: [0, model.order.length],
      middle: area.x + area.width / 2,
      reach: Math.sqrt(area.width * area.height) / 2,
      taken: labels.map(({ box }) => box),
      holds: (x, y) => contains(area, x, y),
    };
    const nodes = yield* scatter(scene, region, places);
    pointable = nodes.pointable;
    onNodes?.(nodes.marks);
    layout = { places, box: area, passing: zoom.k === 1, curve: bowed };
    const note = sides.some((side) => side.scatter > 0)
      ? "Nodes with the same value are scattered around it"
      : undefined;
    return [yield* drawEdges(scene, layout), { note, marks: boxLines(scene, frame, piecesOf) }, ...nodes.marks];
  }

  return {
    area,
    clip: area,
    zooms: "both",
    greatestZoom: 2000,
    under: joinAlike(boxes.map((pieces, layer) => ({ path: outlineOf(pieces), ...layerPaint(scene, layer, 0.13) }))),
    over: [
      { path: outlineOf([area]), stroke: palette.quiet },
      ...labels.flatMap(({ marks }) => marks),
      ...levelAxis(
        scene,
        area,
        frame.across.ticks(-zoom.x / zoom.k, (1 - zoom.x) / zoom.k, tickCount(area.width)),
        xOf,
        frame.across.name,
      ),
      ...uprightAxis(scene, area, frame, yOf),
    ],
    content,
    pointOf,
    targetAt(x, y) {
      if (!contains(area, x, y)) return null;
      const node = layout && nearestNode(pointable, layout.places, x, y);
      const layer =
        node === undefined ? boxes.findIndex((pieces) => pieces.some((box) => contains(box, x, y))) : layerOf[node];
      return layer < 0 ? null : { layer, node };
    },
    boxOf(from, to) {
      const points = range(from, to, Math.ceil((to - from) / 2000)).map((rank) => pointOf(model.order[rank]));
      return boxAround(points, 8);
    },
    highlight: (node) => highlightNode(scene, layout, node, pointOf(node)),
  };
}

/** A node beyond the frame is drawn just inside it. */
const inFrame = (unit: number) => clamp(unit, 0.006, 0.994);

const bowed: EdgeLayout["curve"] = (x1, y1, x2, y2) => {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const [bowX, bowY] = [BOW * dy, -BOW * dx];
  return [x1, y1, x1 + dx / 3 + bowX, y1 + dy / 3 + bowY, x2 - dx / 3 + bowX, y2 - dy / 3 + bowY, x2, y2];
};

function uprightAxis({ palette, zoom }: Scene, area: Box, frame: Frame, yOf: (unit: number) => number): Mark[] {
  const all = frame.up.ticks(1 - (1 - zoom.y) / zoom.k, 1 + zoom.y / zoom.k, Math.max(3, area.height / 60));
  const ticks = all.filter((_, i) => i % Math.ceil((all.length * (TICK_SIZE + 1)) / area.height) === 0);
  const setting = { x: area.x - 8, size: TICK_SIZE, fill: palette.quiet, anchor: "end" } as const;
  const title = shorten(frame.up.name, area.height, AXIS_TITLE_SIZE);
  const middle = { x: area.x - leftOf(frame) + TITLE_ROOM / 2, y: area.y + area.height / 2 };
  return [
    {
      path: ticks.map(({ unit }) => segment(area.x - 5, yOf(unit), area.x, yOf(unit))).join(""),
      stroke: palette.quiet,
    },
    ...ticks.map(({ unit, text }) => ({ text: shorten(text, WIDEST_TICK, TICK_SIZE), y: yOf(unit), ...setting })),
    { text: title, ...middle, size: AXIS_TITLE_SIZE, fill: palette.text, anchor: "middle", rotate: -90 },
  ];
}
