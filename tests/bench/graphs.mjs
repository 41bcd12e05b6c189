// The graphs that the benchmarks solve. Each is columnar, with its positions as the attribute "position".
import { planted } from "stratacut";
import { asContests } from "../../scripts/reproduce/contests.mjs";
import { seededRandom } from "../../scripts/reproduce/random.mjs";

export { seededRandom };

function plantTimingModel(n, seed) {
  const inside = 10 / 1.2;
  return planted({ n, q: 3, pIn: (3 * inside) / n, pOut: (1.5 * 0.2 * inside) / n, alpha: 0.9, sigma: 0.25, seed });
}

const withPositionsOnly = ({ nodeCount, directed, source, target, attributes: { position } }) => ({
  nodeCount,
  directed,
  source,
  target,
  attributes: { position },
});

/** The paper's timing model: three layers, mean degree 10, and five edges inside layers for each one across. */
export const timingModel = async (n, seed) => withPositionsOnly(await plantTimingModel(n, seed));

/** The same, with each edge as a contest. */
export const timingContests = async (n) => withPositionsOnly(asContests(await plantTimingModel(n), 1));

/** As many edges, of which every fourth is replaced by the one before it turned round. */
export function withReturnArcs({ source, target, ...rest }) {
  const ends = (own, other) => own.map((node, e) => (e % 4 === 3 ? other[e - 1] : node));
  return { ...rest, source: ends(source, target), target: ends(target, source) };
}

/** `edge(e)` gives two ranks, and `at(rank)` a position. Nodes are numbered at random, as they are in real files. */
function fromRanks(n, edges, edge, at = (rank) => rank) {
  const random = seededRandom(2);
  const node = Int32Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [node[i], node[j]] = [node[j], node[i]];
  }
  const [source, target, position] = [new Int32Array(edges), new Int32Array(edges), new Float64Array(n)];
  for (let e = 0; e < edges; e++) {
    const [u, v] = edge(e);
    source[e] = node[u];
    target[e] = node[v];
  }
  for (let rank = 0; rank < n; rank++) position[node[rank]] = at(rank);
  return { nodeCount: n, directed: false, source, target, attributes: { position } };
}

/** Each node is joined to the five that follow it round a circle of period n. */
export const ringLattice = (n) => fromRanks(n, 5 * n, (e) => [e % n, ((e % n) + 1 + Math.floor(e / n)) % n]);

/** Random points on a circle of period n, joined when within distance 5, which gives mean degree 10. */
export function geometricCircle(n) {
  const random = seededRandom();
  const at = Float64Array.from({ length: n }, () => n * random()).sort();
  const edges = [];
  for (let u = 0; u < n; u++) {
    for (let v = (u + 1) % n; (at[v] - at[u] + n) % n < 5; v = (v + 1) % n) edges.push([u, v]);
  }
  return fromRanks(
    n,
    edges.length,
    (e) => edges[e],
    (rank) => at[rank],
  );
}

/** Exactly this many edges, five in six of them inside one of ten equal blocks. */
export function blocks(n, edges, weighted) {
  const random = seededRandom();
  const graph = fromRanks(n, edges, () => {
    const u = n * random();
    const v = random() < 5 / 6 ? (Math.floor((10 * u) / n) + random()) * (n / 10) : n * random();
    return [Math.floor(u), Math.floor(v)];
  });
  return weighted ? { ...graph, weight: new Float64Array(edges).map(random) } : graph;
}

/** Weights of exp(4z), with z normal. A few edges hold most of the total, and the rest span a dozen orders of magnitude. */
export function logNormalWeights(edges) {
  const random = seededRandom(3);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Float64Array.from({ length: edges }, () => Math.exp(4 * normal()));
}

/**
 * Mean degree 10. `partner(u, random)` gives the other end of five edges in six, and the rest join any two nodes.
 * Three edges in four run from the higher position to the lower.
 */
function withPartners(n, partner) {
  const random = seededRandom();
  return fromRanks(n, 5 * n, () => {
    const u = Math.floor(n * random());
    const v = Math.floor(random() < 5 / 6 ? partner(u, random) : n * random());
    return u > v === random() < 3 / 4 ? [u, v] : [v, u];
  });
}

const inLayersOf = (size) => (u, random) => (Math.floor(u / size) + random()) * size;

/** The kinds of graph that the survey crosses with the options. Positions run from 0 to n. */
export const surveyGraphs = {
  noise: (n) => withPartners(n, inLayersOf(n)),
  // A fifth of the nodes keep to themselves, amid noise.
  "one layer": (n) =>
    withPartners(n, (u, random) => (Math.floor((5 * u) / n) === 1 ? (1 + random()) * (n / 5) : n * random())),
  "two layers": (n) => withPartners(n, inLayersOf(n / 2)),
  "layers of 25": (n) => withPartners(n, inLayersOf(25)),
  lattice: ringLattice,
  star: (n) => awkwardShapes.star(n)[0],
};

/** Shapes that could make a line solver slow. Each gives a graph and options. */
export const awkwardShapes = {
  path: (n) => [fromRanks(n, n - 1, (e) => [e, e + 1])],
  star: (n) => [fromRanks(n, n, (e) => [n >> 1, e])],
  "ring lattice": (n) => [ringLattice(n)],
  "heavy-tailed degrees"(n) {
    const random = seededRandom();
    // Degrees follow a power law with exponent 2.25, and the multiplier scatters the hubs along the line.
    const end = () => (Math.floor(n * random() ** 5) * 7919) % n;
    return [fromRanks(n, 5 * n, () => [end(), end()])];
  },
  async "random positions"(n) {
    const position = Float64Array.from({ length: n }, seededRandom());
    return [{ ...(await timingModel(n)), attributes: { position } }];
  },
  "nearly every node a layer": async (n) => [await timingModel(n), { resolution: 10 * n }],
  "mostly isolated nodes"(n) {
    const random = seededRandom();
    const end = () => 100 * Math.floor((n / 100) * random());
    return [fromRanks(n, n / 20, () => [end(), end()])];
  },
  async "weights over twelve orders of magnitude"(n) {
    const [graph, random] = [await timingModel(n), seededRandom()];
    return [{ ...graph, weight: Float64Array.from(graph.source, () => 10 ** (12 * random() - 6)) }];
  },
};
