import { describe, StratacutError } from "../error.js";
import type { Graph } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import type { ExportOptions, PlotOptions } from "./types.js";

type Rule = [wanted: string, holds: (value: unknown) => boolean];

const oneOf = (...choices: string[]): Rule => [
  choices.map(describe).join(" or "),
  (value) => choices.includes(value as string),
];
const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
const between = (low: number, high: number): Rule => [
  `a number from ${low} to ${high}`,
  (value) => typeof value === "number" && value >= low && value <= high,
];
const color: Rule = ["a CSS colour", (value) => typeof value === "string" && CSS.supports("color", value)];

export const NARROWEST = 160;
export const WIDEST = 8000;

export const PLOT_RULES: Record<keyof PlotOptions, Rule> = {
  view: oneOf("line", "circle", "matrix"),
  theme: oneOf("light", "dark", "auto"),
  background: color,
  width: between(NARROWEST, WIDEST),
  height: between(120, WIDEST),
  label: ofType("string"),
  positionLabel: ofType("string"),
  layerLabel: ofType("function"),
  spacing: oneOf("position", "rank"),
  selected: ofType("number"),
  search: ofType("boolean"),
};

export const EXPORT_RULES: Record<keyof ExportOptions, Rule> = {
  theme: oneOf("light", "dark"),
  background: color,
  width: PLOT_RULES.width,
  height: PLOT_RULES.height,
};

export const SCALE_RULE = { scale: between(0.1, 16) };

/** Refuses an unknown option or a wrong value, and gives the options that are set. */
export function checked<Options extends object>(options: Options, rules: Record<string, Rule>): Options {
  const given = Object.entries(options ?? {}).filter(([, value]) => value != null);
  for (const [name, value] of given) {
    if (!Object.hasOwn(rules, name)) {
      throw new StratacutError("option", `There is no option "${name}". Choose from ${Object.keys(rules).join(", ")}.`);
    }
    const [wanted, holds] = rules[name];
    if (!holds(value)) throw new StratacutError("option", `${name} must be ${wanted}, not ${describe(value)}.`);
  }
  return Object.fromEntries(given) as Options;
}

export function checkResult(graph: Graph, result: Result): void {
  if (!result?.layerOf || !result.position || !result.layers || !result.settings) {
    throw new StratacutError("input", `plot needs a result of solve, not ${describe(result)}.`);
  }
  if (result.layerOf.length !== graph.nodeCount || result.position.length !== graph.nodeCount) {
    const counts = `The result has ${result.layerOf.length} nodes and the graph has ${graph.nodeCount}.`;
    throw new StratacutError("input", `${counts} Pass the graph that was solved.`);
  }
}

export function checkLabel({ attributes = {} }: Graph, label: string | undefined): void {
  if (label === undefined || Object.hasOwn(attributes, label)) return;
  const known = Object.keys(attributes).map(describe).join(", ") || "none";
  throw new StratacutError("option", `label is ${describe(label)}, which is no attribute. The graph has: ${known}.`);
}

export function checkedLayer({ layers }: Result, layer: number | null | undefined): number | null {
  if (layer == null) return null;
  if (Number.isInteger(layer) && layer >= 0 && layer < layers.length) return layer;
  throw new StratacutError(
    "option",
    `There is no layer ${describe(layer)}: there are ${layers.length}, counted from 0.`,
  );
}
