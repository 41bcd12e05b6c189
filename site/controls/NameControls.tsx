import type { Graph } from "stratacut/slim";
import { textAttributes } from "../state/attributes.js";
import { labelOf } from "../state/figure.js";
import { display } from "../state/store.js";
import { Fold } from "../ui/Fold.js";
import { Select } from "../ui/fields.js";

export function NameControls({ graph }: { graph: Graph }) {
  const names = textAttributes(graph);
  if (!names.length) return null;
  const label = labelOf(graph, display.value);
  return (
    <Fold title="Node names" summary={label ?? "Their ids"}>
      <Select
        label="Name each node by"
        hint="In the figure, the search and the table."
        value={label ?? ""}
        options={[{ value: "", label: "Its id" }, ...names.map((value) => ({ value, label: value }))]}
        onChange={(label) => {
          display.value = { ...display.value, label };
        }}
      />
    </Fold>
  );
}
