import type { EmbedMethod } from "stratacut/slim";
import type { Choice, Choices } from "../state/choices.js";
import { choices, choose } from "../state/store.js";
import { Check, NumberField, Select } from "../ui/fields.js";
import { bind } from "./binding.js";
import { MATRICES, optionsOf } from "./explanations.js";

export function EmbeddingControls({ embedding }: { embedding: EmbedMethod }) {
  // The embedding may so far be only the library's default, and its options need it named.
  const tune = <K extends Choice>(name: K) => ({
    ...bind(name),
    onChange: (value: Choices[K]) => choose({ [name]: value, embedding }),
  });
  const { matrix = "laplacian", reverse = false } = choices.value;
  switch (embedding) {
    case "spectral":
      return (
        <Select
          {...tune("matrix")}
          label="Eigenvector of"
          hint={MATRICES[matrix]?.hint}
          value={matrix}
          options={optionsOf(MATRICES)}
        />
      );
    case "springrank":
      return (
        <>
          <Check {...tune("reverse")} label="Arcs point up" hint="As citations and nominations do." value={reverse} />
          <NumberField
            {...tune("shrinkage")}
            label="Shrinkage"
            hint="Pulls nodes with few arcs towards 0."
            fallback={0}
            slider={{ min: 0, max: 5, step: 0.1 }}
          />
        </>
      );
    case "pagerank":
      return (
        <NumberField
          {...tune("damping")}
          label="Damping"
          hint="The chance that the walk follows an edge."
          fallback={0.85}
          slider={{ min: 0, max: 0.99, step: 0.01 }}
        />
      );
    default:
      return null;
  }
}
