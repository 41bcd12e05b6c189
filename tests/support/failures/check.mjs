// Assertions that work in a page as well as in Node.

const show = (value) => JSON.stringify(value, (_, item) => (ArrayBuffer.isView(item) ? Array.from(item) : item));

export function ok(condition, message) {
  if (!condition) throw new Error(message);
}

export function same(actual, expected) {
  ok(show(actual) === show(expected), `Got ${show(actual)}, expected ${show(expected)}`.slice(0, 500));
}

export const reasonOf = (promise) =>
  promise.then(
    () => ok(false, "The call succeeded."),
    (reason) => reason,
  );

export async function rejectsWith(promise, reason) {
  const actual = await reasonOf(promise);
  ok(actual === reason, `Rejected with ${actual}, not with ${reason}`);
}

export async function fails(promise, code, pattern) {
  const error = await reasonOf(promise);
  ok(error.name === "StratacutError" && error.code === code, `Not a ${code} error: ${error.code} ${error}`);
  ok(pattern.test(error.message), `${pattern} is not in: ${error.message}`);
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A path of `count` triangles on a line, whose best partition into that many layers is the triangles. */
export function triangles(count) {
  const graph = { nodeCount: 3 * count, directed: false, source: [], target: [] };
  for (let a = 0; a < graph.nodeCount; a += 3) {
    graph.source.push(a, a + 1, a, ...(a > 0 ? [a - 1] : []));
    graph.target.push(a + 1, a + 2, a + 2, ...(a > 0 ? [a] : []));
  }
  graph.attributes = { position: Float64Array.from({ length: graph.nodeCount }, (_, node) => -node) };
  return graph;
}

export const inThrees = (count) => Array.from({ length: 3 * count }, (_, node) => Math.floor(node / 3));

/** Checks that a call gives the right answer. */
export async function works({ solve }, options) {
  same((await solve(triangles(2), options)).layerOf, inThrees(2));
}

/** Starts hours of real work on one worker. `started` resolves once that has reported progress. */
export function startLongCall({ stability }) {
  const stopper = new AbortController();
  const call = { heard: 0, stopper };
  call.started = new Promise((resolve) => {
    const onProgress = () => resolve(call.heard++);
    call.done = stability(triangles(10_000), { replicates: 1e6, workers: 1, signal: stopper.signal, onProgress });
  });
  call.cancel = () => {
    stopper.abort();
    return rejectsWith(call.done, stopper.signal.reason);
  };
  return call;
}
