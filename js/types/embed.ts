import type { CallOptions, Notice } from "./graph.js";

export type EmbedMethod = "springrank" | "pagerank" | "ball-newman" | "spectral" | "hyperbolic";

/** The options that decide an embedding. */
export interface EmbedSettings {
  method: EmbedMethod;
  /** A whole number for whatever is random. Default: 1. */
  seed?: number;
  /** Overrides the graph's direction. */
  directed?: boolean;
  /** False counts each edge record as 1. Default: true. */
  weighted?: boolean;
}

export interface EmbedOptions extends EmbedSettings, CallOptions {}

export interface Embedding {
  position: Float64Array;
  /** Present where the positions are angles. */
  period?: number;
  /** Each node's hyperbolic radius. */
  radius?: Float64Array;
  notices: Notice[];
}
