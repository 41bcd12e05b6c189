// The figure as a file: the picture, and under it a legend.
import { StratacutError } from "../error.js";
import { blank, paint } from "./canvas.js";
import { summary } from "./describe.js";
import { legend } from "./legend.js";
import { type Mark, rectangle } from "./marks.js";
import { checked, EXPORT_RULES, SCALE_RULE } from "./options.js";
import { type Scene, stack } from "./picture.js";
import { svgDocument } from "./svg.js";
import type { ExportOptions } from "./types.js";
import type { Viewer } from "./viewer.js";
import { VIEWS } from "./views.js";
import { finish, inSlices, type Work } from "./work.js";

interface Sheet {
  marks: Mark[];
  width: number;
  height: number;
}

/** An SVG holds more single shapes than the page does, as they can be edited and printed at any size. */
const SVG_SHAPE_LIMIT = 20_000;
const SVG_IMAGE_SCALE = 2;
const MOST_PIXELS = 64e6;

export function exportSVG(viewer: Viewer, marked: number | null, options: ExportOptions): string {
  const scene = { ...sceneFor(viewer, options, SVG_IMAGE_SCALE), shapeLimit: SVG_SHAPE_LIMIT };
  const { marks, width, height } = finish(drawSheet(viewer, scene, marked));
  return svgDocument(marks, width, height, summary(scene.model));
}

export async function exportPNG(
  viewer: Viewer,
  marked: number | null,
  options: ExportOptions,
  scale: number,
): Promise<Blob> {
  checked({ scale }, SCALE_RULE);
  if (!viewer.model) await inSlices(viewer.untilModelled());
  const { marks, width, height } = (await inSlices(
    drawSheet(viewer, sceneFor(viewer, options, scale), marked),
  )) as Sheet;
  const canvas = document.createElement("canvas");
  paint(blank(canvas, width, height, scale), marks);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new StratacutError("limit", "This browser cannot make an image so large. Lower the scale.");
  return blob;
}

function sceneFor(viewer: Viewer, options: ExportOptions, pixelRatio: number): Scene {
  const changes = checked(options, EXPORT_RULES);
  // A circle or a matrix leaves the sides of a wide page empty, which a file has no use for.
  const spare = viewer.view !== "line" && viewer.zoom.k === 1;
  const width = spare ? Math.min(viewer.width, (changes.height ?? viewer.height) + 60) : viewer.width;
  const scene = { ...viewer.scene({ width, ...changes }), pixelRatio };
  if (scene.width * scene.height * pixelRatio ** 2 <= MOST_PIXELS) return scene;
  const size = `${Math.round(scene.width * pixelRatio)} by ${Math.round(scene.height * pixelRatio)} pixels`;
  throw new StratacutError(
    "limit",
    `An image of ${size} is past the limit of 64 million. Lower the scale or the size.`,
  );
}

function* drawSheet({ view }: Viewer, scene: Scene, marked: number | null): Work<Sheet> {
  const { width, ground } = scene;
  const picture = VIEWS[view].picture(scene);
  const content = yield* picture.content();
  const key = legend(scene, content, scene.height + 8);
  const height = Math.ceil(key.bottom);
  const marks = [
    ...(ground === "transparent" ? [] : [{ path: rectangle(0, 0, width, height), fill: ground }]),
    ...stack(picture, content),
    ...(marked === null ? [] : [{ name: "found", clip: picture.clip, marks: picture.highlight(marked) }]),
    { name: "legend", marks: key.marks },
  ];
  return { marks, width, height };
}
