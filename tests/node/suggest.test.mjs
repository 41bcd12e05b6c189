import assert from "node:assert/strict";
import { test } from "node:test";
import { assess, describeAttributes, embed, planted, solve, subgraph, suggest } from "stratacut";
import { grid, withDecoys } from "../support/embed-graphs.mjs";

const codes = ({ notices }) => notices.map(({ code }) => code);
const layered = withDecoys(await planted({ n: 150, pIn: 0.2, pOut: 0.01, alpha: 1 }), 2);

test("each candidate's options go straight to solve, and the best so far is heard", async () => {
  const heard = [];
  const { candidates } = await suggest(layered, { onCandidates: (soFar) => heard.push(soFar) });
  assert.deepEqual(candidates[0].options, { position: "income", objective: "evidence" });
  assert.deepEqual(candidates[1].options, { embedding: "hyperbolic", objective: "modularity" });
  assert.ok(heard.length > 1);
  assert.deepEqual(heard.at(-1), candidates);
  for (const { options, layerCount, quality } of candidates) {
    const result = await solve(layered, options);
    assert.deepEqual([result.layers.length, result.quality], [layerCount, quality]);
  }
});

test("onBest hears what solve gives for each leader, and last for the best", async () => {
  const { income } = layered.attributes;
  const chromosome = Array.from(income, (_, node) => `chr${node % 2}`);
  const lat = income.map((_, node) => 40 + (node % 3));
  const asText = Array.from(income, (x, node) => (node % 9 ? `${x}` : "NA"));
  for (const attributes of [layered.attributes, {}, { lat, lon: income }, { chromosome, start: income }, { asText }]) {
    const [graph, heard] = [{ ...layered, attributes }, []];
    const { candidates } = await suggest(graph, { onBest: (...news) => heard.push(news) });
    assert.deepEqual(heard.at(-1)[1].options, candidates[0].options);
    for (const [result, { options }] of heard) assert.deepEqual(result, await solve({ ...graph }, options));
  }
});

test("text with gaps and dates are axes, and ids and words are not", async () => {
  const { source, target, attributes } = layered;
  const links = Array.from(source, (u, e) => ({ source: 7 * u, target: 7 * target[e] }));
  const suggestWith = (properties) => {
    const nodes = Array.from(attributes.income, (x, node) => ({ id: 7 * node, ...properties(x, node) }));
    return suggest({ nodes, links }).then((found) => ({ ...found, graph: { nodes, links } }));
  };
  const text = await suggestWith((x, node) => ({
    v: node % 9 ? `${x}` : "NA",
    w: 7 * node,
    slip: node ? `${x}` : "l",
  }));
  assert.deepEqual(text.candidates[0].options, { position: "v", missing: "drop", objective: "evidence" });
  assert.deepEqual(codes(text).slice(-2), ["attributes-unusable", "identifiers-skipped"]);
  assert.equal((await solve(text.graph, text.candidates[0].options)).layers.length, 3);

  const dated = await suggestWith((x) => ({ v: new Date(1e12 * x) }));
  assert.deepEqual(dated.candidates[0].options, { position: "v", order: "ascending", objective: "evidence" });
});

test("suggest can be cancelled, and refuses what it does not know", async () => {
  const controller = new AbortController();
  const onCandidates = () => controller.abort();
  await assert.rejects(suggest(layered, { signal: controller.signal, onCandidates }), { name: "AbortError" });
  await assert.rejects(suggest(layered, { onCandidates: 1 }), { code: "option", message: /onCandidates/ });
  await assert.rejects(suggest(layered, { onBest: 1 }), { code: "option", message: /onBest/ });
  await assert.rejects(suggest(layered, { objective: "tiers" }), { code: "option", message: /objective/ });
  assert.equal((await suggest({ nodes: [] })).candidates[0].layerCount, 0);
});

test("a default position that says nothing is passed over, and a slip is still an error", async () => {
  const path = grid(4, 1);
  for (const position of [["clerk", "clerk", "chief", "2"], new Float64Array(4), [null, null, null, null]]) {
    const result = await solve({ ...path, attributes: { position, score: Float64Array.of(1, 2, 3, 4) } });
    assert.deepEqual([result.settings.position, codes(result)[0]], ["score", "default-position-skipped"]);
  }
  await assert.rejects(solve({ ...path, attributes: { position: ["1", "2", "three", "4"] } }), /"three"/);
});

