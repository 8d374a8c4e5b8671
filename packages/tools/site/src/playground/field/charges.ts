import { FarfieldError } from "@farfield/core";
import { readParticles } from "@farfield/io";
import { seededRandom } from "@farfield/samples";

/** Charges in space, and what to call them. */
export interface Charges {
  readonly name: string;
  readonly positions: Float64Array;
  readonly charges: Float64Array;
  readonly warnings: readonly string[];
}

const MOST_POINTS = 2e6;

/** Two arms of opposite sign that wind around each other. */
export function spiral(count = 40_000): Charges {
  const random = seededRandom(1);
  const charges = Float64Array.from({ length: count }, (_, index) => (index % 2 ? -1 : 1) / count);
  const positions = new Float64Array(3 * count);
  for (let index = 0; index < count; index++) {
    const along = Math.sqrt(index / count);
    const angle = 7.5 * along + Math.PI * index;
    const point = [1.5 * along * Math.cos(angle), along * Math.sin(angle), 0];
    positions.set(
      point.map((x) => x + 0.1 * (random() - random())),
      3 * index,
    );
  }
  return { name: "A double spiral", positions, charges, warnings: [] };
}

/** The charges of a file. Those of a table without z lie in the plane z = 0. */
export async function chargesIn(file: File, signal: AbortSignal): Promise<Charges> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const read = (dimension: 2 | 3) =>
    readParticles(bytes, { name: file.name, dimension, maxPoints: MOST_POINTS, signal });
  const { positions, count, inputs, warnings } = await read(3).catch(async (error) => {
    const flat = await read(2).catch(() => undefined);
    if (flat?.warnings.length === 0) return flat;
    throw error;
  });
  if (count === 0) throw new FarfieldError("BAD_FILE", `${file.name} has no points; give rows of x, y, z and charge.`);
  const width = positions.length / count;
  const inSpace = new Float64Array(3 * count).map((_, at) =>
    at % 3 < width ? positions[width * Math.floor(at / 3) + (at % 3)] : 0,
  );
  return { name: file.name, positions: inSpace, charges: inputs.charges, warnings };
}
