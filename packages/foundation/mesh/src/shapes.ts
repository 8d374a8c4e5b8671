import { checkWhole, FarfieldError, quote } from "@farfield/core";
import { minus, norm, type Point, pointAt } from "./geometry.js";
import type { CheckedMesh } from "./mesh.js";
import { refineMesh } from "./refine.js";
import { repairMesh } from "./repair.js";
import type { CheckedTetrahedralMesh } from "./tetrahedra.js";

/** The options of {@link sphereMesh}. */
export interface SphereOptions {
  /** 1 by default. */
  readonly radius?: number | undefined;
  readonly center?: ArrayLike<number> | undefined;
  /** The mesh has 20·4ⁿ triangles and 10·4ⁿ + 2 vertices. From 0 to 9; 3 by default. */
  readonly subdivisions?: number | undefined;
}

/** The options of {@link boxMesh}. */
export interface BoxOptions {
  /** The lengths of its sides; all 1 by default. */
  readonly size?: ArrayLike<number> | undefined;
  readonly center?: ArrayLike<number> | undefined;
  /** Into how many parts each side is cut, from 1, the default, to 500. */
  readonly divisions?: number | undefined;
}

function readTriple(name: string, value: ArrayLike<number>, least: number): Point {
  const triple = value?.length === 3 ? pointAt(value, 0) : undefined;
  if (triple?.every((x) => Number.isFinite(x) && x > least)) return triple;
  throw new FarfieldError(
    "INVALID_ARGUMENT",
    `${name} is ${quote(value)}; give three ${least ? "finite" : "positive"} numbers.`,
  );
}

function placed<Shape extends { vertices: Float64Array }>(
  shape: Shape,
  scales: Point,
  center: ArrayLike<number> = [0, 0, 0],
): Shape {
  const middle = readTriple("center", center, -Infinity);
  return { ...shape, vertices: shape.vertices.map((x, at) => middle[at % 3] + scales[at % 3] * x) };
}

/** The corners are (0, ±1, ±φ) and their rotations. Any three that are each 2 apart make a face. */
function icosahedron(): CheckedMesh {
  const golden = (1 + Math.sqrt(5)) / 2;
  const corners = [0, 1, 2].flatMap((turn) =>
    [1, -1].flatMap((a) => [golden, -golden].map((b) => pointAt([0, a, b, 0, a].slice(turn), 0))),
  );
  const after = (a: number) => [...corners.keys()].filter((b) => b > a && norm(minus(corners[a], corners[b])) < 2.1);
  const triangles = corners.flatMap((_, a) =>
    after(a).flatMap((b) => after(b).flatMap((c) => (after(a).includes(c) ? [a, b, c] : []))),
  );
  return repairMesh({ vertices: corners.flat(), triangles }).mesh;
}

/** An icosahedron whose faces are split again and again, with all vertices on a sphere and the normals outwards. */
export function sphereMesh({ radius = 1, center, subdivisions = 3 }: SphereOptions = {}): CheckedMesh {
  checkWhole("subdivisions", subdivisions, 0, 9);
  if (!(Number.isFinite(radius) && radius > 0))
    throw new FarfieldError("INVALID_ARGUMENT", `radius is ${quote(radius)}; give a positive number.`);
  const projected = ({ vertices, triangles }: CheckedMesh) => ({
    vertices: vertices.map((x, at) => x / norm(pointAt(vertices, Math.floor(at / 3)))),
    triangles,
  });
  let mesh = projected(icosahedron());
  for (let step = 0; step < subdivisions; step++) mesh = projected(refineMesh(mesh));
  return placed(mesh, [radius, radius, radius], center);
}

/** The surface of a box along the axes, with 12·divisions² triangles and the normals outwards. */
export function boxMesh({ size = [1, 1, 1], center, divisions = 1 }: BoxOptions = {}): CheckedMesh {
  checkWhole("divisions", divisions, 1, 500);
  const sides = readTriple("size", size, 0);
  const [vertices, triangles]: number[][] = [[], []];
  for (let face = 0; face < 6; face++) {
    for (let i = 0; i <= divisions; i++) {
      for (let j = 0; j <= divisions; j++) {
        const [own, below] = [vertices.length / 3, vertices.length / 3 - divisions - 1];
        const point = [face % 2, i / divisions, j / divisions];
        for (let axis = 0; axis < 3; axis++) vertices.push(point[(axis + (face >> 1)) % 3] - 0.5);
        if (i > 0 && j > 0) triangles.push(below - 1, below, own, below - 1, own, own - 1);
      }
    }
  }
  return placed(repairMesh({ vertices, triangles }).mesh, sides, center);
}

/** A solid box along the axes. Each of its divisions³ cells has six tetrahedra around a diagonal; `divisions` is at most 100. */
export function tetrahedralBox({ size = [1, 1, 1], center, divisions = 1 }: BoxOptions = {}): CheckedTetrahedralMesh {
  checkWhole("divisions", divisions, 1, 100);
  const sides = readTriple("size", size, 0);
  const steps = [1, divisions + 1, (divisions + 1) ** 2];
  const placeIn = (vertex: number, axis: number) => Math.floor(vertex / steps[axis]) % steps[1];
  const vertices = new Float64Array(3 * steps[1] ** 3).map(
    (_, at) => placeIn(Math.floor(at / 3), at % 3) / divisions - 0.5,
  );
  const tetrahedra = new Int32Array(24 * divisions ** 3);
  for (let low = 0, at = 0; 3 * low < vertices.length; low++) {
    if (steps.some((_, axis) => placeIn(low, axis) === divisions)) continue;
    const high = low + steps[0] + steps[1] + steps[2];
    for (let axis = 0; axis < 3; axis++, at += 8) {
      const [own, next, last] = [0, 1, 2].map((turn) => steps[(axis + turn) % 3]);
      tetrahedra.set([low, low + own, low + own + next, high, low, low + own + last, low + own, high], at);
    }
  }
  return placed({ vertices, tetrahedra }, sides, center);
}
