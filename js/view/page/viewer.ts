import type { ViewName } from "../../types/figure.js";
import type { Graph } from "../../types/graph.js";
import type { Result } from "../../types/solve.js";
import { finish, inSlices, runSlice, type Work } from "../../work.js";
import { type Inks, makeInks } from "../colors/inks.js";
import { layerColors } from "../colors/layer-colors.js";
import { PALETTES, resolveTheme } from "../colors/palette.js";
import { figureSizes, type Settled } from "../figure.js";
import { blank, clipTo, paint } from "../marks/canvas.js";
import { type Box, clamp, type Mark } from "../marks/marks.js";
import { buildModel, type Model } from "../model/model.js";
import { cutBack } from "../model/tree.js";
import { isLineBunched } from "../pictures/parts/scale.js";
import {
  DEEPEST_ZOOM,
  NO_ZOOM,
  type Picture,
  type Scene,
  type Subject,
  stack,
  type Zoom,
} from "../pictures/picture.js";
import { VIEWS } from "../pictures/views.js";
import type { PlotOptions, Theme } from "../types.js";
import { axisName } from "../words/axis-names.js";
import { makeNames, type Names } from "../words/names.js";

/** Up to this many nodes, and as many edges, a picture is drawn at once and shape by shape. */
const SHAPE_LIMIT = 1500;
/** Up to this many nodes, and ten times the edges, the nodes are drawn at once and only the edges take their time. */
const PROMPT_NODES = 20_000;
/** How long a zoom must rest before the edges are drawn anew. */
const REST_MS = 90;

/** Holds a figure's state and keeps its canvas in step with it. */
export class Viewer {
  readonly view: ViewName;
  readonly options: PlotOptions;
  /** The result at its finest level. */
  whole: Result;
  readonly greatestWidth: number | undefined;
  /** Tells whether the zoom of another figure applies to this one. */
  readonly axisKey: string;
  /** The level in sight, and the result and its names at that level. */
  level!: number;
  result!: Result;
  names!: Names;
  model: Model | undefined;
  picture: Picture | undefined;
  width: number;
  zoom = NO_ZOOM;
  selected: number | null = null;
  /** Whether the picture on the canvas is unfinished. */
  busy = true;
  chosenSpacing: PlotOptions["spacing"];
  /** Whether it is drawn at once. */
  readonly small: boolean;
  private hasNodes = false;
  private onNodesPainted!: () => void;
  readonly nodesPainted = new Promise<void>((resolve) => {
    this.onNodesPainted = resolve;
  });
  private modelling!: Work<void>;
  private job = new AbortController();
  private pending: Promise<void> = Promise.resolve();
  private stopped = false;
  private intervals: Scene["intervals"];
  private membership: Scene["membership"];
  private readonly inks = new Map<Theme, Inks>();
  private readonly heights = new Map<number, number>();
  /** The last content that was painted, which stands in, stretched, until the next is ready. */
  private last: { marks: Mark[]; extent: Box } | undefined;

  constructor(
    private readonly graph: Graph,
    { whole, options, view, level }: Settled,
    private readonly canvas: HTMLCanvasElement,
    private readonly onPaint: () => void,
  ) {
    this.whole = whole;
    this.options = options;
    this.view = view;
    this.greatestWidth = options.size ? figureSizes[options.size].pixels : options.width;
    this.width = this.greatestWidth ?? 640;
    this.axisKey = JSON.stringify([graph.nodeCount, axisName(whole), whole.settings.period]);
    if (options.zoom?.view === this.view && options.zoom.axis === this.axisKey) this.zoom = bounded(options.zoom);
    this.small = Math.max(graph.nodeCount, graph.source.length) <= SHAPE_LIMIT;
    this.chosenSpacing = options.spacing;
    this.intervals = options.intervals ?? [];
    this.membership = options.membership;
    this.setLevel(level);
  }

  /** Turns to the layers of another level, with none selected. The caller draws. */
  setLevel(level: number): void {
    const { graph, whole, model, options } = this;
    this.result = cutBack(whole, level);
    this.level = this.result.figure?.level ?? 1;
    this.names = makeNames(graph, this.result, this.level === whole.figure?.level ? options.layerLabel : undefined);
    this.selected = null;
    this.model = this.picture = undefined;
    this.inks.clear();
    this.heights.clear();
    this.modelling = this.makeModel(model);
  }

  get height(): number {
    return this.options.height ?? Math.min(this.heightAt(this.width), this.options.maxHeight ?? Infinity);
  }

  /** Whether the nodes are still to be drawn, and few enough to do that at once. */
  private get owesNodes(): boolean {
    return !this.hasNodes && Math.max(this.graph.nodeCount, this.graph.source.length / 10) <= PROMPT_NODES;
  }

  get spacing(): Scene["spacing"] {
    return this.chosenSpacing ?? (this.model && isLineBunched(this.model) ? "rank" : "position");
  }

  get theme() {
    return resolveTheme(this.options.theme ?? "auto");
  }

  get pixelRatio(): number {
    return Math.min(3, globalThis.devicePixelRatio || 1);
  }

  /** The model, finished now if it is still being made. */
  modelNow(): Model {
    finish(this.modelling);
    return this.model as Model;
  }

  /** Finishes the model. The work is shared, so it survives a cancelled drawing. */
  *untilModelled(): Work<void> {
    while (!this.modelling.next().done) yield;
  }

