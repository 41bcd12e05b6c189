import { colorIndex, layerColorIn, type Palette } from "./colors.js";
import type { Box, Mark, Point } from "./marks.js";
import type { Model } from "./model.js";
import type { Names } from "./names.js";
import type { Work } from "./work.js";

/** A point at share `u` of a picture's area is drawn at share `u * k + x`, and likewise down the page. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

export const NO_ZOOM: Zoom = { k: 1, x: 0, y: 0 };

/** All that decides how a picture looks. */
export interface Scene {
  model: Model;
  names: Names;
  palette: Palette;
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
  /** False where only the horizontal axis zooms. */
  zoomsBothWays: boolean;
  greatestZoom: number;
  under: Mark[];
  over: Mark[];
  /** The edges and nodes. Until it has run, `targetAt` finds only layers and `highlight` draws no edge. */
  content(): Work<Mark[]>;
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

// An ink is an index into `inks`: one of the layers' colours, or one of these.
export const ACROSS = 9;
export const FADED = 10;

export const inks = ({ layers, across, rule }: Palette): string[] => [...layers, across, rule];

/** The ink of an edge between two layers, which may be the same. */
export function inkOf(a: number, b: number, layerCount: number, selected: number | null): number {
  if (selected !== null && a !== selected && b !== selected) return FADED;
  return a === b ? colorIndex(a, layerCount) : ACROSS;
}

/** A layer's colour, and an opacity that is lower while another is selected. */
export function layerPaint({ model, palette, selected }: Scene, layer: number, opacity = 1) {
  const fill = layerColorIn(palette, layer, model.result.layers.length);
  return { fill, opacity: selected === null || selected === layer ? opacity : 0.35 * opacity };
}

/** The pale wash behind a layer. */
export const layerTint = (scene: Scene, layer: number) =>
  layerPaint(scene, layer, scene.selected === layer ? 0.15 : 0.09);
