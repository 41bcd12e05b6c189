import { readdir, readFile } from "node:fs/promises";

/**
 * The licence texts of stratacut and of the packages that the site carries, which ask to travel with their code.
 * @param {string[]} packages
 * @param {string} libraryNotices Those of the code that the library bundles.
 */
export async function licences(packages, libraryNotices) {
  const sections = [`stratacut\n\n${await readFile("LICENSE", "utf8")}`];
  for (const name of [...new Set(packages)].sort()) {
    const file = (await readdir(`node_modules/${name}`)).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is part of the site but has no licence file.`);
    sections.push(`${name}\n\n${await readFile(`node_modules/${name}/${file}`, "utf8")}`);
  }
  return [...sections, libraryNotices].join(`\n${"=".repeat(80)}\n`);
}
