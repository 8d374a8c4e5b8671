import { boxMesh, joinMeshes, sphereMesh } from "@farfield/mesh";
import { test } from "vitest";
import { scatter } from "../dist/index.js";

/** The cases that `npm test` runs, and those that only the sweep adds. */
export const cases = (usual, more) => (process.env.FARFIELD_SWEEP ? [...usual, ...more] : usual);
export const slow = test.runIf(process.env.FARFIELD_SWEEP);

export const ALONG_X = { direction: [1, 0, 0] };

/** A soft ball in a plane wave, but for what is given. The loose tolerance makes it quick. */
export const solve = (options) =>
  scatter({
    mesh: ball(1),
    surface: "soft",
    wavenumber: 1,
    incident: ALONG_X,
    tolerance: 1e-3,
    threads: 1,
    ...options,
  });

/** A faceted sphere with the volume of the unit ball, which takes most of the error out of its shape. */
export function ball(subdivisions) {
  const { vertices, triangles } = sphereMesh({ subdivisions });
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => vertices.subarray(3 * triangles[at + k]));
    for (const k of [0, 1, 2])
      volume += (a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3])) / 6;
  }
  return { vertices: vertices.map((x) => x * Math.cbrt((4 * Math.PI) / 3 / volume)), triangles };
}

export const together = (...meshes) => joinMeshes(meshes.map((mesh, index) => ({ name: `${index}`, mesh })));

/** A unit square in the plane z = 0 that starts at `left`, in n × n cells. */
export function plate(left, n) {
  const [vertices, triangles] = [[], []];
  for (let at = 0; at < (n + 1) ** 2; at++) {
    const [i, j] = [at % (n + 1), Math.floor(at / (n + 1))];
    vertices.push(left + i / n, j / n - 0.5, 0);
    if (i < n && j < n) triangles.push(at, at + 1, at + n + 2, at, at + n + 2, at + n + 1);
  }
  return { vertices, triangles };
}

export const cube = (divisions = 2) => boxMesh({ divisions });
