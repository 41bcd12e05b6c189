// The figure's options for the solution on the page, and the functions that change them.
import { computed, effect } from "@preact/signals";
import type { Result } from "stratacut/slim";
import {
  checkFigure,
  cutBack,
  defaultLevel,
  type Figure,
  type FigureOptions,
  layerColors,
  layerName,
  layerNumbers,
  levelsOf,
} from "stratacut/view";
import { withoutUndefined } from "./choices.js";
import type { Display } from "./display.js";
import { labelOf, viewOf } from "./figure.js";
import { display, network, type Solution, solution } from "./store.js";
import {
  axisKey,
  type LayerStyle,
  type Look,
  layerKey,
  optionsFor,
  type Styling,
  stylingOf,
  UNSTYLED,
} from "./styling.js";
import { theme } from "./theme.js";
import { verdict } from "./verdict.js";

/** The level of a tree that is in sight. Undefined where the result is no tree. */
export const level = computed(() => {
  const result = solution.value?.result;
  if (!result?.tree) return undefined;
  return Math.max(1, Math.min(display.value.styling?.look.level ?? defaultLevel(result), levelsOf(result).length));
});

/** The solution with the layers of that level. Tables, names and colours are about these. */
export const atLevel = computed((): Solution | undefined => {
  const about = solution.value;
  return about && level.value ? { ...about, result: cutBack(about.result, level.value) } : about;
});

/** What the user has chosen for the solution on the page. */
export const chosen = computed((): FigureOptions => {
  const { styling } = display.value;
  return styling && atLevel.value ? optionsFor(styling, atLevel.value.result) : {};
});

// A link's figure waits for the link's result, whose layers it names.
effect(() => {
  const { figure, ...rest } = display.value;
  const about = solution.value;
  if (!figure || !about || about.network !== network.value) return;
  display.value = { ...rest, styling: stylingOf(figure, about.result) };
});

/** The display as a link holds it. */
export function displayInLink(): Display {
  const isStyled = Object.keys(chosen.value).length > 0;
  return isStyled ? { ...display.value, figure: { version: 2, ...chosen.value, level: level.value } } : display.value;
}

/** A link or a saved result may ask for colours by an attribute that the network lacks. */
export function lackedAttribute({ network: { graph } }: Solution) {
  const { colorBy } = chosen.value;
  return colorBy && !Object.hasOwn(graph.attributes ?? {}, colorBy) ? colorBy : undefined;
}

/** All that `plot` needs to draw the figure as the page does. */
export function figureOptions(about: Solution): FigureOptions {
  return withoutUndefined({
    view: viewOf(about, display.value),
    label: labelOf(about.network.graph, display.value),
    numbering: display.value.fromZero ? undefined : "reading",
    ...chosen.value,
    level: level.value,
    ...(lackedAttribute(about) && { colorBy: undefined }),
  });
}

/** The result with its figure and, once that is known, its verdict: all that words and files are made from. */
export function withFigure(about: Solution): Result {
  const figure: Figure = { version: 2, label: "", ...figureOptions(about) };
  return withoutUndefined({ ...about.result, figure, assessment: verdict.answerFor(about) });
}

/** The same for the solution on the page, with the layers of the level in sight. */
export const inSight = computed(() => {
  const result = solution.value && withFigure(solution.value);
  return result && level.value ? cutBack(result, level.value) : result;
});

/** The colour of each layer on the page. */
export const colors = computed(() => (inSight.value ? layerColors(inSight.value, { theme: theme.value }) : []));

/** The number that the page gives each layer. */
export const numbers = computed(() => (inSight.value ? layerNumbers(inSight.value) : []));

export const byNumber = (a: number, b: number) => numbers.value[a] - numbers.value[b];

/** All the layers, by their numbers. Those run on from 0 or 1, so a million need no sorting. */
export function inNumberOrder() {
  const numberOf = numbers.value;
  const [layers, first] = [new Int32Array(numberOf.length), numberOf.includes(0) ? 0 : 1];
  for (let layer = 0; layer < layers.length; layer++) layers[numberOf[layer] - first] = layer;
  return layers;
}

/** A layer's name, or else its number. */
export const shortName = (layer: number) => chosen.value.layerNames?.[layer] || String(numbers.value[layer]);

/** A layer's name, or else such as "Tier 2". */
export const fullName = (layer: number) => layerName(inSight.value as Result, layer);

/** Throws, and changes nothing, where the library would refuse the figure. */
function restyle(change: (styling: Styling, result: Result) => Partial<Styling>) {
  const result = atLevel.value?.result;
  if (!result) return;
  const before = display.value.styling ?? UNSTYLED;
  const styling = { ...before, ...change(before, result) };
  checkFigure({ version: 2, ...optionsFor(styling, result) });
  display.value = { ...display.value, styling };
}

/** An undefined value restores the default. */
export const setLook = (change: Look) => restyle(({ look }) => ({ look: { ...look, ...change } }));

export const setAxisTitle = (title: string) =>
  restyle(({ axisTitles }, result) => ({ axisTitles: { ...axisTitles, [axisKey(result)]: title } }));

export const setLayerStyle = (layer: number, change: LayerStyle) =>
  restyle(({ layers }, result) => {
    const key = layerKey(result, layer);
    return { layers: { ...layers, [key]: { ...layers[key], ...change } } };
  });

export const resetStyling = () => restyle(() => UNSTYLED);
