// Runs each named *.bench.mjs, or all of them, one at a time and each in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SUFFIX = ".bench.mjs";
const folder = fileURLToPath(new URL(".", import.meta.url));
const all = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  if (!all.includes(name)) throw new Error(`There is no benchmark "${name}"; choose from ${all.join(", ")}.`);
  console.log(`\n## ${name}`);
  const flags = ["--expose-gc", "--max-old-space-size=8192"];
  const { status } = spawnSync(process.execPath, [...flags, folder + name + SUFFIX], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
