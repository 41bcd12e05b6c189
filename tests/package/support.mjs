import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { examplesIn } from "../support/examples.mjs";
import { ROOT } from "../support/tarball.mjs";

/** @returns {{ code: string, expected: string[] }} */
function printing(example) {
  assert.ok(example.expected.length > 0, `This example does not say what it prints:\n${example.code}`);
  return example;
}

export const readmeExample = () => printing(examplesIn(join(ROOT, "README.md"))[0]);

/** The first block in that language under a heading of docs/installing.md. */
export function manualBlock(heading, language) {
  const section = readFileSync(join(ROOT, "docs/installing.md"), "utf8").split(`\n## ${heading}\n`)[1];
  return section.match(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms"))[1];
}

export function manualExample(heading, language) {
  const code = manualBlock(heading, language);
  return printing({ code, expected: Array.from(code.matchAll(/\/\/ → (.*)$/gm), ([, line]) => line) });
}

export const linesOf = (text) => text.trimEnd().split(/\r?\n/);

export const tool = (name) => join(ROOT, "tests/package/node_modules/.bin", name);
