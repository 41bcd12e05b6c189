// Looks for cliffs: options that together cost many plain solves of the same graph, or that grow too fast with its size.
// The full cross has thousands of cells, so it takes a seeded sample in which every two choices meet at least once.
// Times are processor time, the workers' included. SEED=2 draws another sample.
import { solve } from "stratacut";
import { logNormalWeights, seededRandom, surveyGraphs } from "./graphs.mjs";
import { median, report } from "./measure.mjs";

const SIZES = [10_000, 100_000];
const MOST_SOLVES = 60;
const MOST_GROWTH = 20;
/** A cell is stopped at this many plain solves. */
const CAP = 65;
/** A cell within a stated limit that was stopped at the small size only has to show its best so far at the large. */
const SHORT_CAP = 20;

/** Each choice but the graph gives options, or weights, for a graph of so many nodes and edges. */
const FACTORS = {
  graph: surveyGraphs,
  objective: {
    modularity: () => ({}),
    partitioning: () => ({ objective: "partitioning" }),
    balanced: () => ({ objective: "balanced", directed: true }),
    evidence: () => ({ objective: "evidence" }),
    tiers: () => ({ objective: "tiers", directed: true }),
  },
  shape: { line: () => ({}), circle: (n) => ({ period: n }) },
  constraint: {
    free: () => ({}),
    "layers: 3": () => ({ layers: 3 }),
    "layers: 20": () => ({ layers: 20 }),
    "layers: 300": () => ({ layers: 300 }),
    minSize: (n) => ({ minSize: n / 100 }),
    maxSize: (n) => ({ maxSize: n / 10 }),
  },
  nullModel: {
    "default null": () => ({}),
    uniform: () => ({ nullModel: "uniform" }),
    distance: () => ({ nullModel: "distance" }),
    decay: () => ({ nullModel: "decay" }),
  },
  weights: {
    unweighted: () => ({}),
    "real weights": (_n, edges) => ({ weight: new Float64Array(edges).map(seededRandom()) }),
    "exp(4z)": (_n, edges) => ({ weight: logNormalWeights(edges) }),
    signed: (_n, edges) => ({ weight: new Float64Array(edges).map((_, e) => (e % 5 ? 1 : -1)), negative: "signed" }),
  },
};

const isValid = ({ objective, shape, nullModel, weights }) =>
  (nullModel === "default null" || ["modularity", "evidence"].includes(objective)) &&
  (weights !== "signed" || ["modularity", "partitioning"].includes(objective)) &&
  (shape === "line" || objective !== "tiers");

const isModel = ({ objective }) => ["evidence", "tiers"].includes(objective);
const usesDistance = ({ nullModel }) => ["distance", "decay"].includes(nullModel);

/** The limits that docs/performance.md states. A cell within one may be slow, but must show its progress and its best so far. */
const LIMITS = {
  "a circle that looks the same when turned": ({ graph, shape }) =>
    ["lattice", "star"].includes(graph) && shape === "circle",
  "hundreds of fixed layers": ({ constraint }) => constraint === "layers: 300",
  "fixed layers, where each takes many passes": (cell) =>
    cell.constraint.startsWith("layers") && (cell.shape === "circle" || isModel(cell) || usesDistance(cell)),
  "evidence by distance on a circle": (cell) => isModel(cell) && usesDistance(cell) && cell.shape === "circle",
};

/** Greedily takes the cell that has the most pairs of choices that have not yet met. */
function coveringSample(random) {
  let cells = [{}];
  for (const [factor, choices] of Object.entries(FACTORS)) {
    cells = cells.flatMap((cell) => Object.keys(choices).map((choice) => ({ ...cell, [factor]: choice })));
  }
  const pairsOf = (choices) => choices.flatMap((a, i) => choices.slice(i + 1).map((b) => `${a}, ${b}`));
  const candidates = cells
    .filter(isValid)
    .map((cell) => ({ cell, pairs: pairsOf(Object.values(cell)), tieBreak: random() }));
  const unmet = new Set(candidates.flatMap(({ pairs }) => pairs));
  const sample = [];
  while (unmet.size > 0) {
    const worth = candidates.map(({ pairs, tieBreak }) => pairs.filter((pair) => unmet.has(pair)).length + tieBreak);
    const { cell, pairs } = candidates[worth.indexOf(Math.max(...worth))];
    for (const pair of pairs) unmet.delete(pair);
    sample.push(cell);
  }
  return sample;
}

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Solves, but stops at the cap, or at `capOnceShown` if it has shown its best so far. `silence` is the longest stretch
 * with no progress, in the same milliseconds.
 */
