// What one click can do about a notice.
import type { Notice, ReadOptions } from "stratacut/slim";
import { measurements } from "../state/attributes.js";
import { type Choices, UNPLACED } from "../state/choices.js";
import type { Network } from "../state/source.js";
import { choices, choose, network, reread } from "../state/store.js";
import type { Remedy } from "../ui/Notices.js";

const MOST_OFFERED_POSITIONS = 4;

export function remediesFor({ code }: Notice, about: Network): Remedy[] {
  if (about !== network.value) return [];
  const { source, graph } = about;
  const setting = (label: string, change: Choices) => ({ label, act: () => choose(change) });
  const reading = (label: string, change: ReadOptions) =>
    source.kind === "example" ? [] : [{ label, act: () => reread(source, change) }];

  switch (code) {
    case "both-ways":
    case "symmetric-matrix":
      return reading("Read as directed", { directed: true });
    case "mixed-direction":
    case "directed-list":
      return reading("Read as undirected", { directed: false });
    case "repeats":
      return source.kind === "example" || source.read.repeats === "once"
        ? []
        : reading("Count each once", { repeats: "once" });
    case "weight-column":
    case "negative-weights":
      return reading("Read without weights", { weight: false });
    case "weights-used":
      return [setting("Ignore the weights", { weighted: false })];
    case "localized":
      return choices.value.matrix === "normalized"
        ? [setting("Use the hyperbolic embedding", { ...UNPLACED, embedding: "hyperbolic" })]
        : [setting("Use the normalised Laplacian", { matrix: "normalized", embedding: "spectral" })];
    case "angles-on-line":
      return [setting("Use a circle", { period: 2 * Math.PI })];
    case "default-embedding":
      return measurements(graph)
        .slice(0, MOST_OFFERED_POSITIONS)
        .map((position) => setting(`Use ${position}`, { ...UNPLACED, position }));
    default:
      return [];
  }
}
