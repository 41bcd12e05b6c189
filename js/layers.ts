// There can be a million layers, so they cross to and from the worker as one array, four numbers each.
import type { Layer } from "./types/solve.js";

export const packLayers = (layers: Layer[]): Float64Array =>
  Float64Array.from(layers.flatMap(({ size, high, low, quality }) => [size, high, low, quality]));

export function unpackLayers(packed: Float64Array): Layer[] {
  const layers: Layer[] = [];
  for (let at = 0; at < packed.length; ) {
    layers.push({ size: packed[at++], high: packed[at++], low: packed[at++], quality: packed[at++] });
  }
  return layers;
}
