import { cachedWork, type Work, type Workspace } from "@farfield/core";
import type { PackedMatrix } from "@farfield/numerics";
import { fetchBytes, keepBytes } from "#store";

/** Some blocks, each as the factors of a product. */
export type Table = readonly (readonly PackedMatrix[])[];

/** Of the stored form, and of the methods that make tables. Raise it when either changes. */
const VERSION = 1;

/** As doubles: the number of blocks; for each the number of its factors; for each of those its rows, columns, length and panels. */
function encode(table: Table): Uint8Array[] {
  const factorsOf = (block: Table[number]) =>
    block.flatMap(({ rows, columns, panels }) => [Float64Array.of(rows, columns, panels.length), panels]);
  const runs = [
    Float64Array.of(table.length),
    ...table.flatMap((block) => [Float64Array.of(block.length), ...factorsOf(block)]),
  ];
  return runs.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
}

function decode(workspace: Workspace, bytes: Uint8Array): Table {
  const numbers = new Float64Array(new Uint8Array(bytes).buffer);
  let at = 0;
  return Array.from({ length: numbers[at++] }, () =>
    Array.from({ length: numbers[at++] }, () => {
      const [rows, columns, length] = numbers.subarray(at, at + 3);
      const panels = workspace.lasting(length);
      panels.set(numbers.subarray(at + 3, at + 3 + length));
      at += 3 + length;
      return { rows, columns, panels };
    }),
  );
}

/** Smaller tables are quicker to build than their files are worth. */
const LEAST_STORED = 20_000;

/** The table with these details: from this process, from the disk, or new. `details` holds all that it depends on. */
export function cachedTable(
  workspace: Workspace,
  details: readonly unknown[],
  build: (scratch: Workspace) => Work<Table>,
): Work<Table> {
  const key = ["volume table", VERSION, workspace.machine.name, details];
  return cachedWork(key, function* () {
    const stored = fetchBytes(JSON.stringify(key));
    if (stored) return decode(workspace, stored);
    const table = yield* workspace.briefly(build);
    const runs = encode(table);
    if (runs.reduce((sum, { length }) => sum + length, 0) >= LEAST_STORED) keepBytes(JSON.stringify(key), runs);
    return table;
  });
}
