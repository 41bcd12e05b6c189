import type { ViewName } from "../../types/figure.js";
import type { Work } from "../../work.js";
import type { Inks } from "../colors/inks.js";
import type { Palette } from "../colors/palette.js";
import { type Box, disc, type Mark, type PathMark, type Point } from "../marks/marks.js";
import { isFinest, type Model } from "../model/model.js";
import type { CutInterval } from "../types.js";
import type { Names } from "../words/names.js";

/** A point at share `u` of a picture's area is drawn at share `u * k + x`, and likewise down the page. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

export const DEEPEST_ZOOM = 1e7;

export const NO_ZOOM: Zoom = { k: 1, x: 0, y: 0 };

/** What a picture shows, at any size. */
export interface Subject {
  model: Model;
  names: Names;
  intervals: readonly CutInterval[];
  /** Per node, the chance that it is in its finest layer. */
  membership: ArrayLike<number> | undefined;
}

/** All that decides how a picture looks. */
export interface Scene extends Subject {
  view: ViewName;
  palette: Palette;
  inks: Inks;
  /** What the figure is painted on, which may be "transparent". */
  ground: string;
  spacing: "position" | "rank";
  width: number;
  height: number;
  zoom: Zoom;
  selected: number | null;
  pixelRatio: number;
  /** The most shapes to draw one by one. More become an image of their density. */
  shapeLimit: number;
}

/** What lies under the pointer. */
export interface Target {
  layer: number;
  node?: number;
  /** In the matrix: the column's node, and the weight in the cell. */
  column?: { node: number; weight: number };
}

/** One view of a scene. Making it is quick: all that grows with the graph is in `content`. */
export interface Picture {
  /** What zooms. */
  area: Box;
  /** Where `content` may draw. */
  clip: Box;
  zooms: "across" | "down" | "both";
  /** Whether positions rise down the page. */
  lowestOnTop?: boolean;
  /** Whether it names every layer with its size, so that a legend need not. */
  listsLayers?: boolean;
  greatestZoom: number;
  under: Mark[];
  over: Mark[];
  /**
   * The edges and nodes. Until it has run, `targetAt` finds only layers and `highlight` draws no edge.
   * @param onNodes Gets the nodes alone, in a view whose edges then take far longer.
   */
  content(onNodes?: (marks: Mark[]) => void): Work<Mark[]>;
  targetAt(x: number, y: number): Target | null;
  pointOf(node: number): Point;
  /** What encloses the nodes of a range of ranks. */
  boxOf(from: number, to: number): Box;
  highlight(node: number, column?: number): Mark[];
}

export const stack = (picture: Picture, content: Mark[]): Mark[] => [
  { name: "bands", marks: picture.under },
  { clip: picture.clip, marks: content },
  { name: "axes", marks: picture.over },
];

function paintOf({ inks, selected }: Scene, ink: number, layer: number, opacity: number) {
  return { fill: inks.colors[ink], opacity: selected === null || selected === layer ? opacity : 0.35 * opacity };
}

/** A layer's colour, and an opacity that is lower while another is selected. */
export const layerPaint = (scene: Scene, layer: number, opacity = 1) =>
  paintOf(scene, scene.inks.ofLayer[layer], layer, opacity);

/** A node has its layer's ink, unless it is coloured by an attribute. */
export const nodeInk = ({ inks, model: { coloring, result } }: Scene, node: number): number =>
  coloring ? inks.ofClass[coloring.classOf[node]] : inks.ofLayer[result.layerOf[node]];

export const nodePaint = (scene: Scene, node: number) =>
  paintOf(scene, nodeInk(scene, node), scene.model.result.layerOf[node], 1);

/** A node is drawn hollow where its chance of being in its layer is below this: odds of three to one. */
export const SURE = 0.75;

export const isUnsure = ({ model, membership }: Subject, node: number): boolean =>
  membership !== undefined && membership[node] < SURE && isFinest(model, node);

/** A node as a disc, or as a ring where its layer is unsure. */
export function nodeMark(scene: Scene, node: number, x: number, y: number, radius: number): PathMark {
  const { fill, opacity } = nodePaint(scene, node);
  if (!isUnsure(scene, node)) return { path: disc(x, y, radius), fill, opacity };
  const strokeWidth = Math.min(1.1, radius / 2);
  return {
    path: disc(x, y, radius - strokeWidth / 3),
    fill: scene.palette.background,
    stroke: fill,
    strokeWidth,
    opacity,
  };
}

/** The pale wash behind a layer. */
export const layerTint = (scene: Scene, layer: number) =>
  layerPaint(scene, layer, scene.selected === layer ? 0.15 : 0.09);
