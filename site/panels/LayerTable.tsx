import { useMemo, useState } from "preact/hooks";
import type { Result, Summary } from "stratacut/slim";
import { capitalised, formatColumn, formatCount, layerKind, layerNoun, layerRule } from "stratacut/view";
import type { Records } from "../export/table-text.js";
import { fullName, inNumberOrder, inSight, numbers, shortName } from "../state/appearance.js";
import { namesOf, selected } from "../state/figure.js";
import { groupsOf } from "../state/groups.js";
import { formatOf, positionInFull, positionWriter } from "../state/positions.js";
import { display, type Solution } from "../state/store.js";
import { Table, usePaging } from "../ui/Table.js";
import { LayerTag } from "./LayerTag.js";
import { greatestFirst } from "./largest.js";

const COLUMNS = { layer: "Layer", size: "Nodes", low: "From", high: "To", quality: "Quality" };
type Column = keyof typeof COLUMNS;
const MEMBERS = "Leading members";

interface Order {
  by: Column;
  sign: number;
}

const BY_NUMBER: Order = { by: "layer", sign: 1 };
const LARGEST_FIRST: Order = { by: "size", sign: -1 };
/** Among more layers than this, the few that hold most nodes would be lost. */
const MOST_IN_ORDER = 30;
const PAGE = 100;
const NAMES_IN_ROW = 6;

interface Props {
  solution: Solution;
  /** The table stands without it, and gains the members when it comes. */
  summary?: Summary;
}

const titleOf = (column: Column) =>
  column === "layer" ? capitalised(layerNoun(inSight.value as Result)) : COLUMNS[column];

/** A box has no one range, and the score of a tree belongs to its cuts and not to its layers. */
const columnsOf = ({ result }: Solution): Column[] =>
  result.axes ? ["layer", "size"] : ["layer", "size", "low", "high", ...(result.tree ? [] : (["quality"] as const))];

/** What there is to say of the layers of a tree, by the title of its column. */
function notesOn({ network: { graph }, result }: Solution): Record<string, (layer: number) => string> {
  const shown = inSight.value as Result;
  return {
    ...(groupsOf(result).length > 0 && !result.axes && { Group: (layer) => groupsOf(result)[layer] ?? "" }),
    ...(result.axes && { Rule: (layer) => layerRule(graph, shown, layer) }),
    ...(result.settings.objective === "blocks" && { Kind: (layer) => layerKind(shown, layer) }),
  };
}

/** The names of a layer's first `limit` members. */
function memberLister({ solution, summary }: Props) {
  const nameOf = namesOf(solution.network.graph, display.value);
  return (layer: number, limit?: number) =>
    summary?.layers[layer].leaders.slice(0, limit).map(({ index }) => nameOf(index)) ?? [];
}

/** Every layer with every member, of whom the leading ones come first. */
function* recordsFor({ solution, summary }: Props): Records {
  const { layers, layerOf } = solution.result;
  const nameOf = namesOf(solution.network.graph, display.value);
  const [columns, notes] = [columnsOf(solution), notesOn(solution)];
  const membersOf = membersByLayer(layerOf, layers.length);
  function* namesIn(layer: number) {
    const leaders = new Set(summary?.layers[layer].leaders.map(({ index }) => index));
    for (const node of leaders) yield nameOf(node);
    for (const node of membersOf(layer)) if (!leaders.has(node)) yield nameOf(node);
  }
  yield [...columns.map((column) => titleOf(column)), ...Object.keys(notes), "Members"];
  for (const layer of inNumberOrder()) {
    const { size, low, high, quality } = layers[layer];
    const cells = {
      layer: shortName(layer),
      size,
      low: positionInFull(solution, low),
      high: positionInFull(solution, high),
      quality,
    };
    const noted = Object.values(notes).map((noteOn) => noteOn(layer));
    yield [...columns.map((column) => cells[column]), ...noted, namesIn(layer)];
  }
}

