import { range, ticks } from "d3-array";
import { firstWhere, layerAtRank, type Model } from "./model.js";
import { formatApart, formatNumber } from "./text.js";

export interface Tick {
  unit: number;
  text: string;
}

/**
 * Lays the nodes along an axis that runs from 0 to 1. A place on it is a "unit". With a period, units and ranks go on
 * round the circle in both directions.
 */
export interface Scale {
  node(rank: number): number;
  unit(rank: number): number;
  /** The boundary just below a rank. */
  cut(rank: number): number;
  /** The first rank at or above a unit. */
  rankAt(unit: number): number;
  /** About `count` round positions between two units. */
  ticks(from: number, to: number, count: number): Tick[];
}

/** The stretch of the axis that a layer covers. */
export interface Band {
  layer: number;
  from: number;
  to: number;
}

const END_MARGIN = 0.015;
const FEWEST_BUNCHED = 12;

/** The least width of a band, in pixels. */
export const FINEST_BAND = 2;

export function makeScale(model: Model, spacing: "position" | "rank"): Scale {
  const count = model.order.length;
  const { position } = model.result;
  const measurable = Number.isFinite(2 * (position[model.order[count - 1]] - position[model.order[0]]));
  const within = spacing === "rank" || !measurable ? byRank(model) : byPosition(model);
  const turns = (laps: number) => (model.period === undefined || count === 0 ? 0 : Math.floor(laps));
  const unit = (rank: number) => turns(rank / count) + within.unit(rank - count * turns(rank / count));
  const hasEnds = model.period === undefined || count === 0;
  return {
    node: (rank) => model.order[rank - count * turns(rank / count)],
    unit,
    cut: (rank) => (hasEnds && (rank <= 0 || rank >= count) ? Number(rank > 0) : (unit(rank - 1) + unit(rank)) / 2),
    rankAt: (at) => count * turns(at) + firstWhere(count, (rank) => within.unit(rank) >= at - turns(at)),
    ticks(from, to, wanted) {
      if (count === 0) return [];
      return range(turns(from), turns(to) + 1).flatMap((turn) => {
        const [low, high] = [Math.max(0, from - turn), Math.min(1, to - turn)];
        const found = high > low ? within.ticks(low, high, (Math.max(2, wanted) * (high - low)) / (to - from)) : [];
        return found.filter(({ unit }) => hasEnds || unit < 1).map(({ text, unit }) => ({ text, unit: unit + turn }));
      });
    },
  };
}

/** Whether a tenth of a line holds three fifths of the nodes, as often with PageRank or an eigenvector. */
export function isBunched({ order, period, result: { position } }: Model): boolean {
  if (period !== undefined || order.length < FEWEST_BUNCHED) return false;
  const at = (hundredth: number) => position[order[Math.round((hundredth / 100) * (order.length - 1))]];
  return range(41).some((start) => at(start + 60) - at(start) < (at(100) - at(0)) / 10);
}

type Spacing = Pick<Scale, "unit" | "ticks">;

function byPosition({ order, period, result: { position } }: Model): Spacing {
  const lowest = position[order[0]];
  const span = position[order[order.length - 1]] - lowest;
  const margin = span > 0 ? span * END_MARGIN : Math.max(1, Math.abs(lowest) / 2);
  const [start, length] = period === undefined ? [lowest - margin, span + 2 * margin] : [0, period];
  return {
    unit: (rank) => (position[order[rank]] - start) / length,
    ticks: (from, to, count) =>
      (period !== undefined && clockTicks(period, from, to, count)) ||
      labelled(ticks(start + from * length, start + to * length, count), (value) => (value - start) / length),
  };
}

function labelled(values: number[], unitOf: (value: number) => number): Tick[] {
  return formatApart(values, 12).map((text, i) => ({ text, unit: unitOf(values[i]) }));
}

/** Even parts of a full turn, which suit radians, degrees and hours better than powers of ten do. */
function clockTicks(period: number, from: number, to: number, count: number): Tick[] | undefined {
  const radians = Math.abs(period - 2 * Math.PI) < 1e-4;
  const wanted = count / (to - from);
  if (wanted > 36 || !(radians || period % 12 === 0)) return undefined;
  const parts = [24, 12, 8, 4].find((n) => n <= wanted && (radians || period % n === 0)) ?? 4;
  return Array.from({ length: parts + 1 }, (_, i) => ({
    unit: i / parts,
    text: radians ? multipleOfPi(2 * i, parts) : formatNumber((period * i) / parts, 12),
  })).filter(({ unit }) => unit >= from && unit <= to);
}

function multipleOfPi(top: number, bottom: number): string {
  if (top === 0) return "0";
  const factor = [12, 8, 6, 4, 3, 2].find((n) => top % n === 0 && bottom % n === 0);
  if (factor) return multipleOfPi(top / factor, bottom / factor);
  return `${top === 1 ? "" : top}π${bottom === 1 ? "" : `/${bottom}`}`;
}

function byRank({ order, result: { position } }: Model): Spacing {
  const size = order.length;
  const at = (unit: number) => position[order[Math.max(0, Math.min(size - 1, Math.floor(unit * size)))]];
  const below = (isPast: (value: number) => boolean) => firstWhere(size, (rank) => isPast(position[order[rank]]));
  return {
    unit: (rank) => (rank + 0.5) / size,
    ticks(from, to, count) {
      // The roundest position in the middle half of each of `count` equal stretches.
      const slots = Math.round(count);
      const values = Array.from({ length: slots }, (_, slot) => {
        const [low, high] = [0.25, 0.75].map((part) => at(from + ((slot + part) * (to - from)) / slots));
        return [...ticks(low, high, 1), ...ticks(low, high, 3)].find(Number.isFinite) ?? low;
      });
      const distinct = [...new Set(values)];
      const texts = formatApart(distinct, 4);
      return distinct
        .map((value, i) => ({
          text: texts[i],
          unit: (below((other) => other >= value) + below((other) => other > value)) / 2 / size,
        }))
        .filter(({ unit }) => unit >= from && unit <= to);
    },
  };
}

/**
 * The bands between two units. One thinner than `finest` is widened over what follows it, so that it still parts its
 * neighbours and a picture never has more bands than it can show.
 */
export function bandsBetween(model: Model, scale: Scale, from: number, to: number, finest: number): Band[] {
  const { runs } = model;
  const last = runs.length - 1;
  const bands: Band[] = [];
  for (const turn of model.period === undefined ? [0] : [-2, -1, 0, 1, 2]) {
    const edge = (run: number) => scale.cut(runs[run]) + turn;
    const runAt = (unit: number) => firstWhere(last, (run) => edge(run + 1) > unit);
    for (let run = runAt(from); run < last && edge(run) < to; ) {
      const start = Math.max(edge(run), bands.at(-1)?.to ?? -Infinity);
      const end = Math.max(edge(run + 1), start + finest);
      if (start < to) bands.push({ layer: layerAtRank(model, runs[run]), from: start, to: end });
      run = Math.max(run + 1, runAt(end));
    }
  }
  return bands;
}

/** The layer whose band holds a unit. */
export const layerAtUnit = (model: Model, scale: Scale, unit: number): number | undefined =>
  bandsBetween(model, scale, unit, unit + 1e-12, 0)[0]?.layer;
