import { useState } from "preact/hooks";
import { openFiles } from "../state/store.js";
import { DialogButton } from "../ui/DialogButton.js";
import { Field } from "../ui/fields.js";

export function PasteDialog() {
  // The text outlives the dialog, so that a mistake in it can be mended.
  const [texts, setTexts] = useState({ edges: "", nodes: "" });
  const area = (name: keyof typeof texts, label: string, hint: string, placeholder: string) => (
    <Field label={label} hint={hint}>
      {(ties) => (
        <textarea
          {...ties}
          rows={6}
          spellcheck={false}
          autofocus={name === "edges"}
          placeholder={placeholder}
          value={texts[name]}
          onInput={({ currentTarget: { value } }) => setTexts((old) => ({ ...old, [name]: value }))}
        />
      )}
    </Field>
  );
  const files = () =>
    Object.entries(texts).flatMap(([name, text]) => (text.trim() ? [new File([text], `pasted ${name}`)] : []));
  return (
    <DialogButton label="Paste text" title="Paste a network">
      {(close) => (
        <>
          {area(
            "edges",
            "Edges",
            "Cells from a spreadsheet, or the text of any network file.",
            "source,target\na,b\nb,c",
          )}
          {area(
            "nodes",
            "Nodes (optional)",
            "An id and attributes, such as a position.",
            "id,score\na,0.9\nb,0.7\nc,0.2",
          )}
          <div class="row">
            <button
              type="button"
              class="primary"
              disabled={!texts.edges.trim()}
              onClick={() => {
                openFiles(files());
                close();
              }}
            >
              Read
            </button>
          </div>
        </>
      )}
    </DialogButton>
  );
}
