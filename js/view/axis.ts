import { sum } from "d3-array";
import { type Box, clamp, type Mark, segment, type TextMark } from "./marks.js";
import type { Scene } from "./picture.js";
import type { Band, Tick } from "./scale.js";
import { plural, shorten, textWidth } from "./text.js";

export const TICK_SIZE = 11;
export const AXIS_HEIGHT = 42;
const LAYER_SIZE = 11;

export const axisTitle = ({ names }: Scene, byRank: boolean): string =>
  byRank ? `${names.axis} (nodes evenly spaced)` : names.axis;

/** Ticks and a title under `area`. */
export function bottomAxis(
  scene: Scene,
  area: Box,
  ticks: Tick[],
  xOf: (unit: number) => number,
  title: string,
): Mark[] {
  const { quiet, text } = scene.palette;
  const y = area.y + area.height;
  const labels = ticks.map((tick): TextMark => {
    const half = textWidth(tick.text, TICK_SIZE) / 2;
    const x = clamp(xOf(tick.unit), half, scene.width - half);
    return { text: tick.text, x, y: y + 14, size: TICK_SIZE, fill: quiet, anchor: "middle" };
  });
  const caption = shorten(title, area.width, 12);
  return [
    { path: ticks.map(({ unit }) => segment(xOf(unit), y, xOf(unit), y + 5)).join(""), stroke: quiet },
    ...thinned(labels, 6),
    { text: caption, x: area.x + area.width / 2, y: y + 32, size: 12, fill: text, anchor: "middle" },
  ];
}

/** Of centred labels along one row, keeps those that stay `gap` clear of the ones kept before. */
function thinned(labels: TextMark[], gap: number): TextMark[] {
  const kept: { x: number; half: number }[] = [];
  return labels.filter(({ text, x, size, bold }) => {
    const half = textWidth(text, size, bold) / 2;
    if (kept.some((other) => Math.abs(other.x - x) < other.half + half + gap)) return false;
    kept.push({ x, half });
    return true;
  });
}

/** Of layers too thin for a label each, every 2nd, 5th, 10th and so on has one: this gives which. */
function labelStride(bands: Band[], length: number, labelWidth: number): number {
  const span = Math.abs(bands[0].layer - bands[bands.length - 1].layer) + 1;
  const wanted = (Math.max(span, bands.length) * labelWidth) / length;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(wanted)));
  return power * ([1, 2, 5].find((step) => step * power >= wanted) ?? 10);
}

/** The layers' names over their bands, whose ends are in pixels. None is fuller than what fits most of the axis. */
export function bandLabels(scene: Scene, bands: Band[], y: number): Mark[] {
  const { names, palette, selected, model } = scene;
  if (bands.length === 0) return [];
  const room = ({ from, to }: Band) => Math.abs(to - from);
  const withSize = (layer: number) =>
    `${names.layerInFull(layer)} · ${plural(model.result.layers[layer].size, "node")}`;
  const fits = (form: (layer: number) => string, band: Band) =>
    textWidth(form(band.layer), LAYER_SIZE, true) + 8 <= room(band);
  const forms = [withSize, names.layerInFull];
  const length = sum(bands, room);
  const fullest = forms.findIndex((form) => sum(bands, (band) => (fits(form, band) ? room(band) : 0)) > 0.75 * length);
  const allowed = fullest < 0 ? [] : forms.slice(fullest);

  const stride = labelStride(bands, length, textWidth(String(model.result.layers.length), LAYER_SIZE, true) + 8);
  // Among layers that are named in full, a number over a sliver would read as part of its neighbour's name.
  const isRoomy = (band: Band) => (fullest < 0 ? band.layer % stride === 0 || room(band) > 30 : room(band) >= 8);
  const labels = bands
    .filter((band) => band.layer === selected || isRoomy(band))
    .sort((a, b) => Number(b.layer === selected) - Number(a.layer === selected) || room(b) - room(a))
    .map((band): TextMark => {
      const text = (allowed.find((form) => fits(form, band)) ?? names.layer)(band.layer);
      const half = textWidth(text, LAYER_SIZE, true) / 2;
      const x = clamp((band.from + band.to) / 2, half, scene.width - half);
      const strong = selected === null || band.layer === selected;
      return {
        text,
        x,
        y,
        size: LAYER_SIZE,
        bold: strong,
        fill: strong ? palette.text : palette.quiet,
        anchor: "middle",
      };
    });
  return thinned(labels, 6);
}
