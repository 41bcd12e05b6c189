// A result's settings as JSON. What JSON lacks is an object with a "$type".
import { isObject } from "../arrays.js";
import { StratacutError } from "../error.js";
import type { Notice } from "../types/graph.js";
import type { Settings } from "../types/solve.js";

export const UNSAVED_OBJECTIVE: Notice = {
  code: "unsaved-objective",
  message: "The objective was a function, which a file cannot hold. To solve again, pass it as the option objective.",
};

export function saveSettings(settings: Settings): string {
  return JSON.stringify(settings, (_key, value: unknown) => {
    if (typeof value === "function") return { $type: "function" };
    if (typeof value === "number" && !Number.isFinite(value)) return { $type: "number", value: String(value) };
    if (!ArrayBuffer.isView(value)) return value;
    const values = Array.from(value as Float64Array);
    return { $type: value instanceof Int32Array ? "Int32Array" : "Float64Array", values };
  });
}

/** Stands in for the function, so that solving with the settings fails and does not fall back to modularity. */
function unsavedObjective(): never {
  throw new StratacutError("option", UNSAVED_OBJECTIVE.message);
}

export function loadSettings(json: string): Settings {
  try {
    return JSON.parse(json, (_key, value: unknown) => {
      if (!isObject(value)) return value;
      if (value.$type === "function") return unsavedObjective;
      if (value.$type === "number") return Number(value.value);
      if (!Array.isArray(value.values)) return value;
      return value.$type === "Int32Array" ? Int32Array.from(value.values) : Float64Array.from(value.values);
    });
  } catch (cause) {
    throw new StratacutError("input", "The saved settings are not valid JSON. Write the result again.", { cause });
  }
}
