// assess, which proposes cuts with several models and then tests each, and posterior where no gap can be ruled out.
import assert from "node:assert/strict";
import { assess, planted, posterior } from "stratacut";
import { geometricCircle, ringLattice, seededRandom, timingContests, timingModel } from "./graphs.mjs";
import { inTurns, reportRatio, time, timeSolve } from "./measure.mjs";

const n = 100_000;

/** Ties that thin out with distance. Evidence slices them into many bands, each of which must be tested. */
function gradient() {
  const random = seededRandom(1);
  const source = Int32Array.from({ length: 5 * n }, () => Math.floor(random() * n));
  const target = source.map((node) => Math.abs(node - 1 - Math.floor(-1000 * Math.log(1 - random()))));
  const position = Float64Array.from({ length: n }, (_unused, node) => node);
  return { nodeCount: n, directed: false, source, target, attributes: { position } };
}

const noise = await planted({ n, pIn: 10 / n, pOut: 10 / n });
const cases = [
  ["assess of three layers", await planted({ n, pIn: 25 / n, pOut: 2.5 / n }), assess, "evidence", "layers"],
  // Its positions stray as far as its layers lie apart, which leaves no boundary.
  ["assess of the timing model", await timingModel(n), assess, "evidence", "gradient"],
  ["assess of a steep gradient", gradient(), assess, "evidence", "gradient"],
  ["assess of a lattice", ringLattice(n), assess, "evidence", "gradient"],
  ["assess of noise", noise, assess, "evidence", "none"],
  ["assess of contests", await timingContests(n), assess, "tiers", "gradient"],
  ["posterior of noise", noise, posterior, "evidence"],
];
for (const [name, graph, ask, objective, finding] of cases) {
  let answer;
  const [plain, own] = await inTurns(3, [
    () => timeSolve(graph, {}, { runs: 3, warmUps: 1 }),
    () => time(async () => (answer = await ask({ ...graph }, { objective })), { runs: 1, warmUps: 0 }),
  ]);
  assert.equal(answer.finding, finding);
  reportRatio(`${name} at 100,000 nodes, against a plain solve`, own, plain, { atMost: ask === assess ? 100 : 60 });
}

// A stated limit: each cut has a test of its own, and here there are thousands.
const geometric = geometricCircle(n);
let cuts;
const taken = await time(async () => ({ cuts } = await assess({ ...geometric }, { objective: "evidence" })), {
  runs: 1,
  warmUps: 0,
});
reportRatio(`assess of ${cuts.length} cuts at 100,000 nodes, against a plain solve`, taken, await timeSolve(geometric));
