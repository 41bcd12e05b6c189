// The Go packages from another module, where nothing internal can be imported.
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { ROOT, run, temporaryFolder, writeFiles } from "../support/tarball.mjs";
import { linesOf, manualExample } from "./support.mjs";

const MODULE = "github.com/stratacut/stratacut";

const folder = temporaryFolder();
const go = (...args) => run("go", args, { cwd: folder, env: { ...process.env, GOWORK: "off" } });
const program = manualExample("Go", "go");
const packages = linesOf(await run("go", ["list", "-f", "{{.Dir}}", "./solver/..."], { cwd: ROOT }))
  .map((path) => relative(ROOT, path))
  .filter((path) => !path.includes("internal"));

writeFiles(folder, { "main.go": program.code });
for (const path of packages) {
  const examples = join(path, "example_test.go");
  if (existsSync(join(ROOT, examples))) cpSync(join(ROOT, examples), join(folder, examples));
}
// With the checkout's sums, no checksum database is asked.
cpSync(join(ROOT, "go.sum"), join(folder, "go.sum"));
await go("mod", "init", "example.invalid/user");
await go("mod", "edit", "-replace", `${MODULE}=${ROOT}`);
await go("mod", "tidy");

test("the manual's program runs", async () => assert.deepEqual(linesOf(await go("run", ".")), program.expected));

test("every public package has examples, which pass there too", async () => {
  const events = linesOf(await go("test", "-json", "./solver/...")).map((line) => JSON.parse(line));
  const passed = events.filter(({ Action, Test }) => Action === "pass" && Test?.startsWith("Example"));
  const covered = new Set(passed.map(({ Package }) => Package.replace("example.invalid/user/", "")));
  assert.deepEqual([...covered].sort(), packages.sort());
});
