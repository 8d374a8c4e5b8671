// The waves that fall on a mesh.
import type { ComplexNumber, Work } from "@farfield/core";
import { expect, isObject, readObject } from "@farfield/fmm/internal";
import { type Point, pointAt } from "@farfield/mesh/internal";

/** A plane wave along a unit vector, or a point source at a place. */
export interface Wave {
  readonly isPlane: boolean;
  readonly vector: Point;
  readonly amplitude: ComplexNumber;
}

/** Adds a field's value at a point to `into[0]` and `into[1]`, and its derivative along `normal` to the next two. */
export type AddField = (point: Point, normal: Point, into: Float64Array) => void;

/** Each is summed directly over all triangles and targets. */
const MOST_WAVES = 10_000;

export function readComplex(name: string, given: unknown): ComplexNumber {
  const { re, im } = isObject(given) ? given : { re: given, im: 0 };
  expect(Number.isFinite(re) && Number.isFinite(im), name, given, "give a finite number, or { re, im }");
  return { re: Number(re), im: Number(im) };
}

export function unitVector(name: string, vector: Point): Point {
  const length = Math.hypot(...vector);
  expect(length > 0, name, vector, "give a vector that is not zero");
  return [vector[0] / length, vector[1] / length, vector[2] / length];
}

function readWave(name: string, given: unknown): Wave {
  const { direction, position, amplitude = 1 } = readObject(name, given, ["direction", "position", "amplitude"]);
  const isPlane = direction !== undefined;
  const remedy = "give either the direction of a plane wave or the position of a point source";
  expect(isPlane === (position === undefined), name, given, remedy);
  const [own, triple] = [`${name}.${isPlane ? "direction" : "position"}`, (direction ?? position) as ArrayLike<number>];
  expect(triple?.length === 3 && pointAt(triple, 0).every(Number.isFinite), own, triple, "give three finite numbers");
  const vector = isPlane ? unitVector(own, pointAt(triple, 0)) : pointAt(triple, 0);
  return { isPlane, vector, amplitude: readComplex(`${name}.amplitude`, amplitude) };
}

export function readWaves(given: unknown): Wave[] {
  const remedy =
    "give a plane wave such as { direction: [1, 0, 0] }, a source such as { position: [0, 0, 2] }, or several";
  expect(isObject(given) && given.length !== 0 && typeof given[0] !== "number", "incident", given, remedy);
  if (!Array.isArray(given)) return [readWave("incident", given)];
  expect(given.length <= MOST_WAVES, "incident.length", given.length, `give at most ${MOST_WAVES}`, "LIMIT_EXCEEDED");
  return Array.from(given, (wave, index) => readWave(`incident[${index}]`, wave));
}

/** A source adds nothing at its own place, as in every sum of Farfield's. */
export function fieldOf({ isPlane, vector: [a, b, c], amplitude }: Wave, k: number): AddField {
  return (point, normal, into) => {
    const [x, y, z] = isPlane ? [a, b, c] : [point[0] - a, point[1] - b, point[2] - c];
    const path = isPlane ? a * point[0] + b * point[1] + c * point[2] : Math.sqrt(x * x + y * y + z * z);
    if (!isPlane && path === 0) return;
    const size = isPlane ? 1 : 1 / (4 * Math.PI * path);
    const cosine = size * Math.cos(k * path);
    const sine = size * Math.sin(k * path);
    const re = amplitude.re * cosine - amplitude.im * sine;
    const im = amplitude.re * sine + amplitude.im * cosine;
    // Along the ray, the derivative is ik − 1/r times the value.
    const along = (x * normal[0] + y * normal[1] + z * normal[2]) / (isPlane ? 1 : path);
    const decay = isPlane ? 0 : 1 / path;
    into[0] += re;
    into[1] += im;
    into[2] -= along * (k * im + decay * re);
    into[3] += along * (k * re - decay * im);
  };
}

/** The standing wave sin(kr)/(kr) around a centre, for kr up to about 1. Its series does not cancel. */
export function standingWave([a, b, c]: Point, k: number): AddField {
  return (point, normal, into) => {
    const [x, y, z] = [point[0] - a, point[1] - b, point[2] - c];
    const square = k * k * (x * x + y * y + z * z);
    const along = k * k * (x * normal[0] + y * normal[1] + z * normal[2]);
    for (let n = 1, term = 1; n < 12; n++) {
      into[0] += term;
      into[2] -= (along * term) / (2 * n + 1);
      term *= -square / (2 * n * (2 * n + 1));
    }
  };
}

/** The sum of some waves at some points. */
export function* incidentAt(waves: readonly Wave[], wavenumber: number, points: Float64Array): Work<Float64Array> {
  const fields = waves.map((wave) => fieldOf(wave, wavenumber));
  const [values, own] = [new Float64Array((2 * points.length) / 3), new Float64Array(4)];
  for (let index = 0; 3 * index < points.length; index++) {
    const point = pointAt(points, index);
    own.fill(0);
    for (const add of fields) add(point, point, own);
    [values[2 * index], values[2 * index + 1]] = [own[0], own[1]];
    if ((index * fields.length) % 4096 < fields.length) yield;
  }
  return values;
}
