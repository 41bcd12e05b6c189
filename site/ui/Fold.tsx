import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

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
  return (
    <details ref={details} class={`fold ${kind}`}>
      <summary>
        <span class="fold-title">{title}</span> <span class="fold-summary">{summary}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
