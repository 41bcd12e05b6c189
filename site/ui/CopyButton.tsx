import { useState } from "preact/hooks";

export function CopyButton({ label, text }: { label: string; text: string }) {
  const [outcome, setOutcome] = useState<{ text: string; message: string }>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: "Copied." });
    } catch {
      setOutcome({ text, message: "The browser would not copy it. Select the text and copy it yourself." });
    }
  }
  return (
    <div class="row">
      <button type="button" onClick={copy}>
        {label}
      </button>
      <span class="hint" role="status">
        {outcome?.text === text && outcome.message}
      </span>
    </div>
  );
}
