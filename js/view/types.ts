import type { FigureOptions, ViewName } from "../types/figure.js";
import type { Assessment, CutPosterior } from "../types/questions.js";
import type { Result, SolveOptions } from "../types/solve.js";

export type Theme = "light" | "dark";

/** One of the `cuts` that `posterior` gives. */
export type CutInterval = Omit<CutPosterior, "probability" | "blur"> & { blur?: number };

/** How far a figure is zoomed and where to, with the picture and the axis to which that applies. */
export interface ZoomState {
  view: ViewName;
  axis: string;
  k: number;
  x: number;
  y: number;
}

/** Whatever is left out is taken from `result.figure`, if that has it. */
export interface PlotOptions extends FigureOptions {
  /** Default: "auto", which follows the reader's system. */
  theme?: Theme | "auto";
  /** Any CSS colour, or "transparent". Default: white, or near black in the dark theme. */
  background?: string;
  /** Caps the height that suits the width, on the page and not in exports. */
  maxHeight?: number;
  /** Names a layer, in place of `layerNames`. */
  layerLabel?: (layer: number) => string;
  /** Draws each cut's 95% interval and its blur. */
  intervals?: readonly CutInterval[];
  /** The `membership` of `posterior`. Nodes whose tier is unsure are drawn hollow. */
  membership?: ArrayLike<number>;
  /** What `assess` gave, in place of `result.assessment`. Cuts are then drawn as firm or open. */
  assessment?: Assessment;
  /** The `zoom` of an earlier figure. It is kept if the picture and the axis are the same. */
  zoom?: ZoomState;
  /** The layer that is selected at first. Default: none. */
  selected?: number | null;
  /** Whether to show the search box. Default: true. */
  search?: boolean;
}

/** What an exported figure may have other than the one on the page. */
export interface ExportOptions
  extends Pick<PlotOptions, "size" | "width" | "height" | "background" | "title" | "caption"> {
  theme?: Theme;
}

export interface PlotElement extends HTMLElement {
  /** The level in sight. The element fires `levelchange` when the reader changes it, which clears the selection. */
  level: number;
  /** The selected layer of that level. The element fires `input` when the reader changes it, and not when code does. */
  value: number | null;
  /** The spacing that the options or the reader chose, to pass to the next figure. Undefined: the default. */
  readonly spacing: PlotOptions["spacing"];
  /** The present zoom, to pass to the next figure. */
  readonly zoom: ZoomState;
  /** Selects a layer, or none. */
  select(layer: number | null): void;
  /** Draws the cuts' intervals, or none, and leaves the zoom, the search and the focus as they are. */
  setIntervals(intervals: PlotOptions["intervals"] | null, membership?: PlotOptions["membership"]): void;
  /** Takes a verdict that came after the result, and keeps the zoom, the selection and the search. */
  setAssessment(assessment: PlotOptions["assessment"] | null): void;
  /** Marks the node whose name or id best matches `text`, and gives its index; null if none does. */
  find(text: string): number | null;
  /**
   * Resolves once the picture is complete. A large one is drawn a little at a time, its layers and nodes first, and
   * `edges: false` waits only for those.
   */
  drawn(options?: { edges?: boolean }): Promise<void>;
  /** The figure as shown, with a legend, as a stand-alone SVG document. Dense edges are an embedded image. */
  toSVG(options?: ExportOptions): string;
  /** The same figure with `scale` pixels to each of the page's. Default: 2, or 3 at a size for print. */
  toPNG(scale?: number, options?: ExportOptions): Promise<Blob>;
  /** Stops drawing and removes every listener. The picture stays as it is. */
  dispose(): void;
}

/** The options of `solve` set the controls' first state, and those of `plot` go to the figure. */
export interface ExplorerOptions
  extends SolveOptions,
    Omit<PlotOptions, "selected" | "intervals" | "membership" | "assessment" | "zoom"> {
  /** Starts from the first choice of `suggest`. Options of `solve` that are given still hold. Default: false. */
  suggest?: boolean;
  /** Whether to `assess` each result and state the verdict. Default: once a suggestion or a verdict is asked for. */
  headline?: boolean;
  /** Observable's `invalidation`. Once it settles, or `signal` aborts, the explorer is disposed of. */
  invalidation?: PromiseLike<unknown>;
}

export interface ExplorerElement extends HTMLElement {
  /**
   * The latest result; the element fires `input` once for each. Until the first run ends this is a promise, so that
   * a notebook's cells wait. That run is announced once: by the promise if something awaits it, else by `input`.
   * It is null while every run so far has failed.
   */
  readonly value: Result | null | PromiseLike<Result | null>;
  /** The figure of the latest result. */
  readonly figure: PlotElement | null;
  /** Cancels the run, removes every listener and ends idle workers. */
  dispose(): void;
}
