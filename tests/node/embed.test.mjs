import assert from "node:assert/strict";
import { test } from "node:test";
import { compare, embed, evaluate, louvain, planted, solve } from "stratacut";
import { drawFriendships, drawS1, grid } from "../support/embed-graphs.mjs";

const METHODS = ["springrank", "pagerank", "ball-newman", "spectral", "hyperbolic"];

const near = (got, want, tolerance = 1e-10) => assert.ok(Math.abs(got - want) <= tolerance, `${got} is not ${want}`);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const codes = ({ notices }) => notices.map(({ code }) => code);
const refusal = (code, message) => ({ name: "StratacutError", code, message });

const chain = {
  directed: true,
  links: [
    { source: "a", target: "b" },
    { source: "b", target: "c" },
  ],
};

test("each method's options reach it", async () => {
  const expectations = [
    [{ method: "springrank" }, [1, 0, -1]],
    [{ method: "springrank", alpha: 1, reverse: true }, [-0.5, 0, 0.5]],
    [{ method: "pagerank", damping: 0.5 }, [4 / 17, 6 / 17, 7 / 17]],
    [{ method: "spectral", matrix: "normalized" }, [Math.SQRT1_2, 0, -Math.SQRT1_2]],
    [{ method: "ball-newman" }, [1, 2, 3], 0.1],
  ];
  for (const [options, want, tolerance] of expectations) {
    const result = await embed(chain, options);
    assert.deepEqual(Object.keys(result), ["position", "notices"]);
    for (const [node, value] of want.entries()) near(result.position[node], value, tolerance);
  }
  const { period, beta, radius } = await embed(chain, { method: "hyperbolic", beta: 3 });
  assert.deepEqual([period, beta, radius.length], [2 * Math.PI, 3, 3]);
  assert.ok(radius[1] < radius[0]);
});

test("solve uses the positions that embed gives", async () => {
  const graph = await planted({ n: 90, pIn: 0.3, pOut: 0.01 });
  for (const method of METHODS) {
    const options = { seed: 4, directed: true };
    const { position } = await embed(graph, { method, ...options });
    assert.deepEqual((await solve(graph, { embedding: method, ...options })).position, position, method);
  }
});

test("graphs with no nodes or no edges get positions", async () => {
  for (const nodeCount of [0, 3]) {
    for (const method of METHODS) {
      const { position } = await embed({ nodeCount, directed: true, source: [], target: [] }, { method });
      assert.equal(position.length, nodeCount);
      assert.ok(position.every((value) => value === position[0]));
    }
  }
});

test("hyperbolic angles keep planted communities together", async () => {
  const graph = await planted({ n: 300, q: 6, pIn: 0.2, pOut: 0.01 });
  const { quality } = await solve(graph, { embedding: "hyperbolic" });
  assert.ok(quality > 0.99 * (await evaluate(graph, graph.attributes.layer)));
});

test("hyperbolic recovers the angles of an S¹ graph up to rotation and reflection", async () => {
  const graph = drawS1(500);
  const { position } = await embed(graph, { method: "hyperbolic" });
  const alignment = (sign) => {
    const errors = graph.attributes.theta.map((theta, node) => theta + sign * position[node]);
    return Math.hypot(mean(errors.map(Math.cos)), mean(errors.map(Math.sin)));
  };
  assert.ok(Math.max(alignment(1), alignment(-1)) > 0.95);
});

test("ball-newman recovers the ranks behind friendships", async () => {
  const { position } = await embed(drawFriendships(300), { method: "ball-newman" });
  near(mean(position.map((rank, node) => Math.abs(rank - node - 1))), 0, 10);
});

test("spectral gives a long path its cosine", async () => {
  const size = 20_000;
  const { position, notices } = await embed(grid(size, 1), { method: "spectral" });
  assert.deepEqual(notices, []);
  for (const [node, got] of position.entries()) {
    near(got, Math.sqrt(2 / size) * Math.cos((Math.PI * (node + 0.5)) / size));
  }
});

test("embed names what is wrong", async () => {
  await assert.rejects(embed(chain), refusal("option", /no method/));
  await assert.rejects(embed(chain, { method: "pagerank", dampening: 0.5 }), refusal("option", /dampening/));
  const negative = { links: [{ source: "x", target: "y", weight: -1 }] };
  await assert.rejects(embed(negative, { method: "spectral" }), refusal("input", /"x", "y"/));
});

