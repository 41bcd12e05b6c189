import type { EmbedMethod, EmbedSettings } from "./embed.js";
import type { CallOptions, Notice } from "./graph.js";

export type ObjectiveName = "modularity" | "partitioning" | "egalitarian" | "dominance" | "balanced";

export type NullModel = "configuration" | "uniform" | "distance";

export type Method =
  "exact" | "quadratic" | "brute-force" | "merge" | "critical-gap" | "greedy" | "every-cut" | "stable-search";

/** A layer scores the weight of the pairs inside it, less `coefficient` times the square of its mass. */
export interface PairObjective {
  /** Node indices and weights of either sign. Absent weights are 1. */
  pairs: { source: ArrayLike<number>; target: ArrayLike<number>; weight?: ArrayLike<number> };
  /** One number per node, not negative. Default: 1 each. */
  mass?: ArrayLike<number>;
  /** Of either sign. Default: 0. */
  coefficient?: number;
}

/** A layer scores the sum of `matrix[i][j]` over all its nodes i and j, the diagonal included. */
export interface MatrixObjective {
  /** One row per node, or the rows end to end. */
  matrix: readonly ArrayLike<number>[] | ArrayLike<number>;
}

/** What a layer function is told of a layer. */
export interface LayerSummary {
  /** How many nodes lie above the layer. */
  start: number;
  /** `start + size`. It passes the node count where a layer wraps past zero. */
  end: number;
  /** The position of the layer's first node, going down. */
  high: number;
  /** The position of its last node. */
  low: number;
  /** Its number of nodes. */
  size: number;
  /** The weight of the edges inside it. */
  weight: number;
  /** The total degree of its nodes. */
  degree: number;
}

/** Gives a layer's quality, or -Infinity to forbid it. It runs on the calling thread, so a closure works. */
export type LayerFunction = (layer: LayerSummary) => number;

export type Objective = ObjectiveName | PairObjective | MatrixObjective | LayerFunction;

/** The options that decide a result. */
export interface Settings {
  /**
   * An attribute's name, or one number per node. With neither this nor `embedding`: an attribute called `position`,
   * `score` or `theta` (which implies a period of 2π), else `springrank` if directed and `spectral` if not.
   */
  position?: string | ArrayLike<number>;
  /** An `embed` method, or its options, in place of `position`. */
  embedding?: EmbedMethod | EmbedSettings;
  /** Positions lie on a circle of this length and are taken modulo it. Absent: a line. */
  period?: number;
  /** What to do with nodes that have no position: name them in an error (default), or drop them into layer -1. */
  missing?: "error" | "drop";
  /** Overrides the graph's direction. */
  directed?: boolean;
  /** False counts each edge record as 1. Default: true. */
  weighted?: boolean;
  /** What a good layer is. Default: "modularity". */
  objective?: Objective;
  /** Modularity's γ, 0 or more; higher gives more layers. Default: 1. */
  resolution?: number;
  /** What modularity expects by chance. Default: "configuration". */
  nullModel?: NullModel;
  /** The number of equal distance bins of the "distance" null model. Default: 20. */
  bins?: number;
  /** What "partitioning" charges per squared layer size, 0 or more. Default: m/n², which scores one layer as 0. */
  penalty?: number;
  /** The share of "egalitarian" in "balanced", from 0 to 1. Default: 0.5. */
  lambda?: number;
  /** Exactly this many layers. */
  layers?: number;
  /** The fewest nodes in a layer. */
  minSize?: number;
  /** The most nodes in a layer. */
  maxSize?: number;
  /** Subtracted from the quality of each layer. Default: 0. */
  layerCost?: number;
  /** Default: "exact". "every-cut" and "stable-search" need a circle. */
  method?: Method;
  /** Makes "merge" and "critical-gap" return the quality after each step. Default: false. */
  trace?: boolean;
  /** A whole number for whatever is random. Default: 1. */
  seed?: number;
}

export interface SolveOptions extends Settings, CallOptions {}

export interface Layer {
  /** Its number of nodes. */
  size: number;
  /** The position of its first node, going down. */
  high: number;
  /** The position of its last node. It is above `high` where the layer wraps past zero. */
  low: number;
  /** Its share of the result's quality. */
  quality: number;
}

export interface Result {
  quality: number;
  /** True only where the method proves it. */
  optimal: boolean;
  /** Per node. Layer 0 holds the highest position; a dropped node has -1. */
  layerOf: Int32Array;
  layers: Layer[];
  /** The entropy of the layers' sizes, in bits. */
  entropy: number;
  /** The positions used: modulo the period on a circle, NaN for a dropped node. */
  position: Float64Array;
  /** Each node's radius, where the embedding gives one. */
  radius?: Float64Array;
  /** With `trace`: the quality before any merge, then after each. */
  trace?: Float64Array;
  /** Every option as resolved. Passing it back repeats the result. */
  settings: Settings;
  notices: Notice[];
}
