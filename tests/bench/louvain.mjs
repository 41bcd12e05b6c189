import Graphology from "graphology";
import louvain from "graphology-communities-louvain";
import { seededRandom } from "./graphs.mjs";
import { time } from "./measure.mjs";

/** The time of graphology's Louvain, without that of building its graph. */
export function timeLouvain({ nodeCount, source, target }) {
  const graph = new Graphology({ type: "undirected" });
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let e = 0; e < source.length; e++) graph.addEdge(source[e], target[e]);
  return time(() => louvain(graph, { rng: seededRandom(), getEdgeWeight: null }), { runs: 3 });
}
