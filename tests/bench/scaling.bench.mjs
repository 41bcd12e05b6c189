// Draws time against size, for docs/performance.md.
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { timeFigure } from "../../scripts/reproduce/figures.mjs";
import { floor, quadraticLoop } from "./baselines.mjs";
import { timingModel } from "./graphs.mjs";
import { timeLouvain } from "./louvain.mjs";
import { time, timeSolve } from "./measure.mjs";

const FIGURE = "build/scaling.svg";
const METHODS = [
  { method: "exact", upTo: 1e6, measure: (graph) => timeSolve(graph, {}, { warmUps: 3 }) },
  { method: "floor", upTo: 1e6, measure: (graph) => time(() => floor(graph)) },
  { method: "Louvain", upTo: 1e5, measure: timeLouvain },
  { method: "quadratic", upTo: 1e5, measure: (graph) => time(() => quadraticLoop(graph), { runs: 1 }) },
];

const timings = [];
for (const n of [1e6, 3e5, 1e5, 3e4, 1e4, 3e3, 1e3]) {
  const graph = await timingModel(n);
  for (const { method, upTo, measure } of METHODS) {
    if (n <= upTo) timings.push({ method, n, milliseconds: await measure(graph) });
  }
}
mkdirSync("build", { recursive: true });
writeFileSync(FIGURE, timeFigure(timings, `${cpus()[0].model.trim()}, Node ${process.versions.node}`));
console.log(`Drew ${FIGURE}.`);
