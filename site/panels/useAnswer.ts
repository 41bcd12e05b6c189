import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Call, Task } from "../state/task.js";

/**
 * Asks a question whenever `inputs` change, and cancels it when the panel closes. `ask` may publish a part of its
 * answer early. An answer is given only for the inputs that it was asked with.
 */
export function useAnswer<T>(ask: (call: Call, publish: (part: T) => void) => Promise<T>, inputs: unknown[]) {
  const task = useMemo(() => new Task(), []);
  const asked = useMemo(() => ({}), inputs);
  const [latest, setLatest] = useState<{ asked: object; answer: T }>();
  useLayoutEffect(() => {
    task.run(async (call) => {
      const publish = (answer: T) => call.signal.aborted || setLatest({ asked, answer });
      publish(await ask(call, publish));
    });
  }, [asked]);
  useLayoutEffect(() => () => task.cancel(), []);
  return { task, answer: latest?.asked === asked ? latest.answer : undefined };
}
