// The exact solve on the paper's timing model, against its baselines.
import assert from "node:assert/strict";
import { release, solve, status } from "stratacut";
import { floor, quadraticLoop } from "./baselines.mjs";
import { timingModel, withReturnArcs } from "./graphs.mjs";
import { timeLouvain } from "./louvain.mjs";
import { guard, inTurns, ms, report, reportRatio, time, timeSolve } from "./measure.mjs";

const medium = await timingModel(100_000);
const large = await timingModel(1_000_000);
release();
await timeSolve(large, {}, { runs: 1 });
const [mediumTime, largeTime, floorTime] = await inTurns(9, [
  () => timeSolve(medium),
  () => timeSolve(large, {}, { runs: 1, warmUps: 0 }),
  () => time(() => floor(large), { runs: 1, warmUps: 0 }),
]);
report("wasm memory at 1,000,000 nodes", status().memory / 1e6, { unit: "MB", atMost: 500 });
reportRatio("from 100,000 to 1,000,000 nodes", largeTime, mediumTime, guard(15.8));
reportRatio("1,000,000 nodes, against the floor", largeTime, floorTime, guard(2.6));

const resolutions = [1, 1.01, 1.02, 1.03, 1.04, 1.05];
const changed = await time(() => solve(large, { resolution: resolutions.pop() }));
reportRatio("a new resolution on a graph that the worker holds", changed, largeTime, guard(0.67));

// The model's edges all run one way, which leaves "egalitarian" nothing but ties; the second graph returns a third.
for (const [arcs, graph] of Object.entries({ "one-way arcs": large, "returned arcs": withReturnArcs(large) })) {
  for (const objective of ["modularity", "egalitarian", "dominance", "balanced"]) {
    const taken = await timeSolve(graph, { directed: true, objective }, { runs: 3 });
    reportRatio(`${objective} on ${arcs}, against undirected modularity`, taken, largeTime, { atMost: 2 });
  }
}

let best;
const quadraticTime = await time(() => (best = quadraticLoop(medium)), { runs: 3, warmUps: 0 });
assert.ok(Math.abs(best - (await solve(medium)).quality) < 1e-9, "The quadratic loop finds another optimum.");
reportRatio("100,000 nodes, speed-up over the quadratic loop", quadraticTime, mediumTime, { atLeast: 60 });

const louvainTime = await timeLouvain(medium);
reportRatio("100,000 nodes, speed-up over Louvain", louvainTime, mediumTime, { atLeast: 7 });
console.log(
  `(Louvain solves a different problem, approximately. Its ${ms(louvainTime)} leave out building its graph.)`,
);
