// The binary format of the WebAssembly Core Specification 2.0, chapter 5, with the threads proposal's shared memory.

/** Bytes in order, nested freely. */
export type Bytes = number | readonly Bytes[];

export const I32 = 0x7f;
export const F64 = 0x7c;
export const V128 = 0x7b;

/** The most pages of 64 KiB that a 32-bit memory can have. */
export const MAX_WASM_PAGES = 65536;

export function unsigned(value: number): Bytes {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

export function signed(value: number): Bytes {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

export function float32(value: number): Bytes {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value, true);
  return [...new Uint8Array(view.buffer)];
}

export function float64(value: number): Bytes {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value, true);
  return [...new Uint8Array(view.buffer)];
}

export const uint64 = (value: bigint): Bytes =>
  Array.from({ length: 8 }, (_, byte) => Number((value >> BigInt(8 * byte)) & 0xffn));

export const simd = (opcode: number): Bytes => [0xfd, unsigned(opcode)];

function flatten(bytes: Bytes, into: number[] = []): number[] {
  if (typeof bytes === "number") into.push(bytes);
  else for (const part of bytes) flatten(part, into);
  return into;
}

const list = (items: readonly Bytes[]): Bytes => [unsigned(items.length), items];
const sized = (bytes: Bytes): Bytes => list(flatten(bytes));
const name = (text: string): Bytes => list([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: number, item: Bytes): Bytes => [id, sized(list([item]))];

/** A module that imports the shared memory `env.memory` and exports one function, `run`, without a result. */
export function encodeModule(parameters: number[], locals: number[], body: Bytes): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    flatten([
      [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, [0x60, list(parameters), list([])]),
      section(2, [name("env"), name("memory"), 0x02, 0x03, unsigned(0), unsigned(MAX_WASM_PAGES)]),
      section(3, 0),
      section(7, [name("run"), 0x00, 0]),
      section(10, sized([list(locals.map((type) => [1, type])), body, 0x0b])),
    ]),
  );
}
