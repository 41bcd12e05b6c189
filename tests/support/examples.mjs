import { readFileSync } from "node:fs";

/** The `js` blocks of a Markdown file, each with the lines that its `// →` comments say it prints. */
export function examplesIn(markdownPath) {
  const blocks = readFileSync(markdownPath, "utf8").matchAll(/^```js\n(.*?)^```$/gms);
  return Array.from(blocks, ([, code]) => ({
    code,
    expected: Array.from(code.matchAll(/\/\/ → (.*)$/gm), ([, line]) => line),
  }));
}
