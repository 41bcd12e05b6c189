import type { ComponentChildren } from "preact";

/** A table that scrolls by itself, also by keyboard, where it is too large for its place. */
export function Table({
  label,
  class: kind,
  children,
}: {
  label: string;
  class?: string;
  children: ComponentChildren;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can reach
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table class={kind}>{children}</table>
    </section>
  );
}

/** The header row. The columns after the first `text` ones hold numbers. */
export function Head({ columns, text = 1 }: { columns: string[]; text?: number }) {
  return (
    <thead>
      <tr>
        {columns.map((column, index) => (
          <th key={index} scope="col" class={index < text ? undefined : "figure"}>
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}
