/** Raw doubles in the machine's byte order, with no header. */
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** One read takes less than 2 GiB. */
const LONGEST_READ = 2 ** 30;

export function writeArray(path: string, values: Float64Array): void {
  writeFileSync(path, values);
}

function withArrayFile(path: string, length: number, use: (file: number) => void): void {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    if (size !== length * BYTES) {
      throw new Error(`${basename(path)} has ${size} bytes, but ${length} doubles take ${length * BYTES}.`);
    }
    use(file);
  } finally {
    closeSync(file);
  }
}

/** Reads straight into the result: a second copy would count towards the peak memory. */
export function readArray(path: string, length: number): Float64Array {
  const values = new Float64Array(length);
  withArrayFile(path, length, (file) => {
    for (let offset = 0; offset < values.byteLength; offset += LONGEST_READ) {
      readSync(file, values, offset, Math.min(LONGEST_READ, values.byteLength - offset), offset);
    }
  });
  return values;
}

export function readRows(path: string, rowCount: number, width: number, indices: readonly number[]): Float64Array {
  const rows = new Float64Array(indices.length * width);
  const rowBytes = width * BYTES;
  withArrayFile(path, rowCount * width, (file) => {
    for (const [row, index] of indices.entries()) readSync(file, rows, row * rowBytes, rowBytes, index * rowBytes);
  });
  return rows;
}
