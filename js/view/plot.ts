import { pointer } from "d3-selection";
import { toColumns } from "../graph-input.js";
import type { GraphInput } from "../types/graph.js";
import type { Result } from "../types/solve.js";
import { exportPNG, exportRequest, exportSheet, exportSVG } from "./export/export.js";
import { GET_SHEET } from "./export/sheet.js";
import { settle } from "./figure.js";
import { clamp } from "./marks/marks.js";
import type { Stretch } from "./model/lineup.js";
import { stretchOf } from "./model/model.js";
import { MOST_AT_ONCE } from "./model/tree.js";
import { checkAttributes, checked, checkedLayer, checkResult, NARROWEST, PLOT_RULES, WIDEST } from "./options.js";
import { Chrome } from "./page/chrome.js";
import { watchSurroundings } from "./page/dom.js";
import { handleKey } from "./page/keyboard.js";
import { Overlay } from "./page/overlay.js";
import { searchBox } from "./page/search-box.js";
import { Viewer } from "./page/viewer.js";
import { attachZoom } from "./page/zoom.js";
import type { Target } from "./pictures/picture.js";
import type { ExportOptions, PlotElement, PlotOptions } from "./types.js";
import { plural } from "./words/format.js";
import { describeTarget } from "./words/tooltip.js";

