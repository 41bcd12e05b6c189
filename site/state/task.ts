import { computed, signal } from "@preact/signals";
import type { CallOptions, Progress, ReadError } from "stratacut/slim";

/** An error of the library with all its details, or any other with just its message. */
export type Failure = Partial<Omit<ReadError, keyof Error>> & { message: string };

export type TaskState =
  | { status: "idle" | "cancelled" }
  | { status: "running"; progress?: Progress }
  | { status: "failed"; failure: Failure };

export type Call = Required<CallOptions>;

/** Cancelling ends a worker. So that a dragged slider shows results, a run gets this long to finish instead. */
const GRACE_MS = 100;

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export const failureOf = (error: unknown): Failure => ({ ...(error as object), message: messageOf(error) });

/** Work of which only the latest run counts. */
export class Task {
  readonly state = signal<TaskState>({ status: "idle" });
  #running?: { controller: AbortController; done: Promise<void> };
  #latest?: { job: (call: Call) => Promise<void> };

  // Whatever reads only these two is left alone by each report of progress.
  readonly #busy = computed(() => this.state.value.status === "running");
  readonly #failure = computed(() => {
    const state = this.state.value;
    return state.status === "failed" ? state.failure : undefined;
  });

  get failure() {
    return this.#failure.value;
  }

  get busy() {
    return this.#busy.value;
  }

  async run(job: (call: Call) => Promise<void>) {
    const ticket = { job };
    this.#latest = ticket;
    const report = (state: TaskState) => {
      if (this.#latest === ticket) this.state.value = state;
    };
    report({ status: "running" });

    const before = this.#running;
    if (before) {
      await Promise.race([before.done, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
      before.controller.abort();
      if (this.#latest !== ticket) return;
    }

    const controller = new AbortController();
    const onProgress = (progress: Progress) => report({ status: "running", progress });
    const done = job({ signal: controller.signal, onProgress }).then(
      () => report({ status: "idle" }),
      (error) => report({ status: "failed", failure: failureOf(error) }),
    );
    this.#running = { controller, done };
    await done;
    if (this.#running?.controller === controller) this.#running = undefined;
  }

  cancel() {
    if (this.state.peek().status !== "running") return;
    this.#latest &&= { ...this.#latest };
    this.#running?.controller.abort();
    this.state.value = { status: "cancelled" };
  }

  /** Cancels without a trace. */
  reset() {
    this.cancel();
    this.state.value = { status: "idle" };
  }

  retry() {
    if (this.#latest) this.run(this.#latest.job);
  }
}
