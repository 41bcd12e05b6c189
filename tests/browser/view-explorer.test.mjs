import assert from "node:assert/strict";
import { after, test } from "node:test";
import { examplesIn } from "../support/examples.mjs";
import { seriousFindings, startViewPages } from "../support/view-page.mjs";

const pages = await startViewPages();
after(pages.close);

async function openExplorer(context, options = {}) {
  const { page, problems } = await pages.open({ viewport: { width: 375, height: 900 } });
  context.after(() => page.close().then(() => assert.deepEqual(problems, [])));
  await page.evaluate((options) => {
    window.stopper = new AbortController();
    window.graph = layeredCase({ nodes: 60, directed: true }).graph;
    return show(explorer(graph, { ...options, signal: stopper.signal }));
  }, options);
  const afterRun = async () => {
    await page.locator("stratacut-explorer[aria-busy=false]").waitFor();
    return page.evaluate(() => inputs.map(({ layers, settings }) => ({ layers: layers.length, settings })));
  };
  return { page, afterRun };
}

test("each change gives one input event, and nothing else does", async (context) => {
  const { page, afterRun } = await openExplorer(context, { position: "score", resolution: 1.5 });
  assert.equal((await afterRun()).length, 1);
  await page.getByLabel("Number of layers").fill("5");
  await page.keyboard.press("Tab");
  assert.equal((await afterRun())[1].layers, 5);
  await page.getByLabel("Objective").selectOption("Dominance");
  assert.equal((await afterRun())[2].settings.objective, "dominance");
  assert.ok(await page.getByLabel("Resolution slider").isHidden());

  await page.getByLabel("Picture").selectOption("Matrix");
  await page.getByRole("img", { name: /matrix view/ }).click();
  await page.getByLabel("Picture").selectOption("Circle");
  await page.getByRole("searchbox").fill("ka");
  assert.equal((await afterRun()).length, 3);
  const same = await page.evaluate(async () => {
    const { solve } = await import("./index.js");
    const { quality } = await solve(graph, { position: "score", objective: "dominance", layers: 5 });
    return shown.value.quality === quality && shown.figure.value !== null;
  });
  assert.ok(same);
  await page.getByText("More options").click();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  assert.deepEqual(await seriousFindings(page), []);
});

test("a first result that is awaited comes by the promise alone", async (context) => {
  const { page } = await openExplorer(context, { layers: 1000 });
  const outcome = await page.evaluate(async () => {
    await show(explorer(graph, { layers: 2 }));
    const first = await shown.value;
    return [first.layers.length, first === shown.value, inputs.length];
  });
  assert.deepEqual(outcome, [2, true, 0]);
});

test("a change cancels the run before it", async (context) => {
  const { page, afterRun } = await openExplorer(context);
  await afterRun();
  await page.evaluate(async () => {
    const field = shown.shadowRoot.querySelector("[name=layers]");
    const { postMessage } = Worker.prototype;
    const edit = (value) => Object.assign(field, { value }).dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((started) => {
      Worker.prototype.postMessage = function (...message) {
        postMessage.apply(this, message);
        started();
      };
      edit(7);
    });
    edit(4);
  });
  assert.deepEqual(
    (await afterRun()).map(({ layers }) => layers),
    [3, 4],
  );
});

test("an error appears in place, keeps the last result and clears once mended", async (context) => {
  const { page, afterRun } = await openExplorer(context, { layers: 1000 });
  assert.deepEqual(await afterRun(), []);
  assert.equal(await page.evaluate(() => shown.value), null);
  await page.getByLabel("Number of layers").fill("2");
  await afterRun();
  await page.getByLabel("Number of layers").fill("999");
  assert.equal((await afterRun()).length, 1);
  assert.match(await page.getByRole("alert").textContent(), /999/);
  assert.equal(await page.evaluate(() => shown.value.layers.length), 2);
  assert.ok(await page.getByRole("img").isVisible());
  await page.getByLabel("Number of layers").fill("");
  assert.equal((await afterRun()).length, 2);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("its signal ends the work and the workers, and settles its value", async (context) => {
  const { page, afterRun } = await openExplorer(context);
  await afterRun();
  const outcome = await page.evaluate(async () => {
    const { status } = await import("./index.js");
    const running = explorer(graph, { signal: stopper.signal });
    const { value } = running;
    const workers = status().workers;
    stopper.abort();
    return [workers > 0, await value, await explorer(graph, { signal: stopper.signal }).value, status().workers];
  });
  assert.deepEqual(outcome, [true, null, null, 0]);
});

test("the examples of docs/view.md run", async (context) => {
  const { page, problems } = await pages.open();
  context.after(() => page.close().then(() => assert.deepEqual(problems, [])));
  const code = examplesIn(new URL("../../docs/view.md", import.meta.url))
    .map(({ code }) => code)
    .join("")
    .replace(/import (.*) from "stratacut";/, 'const $1 = await import("./index.js");')
    .replace(/import (.*) from "stratacut\/view";/, 'const $1 = await import("./view.js");');
  const [svg, resolution] = await page.evaluate(
    `(async () => { ${code}; return [svg, (await element.value).settings.resolution]; })()`,
  );
  assert.match(svg, /^<svg [^>]*width="700".*300 nodes/s);
  assert.equal(resolution, 1.5);
});
