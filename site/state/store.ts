// The page's state, and the only functions that change it: source → network → (with choices) solution.
import { batch, computed, effect, signal } from "@preact/signals";
import { type ReadOptions, type Result, type Settings, solve } from "stratacut/slim";
import { axesOf, type Choices, changed, sameChoices, toSettings, UNPLACED, withoutUndefined } from "./choices.js";
import type { Display } from "./display.js";
import { DEFAULT_MODEL, type ExampleId, OPENING_EXAMPLE } from "./examples.js";
import { afterPaint } from "./frame.js";
import {
  type FileSource,
  isSameNetwork,
  joinHalves,
  loadNetwork,
  type Network,
  type NetworkSource,
  presumeArcs,
  together,
  withDoubtsOf,
  withSubset,
} from "./source.js";
import { forget, type Stored, save } from "./storage.js";
import { findReadings, suggesting } from "./suggestions.js";
import { type Call, messageOf, Task } from "./task.js";

export interface Solution {
  network: Network;
  choices: Choices;
  result: Result;
  milliseconds: number;
  /** It came from the search for readings, whose time until then is in `milliseconds`. */
  isSuggested?: boolean;
  /** It is the best that a slow search had found by then. */
  unfinished?: boolean;
}

/** What was last asked for. It differs from the network's source while loading, and where loading failed. */
export const source = signal<NetworkSource | undefined>(undefined);
export const network = signal<Network | undefined>(undefined);
export const choices = signal<Choices>({});
/** True until the search for a new network's readings has ended. Its choices are those of the best so far. */
export const undecided = signal(false);
/** The last solution that succeeded. */
export const solution = signal<Solution | undefined>(undefined);
export const display = signal<Display>({});
/** The user's own files, as stored. */
export const own = signal<Stored | undefined>(undefined);
/** Whether the browser has taken them. */
export const kept = signal(false);
/** A problem with the link or the storage. */
export const warning = signal<string | undefined>(undefined);
/** The key of the setting that was last changed, since the network was opened. */
export const touched = signal<string | undefined>(undefined);

export const loading = new Task();
export const solving = new Task();

/** True until the user changes what was suggested. Reading the files in another way then asks for a new suggestion. */
let followsSuggestion = false;

/**
 * Loads and solves a network. `pick` gives its settings; by default those that it comes with, and with none it opens
 * on the first suggestion. `earlier` is a network of which this may be the other half, and `shown` is how to show it.
 */
export function open(
  next: NetworkSource,
  pick = (loaded: Network) => loaded.choices,
  { earlier, shown }: { earlier?: Network; shown?: Display } = {},
) {
  source.value = next;
  suggesting.reset();
  if (undecided.value) solving.cancel();
  return loading.run(async (call) => {
    source.value = next;
    const alone = await loadNetwork(next, network.value, call);
    const whole = earlier ? await joinHalves(earlier, alone, call) : alone;
    // Settings from a link or from storage were made for the files as `read` takes them.
    const loaded = await withSubset(pick(whole) ? whole : await presumeArcs(whole, call), call);
    call.signal.throwIfAborted();
    batch(() => {
      const isNew = !network.value || !isSameNetwork(network.value.source, next);
      if (isNew) display.value = { panel: display.value.panel, ...loaded.display, ...shown };
      source.value = loaded.source;
      const picked = pick(loaded);
      network.value = loaded;
      if (picked) adopt(picked);
      else solveFirstSuggestion(loaded);
    });
  });
}

/** Shows the best reading so far while the others are tried, and settles on the best of all. */
function solveFirstSuggestion(loaded: Network) {
  choices.value = {};
  touched.value = undefined;
  undecided.value = true;
  followsSuggestion = true;
  solving.run(async (call) => {
    // A choice that the user makes meanwhile wins.
    const isWanted = () => undecided.value && network.value === loaded && !call.signal.aborted;
    const start = performance.now();
    let best: Solution | undefined;
    function onBest(found: Result, chosen: Choices) {
      if (!isWanted()) return;
      best = { ...solutionOf(loaded, chosen, found, start), isSuggested: true };
      batch(() => {
        choices.value = chosen;
        solution.value = best;
      });
    }
    await findReadings(loaded, call, { unasked: true, onBest }).catch(() => {});
    // The finding goes first: the panels that come with the decision take a while.
    await afterPaint();
    if (!isWanted()) return;
    decide(choices.value);
    // Where nothing can be suggested, the library's defaults give a result or say what is wrong.
    if (!best) solution.value = await solved(loaded, {}, call);
  });
}

/** Looks for the readings of a network that has its settings, and leaves those alone. */
export function suggestBeside(loaded: Network, options?: { unasked: boolean }) {
  suggesting.run(async (call) => {
    await findReadings(loaded, call, options);
  });
}

/** Loads the present network in another way, and keeps the user's settings if their axis is still there. */
export function revise(next: NetworkSource) {
  return open(next, (loaded) => {
    if (!network.value || !isSameNetwork(network.value.source, next)) return loaded.choices;
    const [before, now] = [network.value, loaded].map(({ graph }) => graph.attributes ?? {});
    const axisIsGone = axesOf(choices.value).some((name) => before[name]?.constructor !== now[name]?.constructor);
    return followsSuggestion || axisIsGone ? loaded.choices : choices.value;
  });
}

/** The options after a change, which reaches into nested ones. Null takes an option away. */
function merged(options: object, change: object): object {
  const entries = new Map(Object.entries(options));
  for (const [name, value] of Object.entries(change)) {
    if (value === null) entries.delete(name);
    else entries.set(name, value?.constructor === Object ? merged(entries.get(name) ?? {}, value) : value);
  }
  return Object.fromEntries(entries);
}

