import { layerColor } from "./colors.js";
import { edgeKey, summary } from "./describe.js";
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
  readonly tools = element("div", { class: "tools" }, this.byRank, this.zoomOut, this.zoomIn, this.reset);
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
  private readonly hint = element("div", { class: "hint" });
  private readonly key = element("div", { class: "key" });
  private hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(signal: AbortSignal) {
    ({ root: this.root, frame: this.frame } = shielded("stratacut-plot", signal));
    this.root.append(this.canvas);
    this.stage.append(this.hint);
    this.frame.append(
      this.tools,
      this.stage,
      this.key,
      element("div", { id: "keys", hidden: "" }, KEY_HELP),
      this.speech,
    );
  }

  update(viewer: Viewer): void {
    const { model, picture, zoom, theme, busy, options } = viewer;
    applyTheme(this.frame, theme, options.background);
    if (options.width) this.frame.style.width = `${options.width}px`;
    this.stage.style.height = `${viewer.height}px`;
    this.stage.classList.toggle("zoomed", zoom.k > 1);
    this.root.setAttribute("aria-busy", String(busy));
    for (const button of [this.zoomOut, this.reset]) button.setAttribute("aria-disabled", String(zoom.k === 1));
    this.zoomIn.setAttribute("aria-disabled", String(zoom.k >= (picture?.greatestZoom ?? 1)));
    this.byRank.hidden = viewer.view === "matrix";
    this.byRank.setAttribute("aria-pressed", String(viewer.spacing === "rank"));
    clearTimeout(this.hintTimer);
    this.hint.textContent = model?.order.length === 0 ? "There are no nodes to draw." : "";
    if (busy) this.hintTimer = setTimeout(() => this.hint.append("Drawing…"), 250);
    if (!model) return;

    this.canvas.setAttribute("aria-label", `The ${viewer.view} view of ${summary(model)}`);
    this.key.replaceChildren(...(model.edgeCount > 0 ? edgeKey(model) : []).map((text) => element("span", {}, text)));
    const count = model.result.layers.length;
    const stripes = [0, 1, 2].map((i) => `${layerColor(i % count, count, theme)} ${i * 6}px ${i * 6 + 6}px`);
    this.key.querySelector("span")?.style.setProperty("--sample", `linear-gradient(90deg, ${stripes.join()})`);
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
