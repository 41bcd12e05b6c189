// Marks on the browser's timeline, by which the time from a file to its figure and its verdict is measured.
import { effect } from "@preact/signals";
import { figure } from "./figure.js";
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
  const judgedAt = new WeakMap<Solution, number>();
  effect(() => {
    const [element, about] = [figure.value, solution.peek()];
    // A figure that was replaced before it had its nodes does not count.
    element?.drawn({ edges: false }).then(() => {
      if (element === figure.peek() && isFirst(drawn, about)) performance.mark("stratacut:figure");
    });
  });
  // A verdict counts from when it was shown, but only once no better reading can replace it.
  effect(() => {
    const about = solution.value;
    if (!about || !verdict.answerFor(about)) return;
    const startTime = judgedAt.get(about) ?? performance.now();
    judgedAt.set(about, startTime);
    if (!solving.busy && isFirst(judged, about)) performance.mark("stratacut:verdict", { startTime });
  });
}
