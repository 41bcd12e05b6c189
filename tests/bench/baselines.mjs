// What the solver is measured against, in plain JavaScript. Each takes an undirected graph without weights or ties.

/** The least that any exact solver must do: sort the nodes, and bucket the edges by their later end. */
export function floor({ nodeCount, source, target, attributes: { position } }) {
  const order = Int32Array.from({ length: nodeCount }, (_, node) => node).sort((a, b) => position[b] - position[a]);
  const rank = new Int32Array(nodeCount);
  for (let r = 0; r < nodeCount; r++) rank[order[r]] = r;
  const start = new Int32Array(nodeCount + 2);
  for (let e = 0; e < source.length; e++) start[Math.max(rank[source[e]], rank[target[e]]) + 2]++;
  for (let r = 1; r < start.length; r++) start[r] += start[r - 1];
  const earlier = new Int32Array(source.length);
  for (let e = 0; e < source.length; e++) {
    const u = rank[source[e]];
    const v = rank[target[e]];
    earlier[start[Math.max(u, v) + 1]++] = Math.min(u, v);
  }
  return { start, earlier };
}

/** The best modularity, by the paper's recursion. */
export function quadraticLoop(graph) {
  const { start, earlier } = floor(graph);
  const n = graph.nodeCount;
  const m = earlier.length;
  const degreeAbove = new Float64Array(n + 1);
  for (let v = 0; v < n; v++) {
    degreeAbove[v + 1] += start[v + 1] - start[v];
    for (let i = start[v]; i < start[v + 1]; i++) degreeAbove[earlier[i] + 1]++;
  }
  for (let v = 0; v < n; v++) degreeAbove[v + 1] += degreeAbove[v];

  const best = new Float64Array(n + 1);
  const passed = new Float64Array(n);
  const coefficient = 1 / (4 * m);
  for (let j = 1; j <= n; j++) {
    for (let i = start[j - 1]; i < start[j]; i++) passed[earlier[i]]++;
    let inside = 0;
    let most = Number.NEGATIVE_INFINITY;
    for (let k = j - 1; k >= 0; k--) {
      inside += passed[k];
      const degree = degreeAbove[j] - degreeAbove[k];
      const value = best[k] + inside - coefficient * degree * degree;
      if (value > most) most = value;
    }
    best[j] = most;
  }
  return best[n] / m;
}
