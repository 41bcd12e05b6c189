import { blank, paint } from "../marks/canvas.js";
import { printable, TITLE_SIZE, wrap } from "../marks/text.js";
import { isBoxed } from "../model/order.js";
import { isGrouped, levelsOf, MOST_AT_ONCE } from "../model/tree.js";
import { type KeyEntry, keyOf, layerKey } from "../pictures/key.js";
import { VIEWS } from "../pictures/views.js";
import { summary } from "../words/caption.js";
import { plural } from "../words/format.js";
import { applyTheme, element, shielded } from "./dom.js";
import { KEY_HELP } from "./keyboard.js";
import type { Viewer } from "./viewer.js";

const HINT_MS = 1200;

/** The elements around a figure's canvas. */
export class Chrome {
  readonly root: HTMLElement;
  readonly frame: HTMLElement;
  /** It is the root's own child, so that a host can find it. */
  readonly canvas = element("canvas", { role: "img", "aria-label": "The network's layers" });
  readonly zoomOut = element("button", { type: "button", "aria-label": "Zoom out" }, "−");
  readonly zoomIn = element("button", { type: "button", "aria-label": "Zoom in" }, "+");
  readonly reset = element("button", { type: "button", "aria-label": "Reset the zoom" }, "Reset");
  readonly byRank = element("button", { type: "button", title: "Space the nodes evenly" }, "By rank");
  readonly levels = element("select", { "aria-label": "Level of detail", title: "Level of detail" });
  readonly tools = element("div", { class: "tools" }, this.levels, this.byRank, this.reset, this.zoomOut, this.zoomIn);
  readonly stage = element(
    "div",
    {
      class: "stage",
      tabindex: "0",
      role: "application",
      "aria-label": "Figure of the layers",
      "aria-describedby": "keys",
    },
    element("slot"),
  );
  /** What a screen reader is told. */
  readonly speech = element("div", { class: "unseen", "aria-live": "polite" });
  private readonly title = element("div", { class: "title" });
  private readonly hint = element("div", { class: "hint" });
  private readonly key = element("div", { class: "key" });
  /** What the list of levels calls a layer. */
  private levelsNoun = "";
  private hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(signal: AbortSignal) {
    ({ root: this.root, frame: this.frame } = shielded("stratacut-plot", signal));
    this.root.append(this.canvas);
    this.stage.append(this.hint);
    this.frame.append(
      this.tools,
      this.title,
      this.stage,
      this.key,
      element("div", { id: "keys", hidden: "" }, KEY_HELP),
      this.speech,
    );
  }

  update(viewer: Viewer): void {
    const { model, picture, zoom, theme, busy, options } = viewer;
    applyTheme(this.frame, theme, options.background);
    if (viewer.greatestWidth) this.frame.style.width = `${viewer.greatestWidth}px`;
    this.title.textContent = wrap(options.title ?? "", viewer.width - 20, TITLE_SIZE, true).join("\n");
    this.stage.style.height = `${viewer.height}px`;
    this.stage.classList.toggle("zoomed", zoom.k > 1);
    this.root.setAttribute("aria-busy", String(busy));
    for (const button of [this.zoomOut, this.reset]) {
      if (zoom.k === 1 && button.matches(":focus")) this.zoomIn.focus({ preventScroll: true });
      button.hidden = zoom.k === 1;
    }
    this.showLevels(viewer);
    this.zoomIn.setAttribute("aria-disabled", String(zoom.k >= (picture?.greatestZoom ?? 1)));
    this.byRank.hidden = !VIEWS[viewer.view].hasSpacing || model?.slopes.length === 0;
    this.byRank.setAttribute("aria-pressed", String(viewer.spacing === "rank"));
    clearTimeout(this.hintTimer);
    this.hint.textContent = model?.order.length === 0 ? "There are no nodes to draw." : "";
    if (busy) this.hintTimer = setTimeout(() => this.hint.append("Drawing…"), 250);
    if (!model) return;

    const scene = viewer.scene();
    this.canvas.setAttribute("aria-label", `The ${viewer.view} view of ${summary(model)}`);
    // Boxes have no axis from which to read them off, so their rules are listed.
    const hasRules = isBoxed(model.result) && model.result.layers.length <= MOST_AT_ONCE;
    const lists = [...keyOf(scene), ...(hasRules ? [layerKey(scene).entries] : [])];
    this.key.replaceChildren(
      ...lists.map((entries) => element("div", {}, ...entries.map((entry) => keyElement(entry, viewer.pixelRatio)))),
    );
  }

  private showLevels({ whole, level, names }: Viewer): void {
    const nounAt = (index: number) => (index === 0 && isGrouped(whole) ? "group" : names.noun);
    if (this.levelsNoun !== names.noun) {
      const items = levelsOf(whole).map((count, i) => `Level ${i + 1}: ${plural(count, nounAt(i))}`);
      this.levels.replaceChildren(...items.map((item) => element("option", {}, item)));
      this.levelsNoun = names.noun;
    }
    this.levels.hidden = this.levels.length < 2;
    this.levels.selectedIndex = level - 1;
  }

  flash(text: string): void {
    this.hint.textContent = text;
    clearTimeout(this.hintTimer);
    this.hintTimer = setTimeout(() => this.hint.replaceChildren(), HINT_MS);
  }

  stop(): void {
    clearTimeout(this.hintTimer);
    this.hint.replaceChildren();
    this.root.removeAttribute("aria-busy");
    this.frame.inert = true;
  }
}

function keyElement({ text, sign }: KeyEntry, pixelRatio: number): HTMLElement {
  if (!sign) return element("span", {}, printable(text));
  const [width, height] = [sign.width + 1, 12];
  const canvas = element("canvas", { "aria-hidden": "true" });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  paint(blank(canvas, width, height, pixelRatio), sign.draw(0.5, height / 2));
  return element("span", { class: sign.name }, canvas, printable(text));
}