test("ids settle which end of a path is the top, also when they change", async () => {
  const graph = { ...grid(4, 1), ids: ["a", "b", "c", "d"] };
  const top = async () => graph.ids[(await solve(graph)).layerOf[0] === 0 ? 0 : 3];
  assert.equal(await top(), "a");
  graph.ids.reverse();
  assert.equal(await top(), "a");
  assert.ok((await embed({ ...graph }, { method: "spectral" })).position[3] > 0);
});

test("the remedies of an embedding's doubts can be applied", async () => {
  let options = { embedding: { method: "spectral", matrix: "normalized", maxIterations: 1 } };
  const { doubt, remedy } = (await solve(layered, options)).notices.find(({ code }) => code === "not-converged");
  assert.ok(doubt);
  options = { ...options, ...remedy.options };
  const { embedding } = (await solve(layered, options)).settings;
  assert.deepEqual(embedding, { method: "spectral", matrix: "normalized", maxIterations: 4 });
});

test("a candidate states the verdict of assess, and names its axes and groups", async () => {
  const [best] = (await suggest(layered)).candidates;
  const verdict = await assess(layered, best.options);
  assert.deepEqual([best.finding, best.bits], ["layers", verdict.axisBits]);
  assert.deepEqual(best.assessment.cuts, verdict.cuts);

  const { income } = layered.attributes;
  const onMap = { ...layered, attributes: { lat: income.map((_, node) => 40 + (node % 3)), lon: income } };
  const [{ options, layerCount }] = (await suggest(onMap)).candidates;
  assert.deepEqual([options.axes, options.objective], [["lon", "lat"], "blocks"]);
  assert.equal((await solve(onMap, options)).layers.length, layerCount);

  const chromosome = Array.from(income, (_, node) => `chr${node % 2}`);
  const genome = { ...layered, attributes: { chromosome, start: income } };
  assert.equal((await suggest(genome)).candidates[0].options.within, "chromosome");
});

test("describeAttributes reads text, numbers and ids", async () => {
  const attributes = { sex: ["f", "m", "f", "m"], hour: Float64Array.of(1, 23, 6, 14), name: ["a", "b", "c", "d"] };
  const found = await describeAttributes({ ...grid(4, 1), attributes, ids: ["0", "500", "1000", "1500"] });
  assert.deepEqual(
    found.map(({ name, origin, numeric, classes, period }) => [name, origin, numeric, classes, period]),
    [
      ["sex", "category", false, 2, undefined],
      ["hour", "measurement", true, 0, 24],
      ["name", "identifier", false, 0, undefined],
      ["id", "measurement", true, 0, undefined],
    ],
  );
});

test("subgraph keeps ids, attributes, kinds and edges, says what it left out, and takes only flags", async () => {
  const nodes = ["a", "b", "c"].map((id, node) => ({ id, born: new Date(node), club: node ? "x" : null }));
  const links = [
    { source: "a", target: "b", weight: 2 },
    { source: "c", target: "a", weight: 3 },
  ];
  const part = await subgraph({ nodes, links, directed: true }, [true, false, true]);
  assert.deepEqual([part.ids, part.directed, part.kinds.born.unit], [["a", "c"], true, "milliseconds"]);
  assert.deepEqual(part.attributes, { born: Float64Array.of(0, 2), club: [null, "x"] });
  assert.deepEqual([...part.source, ...part.target, ...part.weight], [1, 0, 3]);
  assert.match(part.notices.at(-1).message, /1 node of 3, and 1 edge/);
  assert.deepEqual((await subgraph(grid(3, 1), Uint8Array.of(0, 1, 1))).ids, ["1", "2"]);
  assert.equal((await subgraph(grid(3, 1), [false, false, false])).nodeCount, 0);
  await assert.rejects(subgraph(grid(3, 1), [0, 1, 2]), { code: "input", message: /keep\[2\]/ });
  await assert.rejects(subgraph(grid(3, 1), [true]), { code: "input", message: /length 1 for 3 nodes/ });
});
