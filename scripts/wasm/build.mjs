// Compiles and rewrites the wasm module. The result is kept in build/, and used again while its inputs stay the same.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzip } from "libdeflate";
import { GO_1_26, goToolchain, rewrite } from "./rewrites.mjs";

const SCRIPTS = "scripts/wasm";
const FOLDER = "build/wasm";
/** The module as Go wrote it. */
export const LINKED = join(FOLDER, "linked.wasm");
const GZIPPED = join(FOLDER, "rewritten.wasm.gz");
const RECORD = join(FOLDER, "rewritten.json");

/** From this level libdeflate searches for the best parse, and ends 5% below zlib. Higher ones gain next to nothing. */
const GZIP_LEVEL = 10;

// These packages spend little time in small calls, so inlining there adds to the download and not to the speed.
const NOT_INLINED = [
  ...["draft", "export", "formats", "join", "pack", "table"].map((name) => `./solver/graphfile/internal/${name}`),
  ...["question", "tree"].map((name) => `./solver/internal/${name}`),
  "./solver",
  "./solver/embed",
  "./solver/graphfile",
  "./solver/suggest",
  "./wasm",
  "fmt",
  "os",
  "reflect",
  "syscall",
  "time",
];

/** Go gives each `append` and `make` a second path, for a few bytes on the stack. Another release may lack the flag. */
const NO_STACK_BUFFERS = "-d=variablemakethreshold=0";

/** @param {string} toolchain */
function compilerFlags(toolchain) {
  const common = GO_1_26.test(toolchain) ? NO_STACK_BUFFERS : "";
  // Only the last flag that matches a package counts.
  return [`-gcflags=./...=${common}`, ...NOT_INLINED.map((name) => `-gcflags=${name}=-l ${common}`)];
}

/** @param {string} toolchain */
function link(toolchain) {
  const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
  // Written, not copied, as a toolchain's files may be read-only.
  writeFileSync("wasm_exec.js", readFileSync(join(goRoot, "lib/wasm/wasm_exec.js")));
  const flags = ["-trimpath", "-buildvcs=false", "-ldflags=-s -w", ...compilerFlags(toolchain), "-o", LINKED];
  execFileSync("go", ["build", ...flags, "./wasm"], {
    stdio: "inherit",
    env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
  });
  return readFileSync(LINKED);
}

/** @returns {{ inputs?: string, omissions: string[] }} Of the last build: the hash of its inputs, and what it lacked. */
const readRecord = () => (existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, "utf8")) : { omissions: [] });

/** The size budgets are set for a module with every rewrite. */
export const budgetsApply = () => readRecord().omissions.length === 0;

/** @returns {Buffer} The module, gzipped. */
export function buildWasm() {
  mkdirSync(FOLDER, { recursive: true });
  const toolchain = goToolchain();
  const linked = link(toolchain);
  const hash = createHash("sha256").update(linked).update(toolchain);
  for (const script of readdirSync(SCRIPTS)) hash.update(readFileSync(join(SCRIPTS, script)));
  const inputs = hash.digest("hex");
  if (readRecord().inputs !== inputs || !existsSync(GZIPPED)) {
    const { wasm, omissions } = rewrite(linked, toolchain);
    rmSync(RECORD, { force: true });
    writeFileSync(GZIPPED, gzip(wasm, GZIP_LEVEL));
    writeFileSync(RECORD, JSON.stringify({ inputs, omissions }));
  }
  for (const omission of readRecord().omissions) console.error(omission);
  return readFileSync(GZIPPED);
}
