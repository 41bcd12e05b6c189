// What a call costs beyond the solve itself.
import { execFileSync } from "node:child_process";
import { Worker } from "node:worker_threads";
import { timingModel } from "./graphs.mjs";
import { ms, report, time, timeSolve } from "./measure.mjs";

const MANY = { runs: 2001, warmUps: 2000, collect: false };

const echo = new Worker(
  'const { parentPort: port } = require("worker_threads"); port.on("message", (m) => port.postMessage(m))',
  { eval: true },
);
const roundTrip = await time(() => new Promise((resolve) => echo.once("message", resolve).postMessage(0)), MANY);
await echo.terminate();

const output = execFileSync("go", ["test", "-run=^$", "-bench=SmallSolve", "./solver"], { encoding: "utf8" });
const native = Number(output.match(/([\d.]+) ns\/op/)[1]) / 1e6;

const graph = await timingModel(500);
const whole = await timeSolve(graph, {}, MANY);
const detail = `${ms(whole)}; round trip ${ms(roundTrip)}, native ${ms(native)}`;
report("500 nodes, against a bare round trip plus native Go", whole / (roundTrip + native), { atMost: 3, detail });