async function measure(graph, options, cap = Infinity, capOnceShown = cap) {
  const [stopper, start] = [new AbortController(), processorMs()];
  const run = { taken: 0, silence: 0, showedBest: false };
  let lastHeard = start;
  const hear = () => {
    const now = processorMs();
    [run.taken, run.silence, lastHeard] = [now - start, Math.max(run.silence, now - lastHeard), now];
  };
  const watch = setInterval(() => processorMs() - start > (run.showedBest ? capOnceShown : cap) && stopper.abort(), 50);
  const onBest = () => (run.showedBest = true);
  try {
    await solve({ ...graph }, { ...options, signal: stopper.signal, onProgress: hear, onBest });
  } catch (error) {
    if (!stopper.signal.aborted) throw error;
  } finally {
    clearInterval(watch);
  }
  hear();
  return { ...run, isStopped: stopper.signal.aborted };
}

/** A graph, and the time of its plain solves. More are timed before each cell, as the machine's speed drifts. */
async function baseline(build, n) {
  const base = { n, graph: build(n), plains: [] };
  for (let run = 0; run < 3; run++) base.plains.push((await measure(base.graph, {})).taken);
  return base;
}

async function measureCell(cell, { n, graph, plains }, cap) {
  const chosen = Object.entries(cell).filter(([factor]) => factor !== "graph");
  const parts = chosen.map(([factor, choice]) => FACTORS[factor][choice](n, graph.source.length));
  const { weight, ...options } = Object.assign({}, ...parts);
  // Stopping a cell ends its worker, so the first solve may have to start another.
  await measure(graph, {});
  plains.push((await measure(graph, {})).taken);
  const plain = median(plains.slice(-5));
  const run = await measure({ ...graph, weight }, options, CAP * plain, cap * plain);
  const solves = run.taken / plain;
  return { ...run, solves, silence: run.silence / plain, text: run.isStopped ? `over ${cap}` : solves.toFixed(1) };
}

async function measureRow(cell, [smallBase, largeBase]) {
  const limit = Object.keys(LIMITS).find((name) => LIMITS[name](cell));
  const small = await measureCell(cell, smallBase, CAP);
  const large = await measureCell(cell, largeBase, limit && small.isStopped ? SHORT_CAP : CAP);
  // A run that was stopped says nothing of growth.
  const growth = small.isStopped || large.isStopped ? 0 : large.taken / small.taken;
  const figures = [small.text, large.text, growth ? growth.toFixed(1) : ""];
  const solves = Math.max(small.solves, large.solves);
  return { name: Object.values(cell).join(", "), limit, solves, growth, figures, large };
}

const isCliff = ({ solves, growth }) => solves > MOST_SOLVES || growth > MOST_GROWTH;

const sample = coveringSample(seededRandom(Number(process.env.SEED ?? 1)));
const rows = [];
console.log(`${sample.length} cells: plain solves at ${SIZES.join(" and at ")} nodes, and the growth between them`);
for (const [kind, build] of Object.entries(surveyGraphs)) {
  // The large graph goes first, and warms the code up for the small one.
  const bases = [await baseline(build, SIZES[1]), await baseline(build, SIZES[0])].reverse();
  for (const cell of sample.filter(({ graph }) => graph === kind)) {
    let row = await measureRow(cell, bases);
    // A first run also pays for growing the worker's memory, so a cliff counts only if it shows twice.
    if (isCliff(row) && !row.limit) row = await measureRow(cell, bases);
    console.log(`${row.figures.map((figure) => figure.padStart(8)).join("")}  ${row.name}`);
    rows.push(row);
  }
}

function reportWorst(label, among, figureOf, target) {
  for (const row of among.toSorted((a, b) => figureOf(b) - figureOf(a)).slice(0, 3)) {
    report(label, figureOf(row), { ...target, detail: row.name });
  }
}

const limited = rows.filter((row) => row.limit && isCliff(row));
const ordinary = rows.filter((row) => !limited.includes(row));
console.log(`\nOf ${rows.length} cells, ${limited.length} are slow within a stated limit:`);
for (const { name, limit } of limited) console.log(`  ${name}: ${limit}`);
const blank = limited.filter(({ large }) => large.isStopped && !large.showedBest).map(({ name }) => name);
report("of those, stopped with no answer to show", blank.length, {
  unit: "cells",
  atMost: 0,
  detail: blank.join("; "),
});
reportWorst("the dearest of the others", ordinary, ({ solves }) => solves, { unit: "solves", atMost: MOST_SOLVES });
reportWorst("their steepest growth", ordinary, ({ growth }) => growth, { atMost: MOST_GROWTH });
reportWorst("the longest wait for progress", rows, ({ large }) => large.silence, { unit: "solves", atMost: 15 });
