// Go's linker cuts a module's data at every short run of zeros, into tens of thousands of segments. Their addresses do
// not compress, and zeros do, so one segment makes a much smaller download. Memory starts out the same.

const HEADER_SIZE = 8;
const DATA_SECTION = 11;
const I32_CONST = 0x41;
const END = 0x0b;

/**
 * Five bytes of LEB128, which read the same whether signed or not.
 * @param {number} value
 */
const leb = (value) => [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));

/**
 * @param {Buffer} wasm A module from Go's linker.
 * @returns {Buffer}
 */
export function joinData(wasm) {
  let at = HEADER_SIZE;
  const number = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (wasm[at] & 0x7f) << shift;
      if (!(wasm[at++] & 0x80)) return value;
    }
  };
  /** @param {number} byte */
  const expect = (byte) => {
    if (wasm[at++] !== byte) throw new Error(`The module is not laid out as expected at byte ${at - 1}.`);
  };
  while (at < wasm.length && wasm[at] !== DATA_SECTION) {
    at++;
    const size = number();
    at += size;
  }
  expect(DATA_SECTION);
  const before = wasm.subarray(0, at);
  number();
  const segments = Array.from({ length: number() }, () => {
    expect(0);
    expect(I32_CONST);
    const address = number();
    expect(END);
    const size = number();
    at += size;
    return { address, bytes: wasm.subarray(at - size, at) };
  });
  const start = segments.reduce((least, { address }) => Math.min(least, address), Infinity);
  const end = segments.reduce((most, { address, bytes }) => Math.max(most, address + bytes.length), 0);
  const data = Buffer.alloc(end - start);
  for (const { address, bytes } of segments) data.set(bytes, address - start);
  const head = [1, 0, I32_CONST, ...leb(start), END, ...leb(data.length)];
  return Buffer.concat([before, Buffer.from([...leb(head.length + data.length), ...head]), data, wasm.subarray(at)]);
}
