// Marks on the browser's timeline, by which the time from a file to its figure and its verdict is measured.
import { effect } from "@preact/signals";
import { figure } from "./figure.js";
import { nextFrame } from "./frame.js";
import { type Solution, solution, solving } from "./store.js";
import { verdict } from "./verdict.js";

/** Whether this is the first time that `seen` meets the file of a solution. Examples are not timed. */
function isFirst(seen: WeakSet<File>, about?: Solution) {
  const source = about?.network.source;
  if (!source || source.kind === "example" || seen.has(source.files[0])) return false;
  seen.add(source.files[0]);
  return true;
}

export function markTimes() {
  const [drawn, judged] = [new WeakSet<File>(), new WeakSet<File>()];
  const shownAt = new WeakMap<Solution, Promise<number>>();
  effect(() => {
    const [element, about] = [figure.value, solution.peek()];
    // A figure that was replaced before it had its nodes does not count.
    element?.drawn({ edges: false }).then(() => {
      if (element !== figure.peek() || !isFirst(drawn, about)) return;
      nextFrame().then((startTime) => performance.mark("stratacut:figure", { startTime }));
    });
  });
  // A verdict counts from when it was shown, but only once no better reading can replace it.
  effect(() => {
    const about = solution.value;
    if (!about || !verdict.answerFor(about)) return;
    const shown = shownAt.get(about) ?? nextFrame();
    shownAt.set(about, shown);
    if (!solving.busy && isFirst(judged, about)) {
      shown.then((startTime) => performance.mark("stratacut:verdict", { startTime }));
    }
  });
}
