/**
 * A seeded graph with planted layers, and the result that names those layers. It needs no solver, so pictures of any
 * size and shape are quick to make. It runs in the page.
 */
export function layeredCase({
  nodes = 30,
  edges = 3 * nodes,
  layers = 3,
  period,
  radius,
  directed = false,
  named = nodes <= 5000,
  ties,
  weighted,
  seed = 1,
} = {}) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const bell = () => (random() + random() + random()) / 3;
  const shares = Array.from({ length: layers }, () => 0.6 + random());
  const total = shares.reduce((sum, share) => sum + share, 0);
  const starts = [0];
  for (const share of shares) starts.push(starts.at(-1) + share / total);
  const first = starts.map((start) => Math.round(start * nodes));

  const layerOf = new Int32Array(nodes);
  const position = new Float64Array(nodes);
  const summaries = shares.map((_, layer) => {
    const unwrapped = new Float64Array(first[layer + 1] - first[layer]).map(() => {
      const within = 0.5 + 1.4 * (bell() - 0.5);
      const place = within > 0 && within < 1 ? within : random();
      return 1 - starts[layer] - (shares[layer] / total) * (ties ? (Math.floor(place * ties) + 0.5) / ties : place);
    });
    // On a circle, layer 0 passes zero.
    const wrapped = (value) => (period ? ((value + shares[0] / total / 2) % 1) * period : value);
    layerOf.fill(layer, first[layer], first[layer + 1]);
    position.set(unwrapped.map(wrapped), first[layer]);
    unwrapped.sort();
    return {
      size: unwrapped.length,
      high: wrapped(unwrapped.at(-1)),
      low: wrapped(unwrapped[0]),
      quality: 0.5 / layers,
    };
  });

  const source = new Int32Array(edges).map(() => nodes * random());
  const target = source.map((node) => {
    const away = random() < 0.8 ? 0 : (random() < 0.5 ? -1 : 1) * Math.ceil(random() ** 4 * (layers - 1));
    const layer = (layerOf[node] + away + layers) % layers;
    return first[layer] + random() * (first[layer + 1] - first[layer]);
  });
  const syllables = ["ka", "lo", "mir", "an", "te", "su", "vel", "do"];
  const name = (node) =>
    `${[...(node + 73).toString(8)]
      .reverse()
      .map((digit) => syllables[digit])
      .join("")}`.replace(/^./, (c) => c.toUpperCase());
  const graph = {
    nodeCount: nodes,
    directed,
    source,
    target,
    ...(weighted && { weight: new Float64Array(edges).map(() => Math.ceil(1 / (0.05 + random()))) }),
    ...(named && { ids: Array.from({ length: nodes }, (_, node) => name(node)) }),
    attributes: { score: position },
  };
  const result = {
    quality: 0.5,
    optimal: true,
    layerOf,
    layers: summaries,
    entropy: 0,
    position,
    ...(radius && { radius: position.map(() => 10 + 2 * Math.log(0.01 + random())) }),
    settings: { position: "score", ...(period && { period }) },
    notices: [],
  };
  return { graph, result };
}
