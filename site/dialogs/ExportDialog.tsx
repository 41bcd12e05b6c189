import { useEffect, useMemo, useState } from "preact/hooks";
import { type WriteFormat, write } from "stratacut/slim";
import { figure } from "../state/figure.js";
import { display, type Solution } from "../state/store.js";
import { type Call, Task } from "../state/task.js";
import { theme } from "../state/theme.js";
import { CopyButton } from "../ui/CopyButton.js";
import { DialogButton } from "../ui/DialogButton.js";
import { Check, Field, Switch } from "../ui/fields.js";
import { TaskStatus } from "../ui/TaskStatus.js";
import { type Dialect, snippet } from "./snippets.js";

const FORMATS: Record<WriteFormat, { label: string; hint: string }> = {
  csv: { label: "CSV", hint: "Spreadsheets" },
  json: { label: "JSON", hint: "Reopens here" },
  graphml: { label: "GraphML", hint: "igraph, networkx" },
  gexf: { label: "GEXF", hint: "Gephi" },
  clu: { label: "CLU", hint: "Pajek" },
};

/** A figure's width in the file, whatever the screen's. */
const FIGURE_WIDTH = 900;
const PNG_SCALE = 3;
/** Long enough for the browser to have begun saving. */
const URL_LIFETIME_MS = 60_000;

export function ExportDialog({ solution }: { solution: Solution }) {
  return (
    <DialogButton label="Export" title="Export" primary>
      {() => (
        <>
          <Downloads solution={solution} />
          <Code solution={solution} />
        </>
      )}
    </DialogButton>
  );
}

function saveFile(name: string, content: Blob) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

function Downloads({ solution: { network, result } }: { solution: Solution }) {
  const task = useMemo(() => new Task(), []);
  useEffect(() => () => task.cancel(), [task]);
  const [forPrint, setForPrint] = useState(true);
  const look = { width: FIGURE_WIDTH, ...(forPrint && { theme: "light" as const }) };
  const { source, graph } = network;
  const stem = source.kind === "example" ? source.id : source.files[0].name.replace(/\..*|-layers\..*/, "");

  const button = (extension: string, label: string, hint: string, make: (call: Call) => Promise<Blob>) => (
    <button
      key={extension}
      type="button"
      class="tile"
      onClick={() =>
        task.run(async (call) => {
          const content = await make(call);
          call.signal.throwIfAborted();
          saveFile(`${stem}-layers.${extension}`, content);
        })
      }
    >
      <b>{label}</b> <span>{hint}</span>
    </button>
  );

  const picture = figure.value;
  return (
    <>
      {picture && (
        <section class="stack tight" aria-label="Figure">
          <h3>Figure</h3>
          <div class="tiles">
            {button(
              "svg",
              "SVG",
              "For editing",
              async () => new Blob([picture.toSVG(look)], { type: "image/svg+xml" }),
            )}
            {button("png", "PNG", `${FIGURE_WIDTH * PNG_SCALE} px wide`, () => picture.toPNG(PNG_SCALE, look))}
          </div>
          {theme.value === "dark" && <Check label="On white, for print" value={forPrint} onChange={setForPrint} />}
        </section>
      )}
      <section class="stack tight" aria-label="Data">
        <h3>Data</h3>
        <div class="tiles">
          {Object.entries(FORMATS).map(([format, { label, hint }]) =>
            button(
              format,
              label,
              hint,
              async (call) => new Blob([await write(graph, result, format as WriteFormat, call)]),
            ),
          )}
        </div>
        <TaskStatus task={task} doing="Writing" />
      </section>
    </>
  );
}

function Code({ solution }: { solution: Solution }) {
  const [dialect, setDialect] = useState<Dialect>("javascript");
  const code = snippet(solution, dialect, display.value);
  const hasFiles = solution.network.source.kind !== "example";
  const hints = {
    javascript: `A module for Node, with the stratacut package installed${hasFiles ? " and your files beside it" : ""}.`,
    observable: `One cell, which imports the library from this site.${hasFiles ? " Attach your files first." : ""}`,
  };
  return (
    <section class="stack tight" aria-label="Copy as code">
      <div class="spread">
        <h3>Copy as code</h3>
        <Switch<Dialect>
          label="Kind of code"
          bare
          value={dialect}
          options={[
            { value: "javascript", label: "JavaScript" },
            { value: "observable", label: "Observable" },
          ]}
          onChange={setDialect}
        />
      </div>
      <Field label="Snippet" bare hint={hints[dialect]}>
        {(ties) => <textarea {...ties} readOnly wrap="off" rows={code.split("\n").length + 1} value={code} />}
      </Field>
      <CopyButton label="Copy code" text={code} />
    </section>
  );
}
