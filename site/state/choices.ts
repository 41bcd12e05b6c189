import type { EmbedMethod, Method, NullModel, ObjectiveName, Settings, SpectralMatrix } from "stratacut/slim";

/** What the user has set: the options of `solve` and of its embedding. Whatever is absent has the library's default. */
export interface Choices {
  position?: string;
  embedding?: EmbedMethod;
  matrix?: SpectralMatrix;
  reverse?: boolean;
  /** SpringRank's `alpha`, a name that links give to the planted model's. */
  shrinkage?: number;
  damping?: number;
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
  matrix: "string",
  reverse: "boolean",
  shrinkage: "number",
  damping: "number",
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

/** Clears all that says where the nodes lie. */
export const UNPLACED: Choices = {
  position: undefined,
  embedding: undefined,
  matrix: undefined,
  reverse: undefined,
  shrinkage: undefined,
  damping: undefined,
  period: undefined,
};

/** The choices as `solve` takes them. */
export function toSettings({ matrix, reverse, shrinkage, damping, ...settings }: Choices): Settings {
  const tuning = withoutUndefined({ matrix, reverse, alpha: shrinkage, damping });
  const method = settings.embedding as EmbedMethod;
  return Object.keys(tuning).length ? { ...settings, embedding: { method, ...tuning } } : settings;
}

/** The settings of a saved result that the page has controls for. */
export function choicesOf(settings: Settings): Choices {
  const entries = Object.entries(settings).filter(([name, value]) => typeof value === CHOICE_TYPES[name as Choice]);
  const choices: Choices = Object.fromEntries(entries);
  if (typeof settings.embedding !== "object") return choices;
  const { method, matrix, reverse, alpha, damping, ...others } = settings.embedding;
  if (Object.keys(others).length) return choices;
  return withoutUndefined({ ...choices, embedding: method, matrix, reverse, shrinkage: alpha, damping });
}
