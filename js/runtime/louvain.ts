// The worker's Louvain engine. gonum's, the one in Go, takes time quadratic in a community's size.
import { MultiDirectedGraph, MultiUndirectedGraph } from "graphology";
import library from "graphology-communities-louvain";
import type { PackedGraph } from "./protocol.js";

// The package is CommonJS but declares a default export, so its types are one level too deep.
const findCommunities = library as unknown as typeof library.default;

export function louvain({ nodeCount, directed, source, target, weight }: PackedGraph, resolution: number): Int32Array {
  const graph = directed ? new MultiDirectedGraph() : new MultiUndirectedGraph();
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let e = 0; e < source.length; e++) graph.addEdgeWithKey(e, source[e], target[e], { weight: weight?.[e] });
  const communityOf = findCommunities(graph, { resolution, randomWalk: false });
  return Int32Array.from({ length: nodeCount }, (_, node) => communityOf[node]);
}
