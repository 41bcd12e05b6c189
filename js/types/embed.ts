import type { CallOptions, Graph, Notice } from "./graph.js";

export type EmbedMethod = "springrank" | "pagerank" | "ball-newman" | "spectral" | "hyperbolic";

export type SpectralMatrix = "laplacian" | "normalized" | "modularity";

/** What every call on the whole of a graph takes. */
interface GraphSettings {
  /** A whole number for whatever is random. Default: 1. */
  seed?: number;
  /** Overrides the graph's direction. */
  directed?: boolean;
  /** False counts each edge record as 1. Default: true. */
  weighted?: boolean;
}

/** The options that decide an embedding. An option of another method is an error. */
export interface EmbedSettings extends GraphSettings {
  method: EmbedMethod;
  /** "springrank": the stiffness of a spring that pulls every node to 0, 0 or more. Default: 0. */
  alpha?: number;
  /** "springrank": true makes `u → v` put `v` above `u`, as for citations or nominations. Default: false. */
  reverse?: boolean;
  /** "pagerank": the chance of following an edge, at least 0 and below 1. Default: 0.85. */
  damping?: number;
  /**
   * "spectral": "laplacian" (default) gives the Fiedler vector, "normalized" that of L x = λ D x, which dangling nodes
   * sway less, and "modularity" the leading eigenvector of the modularity matrix.
   */
  matrix?: SpectralMatrix;
  /** "hyperbolic": the inverse temperature, above 1 and at most 10. Default: fitted to the graph. */
  beta?: number;
  /**
   * The most iterations before the method stops with the notice "not-converged". Default: 5,000, but 100 rounds for
   * "ball-newman" and "hyperbolic".
   */
  maxIterations?: number;
}

export interface EmbedOptions extends EmbedSettings, CallOptions {}

export interface Embedding {
  /** One finite number per node. Nodes that the method cannot tell apart have equal ones. */
  position: Float64Array;
  /** Present where the positions are angles. */
  period?: number;
  /** Each node's hyperbolic radius. */
  radius?: Float64Array;
  /** The inverse temperature of the hyperbolic model, as given or fitted. */
  beta?: number;
  notices: Notice[];
}

/** The synthetic network of Patania, Allard and Young. The defaults are values from their study. */
export interface PlantedOptions extends CallOptions {
  /** The number of nodes. Default: 500. */
  n?: number;
  /** The number of layers, whose sizes differ by at most 1. Default: 3. */
  q?: number;
  /** The chance of an edge between two nodes of one layer. Default: 0.05. */
  pIn?: number;
  /** The chance of an edge between nodes of different layers. Default: 0.0005. */
  pOut?: number;
  /** Another name for `pIn`. */
  p_in?: number;
  /** Another name for `pOut`. */
  p_out?: number;
  /** The chance that a node's position follows its layer, and is not uniform on [0, 1]. Default: 0.9. */
  alpha?: number;
  /** The standard deviation of positions around their layer's centre, (layer + 1) / (q + 1). Default: 0.05. */
  sigma?: number;
  /** A whole number. Default: 1. */
  seed?: number;
}

/** Simple and undirected. Each edge lists its lower node first, and each layer is a run of nodes. */
export interface PlantedGraph extends Graph {
  source: Int32Array;
  target: Int32Array;
  /** Layers are numbered from 0, and layer 0 has the lowest centre. */
  attributes: { position: Float64Array; layer: Float64Array };
}

/** One label per node. null, undefined, NaN and the number -1 mean that the node has none. */
export type Labeling = ArrayLike<number | string | boolean | null | undefined>;

export interface Comparison {
  /** Reduced mutual information, in bits per node. At 0 or less, one labeling says nothing about the other. */
  rmi: number;
  /** Mutual information over the mean of the two entropies, from 0 to 1. */
  nmi: number;
  /** Whether the contingency tables behind `rmi` were counted, and not estimated. */
  exact: boolean;
  /** Says how many nodes were left out for lack of a label. */
  notices: Notice[];
}

export interface LouvainOptions extends GraphSettings, CallOptions {
  /** Modularity's γ, 0 or more; higher gives more communities. Default: 1. */
  resolution?: number;
}

/** A partition found with no embedding. It is a good one, not a proven best. */
export interface Communities {
  /** Its modularity, as `evaluate` gives it. */
  quality: number;
  /** Each node's community. Community 0 is the largest. */
  layerOf: Int32Array;
  /** The number of communities. */
  count: number;
  notices: Notice[];
}
