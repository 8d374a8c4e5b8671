// The meshes that bubbles start from, and the smooth functions on them. Checkpoints hold the coefficients of those
// functions, so their order and their scale are part of that format.
import { type CheckedMesh, sphereMesh } from "@farfield/mesh";
import { cornersOf, cross, pointAt, solidAngle, unit } from "@farfield/mesh/internal";
import { constant, type Jet, mixed, powersOf, product } from "./jets.js";

/** A mesh around the origin. Each vertex has coordinates u and v of its own, with ∂x/∂u × ∂x/∂v outwards. */
export interface Template {
  readonly mesh: CheckedMesh;
  /** The du·dv that each vertex stands for. */
  readonly weights: Float64Array;
  /** The functions that a filter keeps, at a vertex, the smoothest first. */
  functionsAt(vertex: number, bandwidth: number): Jet[];
  /** The waves around the bubble of one of those functions. The shape at rest has at most 1. */
  degreeOf(index: number): number;
}

/** Real spherical harmonics with a mean square of 1, below a degree. Degree l starts at l², with m = 0, cos 1, sin 1, cos 2 … */
function harmonics(x: Jet, y: Jet, z: Jet, degrees: number): Jet[] {
  const all = new Array<Jet>(degrees ** 2);
  let sectoral = 1;
  for (const [m, waves] of powersOf(x, y, degrees - 1).entries()) {
    if (m > 0) sectoral *= Math.sqrt((2 * m + 1) / (m === 1 ? 1 : 2 * m));
    const ratio = (l: number) => Math.sqrt((l * l - m * m) / (4 * l * l - 1));
    // Legendre's recurrence, for the associated function over sinᵐθ.
    for (let [l, before, own] = [m, constant(0), constant(sectoral)]; l < degrees; l++) {
      all[l * l + Math.max(0, 2 * m - 1)] = product(own, waves[0]);
      if (m > 0) all[l * l + 2 * m] = product(own, waves[1]);
      [before, own] = [own, mixed(1 / ratio(l + 1), product(z, own), -ratio(l) / ratio(l + 1), before)];
    }
  }
  return all;
}

/** The unit sphere. A vertex's coordinates are lengths along two great circles. */
export function sphereTemplate(subdivisions: number): Template {
  const mesh = sphereMesh({ subdivisions });
  const weights = new Float64Array(mesh.vertices.length / 3);
  for (let triangle = 0; 3 * triangle < mesh.triangles.length; triangle++) {
    const angle = solidAngle(cornersOf(mesh, triangle), [0, 0, 0]);
    for (const vertex of pointAt(mesh.triangles, triangle)) weights[vertex] += angle / 3;
  }
  function functionsAt(vertex: number, bandwidth: number): Jet[] {
    const point = pointAt(mesh.vertices, vertex);
    const u = unit(cross(Math.abs(point[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], point));
    const v = cross(point, u);
    const [x, y, z] = point.map((own, axis): Jet => [own, u[axis], v[axis], -own, 0, -own]);
    return harmonics(x, y, z, bandwidth);
  }
  return { mesh, weights, functionsAt, degreeOf: (index) => Math.floor(Math.sqrt(index)) };
}

/** The vertices around a torus's ring and around its tube, which are about equally far apart. */
export function torusGrid(subdivisions: number, ringRadius: number): [ring: number, tube: number] {
  const tube = 3 * 2 ** subdivisions;
  return [4 * Math.round((tube * ringRadius) / 4), tube];
}

/** A torus around z whose tube has the radius 1. Its coordinates are the angles around the ring and around the tube. */
export function torusTemplate(subdivisions: number, ringRadius: number): Template {
  const [ring, tube] = torusGrid(subdivisions, ringRadius);
  const anglesOf = (vertex: number) =>
    [Math.floor(vertex / tube) / ring, (vertex % tube) / tube].map((turns) => 2 * Math.PI * turns);
  const [vertices, triangles] = [new Float64Array(3 * ring * tube), new Int32Array(6 * ring * tube)];
  for (let vertex = 0; vertex < ring * tube; vertex++) {
    const [u, v] = anglesOf(vertex);
    const distance = ringRadius + Math.cos(v);
    vertices.set([distance * Math.cos(u), distance * Math.sin(u), Math.sin(v)], 3 * vertex);
    const above = vertex - (vertex % tube) + ((vertex + 1) % tube);
    const [beside, across] = [vertex, above].map((own) => (own + tube) % (ring * tube));
    triangles.set([vertex, beside, across, vertex, across, above], 6 * vertex);
  }
  function functionsAt(vertex: number, bandwidth: number): Jet[] {
    const [aroundRing, aroundTube] = anglesOf(vertex).map((angle, axis) => {
      const along = (value: number, slope: number): Jet =>
        axis ? [value, 0, slope, 0, 0, -value] : [value, slope, 0, -value, 0, 0];
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      return powersOf(along(cosine, -sine), along(sine, cosine), bandwidth >> 1)
        .flat()
        .filter((_, at) => at !== 1);
    });
    // Fourier's functions up to the wavenumber bandwidth/2, sorted by the larger of their two places.
    return aroundRing.flatMap((own, last) => [
      ...aroundTube.slice(0, last + 1).map((other) => product(own, other)),
      ...aroundRing.slice(0, last).map((other) => product(other, aroundTube[last])),
    ]);
  }
  const weights = new Float64Array(ring * tube).fill((2 * Math.PI) ** 2 / (ring * tube));
  const degreeOf = (index: number) => Math.ceil(Math.floor(Math.sqrt(index)) / 2);
  return { mesh: { vertices, triangles }, weights, functionsAt, degreeOf };
}
