export { layerColor } from "./colors.js";
export { explorer } from "./explorer.js";
export { plot } from "./plot.js";
export type {
  ExplorerElement,
  ExplorerOptions,
  ExportOptions,
  PlotElement,
  PlotOptions,
  Theme,
  ViewName,
} from "./types.js";
