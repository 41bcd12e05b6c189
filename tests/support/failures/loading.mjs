// The wasm module or the worker's script cannot be had. See stage.mjs for what each name serves.
import { fails, nextTask, ok, rejectsWith, same, works } from "./check.mjs";

async function failsThenRecovers(lib, configuration, pattern) {
  lib.configure(configuration);
  await fails(works(lib), "crash", pattern);
  same(lib.status().workers, 0);
  lib.configure({});
  await works(lib);
}

/** Runs `body` with intervals that tick only when it says so. */
async function withClock(body) {
  const { setInterval, clearInterval } = globalThis;
  const running = new Set();
  globalThis.setInterval = (callback) => running.add(callback) && callback;
  globalThis.clearInterval = (callback) => running.delete(callback);
  try {
    await body((seconds) => {
      for (let i = 0; i < seconds; i++) for (const callback of running) callback();
    });
  } finally {
    Object.assign(globalThis, { setInterval, clearInterval });
  }
}

/** The outcome of `start`, while the clock races whenever `isStuck` says so. */
const whileTimeFlies = (start, isStuck = () => true) =>
  withClock(async (tick) => {
    let settled = false;
    const outcome = start();
    Promise.allSettled([outcome]).then(() => {
      settled = true;
    });
    for (; !settled; tick(isStuck() ? 10 : 0)) await nextTask();
    await outcome;
  });

const brokenWasm =
  (name, pattern) =>
  ({ lib, url }) =>
    failsThenRecovers(lib, { wasm: url(name) }, pattern);

export default {
  "a missing wasm file is named": brokenWasm("missing.wasm", /missing\.wasm.*HTTP 404.*there and whole/),
  "a truncated wasm file is named": brokenWasm("truncated.wasm", /truncated\.wasm.*CompileError.*there and whole/),
  "a download that breaks off is named": brokenWasm("broken-off.wasm", /broken-off\.wasm.*there and whole/),
  "a page served in place of the wasm is named": brokenWasm("page.wasm", /page\.wasm.*CompileError/),
  "another program's wasm is refused": brokenWasm("foreign.wasm", /not stratacut's/),

  async "wasm served with the wrong type works"({ lib, url }) {
    lib.configure({ wasm: url("mistyped.wasm") });
    await works(lib);
  },

  async "a failed download is tried again by the next call"({ lib, url }) {
    lib.configure({ wasm: url("second-time.wasm") });
    await fails(works(lib), "crash", /HTTP 503/);
    await works(lib);
  },

  async "100 calls that wait for a missing wasm file all fail, after one request"({ lib, url }) {
    const { fetch } = globalThis;
    let requests = 0;
    globalThis.fetch = (...args) => ++requests && fetch(...args);
    lib.configure({ wasm: url("missing.wasm") });
    await Promise.all(Array.from({ length: 100 }, () => fails(works(lib), "crash", /HTTP 404/)));
    same([requests, lib.status().workers], [1, 0]);
  },

  async "a download that stalls is given up"({ lib, url }) {
    const { fetch } = globalThis;
    let response;
    globalThis.fetch = async (...args) => {
      response = await fetch(...args);
      return response;
    };
    for (const [name, isStuck] of [
      ["unanswered.wasm", () => true],
      ["stalled.wasm", () => response],
    ]) {
      lib.configure({ wasm: url(name) });
      await fails(
        whileTimeFlies(() => works(lib), isStuck),
        "crash",
        /nothing arrived for 60 seconds/,
      );
    }
    lib.configure({});
    await works(lib);
  },

  async "a slow download is waited for"({ lib, url }) {
    const bytes = new Uint8Array(await (await fetch(url("whole.wasm"))).arrayBuffer());
    const size = Math.ceil(bytes.length / 30);
    await withClock((tick) => {
      let sent = 0;
      async function pull(stream) {
        await nextTask();
        tick(10);
        stream.enqueue(bytes.slice(sent, sent + size));
        sent += size;
        if (sent >= bytes.length) stream.close();
      }
      globalThis.fetch = async (_url, { signal }) =>
        new Response(new ReadableStream({ pull }).pipeThrough(new TransformStream(), { signal }));
      lib.configure({ wasm: url("slow.wasm") });
      return works(lib);
    });
  },

  async "a call is cancelled while the wasm downloads, and another waits on"({ lib, url }) {
    lib.configure({ wasm: url("whole.wasm") });
    const stopper = new AbortController();
    const [first, second] = [works(lib, { signal: stopper.signal }), works(lib)];
    stopper.abort();
    await rejectsWith(first, stopper.signal.reason);
    await second;
  },

  async "a late failure of an old configuration spares the calls under the new one"({ lib, url }) {
    lib.configure({ wasm: url("missing.wasm") });
    const doomed = fails(works(lib), "crash", /HTTP 404/);
    lib.configure({});
    await Promise.all([doomed, ...Array.from({ length: 10 }, () => works(lib))]);
  },

  async "the wasm may be given as bytes or compiled"({ slim, url }) {
    await fails(works(slim), "crash", /configure\(\{ wasm \}\)/);
    const buffer = await (await fetch(url("whole.wasm"))).arrayBuffer();
    const bytes = new Uint8Array(buffer.slice(0));
    for (const wasm of [buffer, await WebAssembly.compile(buffer), bytes]) {
      slim.configure({ wasm });
      if (wasm === bytes) bytes.fill(0);
      await works(slim);
    }
  },

  async "a wrong configuration is refused and changes nothing"({ slim, url }) {
    slim.configure({ wasm: url("whole.wasm") });
    for (const [wrong, pattern] of [
      [undefined, /configure takes/],
      [url("whole.wasm"), /configure takes/],
      [{ wasmUrl: "a" }, /"wasmUrl"/],
      [{ wasm: Promise.resolve() }, /"wasm".*await it/],
      [{ worker: "" }, /"worker"/],
    ]) {
      await fails((async () => slim.configure(wrong))(), "option", pattern);
    }
    await works(slim);
  },

  "a missing worker script is named": ({ lib, file }) =>
    failsThenRecovers(lib, { worker: file("missing.js") }, /could not start.*missing\.js/),

  "a truncated worker script fails": ({ lib, file }) =>
    failsThenRecovers(lib, { worker: file("truncated.js") }, /could not start.*SyntaxError/),

  async "a worker script that never answers is given up"({ lib, file }) {
    lib.configure({ worker: file("silent.js") });
    await fails(
      whileTimeFlies(() => works(lib)),
      "crash",
      /silent\.js did not answer/,
    );
    ok(lib.status().workers === 0, "The silent worker was kept.");
  },
};
