// Reading a large edge list, against Papa Parse with a Map that numbers the ids.
import assert from "node:assert/strict";
import Papa from "papaparse";
import { read, release, status } from "stratacut";
import { seededRandom } from "./graphs.mjs";
import { report, reportRatio, time } from "./measure.mjs";

const EDGES = 5_000_000;
const RUNS = { runs: 3, warmUps: 0 };

/** Random pairs among a tenth as many nodes, with ids such as user_1k3f9. */
function edgeList(edges) {
  const random = seededRandom();
  const ids = Array.from({ length: edges / 10 }, (_, node) => `user_${(7919 * node).toString(36)}`);
  const pick = () => ids[Math.floor(random() * ids.length)];
  const rows = Array.from({ length: edges }, () => `${pick()},${pick()}\n`);
  return new TextEncoder().encode(`source,target\n${rows.join("")}`);
}

/** Papa Parse row by row, which is faster than in chunks or whole, with the separator given and no header objects. */
function withPapa(data) {
  const numbers = new Map();
  const number = (id) => {
    let known = numbers.get(id);
    if (known === undefined) {
      known = numbers.size;
      numbers.set(id, known);
    }
    return known;
  };
  const [source, target] = [[], []];
  let first = 1;
  Papa.parse(new TextDecoder().decode(data), {
    delimiter: ",",
    newline: "\n",
    step({ data: row }) {
      if (first-- > 0 || row.length < 2) return;
      source.push(number(row[0]));
      target.push(number(row[1]));
    },
  });
  return { nodeCount: numbers.size, source, target };
}

/** Each run starts a new worker, as a first read does, and that counts. */
async function measure(data) {
  let graph, memory;
  const work = async () => {
    graph = await read({ name: "edges.csv", data });
    memory = status().memory;
  };
  return { elapsed: await time(work, { ...RUNS, prepare: release }), graph, memory };
}

const small = await measure(edgeList(EDGES / 10));
const data = edgeList(EDGES);
const large = await measure(data);
let parsed;
const papa = await time(() => {
  parsed = withPapa(data);
}, RUNS);
assert.equal(large.graph.nodeCount, parsed.nodeCount);
assert.deepEqual(large.graph.target, Int32Array.from(parsed.target));

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const label = `5,000,000 edges in ${megabytes(data.length)} of CSV, against Papa Parse and a Map`;
reportRatio(label, large.elapsed, papa, { atMost: 1 });
reportRatio("time from 500,000 to 5,000,000 edges", large.elapsed, small.elapsed, { atMost: 13 });
report("wasm memory from 500,000 to 5,000,000 edges", large.memory / small.memory, {
  atMost: 11,
  detail: `${megabytes(small.memory)} to ${megabytes(large.memory)}`,
});