/** Chains each node to the next of its layer, since a list for each of a million layers would be slow to make. */
function membersByLayer(layerOf: Int32Array, count: number) {
  const [first, next] = [new Int32Array(count).fill(-1), new Int32Array(layerOf.length)];
  for (let node = layerOf.length - 1; node >= 0; node--) {
    if (layerOf[node] >= 0) [next[node], first[layerOf[node]]] = [first[layerOf[node]], node];
  }
  return function* (layer: number) {
    for (let node = first[layer]; node >= 0; node = next[node]) yield node;
  };
}

/** Each layer's size, range, quality and leading members. It sorts, and a row selects its layer in the figure. */
export function LayerTable(props: Props) {
  const { solution } = props;
  const { result } = solution;
  const [asked, setOrder] = useState<Order>();
  const { shown, more } = usePaging(result.layers.length, "layer", PAGE);
  const order = asked ?? (result.layers.length > MOST_IN_ORDER ? LARGEST_FIRST : BY_NUMBER);
  const rows = useMemo(() => firstLayers(solution, order, shown), [solution, order, shown, numbers.value]);
  const position = positionWriter(
    solution,
    rows.flatMap((row) => [row.low, row.high]),
  );
  const quality = formatColumn(rows.map((row) => row.quality));
  const membersOf = memberLister(props);
  const notes = notesOn(solution);

  return (
    <Table label="Layers" class="layers" records={() => recordsFor(props)} more={more}>
      <SortingHead columns={columnsOf(solution)} notes={Object.keys(notes)} order={order} onSort={setOrder} />
      <tbody>
        {rows.map(({ layer, ...row }) => {
          const isChosen = layer === selected.value;
          const members = membersOf(layer, isChosen ? undefined : NAMES_IN_ROW);
          const rest = members.length ? row.size - members.length : 0;
          const toggle = () => {
            selected.value = isChosen ? null : layer;
          };
          return (
            <tr key={layer} class={isChosen ? "chosen" : undefined}>
              <th scope="row">
                <button type="button" aria-label={fullName(layer)} aria-pressed={isChosen} onClick={toggle}>
                  <LayerTag layer={layer} />
                </button>
              </th>
              <td class="figure">{formatCount(row.size)}</td>
              {!result.axes && <td class="figure">{position(row.low)}</td>}
              {!result.axes && <td class="figure">{position(row.high)}</td>}
              {!result.tree && <td class="figure">{quality(row.quality)}</td>}
              {Object.entries(notes).map(([name, noteOn]) => (
                <td key={name} class="note-on">
                  <span>{noteOn(layer)}</span>
                </td>
              ))}
              <td class="members">
                {members.join(members.some((name) => name.includes(",")) ? "; " : ", ")}
                {rest > 0 && ` and ${formatCount(rest)} more`}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

/** The ends of layers sort as they are written, so a longitude of −55 comes before one of 10. */
function firstLayers(solution: Solution, { by, sign }: Order, limit: number) {
  const { layers } = solution.result;
  const asWritten = by === "low" || by === "high" ? formatOf(solution).given : Number;
  const keyOf = (layer: number) => -sign * (by === "layer" ? numbers.value[layer] : asWritten(layers[layer][by]));
  return greatestFirst(layers.length, keyOf, limit).map((layer) => ({ ...layers[layer], layer }));
}

interface HeadProps {
  columns: Column[];
  notes: string[];
  order: Order;
  onSort: (order: Order) => void;
}

function SortingHead({ columns, notes, order, onSort }: HeadProps) {
  return (
    <thead>
      <tr>
        {columns.map((by) => (
          <th
            key={by}
            scope="col"
            class={by === "layer" ? undefined : "figure"}
            aria-sort={by !== order.by ? undefined : order.sign > 0 ? "ascending" : "descending"}
          >
            <button
              type="button"
              onClick={() => onSort({ by, sign: by === order.by ? -order.sign : by === "layer" ? 1 : -1 })}
            >
              {titleOf(by)}
            </button>
          </th>
        ))}
        {notes.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
        <th scope="col" class="members">
          {MEMBERS}
        </th>
      </tr>
    </thead>
  );
}
