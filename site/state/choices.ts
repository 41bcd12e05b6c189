import type { EmbedMethod, Method, NullModel, ObjectiveName, Settings } from "stratacut/slim";

/** What the user has set, under the names of `solve`'s options. Whatever is absent has the library's default. */
export interface Choices {
  position?: string;
  embedding?: EmbedMethod;
  period?: number;
  missing?: "error" | "drop";
  directed?: boolean;
  weighted?: boolean;
  objective?: ObjectiveName;
  resolution?: number;
  nullModel?: NullModel;
  bins?: number;
  penalty?: number;
  lambda?: number;
  layers?: number;
  minSize?: number;
  maxSize?: number;
  layerCost?: number;
  method?: Method;
  seed?: number;
}

export type Choice = keyof Choices;

export const CHOICE_TYPES = {
  position: "string",
  embedding: "string",
  period: "number",
  missing: "string",
  directed: "boolean",
  weighted: "boolean",
  objective: "string",
  resolution: "number",
  nullModel: "string",
  bins: "number",
  penalty: "number",
  lambda: "number",
  layers: "number",
  minSize: "number",
  maxSize: "number",
  layerCost: "number",
  method: "string",
  seed: "number",
} as const satisfies Record<Choice, string>;

export const CONSTRAINTS = ["layers", "minSize", "maxSize", "layerCost"] as const;

/** The parameter that each objective has, if any. */
export const PARAMETERS: Partial<Record<ObjectiveName, "resolution" | "penalty" | "lambda">> = {
  modularity: "resolution",
  partitioning: "penalty",
  balanced: "lambda",
};

export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** The settings of a saved result that the page has controls for. */
export function choicesOf(settings: Settings): Choices {
  const entries = Object.entries(settings);
  return Object.fromEntries(entries.filter(([name, value]) => typeof value === CHOICE_TYPES[name as Choice]));
}
