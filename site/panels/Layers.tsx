import { useMemo, useState } from "preact/hooks";
import type { Result } from "stratacut/slim";
import { namesOf, selected } from "../state/figure.js";
import { display, type Solution } from "../state/store.js";
import { aligned, counted, whole } from "../ui/format.js";
import { Table } from "../ui/Table.js";
import { Swatch } from "./Swatch.js";

const COLUMNS = { layer: "Layer", size: "Nodes", high: "From", low: "Down to", quality: "Quality" };
type Column = keyof typeof COLUMNS;

interface Order {
  by: Column;
  sign: number;
}

const TOP_DOWN: Order = { by: "layer", sign: 1 };
const LARGEST_FIRST: Order = { by: "size", sign: -1 };
/** Among more layers than this, the few that hold most nodes would be lost. */
const MOST_IN_ORDER = 30;
const PAGE = 200;
const NAMES_IN_ROW = 20;
const NAMES_OF_SELECTED = 1000;

/** The first `limit` nodes of each of these layers, from the top down. */
function leading({ layerOf, layers, position, settings }: Result, wanted: number[], limit: number) {
  const lists = new Map(wanted.map((layer) => [layer, [] as number[]]));
  const height = (node: number) => {
    const { high, low } = layers[layerOf[node]];
    return low > high && position[node] <= high ? position[node] + (settings.period ?? 0) : position[node];
  };
  const trim = (list: number[]) => list.sort((a, b) => height(b) - height(a)).splice(limit);
  // Trimming as the lists fill spares sorting a million nodes for the sake of a few.
  const floors = new Float64Array(layers.length).fill(-Infinity);
  layerOf.forEach((layer, node) => {
    const list = lists.get(layer);
    if (!list || height(node) <= floors[layer] || list.push(node) < 2 * limit) return;
    trim(list);
    floors[layer] = height(list[limit - 1]);
  });
  lists.forEach(trim);
  return lists;
}

export function Layers({ solution: { network, result } }: { solution: Solution }) {
  const [asked, setOrder] = useState<Order>();
  const [shown, setShown] = useState(PAGE);
  const { layers } = result;
  const order = asked ?? (layers.length > MOST_IN_ORDER ? LARGEST_FIRST : TOP_DOWN);
  const rows = useMemo(
    () =>
      layers
        .map((facts, layer) => ({ ...facts, layer }))
        .sort((a, b) => order.sign * (a[order.by] - b[order.by]))
        .slice(0, shown),
    [layers, order, shown],
  );
  const members = useMemo(
    () =>
      leading(
        result,
        rows.map((row) => row.layer),
        NAMES_IN_ROW,
      ),
    [result, rows],
  );
  const chosen = selected.value;
  const ofChosen = useMemo(
    () => (chosen === null ? undefined : leading(result, [chosen], NAMES_OF_SELECTED).get(chosen)),
    [result, chosen],
  );
  const nameOf = namesOf(network.graph, display.value);
  const position = aligned(rows.flatMap((row) => [row.high, row.low]));
  const quality = aligned(rows.map((row) => row.quality));

  if (!layers.length) return <p class="lead">There are no nodes, and so no layers.</p>;
  return (
    <>
      <Table label="Layers" class="layers">
        <thead>
          <tr>
            {(Object.keys(COLUMNS) as Column[]).map((by) => (
              <th
                key={by}
                scope="col"
                class={by === "layer" ? undefined : "figure"}
                aria-sort={by !== order.by ? undefined : order.sign > 0 ? "ascending" : "descending"}
              >
                <button
                  type="button"
                  onClick={() => setOrder({ by, sign: by === order.by ? -order.sign : by === "layer" ? 1 : -1 })}
                >
                  {COLUMNS[by]}
                </button>
              </th>
            ))}
            <th scope="col">Members</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const isChosen = row.layer === chosen;
            const nodes = (isChosen ? ofChosen : members.get(row.layer)) ?? [];
            const rest = row.size - nodes.length;
            const toggle = () => {
              selected.value = isChosen ? null : row.layer;
            };
            return (
              <tr key={row.layer} class={isChosen ? "chosen" : undefined}>
                <th scope="row">
                  <button type="button" aria-label={`Layer ${row.layer}`} aria-pressed={isChosen} onClick={toggle}>
                    <Swatch layer={row.layer} count={layers.length} />
                    {row.layer}
                  </button>
                </th>
                <td class="figure">{whole(row.size)}</td>
                <td class="figure">{position(row.high)}</td>
                <td class="figure">{position(row.low)}</td>
                <td class="figure">{quality(row.quality)}</td>
                <td class="members">
                  {nodes.map(nameOf).join(", ")}
                  {rest > 0 && (isChosen ? ` and ${whole(rest)} more, which the CSV export lists` : ", …")}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      <p class="hint">
        Select a layer to pick it out in the figure and list its members.{" "}
        {layers.length > shown && (
          <button type="button" class="link" onClick={() => setShown(shown + PAGE)}>
            Show more of the {counted(layers.length, "layer")}
          </button>
        )}
      </p>
    </>
  );
}
