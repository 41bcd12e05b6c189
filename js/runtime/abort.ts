const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  // Newest first, so that a worker freed by one call is not handed the next.
  for (const watcher of [...(watchers.get(this) ?? [])].reverse()) watcher();
}

/**
 * Calls `watcher` when the signal aborts. One listener serves all of a signal's calls, as Node warns of more than ten.
 * @returns What ends the watch.
 */
export function watchAbort(signal: AbortSignal | undefined, watcher: () => void): () => void {
  if (!signal) return () => {};
  const own = watchers.get(signal) ?? new Set();
  watchers.set(signal, own.add(watcher));
  signal.addEventListener("abort", notify);
  return () => {
    own.delete(watcher);
    if (own.size === 0) signal.removeEventListener("abort", notify);
  };
}
