// All systems of a call as one list of simplices.
import { FarfieldError, inStretches, type Work } from "@farfield/core";
import { cross, dot, minus, type Point } from "@farfield/mesh/internal";

/** What decides an element's near field. */
export const Kind = {
  point: 0,
  gaussian: 1,
  cubic: 2,
  segment: 3,
  coredSegment: 4,
  triangle: 5,
  tetrahedron: 6,
} as const;

/** The dimension of each kind. */
export const DIMENSIONS: readonly number[] = [0, 0, 0, 1, 1, 2, 3];

/** The kernel's inputs, with their widths. */
export const WIDTHS = { vorticity: 3, outflows: 1, dipoles: 3 } as const;

export type Input = keyof typeof WIDTHS;

/** An array of the caller's with strengths per length, area or volume. One that is `directed` has a number for a vector. */
export interface Density {
  readonly values: ArrayLike<number>;
  readonly directed?: boolean | undefined;
}

/** Elements of one dimension, as the caller gave them. The lengths of the arrays are right; their numbers are unread. */
export interface System {
  /** What messages call it. */
  readonly name: string;
  readonly count: number;
  readonly dimension: number;
  /** The kind of an element with a core, and that of one without. */
  readonly kinds: readonly [cored: number, bare: number];
  readonly densities: Partial<Record<Input, Density>>;
  readonly coreRadius: number | ArrayLike<number>;
  /** Refuses numbers that are not finite, or out of range. */
  check(): Work;
  cornerOf(element: number, corner: number): Point;
}

export interface Elements {
  readonly count: number;
  /** The highest of any. */
  readonly dimension: number;
  readonly kinds: Uint8Array;
  readonly centres: Float64Array;
  /** Room for those of the highest dimension. A tetrahedron's have a positive volume. */
  readonly corners: Float64Array;
  /** From the centre to the farthest corner. */
  readonly radii: Float64Array;
  readonly cores: Float64Array;
  /** The whole of each element. */
  readonly strengths: Partial<Record<Input, Float64Array>>;
  readonly hasDipoles: readonly boolean[];
}

/** A simplex's length, area or signed volume, and that times its direction or its normal. */
function measureOf([first, ...others]: readonly Point[]): [size: number, directed?: Point] {
  const [a, b, c] = others.map((corner) => minus(corner, first));
  if (!a) return [1];
  if (c) return [dot(cross(a, b), c) / 6];
  const [x, y, z] = b ? cross(a, b).map((part) => part / 2) : a;
  return [Math.hypot(x, y, z), [x, y, z]];
}

/** The cube of an element's size has to be a double. */
const LONGEST = 1e60;

function place(into: Elements, at: number, system: System, element: number): void {
  const { dimension, coreRadius, densities } = system;
  const corners = Array.from({ length: dimension + 1 }, (_, corner) => system.cornerOf(element, corner));
  const [signed, directed] = measureOf(corners);
  if (signed < 0) [corners[0], corners[1]] = [corners[1], corners[0]];
  const [x, y, z] = corners[0].map((start, axis) =>
    corners.reduce((mean, corner) => mean + (corner[axis] - start) / corners.length, start),
  );
  const radius = Math.max(...corners.map((corner) => Math.hypot(...minus(corner, [x, y, z]))));
  if (radius !== 0 && !(radius >= 1 / LONGEST && radius <= LONGEST)) {
    const range = `sizes are limited to the range from ${(1 / LONGEST).toPrecision(1)} to ${LONGEST}`;
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `Element ${element} of ${system.name} has a size of ${radius}; ${range}.`,
    );
  }
  into.centres.set([x, y, z], 3 * at);
  // An element that is flat to rounding has no normal, and no strength either. It stays a point.
  const isFlat = Math.abs(signed) <= 4 * Number.EPSILON * radius ** dimension;
  const start = 3 * (into.dimension + 1) * at;
  for (const [index, corner] of (isFlat ? [[x, y, z]] : corners).entries()) into.corners.set(corner, start + 3 * index);
  if (isFlat) return;
  into.radii[at] = radius;
  into.cores[at] = typeof coreRadius === "number" ? coreRadius : coreRadius[element];
  into.kinds[at] = system.kinds[into.cores[at] > 0 ? 0 : 1];
  for (const [name, { values, directed: isDirected }] of Object.entries(densities) as [Input, Density][]) {
    const [width, all] = [WIDTHS[name], into.strengths[name] as Float64Array];
    for (let part = 0; part < width; part++)
      all[width * at + part] =
        isDirected && directed ? values[element] * directed[part] : values[width * element + part] * Math.abs(signed);
  }
}

/** Points need none of that. */
function placePoints(into: Elements, start: number, system: System, first: number, end: number): void {
  const { coreRadius, kinds } = system;
  for (let element = first, at = start + first; element < end; element++, at++) {
    const point = system.cornerOf(element, 0);
    for (let axis = 0; axis < 3; axis++)
      into.centres[3 * at + axis] = into.corners[3 * (into.dimension + 1) * at + axis] = point[axis];
    into.cores[at] = typeof coreRadius === "number" ? coreRadius : coreRadius[element];
    into.kinds[at] = kinds[into.cores[at] > 0 ? 0 : 1];
  }
  for (const [name, { values }] of Object.entries(system.densities) as [Input, Density][]) {
    const [width, all] = [WIDTHS[name], into.strengths[name] as Float64Array];
    for (let index = width * first; index < width * end; index++) all[width * start + index] = values[index];
  }
}

/** Elements are placed between two pauses in runs of this many. */
const RUN = 4096;

export function* gather(systems: readonly System[]): Work<Elements> {
  const count = systems.reduce((all, system) => all + system.count, 0);
  const dimension = Math.max(0, ...systems.map((system) => (system.count ? system.dimension : 0)));
  const inputs = (Object.keys(WIDTHS) as Input[]).filter((name) => systems.some(({ densities }) => densities[name]));
  const centres = new Float64Array(3 * count);
  const elements: Elements = {
    ...{ count, dimension, centres, kinds: new Uint8Array(count) },
    corners: dimension ? new Float64Array(3 * (dimension + 1) * count) : centres,
    ...{ radii: new Float64Array(count), cores: new Float64Array(count) },
    strengths: Object.fromEntries(inputs.map((name) => [name, new Float64Array(WIDTHS[name] * count)])),
    hasDipoles: DIMENSIONS.map((_, kind) => systems.some((own) => own.densities.dipoles && own.kinds.includes(kind))),
  };
  let start = 0;
  for (const system of systems) {
    yield* system.check();
    if (system.dimension === 0)
      yield* inStretches(system.count, (first, end) => placePoints(elements, start, system, first, end));
    for (let element = 0; system.dimension > 0 && element < system.count; element++) {
      place(elements, start + element, system, element);
      if (element % RUN === 0) yield;
    }
    start += system.count;
  }
  return elements;
}
