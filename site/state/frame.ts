/** Gives the time at which the page next begins to paint. A hidden page never does, and is not waited for. */
export function nextFrame() {
  return new Promise<number>((resolve) => {
    function now() {
      document.removeEventListener("visibilitychange", now);
      resolve(performance.now());
    }
    document.addEventListener("visibilitychange", now);
    if (document.hidden) now();
    else requestAnimationFrame(now);
  });
}

/** Lets the page paint what it has. */
export const afterPaint = () => nextFrame().then(() => new Promise((resolve) => setTimeout(resolve)));
