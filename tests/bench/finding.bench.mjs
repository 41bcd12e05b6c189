// From dropping a file to reading the finding, on the site, beside Papa Parse and graphology's Louvain in the same
// browser. Each run has a new page, which has loaded its code and come to rest, and a graph of its own. The clock starts
// when the page gets the files.
import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildSite } from "../../scripts/site/build.mjs";
import { launchChromium, serveFolder } from "../support/browser.mjs";
import { timingModel } from "./graphs.mjs";
import { median, ms, reportRatio } from "./measure.mjs";

const out = await mkdtemp(join(tmpdir(), "stratacut-bench-"));
await buildSite({ library: "dist", out });
const entry = fileURLToPath(new URL("peer.mjs", import.meta.url));
await build({ entryPoints: [entry], bundle: true, outfile: join(out, "peer.js") });
await writeFile(join(out, "peer.html"), '<!doctype html><input type="file" multiple><script src="peer.js"></script>');
const server = await serveFolder(out);
const browser = await launchChromium();

/** Writes the timing model as a list of edges, and its positions as a table of nodes. */
async function writeFiles(n, seed) {
  const { source, target, attributes } = await timingModel(n, seed);
  const [edges, nodes] = [join(out, "edges.csv"), join(out, "nodes.csv")];
  await writeFile(edges, `source,target\n${Array.from(source, (u, e) => `n${u},n${target[e]}\n`).join("")}`);
  await writeFile(nodes, `id,score\n${Array.from(attributes.position, (x, u) => `n${u},${x.toFixed(6)}\n`).join("")}`);
  return { "with an axis": [edges, nodes], "with no axis": [edges] };
}

/** The milliseconds from handing the files to a page until each of its marks. */
async function timeMarks({ path, ready, marks, restMs = 1000 }, files) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  page.setDefaultTimeout(300_000);
  await page.goto(server.url + path);
  await page.waitForFunction(ready);
  await page.waitForTimeout(restMs);
  const timed = await page.evaluateHandle((marks) => {
    const reached = (name) =>
      new Promise((resolve) => {
        const observer = new PerformanceObserver((list) => {
          for (const mark of list.getEntriesByName(name)) resolve(mark.startTime);
        });
        observer.observe({ type: "mark" });
        // A mark that does not come in two minutes is a miss, and must not hold up the other cases.
        setTimeout(resolve, 120_000, Infinity);
      });
    addEventListener("input", () => performance.mark("given"), { capture: true, once: true });
    return { times: Promise.all(["given", ...marks].map(reached)) };
  }, marks);
  await page.locator("input[type=file]").first().setInputFiles(files);
  const [given, ...times] = await timed.evaluate(({ times }) => times);
  const said = await page.locator("#headline").textContent();
  await page.close();
  return { times: times.map((time) => time - given), said };
}

const SITE = {
  path: "",
  ready: () => performance.getEntriesByName("stratacut:warm").length > 0,
  marks: ["stratacut:figure", "stratacut:verdict"],
};
/** The files come as soon as the first example shows, while the page is still busy and its code is cold. */
const HURRIED = { ...SITE, ready: () => document.querySelector("#quality") !== null, restMs: 0 };
const PEER = { path: "peer.html", ready: () => true, marks: ["communities"] };

try {
  for (const [n, runs] of [
    [10_000, 5],
    [100_000, 1],
  ]) {
    for (const axis of ["with an axis", "with no axis"]) {
      const [ours, theirs] = [[], []];
      for (let seed = 1; seed <= runs; seed++) {
        const files = (await writeFiles(n, seed))[axis];
        ours.push(await timeMarks(SITE, files));
        theirs.push(await timeMarks(PEER, files));
      }
      const middle = (results, mark) => median(results.map(({ times }) => times[mark]));
      const [figure, verdict, peer] = [middle(ours, 0), middle(ours, 1), middle(theirs, 0)];
      const name = `${n.toLocaleString("en")} nodes ${axis}`;
      reportRatio(`${name}, from file to finding, against the peer`, verdict, peer, { atMost: 1 });
      reportRatio(`${name}, the first figure, against the finding`, figure, verdict, { atMost: 1 });
      const hurried = await timeMarks(HURRIED, (await writeFiles(n, 1))[axis]);
      reportRatio(`${name}, dropped on a page that is not yet at rest, against the peer`, hurried.times[1], peer);
      for (const [run, { said, times }] of ours.entries()) {
        console.log(`  ${ms(times[1])}: "${said}" The peer, ${ms(theirs[run].times[0])}: ${theirs[run].said}.`);
        assert.match(said, /^The data give/);
      }
    }
  }
} finally {
  await browser.close();
  server.close();
  await rm(out, { recursive: true });
}
