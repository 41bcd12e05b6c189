import type { Graph, ObjectiveName } from "stratacut/slim";
import { CONSTRAINTS } from "../state/choices.js";
import { choices, choose } from "../state/store.js";
import { Fold } from "../ui/Fold.js";
import { Check, NumberField, Select } from "../ui/fields.js";
import { bind, errorAt, isDirected, onCircle, resolved } from "./binding.js";
import { Formula, METHODS, NULL_MODELS, OBJECTIVES, optionsOf } from "./explanations.js";

export function ObjectiveControls() {
  const { objective = "modularity", nullModel = "configuration" } = choices.value;
  const options = optionsOf(OBJECTIVES).map(({ value, label }) => {
    const disabled = OBJECTIVES[value].directed && !isDirected();
    return { value, disabled, label: disabled ? `${label} (needs directed edges)` : label };
  });
  const change = (value: ObjectiveName) =>
    choose({
      objective: value,
      resolution: undefined,
      nullModel: undefined,
      bins: undefined,
      penalty: undefined,
      lambda: undefined,
    });
  const penalty = resolved().penalty;
  return (
    <section class="stack" aria-label="Objective and its parameters">
      <Select
        {...bind("objective")}
        label="Objective"
        hint={OBJECTIVES[objective]?.hint}
        value={objective}
        options={options}
        onChange={change}
      />
      {objective === "modularity" && (
        <NumberField
          {...bind("resolution")}
          label="Resolution γ"
          hint="Higher gives more, smaller layers."
          fallback={1}
          slider={{ min: 0.1, max: 10, step: 0.05, logarithmic: true }}
        />
      )}
      {objective === "partitioning" && (
        <NumberField
          {...bind("penalty")}
          label="Penalty"
          hint="Higher gives more, smaller layers. The default scores a single layer as 0."
          fallback={penalty === undefined ? "" : Number(penalty.toPrecision(4))}
        />
      )}
      {objective === "balanced" && (
        <NumberField
          {...bind("lambda")}
          label="Balance λ"
          hint="From dominance alone at 0 to egalitarian alone at 1."
          fallback={0.5}
          slider={{ min: 0, max: 1, step: 0.01 }}
        />
      )}
      <Formula objective={objective} nullModel={nullModel} directed={isDirected()} />
    </section>
  );
}

export function NullModelControls() {
  const { objective = "modularity", nullModel = "configuration" } = choices.value;
  if (objective !== "modularity") return null;
  return (
    <Fold title="Null model" summary={NULL_MODELS[nullModel]?.label} reveal={Boolean(errorAt("nullModel", "bins"))}>
      <Select
        {...bind("nullModel")}
        label="Edges expected by chance"
        hint={NULL_MODELS[nullModel]?.hint}
        value={nullModel}
        options={optionsOf(NULL_MODELS)}
        onChange={(value) => choose({ nullModel: value, bins: undefined })}
      />
      {nullModel === "distance" && (
        <NumberField
          {...bind("bins")}
          label="Distance bins"
          hint="How many equal ranges of distance are fitted."
          fallback={resolved().bins}
        />
      )}
    </Fold>
  );
}

export function ConstraintControls() {
  const set = CONSTRAINTS.filter((name) => choices.value[name]).length;
  return (
    <Fold title="Constraints" summary={set ? `${set} set` : "None"} reveal={set > 0}>
      <NumberField {...bind("layers")} label="Number of layers" hint="Exactly this many." fallback="any" />
      <NumberField {...bind("minSize")} label="Smallest layer" hint="The fewest nodes in a layer." fallback="any" />
      <NumberField {...bind("maxSize")} label="Largest layer" hint="The most nodes in a layer." fallback="any" />
      <NumberField
        {...bind("layerCost")}
        label="Cost per layer"
        hint="Taken off the quality, so that each layer must earn its place."
        fallback={0}
      />
    </Fold>
  );
}

export function MethodControls() {
  const { method = "exact" } = choices.value;
  const options = optionsOf(METHODS).filter(({ value }) => !METHODS[value].circle || onCircle() || value === method);
  return (
    <Fold title="Method" summary={METHODS[method]?.label} reveal={method !== "exact"}>
      <Select {...bind("method")} label="Algorithm" hint={METHODS[method]?.hint} value={method} options={options} />
      <NumberField
        {...bind("seed")}
        label="Seed"
        hint="For whatever is random. The same seed gives the same result."
        fallback={1}
      />
    </Fold>
  );
}

export function EdgeControls({ graph }: { graph: Graph }) {
  const weighted = choices.value.weighted ?? true;
  const summary = `${isDirected() ? "Directed" : "Undirected"}, ${graph.weight && weighted ? "weighted" : "unweighted"}`;
  return (
    <Fold title="Edges" summary={summary}>
      <Check
        {...bind("directed")}
        label="Directed"
        hint="Each edge runs from its source to its target."
        value={isDirected()}
      />
      {graph.weight && (
        <Check {...bind("weighted")} label="Use the weights" hint="Otherwise each edge counts as 1." value={weighted} />
      )}
    </Fold>
  );
}
