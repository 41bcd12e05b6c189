// What proving the optimum on a circle costs, against the same graph on a line.
import { geometricCircle, ringLattice } from "./graphs.mjs";
import { reportRatio, timeSolve } from "./measure.mjs";

for (const [name, graph, target, runs] of [
  ["geometric graph of 100,000 nodes", geometricCircle(100_000), { atMost: 5 }, 9],
  // A prime number of nodes, so that no rotation of the best partition is itself.
  ["ring lattice of 100,003 nodes", ringLattice(100_003), {}, 3],
]) {
  const circle = await timeSolve(graph, { period: graph.nodeCount }, { runs });
  reportRatio(`${name}, circle against line`, circle, await timeSolve(graph, {}, { runs: 9 }), target);
}
