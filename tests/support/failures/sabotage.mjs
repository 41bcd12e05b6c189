// Faults for the real worker, which a call asks for by its seed.
export const SEEDS = { panic: 9001, overflow: 9002, uncaught: 9003 };

/** Its text is put after worker.js. */
export function sabotage(seeds) {
  const port = globalThis.stratacutPort ?? globalThis;
  const receive = port.onmessage;
  const descend = () => descend() + 1;
  port.onmessage = ({ data }) => {
    const seed = data.request?.options?.seed;
    if (seed === seeds.uncaught) throw new Error("out of the blue");
    // Go calls the nil that it finds in its table of operations.
    if (seed === seeds.panic) data.request.operation = "none";
    if (seed === seeds.overflow) Object.defineProperty(data.request, "operation", { get: descend });
    return receive({ data });
  };
}
