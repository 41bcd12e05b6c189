// The readings of a network that the library suggests, best first.
import { signal } from "@preact/signals";
import { type Candidate, type Notice, type Result, suggest } from "stratacut/slim";
import { axesOf, type Choices, choicesOf } from "./choices.js";
import type { Network } from "./source.js";
import { type Call, Task } from "./task.js";

/** How long a search that nobody asked for may take. A new file gets no verdict until it ends. */
const UNASKED_MS = 20_000;

export type Reading = Candidate & { choices: Choices };

interface Suggestions {
  network: Network;
  readings: Reading[];
  notices: Notice[];
  /** False while the search runs, and where it was cut short. */
  complete: boolean;
}

const latest = signal<Suggestions | undefined>(undefined);

/** A search beside the result. That for a new file is the first step of solving it. */
export const suggesting = new Task();

export const suggestionsFor = (network?: Network) => (latest.value?.network === network ? latest.value : undefined);

/** An attribute that was made from the edges is marked so under any objective, for the sake of the verdict. */
function readingOf(candidate: Candidate): Reading {
  const choices = choicesOf(candidate.options);
  if (candidate.fitted && axesOf(choices).length) choices.fitted = true;
  return { ...candidate, choices };
}

interface Search {
  /** It settles for the readings that it has once its time is up. */
  unasked?: boolean;
  /** Hears the result of the best reading so far. */
  onBest?: (result: Result, choices: Choices) => void;
}

/** Lists the readings as they are found. */
export async function findReadings(network: Network, call: Call, { unasked, onBest }: Search = {}) {
  let isLate = false;
  let hasResult = false;
  const enough = new AbortController();
  const stop = () => enough.abort();

  function publish(candidates: Candidate[], notices?: Notice[]) {
    latest.value = { network, readings: candidates.map(readingOf), notices: notices ?? [], complete: Boolean(notices) };
  }

  function hearBest(result: Result, candidate: Candidate) {
    onBest?.(result, readingOf(candidate).choices);
    hasResult = true;
    if (isLate) stop();
  }

  function timeUp() {
    isLate = true;
    if (hasResult) stop();
  }

  const timer = unasked ? setTimeout(timeUp, UNASKED_MS) : undefined;
  call.signal.addEventListener("abort", stop);
  try {
    const listeners = { signal: enough.signal, onCandidates: publish, onBest: hearBest };
    const { candidates, notices } = await suggest(network.graph, { ...call, ...listeners });
    publish(candidates, notices);
  } catch (error) {
    call.signal.throwIfAborted();
    if (!enough.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
  }
}
