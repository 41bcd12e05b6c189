// A table as CSV or Markdown. In both, whatever the user's data say stays text.

/** Rows under their header. A number is written in full, a string is text, and a list is parted by semicolons. */
export type Records = Iterable<(string | number | Iterable<string>)[]>;

/** A table as the page shows it. */
export interface ShownTable {
  /** The header comes first. */
  rows: string[][];
  /** By column: whether it holds figures, which are set flush right. */
  isFigure: boolean[];
}

/** The rule of the library's own CSV: an apostrophe keeps a spreadsheet from running a cell, and `read` removes it. */
const guarded = (text: string) => (/^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text);

function csvCell(cell: string | number) {
  if (typeof cell === "number") return String(cell);
  // Some spreadsheets also split at a semicolon or a tab.
  return /[",;\t\r\n]/.test(cell) ? `"${guarded(cell).replaceAll('"', '""')}"` : guarded(cell);
}

const ITEMS_PER_TASK = 10_000;

/** A table may have a million rows, or a million items in one list, so the page gets a turn between them. */
export async function toCSV(records: Records) {
  // The byte order mark tells Excel that the file is UTF-8.
  const parts = [new Blob(["\uFEFF"])];
  const lines: string[] = [];
  let items = 0;
  const isTurnOver = () => ++items % ITEMS_PER_TASK === 0;
  function giveWay() {
    parts.push(new Blob([lines.splice(0).join("")]));
    return new Promise((resolve) => setTimeout(resolve));
  }
  for (const row of records) {
    const cells: string[] = [];
    for (const cell of row) {
      const list: string[] = [];
      for (const item of typeof cell === "object" ? cell : []) {
        list.push(item);
        if (isTurnOver()) await giveWay();
      }
      cells.push(csvCell(typeof cell === "object" ? list.join("; ") : cell));
    }
    lines.push(`${cells.join(",")}\n`);
    if (isTurnOver()) await giveWay();
  }
  return new Blob([...parts, lines.join("")], { type: "text/csv" });
}

/** The cells of a table, with its figures as numbers: −1,234.5 is -1234.5. */
export function recordsOf({ rows, isFigure }: ShownTable): Records {
  const asNumber = (text: string) => Number(text.replace("−", "-").replaceAll(",", ""));
  const isNumeral = (text: string) => /^−?\d[\d,]*(\.\d+)?(e[-+]?\d+)?$/.test(text);
  return rows.map((row, line) =>
    row.map((text, column) => (line > 0 && isFigure[column] && isNumeral(text) ? asNumber(text) : text)),
  );
}

export const onOneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** Escapes emphasis, code, links, HTML, entities, cell borders, mathematics, citations and bare addresses. */
const markdownCell = (text: string) => onOneLine(text).replace(/[\\`*_~^[\]<>&|$@]|:(?=\/\/)|(?<=www)\./gi, "\\$&");

export function toMarkdown({ rows, isFigure }: ShownTable) {
  const [header, ...body] = rows.map((row) => row.map(markdownCell));
  const rule = isFigure.map((right) => (right ? "---:" : "---"));
  return [header, rule, ...body].map((row) => `| ${row.join(" | ")} |\n`).join("");
}
