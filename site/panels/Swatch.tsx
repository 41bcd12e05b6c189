import { layerColor } from "stratacut/view";
import { theme } from "../state/theme.js";

export function Swatch({ layer, count }: { layer: number; count: number }) {
  return <span class="swatch" style={{ background: layerColor(layer, count, theme.value) }} />;
}