test("a long embedding reports progress and can be cancelled", async () => {
  const graph = await planted({ n: 30_000, pIn: 0.001, pOut: 0.0001 });
  const controller = new AbortController();
  const onProgress = ({ stage }) => controller.abort(stage);
  const running = embed(graph, { method: "hyperbolic", signal: controller.signal, onProgress });
  await assert.rejects(running, (reason) => reason === "embedding");
  assert.equal((await embed(chain, { method: "pagerank" })).position.length, 3);
});

test("planted takes either spelling of its probabilities", async () => {
  const graph = await planted({ n: 6, q: 2, p_in: 1, p_out: 0, alpha: 1, sigma: 0 });
  assert.deepEqual(graph, {
    nodeCount: 6,
    directed: false,
    source: Int32Array.of(0, 0, 1, 3, 3, 4),
    target: Int32Array.of(1, 2, 2, 4, 5, 5),
    attributes: {
      position: Float64Array.of(1, 1, 1, 2, 2, 2).map((layer) => layer / 3),
      layer: Float64Array.of(0, 0, 0, 1, 1, 1),
    },
  });
  assert.equal((await planted({ pIn: 0, pOut: 0 })).source.length, 0);
  await assert.rejects(planted({ pIn: 0.1, p_in: 0.2 }), refusal("option", /same option/));
  await assert.rejects(planted({ n: 2.5 }), refusal("option", /"n"/));
  await assert.rejects(planted({ n: 1e6 }), refusal("limit", /edges/));
});

test("compare takes any labels and leaves out nodes that have none", async () => {
  const plain = await compare([0, 0, 1, 1], Int32Array.of(7, 7, 3, 3));
  near(plain.rmi, Math.log2(6 / 3) / 4);
  assert.deepEqual([plain.nmi, plain.exact, plain.notices], [1, true, []]);

  const gappy = await compare(
    ["1", "1", 1, 1, null, "x", "x", "x"],
    [0.5, 0.5, "-1", "-1", 2, Number.NaN, -1, undefined],
  );
  assert.deepEqual([gappy.rmi, gappy.nmi, codes(gappy)], [plain.rmi, 1, ["unlabelled-nodes"]]);

  await assert.rejects(compare([1], [1, 2]), refusal("input", /lengths 1 and 2/));
  await assert.rejects(compare([{}], [1]), refusal("input", /a\[0\]/));
  await assert.rejects(compare({ layerOf: [1] }, [1]), refusal("input", /must be an array/));
  await assert.rejects(compare([1], [1], { base: 2 }), refusal("option", /base/));
});

/** Every partition of `size` nodes. */
function* partitions(size, start = []) {
  if (start.length === size) yield start;
  else for (let next = 0; next <= Math.max(-1, ...start) + 1; next++) yield* partitions(size, [...start, next]);
}

test("louvain finds the best partition of a small graph with repeats, loops and weights", async () => {
  const graph = {
    nodeCount: 6,
    directed: true,
    source: [0, 1, 2, 2, 2, 3, 4, 5, 5, 0, 3],
    target: [1, 2, 0, 3, 3, 4, 5, 3, 5, 5, 2],
    weight: [1, 1, 1, 4, 4, 1, 1, 1, 2, 0, 3].map((weight) => weight * 1e-20),
  };
  for (const options of [{}, { directed: false }, { weighted: false }, { resolution: 2 }, { resolution: 0 }]) {
    let best = -Infinity;
    for (const layerOf of partitions(6)) best = Math.max(best, await evaluate(graph, layerOf, options));
    const found = await louvain(graph, options);
    near(found.quality, best);
    near(await evaluate(graph, found.layerOf, options), best);
  }
});

test("louvain repeats for a seed and numbers communities by size", async () => {
  const graph = await planted({ n: 400, q: 5, pIn: 0.03, pOut: 0.003 });
  const found = await louvain(graph);
  assert.deepEqual(await louvain(graph, { seed: 1 }), found);
  assert.notDeepEqual((await louvain(graph, { seed: 2 })).layerOf, found.layerOf);
  const sizes = Array.from({ length: found.count }, (_, label) => found.layerOf.filter((l) => l === label).length);
  assert.deepEqual(
    sizes,
    sizes.toSorted((a, b) => b - a),
  );
  assert.equal(Math.max(...found.layerOf), found.count - 1);
  assert.deepEqual(codes(found), ["isolated-nodes"]);
});

test("louvain refuses bad options and large graphs", async () => {
  await assert.rejects(louvain(chain, { resolution: -1 }), refusal("option", /resolution/));
  await assert.rejects(louvain({ nodeCount: 500_001, source: [0], target: [1] }), refusal("limit", /500000/));
});
