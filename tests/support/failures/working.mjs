// The worker has started, and its work crashes, is cancelled, piles up or is refused.
import {
  fails,
  inThrees,
  nextTask,
  ok,
  reasonOf,
  rejectsWith,
  same,
  startLongCall,
  triangles,
  works,
} from "./check.mjs";
import { SEEDS } from "./sabotage.mjs";

const crashes =
  (seed, pattern) =>
  async ({ lib, file, untilThreads }) => {
    lib.configure({ worker: file("sabotaged.js") });
    await works(lib);
    await fails(works(lib, { seed }), "crash", pattern);
    await untilThreads(0);
    await works(lib);
  };

/** Keeps every worker busy, so that the next call waits in the queue. */
function fillPool(lib) {
  const calls = [];
  do calls.push(startLongCall(lib));
  while (lib.status().workers === calls.length);
  return calls;
}

/** A different graph each time, and each kind of outcome in turn. */
async function mixedCalls(lib, count) {
  for (let i = 0; i < count; i++) {
    const graph = triangles(i % 4 === 3 ? 10 : 300 + (i % 7));
    if (i % 4 === 0) await lib.solve(graph, { onProgress() {}, signal: new AbortController().signal });
    else if (i % 4 === 1) await lib.profile(graph);
    else if (i % 4 === 2) await fails(lib.solve(graph, { layers: 5000 }), "infeasible", /./);
    else await lib.solve(graph, { objective: ({ weight, size }) => weight - 0.2 * size * size });
  }
}

