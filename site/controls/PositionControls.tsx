import { useMemo } from "preact/hooks";
import type { EmbedMethod, Graph } from "stratacut/slim";
import { extent, guessPeriod, numericAttributes } from "../state/attributes.js";
import { UNPLACED } from "../state/choices.js";
import { embeddingOf } from "../state/figure.js";
import { choices, choose, solving } from "../state/store.js";
import { lacksPositions } from "../state/task.js";
import { Check, NumberField, type Option, Problem, Select, Switch } from "../ui/fields.js";
import { withoutAdvice } from "../ui/format.js";
import { bind, errorAt, isDirected, onCircle, ownSolution, resolved } from "./binding.js";
import { EmbeddingControls } from "./EmbeddingControls.js";
import { EMBEDDINGS, optionsOf } from "./explanations.js";

/** The attribute or the embedding in force: the user's choice, or else the library's. */
function inForce() {
  const { position, embedding } = choices.value;
  const solved = ownSolution();
  if (position !== undefined || embedding || !solved) return { position, embedding };
  const attribute = solved.result.settings.position;
  return typeof attribute === "string" ? { position: attribute } : { embedding: embeddingOf(solved) };
}

export function PositionControls({ graph }: { graph: Graph }) {
  const { position, embedding } = inForce();
  const options: Option<string>[] = [
    ...numericAttributes(graph).map((name) => ({ value: `position:${name}`, label: name, group: "Attributes" })),
    ...optionsOf(EMBEDDINGS).map(({ value, label }) => ({
      value: `embedding:${value}`,
      label,
      group: "Computed from the edges",
      disabled: EMBEDDINGS[value].directed && !isDirected(),
    })),
  ];
  const value = embedding ? `embedding:${embedding}` : position === undefined ? "" : `position:${position}`;
  if (!value) options.unshift({ value, label: "Automatic" });

  function place(picked: string) {
    const name = picked.slice(picked.indexOf(":") + 1);
    choose({
      ...UNPLACED,
      ...(picked.startsWith("position") ? { position: name } : { embedding: name as EmbedMethod }),
    });
  }

  const values = position === undefined ? undefined : graph.attributes?.[position];
  return (
    <section class="stack" aria-label="Positions">
      <Select
        label="Position"
        value={value}
        options={options}
        onChange={place}
        error={errorAt("position", "embedding")}
        hint={embedding ? EMBEDDINGS[embedding]?.hint : "A layer is an unbroken stretch of this order."}
      />
      {embedding && <EmbeddingControls embedding={embedding} />}
      <MissingPositions />
      {position !== undefined && values instanceof Float64Array && <Shape position={position} values={values} />}
    </section>
  );
}

function MissingPositions() {
  const failure = solving.failure;
  if (failure && lacksPositions(failure)) {
    return (
      <Problem reveal>
        <p>{withoutAdvice(failure.message)}</p>
        <button type="button" onClick={() => choose({ missing: "drop" })}>
          Drop nodes without a position
        </button>
      </Problem>
    );
  }
  if (choices.value.missing !== "drop") return null;
  return (
    <Check
      label="Drop nodes without a position"
      value
      error={errorAt("missing")}
      onChange={() => choose({ missing: undefined })}
    />
  );
}

function Shape({ position, values }: { position: string; values: Float64Array }) {
  const guess = useMemo(() => guessPeriod(position, values), [position, values]);
  const circle = onCircle();
  // Naming the attribute stops the library from implying a period from its name.
  const setPeriod = (period?: number) => choose({ period, position });
  const period = choices.value.period ?? resolved().period;
  return (
    <>
      <Switch
        label="Shape"
        bare
        value={circle}
        options={[
          { value: false, label: "On a line" },
          { value: true, label: "On a circle" },
        ]}
        onChange={(round) => setPeriod(round ? (guess?.period ?? turnOf(values)) : undefined)}
        error={circle ? undefined : errorAt("period")}
        hint={
          !circle &&
          guess && (
            <>
              These look like {guess.unit}.{" "}
              <button type="button" class="link" onClick={() => setPeriod(guess.period)}>
                Use a circle of {guess.unit === "radians" ? "2π" : guess.period}
              </button>
            </>
          )
        }
      />
      {circle && (
        <NumberField
          {...bind("period")}
          label="Period"
          hint="One full turn: 2π for radians, 360 for degrees, 24 for hours."
          value={period}
          fallback={period}
          onChange={(value) => value === undefined || setPeriod(value)}
        />
      )}
    </>
  );
}

/** A first period for values of no known unit: the power of ten that holds them all. */
function turnOf(values: Float64Array) {
  const [low, high] = extent(values);
  const span = Math.max(high, 0) - Math.min(low, 0);
  return Number(`1e${Math.floor(Math.log10(span || 1)) + 1}`);
}
