// The installed package in Chromium: from plain pages, through bundlers and under a strict policy.
import assert from "node:assert/strict";
import { cpSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { rollup } from "rollup";
import { minify } from "terser";
import * as vite from "vite";
import webpack from "webpack";
import { launchChromium, serveFolder, watchForProblems } from "../support/browser.mjs";
import { installPackage, temporaryFolder, writeFiles } from "../support/tarball.mjs";
import { manualBlock, manualExample, readmeExample } from "./support.mjs";

const project = await installPackage();
const dist = join(project, "node_modules/stratacut/dist");
const browser = await launchChromium();
after(() => browser.close());

/** The README's example, then the parts that it leaves out: a file, the worker's own JavaScript and the view. */
const APP = {
  code: `${readmeExample().code}
    import { louvain as findGroups, read as readFile } from "stratacut";
    import { explorer as explore } from "stratacut/view";
    {
      const graph = await readFile(new File(["source,target\\na,b\\nb,c\\na,c\\nc,d\\nd,e\\ne,f\\nd,f"], "edges.csv"));
      const element = explore(graph);
      document.body.append(element);
      const { layers } = await element.value;
      await element.figure.drawn();
      console.log(layers.length, (await findGroups(graph)).count, element.figure.toSVG().includes("<svg"));
    }`,
  expected: [...readmeExample().expected, "2 2 true"],
};

const html = (content) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${content}`;
const SCRIPT_TAG = '<script type="module" src="main.js"></script>';
const importingFrom = (folder, code) =>
  code.replaceAll('"stratacut"', `"${folder}index.js"`).replaceAll('"stratacut/view"', `"${folder}view.js"`);

async function serve(t, folder, options) {
  const server = await serveFolder(folder, options);
  t.after(server.close);
  return server.url;
}

/** Serves these files with a copy of dist/ as stratacut/. */
function servePage(t, files) {
  const folder = temporaryFolder();
  cpSync(dist, join(folder, "stratacut"), { recursive: true });
  writeFiles(folder, files);
  return serve(t, folder, { base: "/project/" });
}

/** Opens a page and waits until it has logged `count` lines or thrown. */
async function visit(t, url, count, ...otherOrigins) {
  const page = await browser.newPage();
  t.after(() => page.close());
  const problems = watchForProblems(page, url, ...otherOrigins);
  const lines = [];
  const finished = new Promise((resolve) => {
    page.on("console", (message) => message.type() === "log" && lines.push(message.text()) === count && resolve());
    page.on("pageerror", resolve);
    page.on("response", (response) => response.status() >= 400 && resolve());
    setTimeout(resolve, 120_000).unref();
  });
  await page.goto(url, { waitUntil: "commit" });
  await finished;
  return { problems, lines };
}

async function assertPrints(t, url, { expected }, ...otherOrigins) {
  assert.deepEqual(await visit(t, url, expected.length, ...otherOrigins), { problems: [], lines: expected });
}

test("the manual's plain page", async (t) => {
  const example = manualExample("A page without a bundler", "html");
  await assertPrints(t, await servePage(t, { "index.html": html(example.code) }), example);
});

test("a module script", async (t) => {
  const files = { "index.html": html(SCRIPT_TAG), "main.js": importingFrom("./stratacut/", APP.code) };
  await assertPrints(t, await servePage(t, files), APP);
});

async function assertWorksFrom(t, folder, wrap = (script) => script) {
  const cdn = await serve(t, folder);
  const files = { "index.html": html(wrap(SCRIPT_TAG)), "main.js": importingFrom(cdn, APP.code) };
  await assertPrints(t, await servePage(t, files), APP, cdn);
}

test("the package on a second origin", (t) => assertWorksFrom(t, dist));

test("the same in a sandboxed frame, which has no origin of its own", (t) =>
  assertWorksFrom(t, dist, (script) => `<iframe sandbox="allow-scripts" srcdoc='${html(script)}'></iframe>`));

test("each entry bundled again and minified, with no file beside it, as a CDN does", async (t) => {
  const folder = temporaryFolder();
  for (const name of ["index.js", "view.js"]) {
    const bundle = await rollup({ input: join(dist, name), onwarn: (warning) => assert.fail(warning.message) });
    const { output } = await bundle.generate({ format: "es" });
    assert.equal(output.length, 1);
    writeFiles(folder, { [name]: (await minify(output[0].code, { module: true })).code });
  }
  await assertWorksFrom(t, folder);
});

test("inside the page's own worker", async (t) => {
  const example = readmeExample();
  const page = html('<script>new Worker("main.js", { type: "module" })</script>');
  const url = await servePage(t, { "index.html": page, "main.js": importingFrom("./stratacut/", example.code) });
  await assertPrints(t, url, example);
});

/** An app in a folder of the project, and the options that make Vite's warnings a test's failure. */
function viteApp(t, code) {
  const root = join(project, t.name.replace(/\W+/g, "-"));
  writeFiles(root, { "index.html": html(SCRIPT_TAG.replace("main.js", "/main.js")), "main.js": code });
  // Vite sets this for the whole process, and would keep the last mode.
  delete process.env.NODE_ENV;
  const warnings = [];
  const warn = (message) => /chunks are larger/.test(message) || warnings.push(message);
  const customLogger = { ...vite.createLogger("silent"), warn, warnOnce: warn, error: warn };
  return { config: { root, configFile: false, customLogger, logLevel: "warn" }, warnings };
}

async function viteBuild(t, code) {
  const { config, warnings } = viteApp(t, code);
  await vite.build(config);
  assert.deepEqual(warnings, []);
  return join(config.root, "dist");
}

const SLIM = manualExample("The slim entry", "js");

for (const [name, app] of Object.entries({ "an app": APP, "the manual's slim app": SLIM })) {
  test(`Vite serves ${name}`, async (t) => {
    const { config, warnings } = viteApp(t, app.code);
    const server = await vite.createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
    t.after(() => server.close());
    await server.listen();
    await assertPrints(t, server.resolvedUrls.local[0], app);
    assert.deepEqual(warnings, []);
  });

  test(`Vite builds ${name}`, async (t) => assertPrints(t, await serve(t, await viteBuild(t, app.code)), app));
}

test("slim and plot leave the main entry out of a build", async (t) => {
  const code = `${SLIM.code}\nimport { plot } from "stratacut/view";\nwindow.plot = plot;`;
  const assets = join(await viteBuild(t, code), "assets");
  const scripts = readdirSync(assets).filter((name) => name.endsWith(".js"));
  const size = scripts.reduce((sum, name) => sum + statSync(join(assets, name)).size, 0);
  assert.ok(size > 0 && size < statSync(join(dist, "index.js")).size / 3, `${size} bytes`);
});

test("webpack builds an app", async (t) => {
  const context = join(project, "webpack");
  writeFiles(context, { "src/index.js": APP.code, "dist/index.html": html(SCRIPT_TAG) });
  const stats = await new Promise((resolve, reject) =>
    webpack({ context, mode: "production", output: { path: join(context, "dist") } }, (error, stats) =>
      error ? reject(error) : resolve(stats),
    ),
  );
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  const remarks = [...errors, ...warnings].map(({ message }) => message);
  assert.deepEqual(
    remarks.filter((message) => !/size limit|performance recommendations/.test(message)),
    [],
  );
  await assertPrints(t, await serve(t, join(context, "dist")), APP);
});

const STRICT = "A strict Content Security Policy";
const STRICT_PAGE = `<!doctype html>${manualBlock(STRICT, "html")}`;
const STRICT_APP = manualExample(STRICT, "js");
const WITH_BLOB_WORKER = STRICT_APP.code.replace(/^configure.*$/m, "");

const serveStrict = (t, page, code) => servePage(t, { "index.html": page, "main.js": code });

test("the manual's strict policy", async (t) =>
  assertPrints(t, await serveStrict(t, STRICT_PAGE, STRICT_APP.code), STRICT_APP));

test("the same policy with slim, after the page's address has changed", async (t) => {
  const code = `
    import { configure, planted } from "./stratacut/slim.js";
    configure({ wasm: "stratacut/stratacut.wasm", worker: "stratacut/worker.js" });
    history.pushState(null, "", "some/route/");
    console.log((await planted({ n: 7 })).nodeCount);`;
  await assertPrints(t, await serveStrict(t, STRICT_PAGE, code), { expected: ["7"] });
});

test("a policy that allows blob: workers needs no configuration and no connect-src", async (t) => {
  const page = STRICT_PAGE.replace("worker-src 'self'; connect-src 'self'", "worker-src blob:");
  await assertPrints(t, await serveStrict(t, page, WITH_BLOB_WORKER), STRICT_APP);
});

for (const [what, page, code, advice] of [
  ["the blob: worker", STRICT_PAGE, WITH_BLOB_WORKER, /^thrown: .*allow blob: in worker-src/],
  [
    "WebAssembly",
    STRICT_PAGE.replace(" 'wasm-unsafe-eval'", ""),
    STRICT_APP.code,
    /^thrown: .*'wasm-unsafe-eval' in script-src/s,
  ],
]) {
  test(`a policy that blocks ${what} is named`, async (t) => {
    const { problems } = await visit(t, await serveStrict(t, page, code), 1);
    assert.ok(
      problems.some((problem) => advice.test(problem)),
      problems.join("\n"),
    );
  });
}
