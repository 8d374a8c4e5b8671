// A symmetry of the cube permutes the coefficients of a series and changes some of their signs. Products know only
// permutations, so a vector is followed by its negative, and a change of sign is a place in that second half.
import { turned } from "@farfield/proxy";
import type { Basis } from "../chebyshev/basis.js";

export interface Symmetry {
  /** As in `turned`. */
  readonly number: number;
  /** Axis a of the image is `signs[a]` times the axis `axes[a]`. */
  readonly axes: readonly number[];
  readonly signs: readonly number[];
  /** One more factor for a kernel's output. */
  readonly handedness: number;
  turn(vector: readonly number[]): number[];
}

export function symmetryOf(number: number): Symmetry {
  const image = turned([1, 2, 3], number);
  const [axes, signs] = [image.map((axis) => Math.abs(axis) - 1), image.map(Math.sign)];
  return { number, axes, signs, handedness: 1, turn: (vector) => turned(vector, number) };
}

/** Where each component goes. The letters x, y and z that start its name are its tensor indices. */
export function imagesOf(names: readonly string[], { axes, signs }: Symmetry): { place: number; sign: number }[] {
  return names.map((name, own) => {
    let sign = 1;
    const image = name.replace(/^[xyz]+/, (letters) =>
      letters.replace(/./g, (letter) => {
        const axis = axes.indexOf("xyz".indexOf(letter));
        sign *= signs[axis];
        return "xyz"[axis];
      }),
    );
    return { place: names.includes(image) ? names.indexOf(image) : own, sign };
  });
}

/** Where each coefficient of each component goes, in a vector whose negative follows after `half` numbers. */
export function signedPlaces(
  basis: Basis,
  names: readonly string[],
  symmetry: Symmetry,
  half: number,
  factor = 1,
): Int32Array {
  const [{ size, exponents }, { axes, signs }] = [basis, symmetry];
  const places = new Int32Array(names.length * size);
  for (const [component, { place, sign }] of imagesOf(names, symmetry).entries()) {
    for (let at = 0; at < size; at++) {
      const i = exponents[at][axes[0]];
      const j = exponents[at][axes[1]];
      const k = exponents[at][axes[2]];
      const own = factor * sign * (i % 2 ? signs[0] : 1) * (j % 2 ? signs[1] : 1) * (k % 2 ? signs[2] : 1);
      places[component * size + at] = place * size + basis.indexOf(i, j, k) + (own < 0 ? half : 0);
    }
  }
  return places;
}

/** Where an offset comes from: the one that stands for its class, and the place in the list of the symmetry that leads from there. */
export interface Route {
  readonly offset: readonly number[];
  readonly symmetry: number;
}

/** Sorts offsets of whole numbers below 8 into classes. */
export function classifier(symmetries: readonly Symmetry[]): (x: number, y: number, z: number) => Route {
  const routes: Route[] = [];
  const numberOf = (x: number, y: number, z: number) => ((x + 8) * 16 + y + 8) * 16 + z + 8;
  const rank = ([x, y, z]: readonly number[]) => numberOf(x, y, z);
  return (x, y, z) => {
    if (!routes[numberOf(x, y, z)]) {
      const images = symmetries.map(({ turn }) => turn([x, y, z]).map((each) => each + 0));
      const offset = images.reduce((best, image) => (rank(image) > rank(best) ? image : best));
      for (const [symmetry, { turn }] of symmetries.entries()) routes[rank(turn(offset))] ??= { offset, symmetry };
    }
    return routes[numberOf(x, y, z)];
  };
}