  scene(changes: Pick<PlotOptions, "width" | "height" | "theme" | "background"> = {}): Scene {
    const { view, zoom, selected, pixelRatio, options } = this;
    const subject = this.subjectOf(this.modelNow());
    const theme = resolveTheme(changes.theme ?? this.theme);
    const palette = PALETTES[theme];
    const width = changes.width ?? this.width;
    // The page's background belongs to the page's theme.
    const inherited = palette === PALETTES[this.theme] ? options.background : undefined;
    return {
      ...subject,
      view,
      palette,
      inks: this.inksIn(theme),
      ground: changes.background ?? inherited ?? palette.background,
      spacing: this.spacing,
      width,
      height: changes.height ?? (changes.width ? this.heightAt(width) : this.height),
      zoom,
      selected,
      pixelRatio,
      shapeLimit: SHAPE_LIMIT,
    };
  }

  /** Draws the present state, and drops any drawing under way. `moving` says that another change will soon follow. */
  draw(moving = false): void {
    if (this.stopped) return;
    this.job.abort();
    this.job = new AbortController();
    const work = this.drawing();
    if (this.small) {
      finish(work);
      return;
    }
    const { signal } = this.job;
    work.next();
    // Starting now spares a graph of middling size a blank frame.
    for (let goesOn = !moving; goesOn; goesOn = this.owesNodes) if (runSlice(work).done) return;
    const rest = moving ? new Promise((resolve) => setTimeout(resolve, REST_MS)) : Promise.resolve();
    this.pending = rest.then(() => inSlices(work, signal));
  }

  respace(spacing: Scene["spacing"]): void {
    this.chosenSpacing = spacing;
    this.last = undefined;
    this.draw();
  }

  setIntervals(intervals: Scene["intervals"], membership: Scene["membership"]): void {
    this.intervals = intervals;
    this.membership = membership;
    this.heights.clear();
    this.draw();
  }

  /** A verdict may change the layers' names and which end is the top, so the model is made anew. */
  setAssessment(assessment: Result["assessment"]): void {
    const { selected } = this;
    this.whole = { ...this.whole, assessment };
    this.model = undefined;
    this.setLevel(this.level);
    this.selected = selected;
    this.draw();
  }

  async drawn(): Promise<void> {
    for (let awaited: unknown; awaited !== this.pending; ) {
      awaited = this.pending;
      await awaited;
    }
  }

  stop(): void {
    this.stopped = true;
    this.job.abort();
  }

  subjectOf(model: Model): Subject {
    // An interval takes for granted that there is a boundary to place, which a gradient does not have.
    const intervals = this.whole.assessment?.finding === "gradient" ? [] : this.intervals;
    return { model, names: this.names, intervals, membership: this.membership };
  }

  /** The height that the options give, or else the one that suits a width. */
  heightAt(width: number): number {
    const { model, options, heights } = this;
    const height =
      options.height ?? heights.get(width) ?? VIEWS[this.view].heightFor(width, model && this.subjectOf(model));
    if (model) heights.set(width, height);
    return height;
  }

  private inksIn(theme: Theme): Inks {
    const palette = PALETTES[theme];
    const classColors = this.model?.coloring?.classes.map(({ color }) => color(palette)) ?? [];
    const inks = this.inks.get(theme) ?? makeInks(palette, layerColors(this.result, { theme }), classColors);
    this.inks.set(theme, inks);
    return inks;
  }

  private *makeModel(earlier: Model | undefined): Work<void> {
    this.model = yield* buildModel(this.graph, this.whole, this.result, earlier);
  }

  private *drawing(): Work<void> {
    this.busy = true;
    if (!this.model && !this.owesNodes) {
      if (!this.hasNodes) blank(this.canvas, this.width, this.height, this.pixelRatio);
      this.onPaint();
    }
    yield* this.untilModelled();
    const picture = VIEWS[this.view].picture(this.scene());
    const extent = extentOf(picture, this.zoom);
    this.picture = picture;
    if (!this.small && !this.owesNodes) this.paintStandIn(picture, extent);
    yield;
    const show = (marks: Mark[]) => this.paintContent(picture, marks, extent);
    const marks = yield* picture.content(this.small || this.last ? undefined : show);
    this.busy = false;
    show(marks);
  }

  private paintContent(picture: Picture, marks: Mark[], extent: Box): void {
    paint(blank(this.canvas, this.width, this.height, this.pixelRatio), stack(picture, marks));
    this.last = { marks, extent };
    this.hasNodes = true;
    this.onNodesPainted();
    this.onPaint();
  }

  private paintStandIn(picture: Picture, to: Box): void {
    const context = blank(this.canvas, this.width, this.height, this.pixelRatio);
    paint(context, picture.under);
    if (this.last) {
      const from = this.last.extent;
      context.save();
      clipTo(context, picture.clip);
      context.translate(to.x, to.y);
      context.scale(to.width / from.width, to.height / from.height);
      context.translate(-from.x, -from.y);
      paint(context, this.last.marks);
      context.restore();
    }
    paint(context, picture.over);
    this.onPaint();
  }
}

/** Where the whole of a picture's area lies once it is zoomed. */
function extentOf({ area, zooms }: Picture, { k, x, y }: Zoom): Box {
  return {
    ...area,
    ...(zooms !== "down" && { x: area.x + x * area.width, width: k * area.width }),
    ...(zooms !== "across" && { y: area.y + y * area.height, height: k * area.height }),
  };
}

function bounded({ k, x, y }: Zoom): Zoom {
  const factor = clamp(k, 1, DEEPEST_ZOOM);
  return { k: factor, x: clamp(x, 1 - factor, 0), y: clamp(y, 1 - factor, 0) };
}