/** Draws a result of `solve` as a figure that fits its container's width. */
export function plot(input: GraphInput, result: Result, given: PlotOptions = {}): PlotElement {
  const graph = toColumns(input);
  checkResult(graph, result, "plot");
  const settled = settle(result, checked(given, PLOT_RULES));
  const { options } = settled;
  checkAttributes(graph, options);

  const life = new AbortController();
  const { signal } = life;
  const chrome = new Chrome(signal);
  const { root, stage } = chrome;
  const viewer = new Viewer(graph, settled, chrome.canvas, onPaint);
  viewer.selected = checkedLayer(viewer.result, options.selected);
  const overlay = new Overlay(viewer);
  const zoomer = attachZoom(stage, viewer, () => chrome.flash("To zoom, hold Ctrl or click the figure first"), signal);
  const search = searchBox(viewer, mark, signal);
  stage.append(overlay.canvas, overlay.tip);
  chrome.tools.prepend(...(options.search === false ? [] : [search.input]), search.count);

  let drawnFor = "";
  let zoomableAt = "";

  /** Draws anew if the container, the screen or the system's theme has changed. */
  function fit(): void {
    if (stage.clientWidth > 0) viewer.width = clamp(stage.clientWidth, NARROWEST, WIDEST);
    const surroundings = `${viewer.width} ${viewer.theme} ${viewer.pixelRatio}`;
    if (surroundings === drawnFor) return;
    drawnFor = surroundings;
    viewer.draw();
  }

  function onPaint(): void {
    const area = JSON.stringify(viewer.picture?.area);
    if (viewer.picture && zoomableAt !== area) {
      zoomableAt = area;
      zoomer.resized();
    }
    chrome.update(viewer);
    overlay.update();
  }

  function announce(target: Target | null): void {
    chrome.speech.textContent =
      target && viewer.model ? describeTarget(viewer.subjectOf(viewer.model), target).join(". ") : "";
  }

  function select(layer: number | null): boolean {
    if (layer === viewer.selected) return false;
    viewer.selected = layer;
    viewer.draw();
    return true;
  }

  /** Selects on the reader's behalf. */
  function choose(layer: number | null): void {
    if (!select(layer)) return;
    announce(layer === null ? null : { layer });
    root.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function setLevel(level: number): boolean {
    if (level === viewer.level) return false;
    viewer.setLevel(level);
    // The caller may zoom next, which needs the picture at once.
    viewer.modelNow();
    viewer.draw();
    return true;
  }

  /** Changes the level on the reader's behalf, and zooms to a part if the level has too many to take in. */
  function chooseLevel(level: number, towards?: Stretch): void {
    const isCoarser = level < viewer.level;
    choose(null);
    if (!setLevel(level)) return;
    const { picture, result } = viewer;
    if (isCoarser) zoomer.reset();
    else if (towards && picture && result.layers.length > MOST_AT_ONCE)
      zoomer.fit(picture.boxOf(towards.from, towards.to));
    chrome.speech.textContent = `Level ${viewer.level}: ${plural(viewer.result.layers.length, viewer.names.noun)}`;
    root.dispatchEvent(new Event("levelchange", { bubbles: true }));
  }

  /** Goes a level deeper if a layer has finer ones. */
  function open(layer: number | null): boolean {
    const stretch = layer !== null && viewer.model && stretchOf(viewer.model, layer);
    if (!stretch || stretch.part.layer != null) return false;
    chooseLevel(viewer.level + 1, stretch);
    return true;
  }

  function mark(node: number | null): void {
    overlay.marked = node;
    overlay.pointer = null;
    if (node !== null && viewer.picture) zoomer.reveal(viewer.picture.pointOf(node));
    announce(node === null ? null : { node, layer: viewer.result.layerOf[node] });
    overlay.update();
  }

  function point(event: MouseEvent | null): void {
    overlay.pointer = event && pointer(event, stage);
    overlay.update();
    stage.classList.toggle("pointing", overlay.hovered !== null);
  }

  const on = <Type extends keyof HTMLElementEventMap>(
    target: HTMLElement,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => target.addEventListener(type, listener, { signal });

  on(stage, "pointermove", (event) => point(event.buttons === 0 ? event : null));
  on(stage, "pointerleave", () => point(null));
  on(stage, "blur", () => point(null));
  on(stage, "click", (event) => {
    point(event);
    const layer = overlay.hovered?.layer ?? null;
    // The second click of a double click zooms, and must not undo the first.
    if (event.detail < 2 && !open(layer)) choose(layer === viewer.selected ? null : layer);
  });
  on(stage, "keydown", (event) => {
    const markByKey = (node: number | null) => {
      search.clear();
      mark(node);
    };
    const actions = { marked: () => overlay.marked, mark: markByKey, choose, open, chooseLevel };
    if (handleKey(event, viewer, zoomer, actions)) event.preventDefault();
  });
  on(chrome.levels, "change", () => chooseLevel(chrome.levels.selectedIndex + 1));
  on(chrome.byRank, "click", () => viewer.respace(viewer.spacing === "rank" ? "position" : "rank"));
  on(chrome.zoomIn, "click", () => zoomer.by(2));
  on(chrome.zoomOut, "click", () => zoomer.by(0.5));
  on(chrome.reset, "click", () => zoomer.reset());
  watchSurroundings(chrome.frame, fit, signal);
  // A large figure is not worth beginning at a width that is only a guess.
  if (viewer.small) fit();
  else onPaint();
  // By then the caller has usually put it in the page, and it can be right in its first frame.
  queueMicrotask(fit);

  function request(changes: ExportOptions, scale?: number) {
    fit();
    return exportRequest(viewer, overlay.marked, changes, scale);
  }

  const selectByCode = (layer: number | null) => void select(checkedLayer(viewer.result, layer));
  Object.defineProperties(root, {
    level: { get: () => viewer.level, set: (level) => void setLevel(level) },
    value: { get: () => viewer.selected, set: selectByCode },
    zoom: { get: () => ({ ...viewer.zoom, view: viewer.view, axis: viewer.axisKey }) },
    spacing: { get: () => viewer.chosenSpacing },
  });
  return Object.assign(root as HTMLElement & Pick<PlotElement, "value" | "level" | "spacing" | "zoom">, {
    select: selectByCode,
    setIntervals(intervals: PlotOptions["intervals"] | null, membership?: PlotOptions["membership"]) {
      checked({ intervals, membership }, PLOT_RULES);
      viewer.setIntervals(intervals ?? [], membership);
    },
    setAssessment(assessment: PlotOptions["assessment"] | null) {
      checked({ assessment }, PLOT_RULES);
      viewer.setAssessment(assessment ?? undefined);
    },
    find: (text: string) => search.find(String(text ?? "")),
    drawn({ edges = true } = {}) {
      fit();
      return edges ? viewer.drawn() : Promise.race([viewer.nodesPainted, viewer.drawn()]);
    },
    toSVG: (changes: ExportOptions = {}) => exportSVG(request(changes)),
    toPNG: async (scale?: number, changes: ExportOptions = {}) => exportPNG(request(changes, scale)),
    [GET_SHEET]: async (changes: ExportOptions) => exportSheet(request(changes)),
    dispose() {
      life.abort();
      viewer.stop();
      chrome.stop();
    },
  });
}
