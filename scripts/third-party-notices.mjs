// The licences of the code that the build copies into dist/, which ask to travel with it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** @typedef {{ name: string, folder: string, file: string }} Part Someone's code, and the file of dist/ that holds it. */

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const INTRODUCTION = `stratacut's built files hold code from the projects below, each under its own licence.
index.js holds a copy of stratacut.wasm and of worker.js, and slim.js one of worker.js.
`;

/** @param {string[]} args */
const go = (...args) =>
  execFileSync("go", args, { encoding: "utf8", env: { ...process.env, GOOS: "js", GOARCH: "wasm" } }).trim();

/** @returns {Part[]} */
function goParts() {
  const template = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}";
  const modules = new Set(go("list", "-deps", "-f", template, "./wasm").split("\n").filter(Boolean));
  return [
    // Some distributions move Go's licence out of GOROOT, so there is a copy here.
    { name: "Go's runtime and standard library", folder: "scripts/go-licence", file: "stratacut.wasm and worker.js" },
    ...Array.from(modules, (line) => {
      const [name, folder] = line.split("\t");
      return { name, folder, file: "stratacut.wasm" };
    }),
  ];
}

/** @param {import("esbuild").Metafile} metafile @returns {Part[]} */
function npmParts(metafile) {
  return Object.entries(metafile.outputs).flatMap(([output, { inputs }]) => {
    const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    const folders = new Set(used.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
    return [...folders].sort().map((folder) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      return { name: `${name} ${version}`, folder, file: relative("dist", output).replaceAll(sep, "/") };
    });
  });
}

/** @param {Part} part */
function section({ name, folder, file }) {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) throw new Error(`${name} is part of dist/${file} but has no licence file.`);
  return `${"=".repeat(80)}\n${name}, in ${file}\n\n${texts.join("\n\n")}\n`;
}

/** @param {import("esbuild").Metafile[]} metafiles One for each bundle. */
export function thirdPartyNotices(metafiles) {
  return [INTRODUCTION, ...[...goParts(), ...metafiles.flatMap(npmParts)].map(section)].join("\n");
}
