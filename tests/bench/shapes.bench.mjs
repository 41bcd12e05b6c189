// No shape of graph may make the line solver quadratic, which would be 100 times slower at 10 times the size.
import { awkwardShapes } from "./graphs.mjs";
import { reportRatio, timeSolve } from "./measure.mjs";

for (const [name, build] of Object.entries(awkwardShapes)) {
  const times = [];
  for (const n of [1_000_000, 100_000]) {
    const [graph, options] = await build(n);
    times.push(await timeSolve(graph, options, { runs: 3 }));
  }
  reportRatio(`${name}, from 100,000 to 1,000,000 nodes`, ...times, { atMost: 25 });
}
