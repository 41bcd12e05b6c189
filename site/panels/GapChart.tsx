import type { Gaps } from "stratacut/slim";
import { percent } from "../ui/format.js";
import { Chart, type Scale } from "./Chart.js";

interface Props {
  gaps: Gaps;
  /** One per gap. */
  values: Float64Array;
  /** The gaps to mark as cuts. */
  cuts: number[];
  /** Shares are drawn as bars, and anything else as a curve. */
  shares?: boolean;
  x: Scale;
  y: Scale;
  xLabel: string;
  yLabel: string;
}

/** The middle of a gap. The one that passes zero on a circle is drawn at its upper side. */
const middle = ({ above, below }: Gaps, gap: number) =>
  below[gap] < above[gap] ? above[gap] / 2 + below[gap] / 2 : above[gap];

/** The largest value in each column of pixels, from left to right, since there may be a million gaps. */
function peaks(gaps: Gaps, values: Float64Array, x: Scale) {
  const columns = new Map<number, number>();
  values.forEach((value, gap) => {
    const column = Math.round(x(middle(gaps, gap)));
    if (value > (columns.get(column) ?? -Infinity)) columns.set(column, value);
  });
  return [...columns].sort(([a], [b]) => a - b);
}

/** A value for each gap between neighbouring positions, along the axis of the positions. */
export function GapChart({ gaps, values, cuts, shares, ...axes }: Props) {
  if (!values.some(Number.isFinite)) return null;
  return (
    <Chart
      {...axes}
      {...(shares && { yTicks: [0, 0.5, 1], yFormat: percent })}
      height={200}
      description={`${axes.yLabel}, by ${axes.xLabel}. The table below has the figures of the result's cuts.`}
    >
      {(x, y) => {
        const points = peaks(gaps, values, x).map(([column, value]) => `${column} ${y(value)}`);
        return (
          <>
            <path
              class="cuts"
              d={cuts.map((gap) => `M${Math.round(x(middle(gaps, gap)))} ${y.range().join("V")}`).join("")}
            />
            {shares ? (
              <path class="bars" d={points.map((point) => `M${point}V${y(0)}`).join("")} />
            ) : (
              <path class="curve" d={`M${points.join("L")}h0`} />
            )}
          </>
        );
      }}
    </Chart>
  );
}
