// The installed package, as Node, TypeScript and the package linters see it.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { installPackage, packTarball, ROOT, run, temporaryFolder, writeFiles } from "../support/tarball.mjs";
import { linesOf, readmeExample, tool } from "./support.mjs";

const project = await installPackage();
const node = async (...args) => linesOf(await run(process.execPath, args, { cwd: project, timeout: 120_000 }));
const SOLVE = "console.log((await lib.solve(await lib.planted())).optimal)";

test("publint has nothing to say", async () => {
  assert.match(await run(tool("publint"), ["--strict", await packTarball()]), /All good/);
});

test("are-the-types-wrong finds no problem", async () => {
  const args = [await packTarball(), "--no-definitely-typed", "--no-color", "--format=ascii"];
  assert.match(await run(tool("attw"), args, { cwd: ROOT }), /"stratacut\/view"/);
});

for (const [module, moduleResolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  test(`a strict TypeScript user compiles with ${moduleResolution} resolution and without Node's types`, async () => {
    cpSync(new URL("consumer.ts", import.meta.url), join(project, "consumer.ts"));
    const compilerOptions = {
      module,
      moduleResolution,
      target: "es2022",
      types: [],
      noEmit: true,
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
    };
    writeFiles(project, { "tsconfig.json": JSON.stringify({ compilerOptions, files: ["consumer.ts"] }) });
    assert.deepEqual(await node(join(ROOT, "node_modules/typescript/bin/tsc")), [""]);
  });
}

test("CommonJS imports it", async () => {
  writeFiles(project, { "user.cjs": `import("stratacut").then(async (lib) => ${SOLVE});` });
  assert.deepEqual(await node("user.cjs"), ["true"]);
});

test("it runs from --eval, in a Node without getBuiltinModule", async () => {
  const code = `delete process.getBuiltinModule; const lib = await import("stratacut"); ${SOLVE}`;
  assert.deepEqual(await node("--input-type=module", "--eval", code), ["true"]);
});

test("it runs inside the user's own worker thread", async () => {
  writeFiles(project, { "thread.js": `import * as lib from "stratacut"; ${SOLVE}` });
  assert.deepEqual(await node("--eval", 'new (require("worker_threads").Worker)("./thread.js")'), ["true"]);
});

test("slim takes the package's files as paths and as file: URLs", async () => {
  const code = `
    import { fileURLToPath } from "node:url";
    import * as lib from "stratacut/slim";
    for (const form of [String, (url) => new URL(url), fileURLToPath]) {
      const place = (name) => form(import.meta.resolve("stratacut/" + name));
      lib.configure({ wasm: place("stratacut.wasm"), worker: place("worker.js") });
      ${SOLVE};
    }`;
  assert.deepEqual(await node("--input-type=module", "--eval", code), ["true", "true", "true"]);
});

test("importing every entry, as a server-side render does, starts nothing and adds no global", async () => {
  const code = `
    const before = new Set(Reflect.ownKeys(globalThis));
    const [lib] = await Promise.all(["stratacut", "stratacut/slim", "stratacut/view"].map((name) => import(name)));
    console.log(lib.status().workers, Reflect.ownKeys(globalThis).filter((key) => !before.has(key)));`;
  assert.deepEqual(await node("--input-type=module", "--eval", code), ["0 []"]);
});

test("instanceof StratacutError knows the errors of every entry", async () => {
  const code = `
    import { StratacutError } from "stratacut";
    import { solve } from "stratacut/slim";
    import { plot } from "stratacut/view";
    class Mine extends StratacutError {}
    for (const fail of [solve, plot, JSON.parse]) {
      await Promise.resolve().then(fail).catch((e) => console.log(e instanceof StratacutError, e instanceof Mine));
    }`;
  assert.deepEqual(await node("--input-type=module", "--eval", code), ["true false", "true false", "false false"]);
});

test("a minified bundle for Node runs away from node_modules", async () => {
  const { code, expected } = readmeExample();
  const outfile = join(temporaryFolder(), "bundle.mjs");
  const stdin = { contents: code, resolveDir: project };
  await build({ stdin, outfile, bundle: true, minify: true, platform: "node", format: "esm" });
  assert.deepEqual(await node(outfile), expected);
});

test("the licences of Go and of the bundled packages come with it", () => {
  const read = (name) => readFileSync(join(project, "node_modules/stratacut/dist", name), "utf8");
  const sections = read("THIRD-PARTY-NOTICES.txt").split(/^=+\n/m).slice(1);
  for (const name of ["Go's runtime", "graphology ", "graphology-communities-louvain ", "d3-zoom "]) {
    assert.ok(
      sections.some((section) => section.startsWith(name)),
      name,
    );
  }
  for (const section of sections) assert.match(section, /copyright/i);
  for (const name of ["index.js", "slim.js", "view.js", "worker.js"]) assert.match(read(name), /^\/\*!.*THIRD-PARTY/);
});
