// What start.bench.mjs times in a new process. The library is imported inside, as that is part of the price.

import { timeFreshMemory } from "./fresh-memory.mjs";

const TINY = { nodeCount: 3, directed: false, source: [0, 1], target: [1, 2], attributes: { position: [3, 2, 1] } };

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const importAndSolve = () => timed(async () => (await import("stratacut")).solve(TINY));

export async function startBareWorker() {
  const { Worker } = await import("node:worker_threads");
  const source = 'require("worker_threads").parentPort.postMessage(0)';
  return timed(() => new Promise((resolve) => new Worker(source, { eval: true }).once("message", resolve)));
}

export async function firstOverWarm({ graph, idleMs, lessMemory }) {
  const { solve, status } = await import("stratacut");
  await solve(TINY);
  await new Promise((resolve) => setTimeout(resolve, idleMs));
  const before = status().memory;
  const first = await timed(() => solve({ ...graph }));
  const growing = lessMemory ? timeFreshMemory(status().memory - before) : 0;
  const later = [];
  for (let run = 0; run < 3; run++) later.push(await timed(() => solve({ ...graph })));
  return (first - growing) / ((later[1] + later[2]) / 2);
}
