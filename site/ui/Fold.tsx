import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { solving, undecided } from "../state/store.js";

interface Props {
  title: string;
  /** What is set inside, so that nothing in force is out of sight. */
  summary?: string;
  /** Opens the fold whenever it changes to something truthy. Only the user closes it. */
  reveal?: unknown;
  class?: string;
  children: ComponentChildren;
}

export function Fold({ title, summary, reveal, class: kind = "", children }: Props) {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (reveal && details.current) details.current.open = true;
  }, [reveal]);
  const [isOpen, setOpen] = useState(false);
  // Hidden controls are many, and drawing them for each reading of a new file would hold up its finding.
  const waits = !isOpen && !reveal && undecided.value && solving.busy;
  return (
    <details ref={details} class={`fold ${kind}`} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <span class="fold-title">{title}</span> <span class="fold-summary">{summary}</span>
      </summary>
      <div class="stack">{!waits && children}</div>
    </details>
  );
}
