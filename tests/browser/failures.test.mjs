// The scenarios of tests/node/failures.test.mjs, each in a page of its own.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchChromium, serveFolder } from "../support/browser.mjs";
import { SCENARIOS, setStage } from "../support/failures/stage.mjs";
import { writeFiles } from "../support/tarball.mjs";

const { project, wasmServer, close } = await setStage();
writeFiles(project, { "index.html": "<!doctype html><title>Failures</title>" });
const server = await serveFolder(project);
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
  close();
});

async function runScenario({ name, wasmServer }) {
  const paths = ["node_modules/stratacut/dist/index.js", "node_modules/stratacut/dist/slim.js"];
  const [lib, slim, loading, working] = await Promise.all(
    [...paths, "loading.mjs", "working.mjs"].map((path) => import(`/${path}`)),
  );
  return { ...loading.default, ...working.default }[name]({
    lib,
    slim,
    url: (path) => wasmServer + path,
    file: (path) => path,
    async untilThreads(count) {
      while ((await window.countThreads()) !== count) await new Promise((resolve) => setTimeout(resolve, 20));
    },
    heapBytes: window.heapBytes,
  });
}

for (const name of SCENARIOS) {
  test(name, { timeout: 180_000 }, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const uncaught = [];
    await page.exposeFunction("noteUncaught", (message) => uncaught.push(message));
    await page.exposeFunction("countThreads", () => page.workers().length);
    await page.exposeFunction("heapBytes", async () => {
      const devtools = await page.context().newCDPSession(page);
      for (let i = 0; i < 3; i++) await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize = 0 } = await devtools.send("Runtime.getHeapUsage");
      return usedSize + backingStorageSize;
    });
    await page.addInitScript(() => {
      addEventListener("error", (event) => window.noteUncaught(event.message));
      addEventListener("unhandledrejection", (event) => window.noteUncaught(String(event.reason)));
    });
    await page.goto(server.url);
    const report = await page.evaluate(runScenario, { name, wasmServer });
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)).then(window.countThreads));
    assert.deepEqual(uncaught, []);
    if (report) t.diagnostic(report);
  });
}
