// A few workers and the queue of jobs that wait for one.
import { type Assets, type Configuration, checkConfiguration } from "./configuration.js";
import { type Job, Runner } from "./runner.js";

/** Wasm memory never shrinks, so a worker that has grown past this is not kept for long. */
const LARGE_BYTES = 128 * 2 ** 20;
const IDLE_MS = 20_000;

const runners = new Set<Runner>();
/** Busy when they were released: each ends with its job. */
const leaving = new WeakSet<Runner>();
const retirements = new Map<Runner, ReturnType<typeof setTimeout>>();
const queue: Job[] = [];
let assets: Assets = {};
/** No call has come since `release`, so the workers that empty the queue are not kept either. */
let released = false;

/** At least two, so that a long call does not hold up a short one. */
export const poolSize = (): number => Math.min(4, Math.max(2, globalThis.navigator?.hardwareConcurrency ?? 2));

export function submit(job: Job): void {
  released = false;
  queue.push(job);
  dispatch();
}

export function cancel(job: Job, reason: unknown): void {
  const place = queue.indexOf(job);
  if (place >= 0) queue.splice(place, 1)[0].reject(reason);
  else [...runners].find((runner) => runner.job === job)?.cancel(reason);
}

function dispatch(): void {
  while (queue.length > 0) {
    const idle = [...runners].filter((runner) => !runner.job);
    if (idle.length === 0 && runners.size >= poolSize()) return;
    const job = queue.shift() as Job;
    const runner =
      idle.find((candidate) => candidate.holds(job.request.graph)) ??
      idle.find((candidate) => candidate.ready) ??
      idle[0] ??
      new Runner(assets, onFree);
    runners.add(runner);
    forgetRetirement(runner);
    runner.take(job);
  }
}

function onFree(runner: Runner): void {
  forgetRetirement(runner);
  if (runner.ended) forget(runner);
  else if (leaving.has(runner) || (released && queue.length === 0)) runner.end();
  else if (runner.memory > LARGE_BYTES || runners.size > 1) {
    const timer = setTimeout(() => runner.end(), IDLE_MS);
    timer.unref?.();
    retirements.set(runner, timer);
  }
  dispatch();
}

function forget(runner: Runner): void {
  runners.delete(runner);
  const { startFailure } = runner;
  if (!startFailure || leaving.has(runner) || [...runners].some((other) => other.ready)) return;
  // The waiting jobs would each fail in the same way, one after another.
  for (const job of queue.splice(0)) job.reject(startFailure);
}

function forgetRetirement(runner: Runner): void {
  clearTimeout(retirements.get(runner));
  retirements.delete(runner);
}

/** Ends the idle workers now, and each busy one when its call is done, which frees their memory. Later calls start new ones. */
export function release(): void {
  released = true;
  for (const runner of [...runners]) {
    if (runner.job) leaving.add(runner);
    else runner.end();
  }
}

/** Says where the wasm module and the worker's script are, for later calls. It replaces any earlier configuration. */
export function configure(configuration: Configuration): void {
  assets = checkConfiguration(configuration);
  release();
}

export interface Status {
  workers: number;
  /** Bytes of wasm memory in all workers, as of each one's last reply. */
  memory: number;
}

/** What the library holds at the moment. */
export function status(): Status {
  return { workers: runners.size, memory: [...runners].reduce((sum, runner) => sum + runner.memory, 0) };
}
