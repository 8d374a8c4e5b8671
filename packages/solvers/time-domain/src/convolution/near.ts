// What the one-point rule misses near a panel. The kernel K₀(sr)/2π differs from −log(r)/2π by a constant and terms of
// the order s²r²·log r, so only the logarithm is integrated, in closed form, and once for all frequencies.
import { FarfieldError, type Work } from "@farfield/core";
import { CLEARANCE } from "./heuristics.js";
import { distanceTo, localOf, type Panel, type Walls } from "./walls.js";

/** A sparse real matrix. */
export class Corrections {
  private readonly places: number[] = [];
  private readonly values: number[] = [];

  set(row: number, column: number, value: number): void {
    this.places.push(row, column);
    this.values.push(value);
  }

  /** Adds its product with a complex vector. */
  addProduct(vector: Float64Array, into: Float64Array): Float64Array {
    const { places, values } = this;
    for (let entry = 0; entry < values.length; entry++) {
      const row = 2 * places[2 * entry];
      const column = 2 * places[2 * entry + 1];
      into[row] += values[entry] * vector[column];
      into[row + 1] += values[entry] * vector[column + 1];
    }
    return into;
  }
}

/** The angle under which a point sees a panel, less the one-point rule for it. */
const missedAngle = (length: number, a: number, b: number) =>
  Math.atan2(b * length, a * a + b * b - (length * length) / 4) - (b * length) / (a * a + b * b);

/** Visits each point with each panel that is near it. With `nameOf`, a point on a wall is refused. */
function* overPairs(
  walls: Walls,
  points: Float64Array,
  nameOf: ((point: number) => string) | undefined,
  visit: (point: number, index: number, panel: Panel, along: number, across: number) => void,
): Work {
  for (let point = 0; 2 * point < points.length; point++) {
    const [x, y] = [points[2 * point], points[2 * point + 1]];
    for (const index of walls.near(x, y)) {
      const panel = walls.panels[index];
      if (nameOf && distanceTo(panel, x, y) < CLEARANCE * panel.length) {
        const problem = `${nameOf(point)} is (${x}, ${y}), on ${walls.path}[${panel.body}]`;
        throw new FarfieldError("INVALID_ARGUMENT", `${problem}; keep it ${CLEARANCE} of a panel's length away.`);
      }
      visit(point, index, panel, ...localOf(panel, x, y));
    }
    if (point % 256 === 0) yield;
  }
}

/** From the panels' pressures to their double layer: at some points, or else at the middles of all other panels. */
export function* layerCorrections(
  walls: Walls,
  points = walls.middles,
  nameOf?: (point: number) => string,
): Work<Corrections> {
  const corrections = new Corrections();
  yield* overPairs(walls, points, nameOf, (point, index, { length }, a, b) => {
    if (points !== walls.middles || point !== index)
      corrections.set(point, index, missedAngle(length, a, b) / (2 * Math.PI));
  });
  return corrections;
}

/**
 * From the sources' strengths to the mean of their field over each panel. The value at the middle would not do for a
 * source that is closer to the wall than a panel is long.
 */
export function* sourceCorrections(
  walls: Walls,
  sources: Float64Array,
  nameOf: (source: number) => string,
): Work<Record<"charges" | "dipoles", Corrections>> {
  const [charges, dipoles] = [new Corrections(), new Corrections()];
  yield* overPairs(walls, sources, nameOf, (source, index, { length, nx, ny }, a, b) => {
    const [ahead, behind, square] = [a + length / 2, a - length / 2, a * a + b * b];
    // Logarithms are of distances over that from the middle.
    const [first, second] = [ahead, behind].map((u) => Math.log((u * u + b * b) / square) / 2);
    const angle = missedAngle(length, a, b);
    const scale = -1 / (2 * Math.PI * length);
    charges.set(
      index,
      source,
      scale * (ahead * first - behind * second - length + b * (angle + (b * length) / square)),
    );
    const [along, across] = [scale * (first - second - (a * length) / square), scale * angle];
    dipoles.set(index, 2 * source, across * nx - along * ny);
    dipoles.set(index, 2 * source + 1, across * ny + along * nx);
  });
  return { charges, dipoles };
}
