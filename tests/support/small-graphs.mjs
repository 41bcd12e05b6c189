import assert from "node:assert/strict";
import { StratacutError } from "stratacut";

/** Two triangles joined by one edge. The best modularity, 5/14, cuts that edge. */
export const twoTriangles = () => ({
  nodeCount: 6,
  directed: false,
  source: [0, 1, 0, 2, 3, 4, 3],
  target: [1, 2, 2, 3, 4, 5, 5],
  ids: [..."abcdef"],
  attributes: { position: Float64Array.of(9, 8, 7, 3, 2, 1) },
});

/** Each node is joined to the next, and the last to the first. Node i is at position i. */
export const ring = (n) => ({
  nodeCount: n,
  directed: false,
  source: Array.from({ length: n }, (_, i) => i),
  target: Array.from({ length: n }, (_, i) => (i + 1) % n),
  attributes: { position: Float64Array.from({ length: n }, (_, i) => i) },
});

export function assertClose(actual, expected) {
  assert.ok(Math.abs(actual - expected) <= 1e-12 * Math.max(1, Math.abs(expected)), `${actual} is not ${expected}`);
}

export const assertRefused = (promise, code, message) =>
  assert.rejects(promise, (error) => {
    assert.ok(error instanceof StratacutError, String(error));
    assert.match(error.message, message);
    assert.equal(error.code, code);
    return true;
  });

export const codesOf = ({ notices }) => notices.map(({ code }) => code);
