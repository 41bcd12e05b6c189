// Each scenario has a process of its own, which fails if a promise is left pending or unhandled, or if it cannot exit.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { SCENARIOS, setStage } from "../support/failures/stage.mjs";

const { project, wasmServer, close } = await setStage();
after(close);

for (const name of SCENARIOS) {
  test(name, async (t) => {
    const args = ["--expose-gc", "in-node.mjs", name, wasmServer];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: project, timeout: 180_000 });
    assert.equal(stderr, "");
    if (stdout.trim()) t.diagnostic(stdout.trim());
  });
}
