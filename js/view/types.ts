import type { Result, SolveOptions } from "../types/solve.js";

export type ViewName = "line" | "circle" | "matrix";

export type Theme = "light" | "dark";

export interface PlotOptions {
  /** Default: "circle" if the result has a period, else "line". */
  view?: ViewName;
  /** Default: "auto", which follows the reader's system. */
  theme?: Theme | "auto";
  /** Any CSS colour, or "transparent". Default: white, or near black in the dark theme. */
  background?: string;
  /** The greatest width, in pixels. Default: that of the container. */
  width?: number;
  /** The picture's height in pixels, without the controls. Default: what suits the width. */
  height?: number;
  /** The attribute that holds the nodes' display names. Default: the ids. */
  label?: string;
  /** The title of the axis. Default: the name of the position attribute or of the embedding. */
  positionLabel?: string;
  /** Names a layer. Default: its number in `layerOf`. */
  layerLabel?: (layer: number) => string;
  /**
   * Whether the line and the circle at first place nodes by "position" or evenly, by "rank". Default: by position,
   * unless there is no period and a tenth of the axis would hold most of the nodes.
   */
  spacing?: "position" | "rank";
  /** The layer that is selected at first. Default: none. */
  selected?: number | null;
  /** Whether to show the search box. Default: true. */
  search?: boolean;
}

/** What an exported figure may have other than the one on the page. */
export type ExportOptions = Pick<PlotOptions, "width" | "height" | "background"> & { theme?: Theme };

export interface PlotElement extends HTMLElement {
  /** The selected layer. The element fires `input` when the reader changes it, and not when code does. */
  value: number | null;
  /** The spacing that the options or the reader chose, to pass to the next figure. Undefined: the default. */
  readonly spacing: PlotOptions["spacing"];
  /** Selects a layer, or none. */
  select(layer: number | null): void;
  /** Marks the node whose name or id best matches `text`, and gives its index; null if none does. */
  find(text: string): number | null;
  /** Resolves once the picture is complete. A large one is drawn a little at a time. */
  drawn(): Promise<void>;
  /** The figure as shown, with a legend, as a stand-alone SVG document. Dense edges are an embedded image. */
  toSVG(options?: ExportOptions): string;
  /** The same figure with `scale` pixels to each of the page's. Default: 2. */
  toPNG(scale?: number, options?: ExportOptions): Promise<Blob>;
  /** Stops drawing and removes every listener. The picture stays as it is. */
  dispose(): void;
}

/** The options of `solve` set the controls' first state, and those of `plot` go to the figure. */
export interface ExplorerOptions extends SolveOptions, Omit<PlotOptions, "selected"> {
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
