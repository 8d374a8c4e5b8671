// On a smooth surface, −N acts like ½√−Δ and S like ½/√−Δ. So powers of the mesh's own Laplacian undo the growth of the
// symmetric method's iterations, and polynomials in that sparse matrix are enough for them.
import { cornersOf, dot, edgesOf, following, minus, norm, pointAt, triangleOf } from "@farfield/mesh/internal";
import { addProduct, Entries, linearLayer } from "@farfield/solver-bem/internal";
import { sumsOver } from "./formulations/equations.js";
import { currentsOf } from "./formulations/symmetric.js";
import { type Model, scalpAreas } from "./model.js";

/** Conductances between unknowns, which make a Laplacian. */
type Links = (link: (a: number, b: number, weight: number) => void) => void;

/** A polynomial resolves √λ to about its degree, which grows like 1/h. This keeps its work below a product's. */
const HIGHEST_DEGREE = 200;

/** A few tiny or thin triangles must not use up that degree: no unknown's stiffness ÷ mass may be above so many medians. */
const WIDEST_SPREAD = 4;

/**
 * What is added to each Laplacian, in first eigenvalues. Across a thin skull, smooth currents meet less resistance than S
 * alone would give them, so theirs is larger.
 */
const [POTENTIAL_SHIFT, CURRENT_SHIFT] = [0.5, 25];

/** The Chebyshev coefficients of f on [0, top], under Jackson's damping, which keeps a positive function positive. */
function dampedSeries(f: (x: number) => number, top: number, degree: number): number[] {
  const angles = Array.from({ length: 4 * degree }, (_, node) => (Math.PI * (node + 0.5)) / (4 * degree));
  const [values, step] = [angles.map((angle) => f((top * (1 + Math.cos(angle))) / 2)), Math.PI / (degree + 2)];
  return Array.from({ length: degree + 1 }, (_, k) => {
    const damping = ((degree + 2 - k) * Math.cos(k * step) + Math.sin(k * step) / Math.tan(step)) / (degree + 2);
    return (
      ((k ? 2 : 1) * damping * values.reduce((sum, value, node) => sum + value * Math.cos(k * angles[node]), 0)) /
      angles.length
    );
  });
}

/** x ↦ W f(W L W + least) W x, for the Laplacian L of some links and W = M^−½. */
function functionOf(links: Links, masses: Float64Array, f: (eigenvalue: number) => number, least: number) {
  const size = masses.length;
  const stiffness = new Float64Array(size);
  links((a, b, weight) => {
    stiffness[a] += weight;
    stiffness[b] += weight;
  });
  const most = WIDEST_SPREAD * stiffness.map((own, at) => own / masses[at]).sort()[size >> 1];
  const weights = masses.map((mass, at) => 1 / Math.sqrt(Math.max(mass, most && stiffness[at] / most)));
  const top = 2 * stiffness.reduce((largest, own, at) => Math.max(largest, own * weights[at] ** 2), least);
  const entries = new Entries();
  for (const [at, own] of stiffness.entries()) entries.add(at, at, (2 * own * weights[at] ** 2) / top - 1);
  links((a, b, weight) => {
    entries.add(a, b, (-2 * weight * weights[a] * weights[b]) / top);
    entries.add(b, a, (-2 * weight * weights[a] * weights[b]) / top);
  });
  const shifted = entries.finish(size);
  const series = dampedSeries(
    (λ) => f(λ + least),
    top,
    Math.min(HIGHEST_DEGREE, 4 + Math.ceil(Math.sqrt(top / least))),
  );
  return (x: Float64Array, into: Float64Array): void => {
    // Clenshaw's recurrence.
    let [latest, older] = [new Float64Array(size), new Float64Array(size)];
    for (let k = series.length - 1; k >= 0; k--) {
      for (let at = 0; at < size; at++) older[at] = series[k] * weights[at] * x[at] - older[at];
      addProduct(shifted, latest, older, k ? 2 : 1);
      [latest, older] = [older, latest];
    }
    for (let at = 0; at < size; at++) into[at] = weights[at] * latest[at];
  };
}

/** An approximate inverse of the symmetric method's two diagonal blocks. With its signs, the eigenvalues lie to the right of 0. */
export function surfacePreconditioner(model: Model): (x: Float64Array) => Float64Array {
  const { mesh, panels, inner, outer } = model;
  const { triangles } = mesh;
  const [[currents, size], vertexCount] = [currentsOf(model), mesh.vertices.length / 3];
  // The first eigenvalue of a sphere with the scalp's area.
  const least = (8 * Math.PI) / Math.max(...scalpAreas(model));
  const conductivity = (triangle: number) => inner[triangle] + outer[triangle];
  const resistivity = (triangle: number) => 1 / inner[triangle] + 1 / outer[triangle];

  // The cotangent rule. A negative weight is left out, which keeps the spectrum within the bound that the diagonal gives.
  const alongEdges: Links = (link) => {
    for (let side = 0; side < triangles.length; side++) {
      const [triangle, k] = [triangleOf(side), side % 3];
      const corners = cornersOf(mesh, triangle);
      const cotangent =
        dot(minus(corners[k], corners[(k + 2) % 3]), minus(corners[(k + 1) % 3], corners[(k + 2) % 3])) /
        (2 * panels.areas[triangle]);
      link(triangles[side], triangles[following(side)], (conductivity(triangle) * Math.max(0, cotangent)) / 2);
    }
  };
  const { count, first, items } = edgesOf(mesh);
  const acrossEdges: Links = (link) => {
    for (let edge = 0; edge < count; edge++) {
      const sides = [...items.subarray(first[edge], first[edge + 1])].filter((side) => outer[triangleOf(side)] > 0);
      for (const [index, side] of sides.entries()) {
        for (const other of sides.slice(0, index)) {
          const [a, b] = [side, other].map(triangleOf);
          if (mesh.groups?.[a] !== mesh.groups?.[b]) continue;
          const length = norm(
            minus(pointAt(mesh.vertices, triangles[side]), pointAt(mesh.vertices, triangles[following(side)])),
          );
          // A centroid lies a third of its triangle's height from the edge.
          const gap = (2 * (panels.areas[a] + panels.areas[b])) / (3 * length);
          link(currents.numbers[a] - vertexCount, currents.numbers[b] - vertexCount, (resistivity(a) * length) / gap);
        }
      }
    }
  };

  const masses = sumsOver(
    linearLayer(triangles),
    (t) => (conductivity(t) * panels.areas[t]) / 3,
    new Float64Array(size),
  );
  sumsOver(currents, (t) => resistivity(t) * panels.areas[t], masses);
  const ofPotentials = functionOf(
    alongEdges,
    masses.subarray(0, vertexCount),
    (λ) => -2 / Math.sqrt(λ),
    POTENTIAL_SHIFT * least,
  );
  const ofCurrents = functionOf(
    acrossEdges,
    masses.subarray(vertexCount),
    (λ) => 2 * Math.sqrt(λ),
    CURRENT_SHIFT * least,
  );
  return (x) => {
    const y = new Float64Array(size);
    ofPotentials(x, y);
    ofCurrents(x.subarray(vertexCount), y.subarray(vertexCount));
    return y;
  };
}