export default {
  "a panic in Go rejects the call, and the next one works": crashes(SEEDS.panic, /crashed: panic: .*nil pointer/),
  "so does an overflow of the stack": crashes(SEEDS.overflow, /crashed: .*call stack/),
  "so does an uncaught error in the worker": crashes(SEEDS.uncaught, /stopped: .*out of the blue/),

  async "running out of memory rejects the call, and the next one works"({ lib, url, untilThreads }) {
    lib.configure({ wasm: url("small-memory.wasm") });
    const nodeCount = 2_000_000;
    const position = Float64Array.from({ length: nodeCount }, (_, node) => node);
    const large = { nodeCount, directed: false, source: [0], target: [1] };
    await fails(lib.solve(large, { position }), "crash", /ran out of memory/);
    await untilThreads(0);
    await works(lib);
  },

  async "crashes among many calls take only their own"({ lib, file }) {
    lib.configure({ worker: file("sabotaged.js") });
    const call = (i) => (i % 5 === 0 ? fails(works(lib, { seed: SEEDS.panic }), "crash", /panic/) : works(lib));
    await Promise.all(Array.from({ length: 20 }, (_, i) => call(i)));
  },

  async "an error in the caller's own function is the call's reason"({ lib }) {
    const mine = new Error("mine");
    const throwing = () => {
      throw mine;
    };
    await rejectsWith(works(lib, { objective: throwing }), mine);
    await rejectsWith(lib.stability(triangles(10_000), { replicates: 1e6, onProgress: throwing }), mine);
    await works(lib);
  },

  async "a call cancelled beforehand starts no worker"({ lib }) {
    const signal = AbortSignal.abort("too late");
    const graph = triangles(2);
    const result = { layerOf: inThrees(2), position: graph.attributes.position };
    for (const call of [
      () => lib.solve(graph, { signal }),
      () => lib.evaluate(graph, result.layerOf, { signal }),
      () => lib.embed(graph, { method: "spectral", signal }),
      () => lib.optima(graph, { signal }),
      () => lib.profile(graph, { signal }),
      () => lib.sweep(graph, { from: 0, to: 1, signal }),
      () => lib.stability(graph, { signal }),
      () => lib.compare([0], [0], { signal }),
      () => lib.planted({ signal }),
      () => lib.louvain(graph, { signal }),
      () => lib.read({ name: "edges.txt", data: "a b" }, { signal }),
      () => lib.write(graph, result, "csv", { signal }),
    ]) {
      await rejectsWith(call(), "too late");
    }
    same(lib.status().workers, 0);
  },

  async "a call cancelled while its worker starts leaves that worker for the next"({ lib }) {
    await startLongCall(lib).cancel();
    await works(lib);
    same(lib.status().workers, 1);
  },

  async "a call cancelled while it waits never runs"({ lib }) {
    const calls = fillPool(lib);
    const waiting = calls.pop();
    await waiting.cancel();
    await Promise.all(calls.map((call) => call.started));
    for (const call of calls) await call.cancel();
    await works(lib);
    same(waiting.heard, 0);
  },

  async "a call cancelled during its work stops its thread and says no more"({ lib, untilThreads }) {
    const call = startLongCall(lib);
    await call.started;
    await untilThreads(1);
    const { heard } = call;
    await call.cancel();
    await untilThreads(0);
    await works(lib);
    ok(call.heard === heard, "Progress came after the cancel.");
  },

  async "a call may be cancelled from its own objective function"({ lib }) {
    const stopper = new AbortController();
    const objective = () => stopper.abort("enough") ?? 0;
    await rejectsWith(works(lib, { objective, signal: stopper.signal }), "enough");
    await works(lib);
  },

  async "a cancel after the work harms nothing, not even the next call on that worker"({ lib }) {
    const stopper = new AbortController();
    await works(lib, { signal: stopper.signal });
    const next = works(lib);
    stopper.abort();
    await next;
    same(lib.status().workers, 1);
  },

  async "AbortSignal.timeout is a time limit"({ lib }) {
    const call = lib.stability(triangles(10_000), { replicates: 1e6, signal: AbortSignal.timeout(50) });
    same((await reasonOf(call)).name, "TimeoutError");
  },

  async "cancelling one of several calls leaves the others to finish"({ lib }) {
    const [cancelled, ...others] = fillPool(lib);
    await others.pop().cancel();
    await cancelled.started;
    const waiting = Array.from({ length: 5 }, () => works(lib));
    await cancelled.cancel();
    await Promise.all(waiting);
    for (const call of others) {
      for (const { heard } = call; call.heard === heard; ) await Promise.race([nextTask(), call.done]);
      await call.cancel();
    }
  },

  async "one signal cancels 100 calls, and keeps no listener"({ lib }) {
    const stopper = new AbortController();
    const { signal } = stopper;
    const listeners = new Set();
    for (const [method, action] of Object.entries({ addEventListener: "add", removeEventListener: "delete" })) {
      signal[method] = (type, listener) => {
        listeners[action](listener);
        AbortSignal.prototype[method].call(signal, type, listener);
      };
    }
    await works(lib, { signal });
    same(listeners.size, 0);
    const calls = Array.from({ length: 100 }, (_, i) =>
      i % 2 ? works(lib, { signal }) : lib.stability(triangles(5), { signal }),
    );
    stopper.abort();
    await Promise.all(calls.map((call) => rejectsWith(call, signal.reason)));
    same(listeners.size, 0);
    await works(lib);
  },

  async "100 calls at once each get their own answer"({ lib }) {
    // Graphs recur, and two in three calls have positions of their own, so what a worker holds is often half right.
    const graphs = [2, 3, 4, 5, 6, 7, 8].map(triangles);
    const calls = Array.from({ length: 100 }, async (_, i) => {
      const graph = graphs[Math.floor(i / 4) % graphs.length];
      const count = graph.nodeCount / 3;
      const position = graph.attributes.position.map((value) => [value, i - value, i + value][i % 3]);
      const result = await lib.solve(graph, { position, layers: count, layerCost: i });
      const edges = 4 * count - 1;
      const squares = 2 * 7 ** 2 + (count - 2) * 8 ** 2;
      const quality = (3 * count) / edges - squares / (2 * edges) ** 2 - i * count;
      same(result.position, position);
      same(result.layerOf, i % 3 === 1 ? inThrees(count).reverse() : inThrees(count));
      ok(Math.abs(result.quality - quality) < 1e-9, `Call ${i} scored ${result.quality}, not ${quality}.`);
    });
    ok(lib.status().workers <= 4, `${lib.status().workers} workers were started.`);
    await Promise.all(calls);
  },

  async "every call settles in a storm of cancels, crashes and releases"({ lib, file, untilThreads }) {
    const configuration = { worker: file("sabotaged.js") };
    lib.configure(configuration);
    let state = 1;
    const random = (below) => {
      state = (state * 48_271) % 2_147_483_647;
      return state % below;
    };
    const calls = [];
    const stoppers = [];
    for (let step = 0; step < 150; step++) {
      const stopper = new AbortController();
      const { signal } = stopper;
      const panics = random(20) === 0;
      const call = works(lib, { signal, seed: panics ? SEEDS.panic : 1 });
      const judged = call.then(
        () => ok(!panics, "A call outlived its panic."),
        (reason) => ok(reason === signal.reason || (panics && reason.code === "crash"), `Rejected with ${reason}`),
      );
      calls.push(judged);
      stoppers.push(stopper);
      if (random(6) === 0) stoppers.at(-1 - random(5))?.abort();
      if (random(30) === 0) lib.release();
      if (random(70) === 0) lib.configure(configuration);
      if (random(6) === 0) await calls.at(-1 - random(3));
    }
    lib.release();
    await Promise.all(calls);
    same(lib.status(), { workers: 0, memory: 0 });
    await untilThreads(0);
  },

  async "release lets running and waiting calls finish, and then no worker is left"({ lib, untilThreads }) {
    const calls = Array.from({ length: 10 }, () => works(lib));
    lib.release();
    await Promise.all(calls);
    await untilThreads(0);
    await works(lib);
    same(lib.status().workers, 1);
  },

  async "a worker that has grown large is retired once it is idle"({ lib, url }) {
    const large = await (await fetch(url("large-memory.wasm"))).arrayBuffer();
    const { setTimeout } = globalThis;
    const timers = [];
    globalThis.setTimeout = (callback, delay, ...args) => {
      if (delay === 20_000) timers.push(callback);
      return setTimeout(callback, delay, ...args);
    };
    await works(lib);
    same(timers.length, 0);
    lib.configure({ wasm: large });
    await works(lib);
    same(lib.status().workers, 1);
    for (const callback of timers) callback();
    same(lib.status(), { workers: 0, memory: 0 });
  },

  async "1,000 calls in a row do not grow memory"({ lib, heapBytes }) {
    await mixedCalls(lib, 300);
    const before = { ...lib.status(), heap: await heapBytes() };
    await mixedCalls(lib, 1000);
    const after = { ...lib.status(), heap: await heapBytes() };
    const report = JSON.stringify({ before, after });
    // Keeping each call's graph, or its result, would take over 10 MB.
    ok(after.workers === 1 && before.memory > 0, report);
    ok(after.memory - before.memory <= 2 ** 21, report);
    ok(after.heap - before.heap <= 2 ** 20, report);
    return report;
  },

  async "a graph past the limit is refused before any of it is read"({ lib }) {
    const { nodes, edges } = lib.limits;
    const unread = (length) =>
      new Proxy([], {
        get: (array, key) => (key === "length" ? length : key === "0" ? ok(false, "It was read.") : array[key]),
      });
    for (const [graph, pattern] of [
      [{ nodeCount: nodes + 1, directed: false, source: [0], target: [1] }, `${nodes + 1} nodes.*${nodes}`],
      [{ nodeCount: 2, source: unread(edges + 1), target: unread(edges + 1) }, `${edges + 1} edges.*${edges}`],
      [{ nodes: unread(nodes + 1), links: [] }, `${nodes + 1} nodes.*${nodes}`],
      [{ links: unread(edges + 1) }, `${edges + 1} edges.*${edges}`],
    ]) {
      for (const call of [lib.solve, lib.embed, lib.stability]) await fails(call(graph), "limit", new RegExp(pattern));
    }
    same(lib.status().workers, 0);
    await fails(lib.planted({ n: nodes + 1 }), "limit", new RegExp(`${nodes}`));
    await works(lib);
  },
};
