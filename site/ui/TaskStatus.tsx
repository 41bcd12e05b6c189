import { capitalised } from "stratacut/view";
import type { Task } from "../state/task.js";
import { Problem } from "./fields.js";
import { plainly } from "./format.js";

interface Props {
  task: Task;
  /** What is being done, until the library says more. */
  doing: string;
  onCancel?: () => void;
}

/** Progress with a button to cancel, and afterwards one to run again. */
export function TaskProgress({ task, doing, onCancel = () => task.cancel() }: Props) {
  const state = task.state.value;
  if (state.status !== "running" && state.status !== "cancelled") return null;
  const running = state.status === "running";
  const progress = running ? state.progress : undefined;
  return (
    <div class={running ? "progress running" : "progress"}>
      <span role="status">{running ? `${capitalised(progress?.stage ?? doing)}…` : "Cancelled."}</span>
      {running && <progress aria-label={doing} {...(progress && { value: progress.fraction })} />}
      <button type="button" onClick={running ? onCancel : () => task.retry()}>
        {running ? "Cancel" : "Run again"}
      </button>
    </div>
  );
}

/** Progress, or why there is no answer. A size limit is a fact about the method, and so is not shown as an error. */
export function TaskStatus(props: Props) {
  const failure = props.task.failure;
  if (!failure) return <TaskProgress {...props} />;
  return failure.code === "limit" ? <p class="note">{plainly(failure)}</p> : <Problem>{plainly(failure)}</Problem>;
}
