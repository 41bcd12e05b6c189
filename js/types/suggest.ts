import type { CallOptions, Notice } from "./graph.js";
import type { Assessment, Finding } from "./questions.js";
import type { Result, Settings } from "./solve.js";

/** One way to read a network as layers. */
export interface Candidate {
  /** These go straight to `solve`. Attributes are given by name. */
  options: Settings;
  /** How many layers they give. */
  layerCount: number;
  /** The axis, in a few words. */
  label: string;
  /** What was found and how far to trust it, for a person. */
  reason: string;
  /** What they score under their objective. */
  quality: number;
  /** By how much the axis explains the edges better than chance. 0: nothing along it stands out. */
  bits: number;
  /** Whether the axis was made from these same edges. */
  fitted: boolean;
  /** The verdict of `assess` on this axis. Absent where that was not asked. */
  finding?: Finding;
  /** The whole verdict, where it was asked with exactly these options. */
  assessment?: Assessment;
}

export interface SuggestOptions extends CallOptions {
  /** Hears the ranking so far, whenever it has changed. */
  onCandidates?: (candidates: Candidate[]) => void;
  /** Hears what `solve` gives for the leading candidate, whenever another takes the lead. The last call is for the best. */
  onBest?: (result: Result, candidate: Candidate) => void;
}

export interface Suggestions {
  /** At least one, the best first. */
  candidates: Candidate[];
  /** What was not tried, and why. */
  notices: Notice[];
}

/** How `suggest` reads one attribute. It is a guess from the attribute's name and values. */
export interface AttributeDescription {
  name: string;
  /**
   * - `"measurement"`: of the nodes, and independent of the edges.
   * - `"category"`: values that stand for groups, in no order.
   * - `"identifier"`: ids, row numbers, and text that names the nodes.
   * - `"drawing"`, `"network-measure"`, `"embedding"`: made from the edges.
   */
  origin: "measurement" | "category" | "identifier" | "drawing" | "network-measure" | "embedding";
  /** Whether it holds numbers, and so can be a `position`. */
  numeric: boolean;
  /** How many values it has, if they sort the nodes into classes of two or more on average. Otherwise 0. */
  classes: number;
  /** Whether it was made from the edges, so that the option `fitted` should be set. */
  fitted: boolean;
  /** Of the circle that it seems to lie on. */
  period?: number;
  /** True of ranks and times, whose layers read from the lowest value up. */
  ascending: boolean;
}
