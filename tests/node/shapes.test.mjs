// Graphs large enough for every level of the sieve, with the thresholds that ship.
import assert from "node:assert/strict";
import { test } from "node:test";
import { solve } from "stratacut";
import { quadraticLoop } from "../bench/baselines.mjs";
import { awkwardShapes, timingModel } from "../bench/graphs.mjs";
import { assertClose } from "../support/small-graphs.mjs";

const VARIANTS = [{}, { directed: true }, { directed: true, objective: "dominance" }, { minSize: 40, maxSize: 700 }];

for (const [name, build] of Object.entries(awkwardShapes)) {
  test(`exact and quadratic give the same partition: ${name}`, async () => {
    const [graph, own] = await build(7000);
    for (const variant of VARIANTS) {
      const exact = await solve(graph, { ...own, ...variant });
      const quadratic = await solve(graph, { ...own, ...variant, method: "quadratic" });
      assert.deepEqual([exact.quality, exact.layerOf], [quadratic.quality, quadratic.layerOf]);
    }
  });
}

test("exact finds the quality that a plain loop in JavaScript finds", async () => {
  const graph = await timingModel(7000);
  assertClose((await solve(graph)).quality, quadraticLoop(graph));
});