/** Reads the files again with these options changed, which replace the settings that would override them. */
export function reread(files: NetworkSource, change: ReadOptions) {
  if ("directed" in change) choices.value = withoutUndefined({ ...choices.value, directed: undefined });
  return revise({ ...files, read: merged(files.read, change) });
}

export const openExample = (id: ExampleId) =>
  open({ kind: "example", id, model: id === "planted" ? DEFAULT_MODEL : undefined, read: {}, subset: {} });

/** Takes other rows or nodes of the present network. The axis and the objective stay, so that results can be compared. */
export function narrow(change: Partial<Pick<NetworkSource, "read" | "subset">>, chosen = choices.value) {
  const present = source.value;
  if (present) return open({ ...present, ...change }, () => (undecided.value ? undefined : chosen));
}

export function openOwn(overrides?: Choices) {
  if (!own.value) return;
  const { files, read, subset, choices, fromZero } = own.value;
  return open({ kind: "own", files, read, subset }, () => overrides ?? choices, { shown: { fromZero } });
}

/** Opens files in place of the present network, or together with those of `base`. */
export async function openFiles(picked: File[], base?: FileSource) {
  if (!picked.length) return;
  warning.value = undefined;
  // A picked file is only a handle, which fails once the file on disk changes.
  const copy = (file: File) =>
    file.arrayBuffer().then(
      (bytes) => new File([bytes], file.name),
      () => Promise.reject(new Error(`${file.name} cannot be read. If it is a folder, open the files inside it.`)),
    );
  try {
    const files = await Promise.all(picked.map(copy));
    await (base
      ? open(together(base, files))
      : open({ kind: "own", files, read: {}, subset: {} }, undefined, { earlier: network.value }));
  } catch (error) {
    await loading.run(() => Promise.reject(error));
  }
}

export async function clearOwn() {
  own.value = undefined;
  if (solution.value?.network.source.kind === "own") solution.value = undefined;
  if (network.value?.source.kind === "own") {
    solving.reset();
    suggesting.reset();
    network.value = undefined;
  }
  if (source.value?.kind === "own") openExample(OPENING_EXAMPLE);
  await forget().catch((error) => {
    warning.value = `Your files could not be removed from this browser (${messageOf(error)}). Clear its site data.`;
  });
}

export function show(change: Display) {
  display.value = { ...display.value, ...change };
}

/** Changes settings and solves again. An undefined value restores the default. The first key names the control. */
export function choose(change: Choices) {
  batch(() => {
    adopt(changed(choices.value, change));
    touched.value = Object.keys(change)[0];
  });
}

/** Replaces all the settings and solves again. */
export function adopt(next: Choices) {
  const loaded = network.value;
  if (!loaded) return;
  followsSuggestion = false;
  touched.value = undefined;
  decide(next);
  solving.run(async (call) => {
    solution.value = await solved(loaded, next, call);
  });
}

function decide(chosen: Choices) {
  batch(() => {
    choices.value = chosen;
    undecided.value = false;
  });
}

const solutionOf = (loaded: Network, chosen: Choices, found: Result, start: number): Solution => ({
  network: loaded,
  choices: chosen,
  result: withDoubtsOf(loaded, found),
  milliseconds: performance.now() - start,
});

/** A slow search shows its best result so far, for as long as these are the choices on the page. */
async function solved(loaded: Network, chosen: Choices, call: Call): Promise<Solution> {
  const start = performance.now();
  function onBest(best: Result) {
    if (network.value === loaded && sameChoices(choices.value, chosen))
      solution.value = { ...solutionOf(loaded, chosen, best, start), unfinished: true };
  }
  return solutionOf(loaded, chosen, await solve(loaded.graph, { ...toSettings(chosen), ...call, onBest }), start);
}

/** Whether the solution on the page is an early answer to the present question, and not the answer to an earlier one. */
export const isEarly = computed(() => {
  const shown = solution.value;
  return (
    solving.busy &&
    shown?.network === network.value &&
    (undecided.value || Boolean(shown?.unfinished && sameChoices(shown.choices, choices.value)))
  );
});

const fromZero = computed(() => Boolean(display.value.fromZero));

effect(() => {
  const from = network.value?.source;
  if (from?.kind !== "own" || undecided.value) return;
  const { files, read, subset } = from;
  keep({ files, read, subset, choices: choices.value, fromZero: fromZero.value });
});

async function keep(stored: Stored) {
  if (own.peek()?.files !== stored.files) kept.value = false;
  own.value = stored;
  try {
    await save(stored);
    if (own.value?.files === stored.files) kept.value = true;
  } catch (error) {
    // In WebKit's private mode the error is null.
    const why = error ? ` (${messageOf(error)})` : "";
    kept.value = false;
    warning.value = `This browser would not store your files${why}, so a reload will lose them.`;
  }
}

export function cancel() {
  if (loading.busy && network.value) source.value = network.value.source;
  loading.cancel();
  solving.cancel();
  // The best reading so far is on the page, and stays.
  if (undecided.value && solution.value?.network === network.value) {
    solving.reset();
    decide(choices.value);
  }
}

/** A solution's settings with its positions as numbers, so that further questions need not embed again. */
export function settingsOf({ choices, result }: Solution): Settings {
  if (choices.axes) return toSettings(choices);
  const { position, period, fitted } = result.settings;
  const placed = { position: typeof position === "string" ? position : result.position, period, fitted };
  return withoutUndefined({ ...toSettings({ ...choices, ...UNPLACED }), ...placed });
}
