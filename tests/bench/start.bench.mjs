// The price of the first calls. Each figure is from a new process or a new browser, where nothing is compiled yet.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { launchChromium, serveFolder } from "../support/browser.mjs";
import { timingModel } from "./graphs.mjs";
import { guard, inTurns, median, ms, report, reportRatio } from "./measure.mjs";

const FIRST_CALLS = fileURLToPath(new URL("first-calls.mjs", import.meta.url));

/** What an export of first-calls.mjs gives in a new Node. */
function inNode(name, input) {
  const code = `
    const input = require("v8").deserialize(require("fs").readFileSync(0));
    import(require("url").pathToFileURL(process.argv[1])).then((calls) => calls.${name}(input)).then(console.log);`;
  return Number(execFileSync(process.execPath, ["--eval", code, FIRST_CALLS], { input: serialize(input) }));
}

const [tiny, bare] = await inTurns(9, [() => inNode("importAndSolve"), () => inNode("startBareWorker")]);
reportRatio("Node, from import to a first tiny answer, against the start of an empty worker", tiny, bare, guard(4.4));

const server = await serveFolder(".");
try {
  const times = [];
  for (let run = 0; run < 3; run++) {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(`${server.url}tests/bench/page.html`);
      times.push(await page.evaluate(async () => (await import("./first-calls.mjs")).importAndSolve()));
    } finally {
      await browser.close();
    }
  }
  console.log(`Chromium, from import to a first tiny answer: ${ms(median(times))}`);
} finally {
  server.close();
}

for (const [nodes, when, how, target] of [
  [1_000_000, "straight after a tiny one", { idleMs: 0 }, {}],
  [1_000_000, "less the price of its new memory", { idleMs: 0, lessMemory: true }, { atMost: 1.3 }],
  [100_000, "after an idle moment", { idleMs: 1500 }, guard(1.57)],
]) {
  const graph = await timingModel(nodes);
  const [ratio] = await inTurns(3, [() => inNode("firstOverWarm", { graph, ...how })]);
  report(`${nodes.toLocaleString("en")} nodes, the first call ${when}, against a warm one`, ratio, target);
}
