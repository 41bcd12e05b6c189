// evidence and tiers, and the questions of how sure they are.
import assert from "node:assert/strict";
import { planted, posterior, significance, solve } from "stratacut";
import { timingContests, timingModel } from "./graphs.mjs";
import { guard, inTurns, ms, report, reportRatio, time, timeSolve } from "./measure.mjs";

const TARGETS = { evidence: { atMost: 8 }, tiers: guard(8.6) };

for (const [n, rounds] of [
  [100_000, 11],
  [1_000_000, 1],
]) {
  const size = `${n.toLocaleString("en")} nodes`;
  const graphs = { evidence: await timingModel(n), tiers: await timingContests(n) };
  const timing = { runs: 1, warmUps: n === 100_000 ? 1 : 0 };
  for (const [objective, graph] of Object.entries(graphs)) {
    let result;
    const [plain, own] = await inTurns(rounds, [
      () => timeSolve(graph, {}, { ...timing, runs: 3 }),
      () => time(async () => (result = await solve({ ...graph }, { objective })), timing),
    ]);
    assert.ok(result.optimal);
    reportRatio(`${objective} at ${size}, against a plain solve`, own, plain, n === 100_000 ? TARGETS[objective] : {});
    report(`${objective} at ${size}`, result.solves, { unit: "solves", atMost: 30 });
  }
}

const once = { runs: 1, warmUps: 0 };
const clear = await planted({ n: 100_000, pIn: 25e-5, pOut: 2.5e-5 });
console.log(`posterior of three clear layers at 100,000 nodes: ${ms(await time(() => posterior(clear), once))}`);
const noise = await planted({ n: 20_000, pIn: 5e-4, pOut: 5e-4 });
console.log(`posterior of noise at 20,000 nodes: ${ms(await time(() => posterior(noise), once))}`);

const medium = await timingModel(10_000);
const oneSolve = await timeSolve(medium);
reportRatio(
  "significance at 10,000 nodes, against a plain solve",
  await time(() => significance(medium), once),
  oneSolve,
);
const embedded = { embedding: { method: "spectral", matrix: "normalized" } };
const small = await timingModel(1000);
console.log(
  `significance with an embedding at 1,000 nodes: ${ms(await time(() => significance(small, embedded), once))}`,
);
