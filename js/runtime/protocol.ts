import type { ErrorCode, ErrorDetails } from "../error.js";
import type { Progress } from "../types/graph.js";

/** Smaller buffers are copied faster than they are transferred. */
export const TRANSFER_ABOVE_BYTES = 65_536;

/** The options that are dealt with on the calling thread. Go has not heard of them, and so cannot suggest them. */
export const OWN_OPTIONS = [
  "position",
  "axes",
  "within",
  "signal",
  "onProgress",
  "onBest",
  "onInterval",
  "onCandidates",
  "workers",
];

export interface PackedGraph {
  nodeCount: number;
  directed: boolean;
  source: Int32Array;
  target: Int32Array;
  weight?: Float64Array;
}

export interface Request {
  /** A key of the Go module's `operations`. */
  operation: string;
  /** What the user passed; Go checks it. */
  options?: object;
  /** The other arguments. */
  data?: object;
  /** This and `position` are left out when the worker holds them already. */
  graph?: PackedGraph;
  position?: Float64Array;
  /** The ids, for a call that may embed: they settle what the edges leave open. See `joinIds`. */
  joinedIds?: string;
}

export interface Failure extends Omit<ErrorDetails, "nodes"> {
  code: ErrorCode;
  /** "{nodes}" in it, and in `plain`, stands for the names of `nodes`. */
  message: string;
  nodes?: Int32Array;
}

export type ToWorker =
  | { type: "start"; module: WebAssembly.Module }
  | { type: "request"; request: Request; wantsProgress: boolean }
  | { type: "answer"; answer: object };

export type FromWorker =
  | { type: "ready" }
  | { type: "progress"; progress: Progress }
  | { type: "news"; news: object }
  | { type: "question"; question: object }
  | { type: "reply"; reply: unknown; memory: number }
  | { type: "failure"; failure: Failure; memory: number };
