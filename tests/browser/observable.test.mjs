// Runs the cells of examples/observable/notebook.html on Observable's own parser, runtime and standard library.
import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { parseCell } from "@observablehq/parser";
import { build } from "esbuild";
import { launchChromium, serveFolder, watchForProblems } from "../support/browser.mjs";
import { installPackage } from "../support/tarball.mjs";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const notebook = readFileSync(inProject("examples/observable/notebook.html"), "utf8");
const sources = [...notebook.matchAll(/observable\.javascript"[^>]*>\n(.*?)\n *<\/script>/gs)].map(([, source]) =>
  source.replace(/^ {4}/gm, ""),
);

// The notebook's imports are Notebook Kit's, which the classic parser does not know.
const importCells = [...notebook.matchAll(/import \* as (\w+) from (".*")/g)].map(
  ([, name, specifier]) => `${name} = import(${specifier})`,
);

/** The variables that a cell defines. `viewof` defines two, as it does on observablehq.com. */
function variablesOf(source) {
  const { id, body, references } = parseCell(source);
  const inputs = [...new Set(references.map(({ name }) => name))];
  const code = `(${inputs}) => (${source.slice(body.start, body.end)})`;
  if (id.type !== "ViewExpression") return [{ name: id.name, inputs, code }];
  const view = `viewof ${id.id.name}`;
  return [
    { name: view, inputs, code },
    { name: id.id.name, inputs: ["Generators", view], code: "(Generators, view) => Generators.input(view)" },
  ];
}

const project = await installPackage();
const tools = {
  observable: 'export { Runtime } from "@observablehq/runtime"; export * from "@observablehq/stdlib";',
  plot: 'export * from "@observablehq/plot";',
};
for (const [name, contents] of Object.entries(tools)) {
  const outfile = join(project, `${name}.js`);
  await build({ stdin: { contents, resolveDir: inProject("") }, bundle: true, format: "esm", outfile });
}
const imports = { "stratacut/view": "./node_modules/stratacut/dist/view.js", "@observablehq/plot": "./plot.js" };
const head = `<link rel="icon" href="data:,"><script type="importmap">${JSON.stringify({ imports })}</script>`;
writeFileSync(join(project, "index.html"), `<!doctype html><meta charset="utf-8">${head}`);
copyFileSync(inProject("examples/observable/graph.json"), join(project, "graph.json"));
const server = await serveFolder(project);
const browser = await launchChromium();
after(() => browser.close().then(server.close));

async function openNotebook(context) {
  const page = await browser.newPage();
  const problems = watchForProblems(page, server.url);
  context.after(() => page.close().then(() => assert.deepEqual(problems, [])));
  await page.goto(server.url);
  await page.evaluate(
    async (variables) => {
      const { FileAttachments, Library, Runtime } = await import("./observable.js");
      window.runtime = new Runtime(new Library());
      window.main = runtime.module();
      window.charts = 0;
      main.builtin(
        "FileAttachment",
        FileAttachments((name) => name),
      );
      for (const { name, inputs, code } of variables) {
        const output = document.body.appendChild(document.createElement("div"));
        const fulfilled = (value) => {
          if (value instanceof Element) output.replaceChildren(value);
          if (name === "chart") charts++;
        };
        const { default: definition } = await import(`data:text/javascript,export default ${encodeURIComponent(code)}`);
        main.variable({ fulfilled, rejected: reportError }).define(name, inputs, definition);
      }
      // The runtime takes a frame for each step, so a needless rerun would come within a few.
      window.settle = async () => {
        for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      };
    },
    [...importCells, ...sources].flatMap(variablesOf),
  );

  async function chartRunsAt(bars) {
    await page.waitForFunction((bars) => document.querySelectorAll("[aria-label=bar] rect").length === bars, bars);
    return page.evaluate(() => settle().then(() => charts));
  }
  return { page, chartRunsAt };
}

test("the chart runs once for the first result and once for each change", async (context) => {
  const { page, chartRunsAt } = await openNotebook(context);
  assert.equal(await chartRunsAt(3), 1);
  await page.getByLabel("Number of layers").fill("5");
  await page.keyboard.press("Tab");
  assert.equal(await chartRunsAt(5), 2);

  await page.locator(".stage").press("ArrowLeft");
  await page.getByLabel("Picture").selectOption("Circle");
  await page.getByLabel("Number of layers").fill("999");
  await page.getByRole("alert").waitFor();
  assert.equal(await chartRunsAt(5), 2);
  await page.getByLabel("Number of layers").fill("2");
  assert.equal(await chartRunsAt(2), 3);
});

test("invalidation cancels the work and leaves no worker or listener", async (context) => {
  const { page, chartRunsAt } = await openNotebook(context);
  const debug = await page.context().newCDPSession(page);
  async function listenersIn(expression) {
    const { objectId } = (await debug.send("Runtime.evaluate", { expression })).result;
    const { listeners } = await debug.send("DOMDebugger.getEventListeners", { objectId, depth: -1, pierce: true });
    return listeners.map(({ type }) => type);
  }
  const keepView = (name) =>
    page.evaluate(async (name) => {
      window[name] = await main.value("viewof result");
    }, name);

  await chartRunsAt(3);
  await keepView("first");
  assert.ok((await listenersIn("first")).length > 10);

  // The quadratic method takes five billion steps on this graph.
  await page.evaluate(() => {
    const position = Float64Array.from({ length: 1e5 }, (_, node) => node);
    const graph = { nodeCount: 1e5, directed: false, source: [0], target: [1] };
    const onProgress = ({ fraction }) => Object.assign(window, { underWay: fraction > 0 && fraction < 1 });
    main.redefine("viewof result", ["stratacutView", "invalidation"], ({ explorer }, invalidation) =>
      explorer(graph, { position, method: "quadratic", onProgress, invalidation }),
    );
  });
  await page.waitForFunction(() => window.underWay);
  await keepView("second");
  assert.deepEqual(await listenersIn("first"), []);

  const ended = Promise.all(page.workers().map((worker) => worker.waitForEvent("close")));
  const afterwards = await page.evaluate(async () => {
    const { status } = await import("./node_modules/stratacut/dist/index.js");
    const before = status().workers;
    runtime.dispose();
    await settle();
    return { before, after: status().workers, value: second.value };
  });
  assert.deepEqual(afterwards, { before: 1, after: 0, value: null });
  await ended;
  assert.deepEqual([page.workers().length, await listenersIn("second"), await page.evaluate(() => charts)], [0, [], 1]);

  // A listener on the window or a media query would keep the elements alive.
  await page.evaluate(() => {
    window.remains = [first, first.figure, second].map((element) => new WeakRef(element));
    document.body.replaceChildren();
    window.first = window.second = window.main = window.runtime = null;
  });
  await debug.detach();
  await page.evaluate(() => settle());
  await page.requestGC();
  assert.deepEqual(await page.evaluate(() => remains.map((element) => Boolean(element.deref()))), [
    false,
    false,
    false,
  ]);
});

test("the docs show the notebook's cells", () => {
  const docs = readFileSync(inProject("docs/observable.md"), "utf8");
  assert.equal(sources.length, 3);
  for (const source of sources) assert.ok(docs.includes(source), source);
});
