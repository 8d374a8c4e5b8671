import { FarfieldError, quote } from "@farfield/core";
import { expect, expectOneOf, readObject, schema } from "@farfield/fmm/internal";
import { LEAST_ASPECT, MOST_ELONGATION } from "../heuristics.js";

/** A box, by its lowest and its highest corner. */
export interface Domain {
  readonly min: ArrayLike<number>;
  readonly max: ArrayLike<number>;
}

/** What lies beyond a domain: empty space, or copies of it along all three axes. */
export type VolumeBoundary = "open" | "periodic";

/** A domain with the grid of near-cubes that tiles it. *Grid coordinates* count these boxes from the lowest corner. */
export interface Frame {
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly isPeriodic: boolean;
  readonly divisions: readonly number[];
  /** Of one box of the grid; the longest of them; and each as a share of that. */
  readonly sides: readonly number[];
  readonly unit: number;
  readonly aspects: readonly number[];
}

/** Nodes in a box of a smaller share of its coordinates would fall onto each other. */
const LEAST_SHARE = 1e-9;

function gridOn(lengths: readonly number[]): Pick<Frame, "divisions" | "sides" | "unit" | "aspects"> {
  for (let count = 1; ; count++) {
    const divisions = lengths.map((length) => Math.round((count * length) / Math.min(...lengths)));
    const sides = lengths.map((length, axis) => length / divisions[axis]);
    const unit = Math.max(...sides);
    // Sides that differ only by rounding keep the symmetries of a cube.
    const aspects = sides.map((side) => Number((side / unit).toFixed(13)));
    if (Math.min(...aspects) >= LEAST_ASPECT) return { divisions, sides, unit, aspects };
  }
}

export function readFrame(domain: unknown, boundary: unknown): Frame {
  expect(domain !== undefined, "domain", domain, "give { min: [x, y, z], max: [x, y, z] }");
  const corners = readObject("domain", domain, ["min", "max"]);
  const [min, max] = ["min", "max"].map((name) => schema.vector(3)(`domain.${name}`, corners[name]));
  expectOneOf("boundary", boundary, ["open", "periodic"]);
  const lengths = max.map((x, axis) => x - min[axis]);
  for (const [axis, length] of lengths.entries()) {
    const name = `domain.max[${axis}]`;
    expect(length > 0, name, max[axis], `make it larger than domain.min[${axis}], which is ${quote(min[axis])}`);
    expect(
      length >= 1e-100 && length <= 1e100,
      name,
      max[axis],
      "use units in which the sides are from 1e-100 to 1e100",
    );
    const isWide = length >= LEAST_SHARE * Math.abs(max[axis]);
    expect(isWide, name, max[axis], "the domain is too thin for its distance from the origin, so move it closer");
  }
  const elongation = Math.max(...lengths) / Math.min(...lengths);
  if (elongation > MOST_ELONGATION) {
    const problem = `The domain's sides differ by a factor of ${Number(elongation.toPrecision(4))}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}, and the limit is ${MOST_ELONGATION}; widen the short ones.`);
  }
  return { min, max, isPeriodic: boundary === "periodic", ...gridOn(lengths) };
}

/** Refuses a field, called `name`, that lies on another domain. */
export function expectSameFrame(name: string, own: Frame, other: Frame): void {
  const show = ({ min, max, isPeriodic }: Frame) => `${isPeriodic ? "periodic" : "open"} from [${min}] to [${max}]`;
  if (show(own) !== show(other))
    throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${show(other)}; give a field that is ${show(own)}.`);
}
