export const SILENCE_SECONDS = 60;

export interface Watchdog {
  /** Reports a sign of life. */
  reset(): void;
  stop(): void;
}

/**
 * Calls `onSilence` after a long time with no sign of life. It counts ticks and does not read the clock, so that time
 * in which the page was blocked or the machine asleep is not held against anyone.
 */
export function startWatchdog(onSilence: () => void): Watchdog {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks < SILENCE_SECONDS) return;
    clearInterval(timer);
    onSilence();
  }, 1000);
  timer.unref?.();
  return {
    reset() {
      ticks = 0;
    },
    stop: () => clearInterval(timer),
  };
}
