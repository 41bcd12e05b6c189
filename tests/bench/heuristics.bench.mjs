// The paper's heuristics against the exact method: their time, their growth and what they lose.
import { solve } from "stratacut";
import { timingModel } from "./graphs.mjs";
import { reportRatio, timeSolve } from "./measure.mjs";

const [small, graph] = [await timingModel(10_000), await timingModel(100_000)];
const [exactTime, best] = [await timeSolve(graph, {}, { runs: 9 }), (await solve(graph)).quality];

for (const method of ["merge", "critical-gap", "greedy"]) {
  const taken = await timeSolve(graph, { method });
  const share = (100 * (await solve(graph, { method })).quality) / best;
  reportRatio(`${method}, ${share.toFixed(1)}% of the best quality, against exact`, taken, exactTime);
  reportRatio(`${method}, from 10,000 to 100,000 nodes`, taken, await timeSolve(small, { method }), { atMost: 25 });
}
