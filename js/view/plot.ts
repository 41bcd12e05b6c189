import type { GraphInput } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import { layerColor } from "./colors.js";
import type { PlotElement, PlotOptions } from "./types.js";

/** Draws a result as one bar per layer, as wide as its share of the nodes. */
export function plot(_graph: GraphInput, result: Result, options: PlotOptions = {}): PlotElement {
  const root = document.createElement("div");
  const canvas = root.appendChild(Object.assign(document.createElement("canvas"), { width: 800, height: 400 }));
  canvas.style.width = "100%";
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  let x = 0;
  const bars = result.layers.map(({ size }, layer) => {
    const width = (800 * size) / result.layerOf.length;
    context.fillStyle = layerColor(layer, result.layers.length, options.theme);
    context.fillRect(x, 0, width, 400);
    x += width;
    return `<rect x="${x - width}" width="${width}" height="400" fill="${context.fillStyle}"/>`;
  });
  const figure: PlotElement = Object.assign(root, {
    value: options.selected ?? null,
    select(layer: number | null) {
      figure.value = layer;
    },
    find: () => null,
    drawn: async () => {},
    toSVG: () => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 400">${bars.join("")}</svg>`,
    toPNG: () => new Promise<Blob>((resolve) => canvas.toBlob((blob) => resolve(blob as Blob))),
    dispose() {},
  });
  return figure;
}
