import type { Settings } from "stratacut/slim";
import type { Choice, Choices } from "../state/choices.js";
import { blamed, choices, choose, network, solution, solving } from "../state/store.js";
import { lacksPositions } from "../state/task.js";

/** The failure to show beside a control. Nodes without a position have a place of their own. */
export function errorAt(...names: Choice[]) {
  const failure = solving.failure;
  return failure && !lacksPositions(failure) && blamed.value && names.includes(blamed.value)
    ? failure.message
    : undefined;
}

/** The props that tie a control to one setting. */
export const bind = <K extends Choice>(name: K) => ({
  value: choices.value[name],
  error: errorAt(name),
  onChange: (value: Choices[K]) => choose({ [name]: value }),
});

/** The solution, if it is of the network that the controls are for. */
export const ownSolution = () => (solution.value?.network === network.value ? solution.value : undefined);

/** The settings as the library last resolved them, which tell its defaults. */
export const resolved = (): Settings => ownSolution()?.result.settings ?? {};

export const isDirected = () => choices.value.directed ?? network.value?.graph.directed ?? false;

export const onCircle = () => {
  const { position, embedding, period } = choices.value;
  return (position ?? embedding) ? period !== undefined || embedding === "hyperbolic" : "period" in resolved();
};
