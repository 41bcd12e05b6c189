import { scaleLinear } from "d3-scale";
import { useMemo, useState } from "preact/hooks";
import { type Gaps, optima, type Profile, profile, type Stability, stability } from "stratacut/slim";
import { extent } from "../state/attributes.js";
import { isCircular, positionLabelOf } from "../state/figure.js";
import { type Solution, settingsOf } from "../state/store.js";
import { NumberField } from "../ui/fields.js";
import { aligned, percent, rounded, whole } from "../ui/format.js";
import { Head, Table } from "../ui/Table.js";
import { TaskStatus } from "../ui/TaskStatus.js";
import { GapChart } from "./GapChart.js";
import { largest } from "./largest.js";
import { Swatch } from "./Swatch.js";
import { useAnswer } from "./useAnswer.js";

const LISTED = 30;

/** The end of a layer. */
interface Cut {
  layer: number;
  /** The position of the layer's last node. */
  low: number;
}

/** The cuts beside the largest layers, and how many there are in all. On a line the bottom layer ends at no cut. */
function cutsOf(solution: Solution) {
  const { layers } = solution.result;
  const ending = isCircular(solution) && layers.length > 1 ? layers : layers.slice(0, -1);
  const beside = ending.map(({ size }, layer) => size + layers[(layer + 1) % layers.length].size);
  return { cuts: largest(beside, LISTED).map((layer): Cut => ({ layer, low: layers[layer].low })), all: ending.length };
}

/** The index of the gap at each cut. */
function gapsAt(cuts: Cut[], gaps: Gaps) {
  const found = new Map(cuts.map(({ low }) => [low, -1]));
  gaps.above.forEach((position, gap) => {
    if (found.has(position)) found.set(position, gap);
  });
  return [...found.values()];
}

function tiesInWords(count: bigint) {
  const digits = String(count);
  if (count === 1n) return "The optimum is unique.";
  return `${digits.length <= 15 ? whole(count) : `About ${digits[0]}.${digits[1]}e${digits.length - 1}`} partitions tie for the optimum.`;
}

export function Firmness({ solution }: { solution: Solution }) {
  const { network, result } = solution;
  const [sampling, setSampling] = useState<{ replicates?: number; keep?: number }>({});
  const { replicates = 100, keep = 0.8 } = sampling;
  const { method: _, ...settings } = settingsOf(solution);
  const ties = useAnswer((call) => optima(network.graph, { ...settings, limit: 1, ...call }), [solution]);
  const best = useAnswer((call) => profile(network.graph, { ...settings, ...call }), [solution]);
  const sampled = useAnswer(
    (call) => stability(network.graph, { ...settings, replicates, keep, ...call }),
    [solution, replicates, keep],
  );

  const { cuts, all } = useMemo(() => cutsOf(solution), [solution]);
  const { period } = result.settings;
  const domain = useMemo(() => (period ? [0, period] : extent(result.position)), [result]);
  const axis = { domain, positionLabel: positionLabelOf(solution) };
  const profileChart = useMemo(
    () =>
      best.answer && (
        <GapChart
          {...axis}
          gaps={best.answer}
          values={best.answer.withCut}
          cuts={gapsAt(cuts, best.answer)}
          y={scaleLinear().domain(extent(best.answer.withCut)).nice(4)}
          yLabel="best quality with a cut here"
        />
      ),
    [best.answer],
  );
  const setting = (name: keyof typeof sampling) => ({
    value: sampling[name],
    onChange: (value?: number) => setSampling({ ...sampling, [name]: value }),
  });

  return (
    <>
      <p class="lead">
        How far each cut can be trusted. <b>{ties.answer && tiesInWords(ties.answer.count)}</b>
      </p>
      <TaskStatus task={ties.task} doing="Counting tied optima" />

      <h3>The price of a cut elsewhere</h3>
      <p class="hint">
        A sharp peak pins a cut down; along a plateau it could move. Dashed lines mark the result's cuts.
      </p>
      <TaskStatus task={best.task} doing="Profiling" />
      {profileChart}

      <div class="spread top">
        <div class="stack">
          <h3>Cuts under resampling</h3>
          <p class="hint">
            How often each gap is cut when the network is solved again from a random share of its edges.
          </p>
        </div>
        <div class="fields compact">
          <NumberField label="Samples" fallback={replicates} {...setting("replicates")} />
          <NumberField label="Share kept" fallback={keep} {...setting("keep")} />
        </div>
      </div>
      <TaskStatus task={sampled.task} doing="Resampling" />
      {sampled.answer && (
        <GapChart
          {...axis}
          shares
          gaps={sampled.answer}
          values={sampled.answer.frequency}
          cuts={gapsAt(cuts, sampled.answer)}
          y={scaleLinear()}
          yLabel="samples with a cut here"
        />
      )}
      {cuts.length > 0 && <Cuts cuts={cuts} count={result.layers.length} best={best.answer} samples={sampled.answer} />}
      {cuts.length < all && (
        <p class="hint">
          Of {whole(all)} cuts, these {cuts.length} lie beside the largest layers.
        </p>
      )}
    </>
  );
}

function Cuts({ cuts, count, best, samples }: { cuts: Cut[]; count: number; best?: Profile; samples?: Stability }) {
  const losses = useMemo(() => best && gapsAt(cuts, best).map((gap) => best.quality - best.withoutCut[gap]), [best]);
  const shares = useMemo(() => samples && gapsAt(cuts, samples).map((gap) => samples.frequency[gap]), [samples]);
  const position = aligned(cuts.map((cut) => cut.low));
  return (
    <Table label="Cuts" class="narrow">
      <Head columns={["Cut between", "Just below", "Quality lost without it", "Samples that keep it"]} />
      <tbody>
        {cuts.map(({ layer, low }, row) => (
          <tr key={layer}>
            <th scope="row">
              <Swatch layer={layer} count={count} />
              {layer} and <Swatch layer={(layer + 1) % count} count={count} />
              {(layer + 1) % count}
            </th>
            <td class="figure">{position(low)}</td>
            <td class="figure">{!losses ? "–" : losses[row] === Infinity ? "required" : rounded(losses[row], 3)}</td>
            <td class="figure">{shares ? percent(shares[row]) : "–"}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
