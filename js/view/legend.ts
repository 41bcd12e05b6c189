import { max, range } from "d3-array";
import { layerColorIn } from "./colors.js";
import { edgeKey, layerRange, qualityNote, summary } from "./describe.js";
import { type Mark, rectangle, segment } from "./marks.js";
import type { Scene } from "./picture.js";
import { plural, shorten, textWidth } from "./text.js";

const MOST_LISTED = 200;
const MARGIN = 10;
const ROW = 16;
const SIZE = 11;

/** What a figure needs to be read by itself: the kinds of edge, the layers and the result. */
export function legend(
  { model, names, palette, width }: Scene,
  content: Mark[],
  top: number,
): { marks: Mark[]; bottom: number } {
  const { layers } = model.result;
  const room = width - 2 * MARGIN;
  const marks: Mark[] = [{ path: segment(MARGIN, top, width - MARGIN, top), stroke: palette.rule }];
  let y = top + ROW;
  const write = (text: string, x: number, fill = palette.text) =>
    marks.push({ text: shorten(text, width - MARGIN - x, SIZE), x, y, size: SIZE, fill });
  const colorOf = (layer: number) => layerColorIn(palette, layer, layers.length);

  if (model.edgeCount > 0) {
    const [inside, across] = edgeKey(model);
    const samples = Math.min(3, layers.length);
    for (const layer of range(samples)) {
      marks.push({ path: rectangle(MARGIN + (18 * layer) / samples, y - 1, 18 / samples, 2), fill: colorOf(layer) });
    }
    write(inside, MARGIN + 24);
    let x = MARGIN + 44 + textWidth(inside, SIZE);
    if (x + 24 + textWidth(across, SIZE) > width - MARGIN) [x, y] = [MARGIN, y + ROW];
    marks.push({ path: rectangle(x, y - 1, 18, 2), fill: palette.across, opacity: 0.6 });
    write(across, x + 24);
    y += ROW + 4;
  }

  const brief = layers.length > 24;
  const largestFirst = range(layers.length).sort((a, b) => layers[b].size - layers[a].size);
  const listed = largestFirst.slice(0, MOST_LISTED).sort((a, b) => a - b);
  const entries = listed.map((layer) => {
    const { size } = layers[layer];
    if (brief) return `${names.layer(layer)} (${size.toLocaleString("en")})`;
    return `${names.layerInFull(layer)}: ${plural(size, "node")}, ${layerRange(model, layer)}`;
  });
  if (brief) {
    write(
      `${layers.length > MOST_LISTED ? `The ${MOST_LISTED} largest layers` : "Layers"} and their numbers of nodes`,
      MARGIN,
    );
    y += ROW;
  }
  const widest = (brief ? 22 : 30) + (max(entries, (entry) => textWidth(entry, SIZE)) ?? 0);
  const rows = Math.ceil(entries.length / Math.max(1, Math.floor(room / widest)));
  const first = y;
  entries.forEach((entry, place) => {
    const x = MARGIN + Math.floor(place / rows) * widest;
    y = first + (place % rows) * ROW;
    marks.push({ path: rectangle(x, y - 5, 10, 10), fill: colorOf(listed[place]) });
    write(entry, x + 15);
  });
  y = first + rows * ROW + 4;

  const notes = content.flatMap((mark) => ("note" in mark ? [mark.note] : []));
  let line = "";
  for (const word of `${[summary(model), qualityNote(model), ...notes].join(". ")}.`.split(" ")) {
    if (line && textWidth(`${line} ${word}`, SIZE) > room) {
      write(line, MARGIN, palette.quiet);
      [line, y] = ["", y + ROW];
    }
    line = `${line} ${word}`.trimStart();
  }
  write(line, MARGIN, palette.quiet);
  return { marks, bottom: y + SIZE / 2 + MARGIN };
}
