// The headline case in a tab, and the largest graph that the library accepts.
import { limits } from "stratacut";
import { launchChromium, serveFolder } from "../support/browser.mjs";
import { guard, ms, report, reportRatio } from "./measure.mjs";

const server = await serveFolder(".");
const browser = await launchChromium();
console.log(`Chromium ${browser.version()}`);

async function inFreshTab(work, input) {
  const page = await browser.newPage();
  await page.goto(`${server.url}tests/bench/page.html`);
  return page.evaluate(work, input).finally(() => page.close());
}

try {
  const [first, whole, least] = await inFreshTab(async () => {
    const { inTurns, time, timeSolve } = await import("./measure.mjs");
    const { floor } = await import("./baselines.mjs");
    const graph = await (await import("./graphs.mjs")).timingModel(1_000_000);
    (await import("stratacut")).release();
    const once = { runs: 1, warmUps: 0 };
    const first = await timeSolve(graph, {}, once);
    return [first, ...(await inTurns(7, [() => timeSolve(graph, {}, once), () => time(() => floor(graph), once)]))];
  });
  reportRatio("1,000,000 nodes, against the floor", whole, least, guard(3));
  console.log(`the first call in a new worker: ${ms(first)}`);

  for (const [name, weighted, options] of [
    ["line", false, {}],
    ["line, weighted and directed", true, { directed: true }],
    ["circle, balanced", true, { directed: true, period: limits.nodes, objective: "balanced" }],
  ]) {
    const [taken, memory] = await inFreshTab(
      async ({ weighted, options }) => {
        const { limits, status } = await import("stratacut");
        const graph = (await import("./graphs.mjs")).blocks(limits.nodes, limits.edges, weighted);
        return [
          await (await import("./measure.mjs")).timeSolve(graph, options, { runs: 1, warmUps: 0 }),
          status().memory,
        ];
      },
      { weighted, options },
    );
    const size = `${limits.nodes.toLocaleString("en")} nodes and ${limits.edges.toLocaleString("en")} edges`;
    report(`${size}, ${name}`, memory / 1e6, { unit: "MB", detail: ms(taken) });
  }
} finally {
  await browser.close();
  server.close();
}
