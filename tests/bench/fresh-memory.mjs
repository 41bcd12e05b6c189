/**
 * The milliseconds that it takes to write once to each page of so much new memory. That differs much between
 * machines, and no code can avoid it. It runs in Node and in a page.
 */
export function timeFreshMemory(bytes) {
  const start = performance.now();
  const memory = new Uint8Array(bytes);
  for (let at = 0; at < bytes; at += 4096) memory[at] = 1;
  return performance.now() - start;
}
