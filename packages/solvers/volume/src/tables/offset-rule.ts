// A quadrature rule for ∫K(δ)·p(δ) dδ over some cubes of offsets, for any polynomial p of a given degree on each axis.
// Its nodes are Gauss's. In a cube with the singularity at a corner, its weights are the integrals of K times their
// Lagrange polynomials, over three pyramids that Duffy's map turns into cubes on which the integrand is smooth.
import { cachedWork, type Work, type Workspace } from "@farfield/core";
import type { Rule } from "@farfield/numerics";
import { combined, gaussOn } from "../chebyshev/line.js";
import { kernelValues, type Operator } from "./operator.js";
import { padded } from "./products.js";

/** The cubes, in half-widths of the source cell. */
export interface Pieces {
  /** For each axis, where each piece starts. 0 is never inside one. */
  readonly starts: readonly (readonly number[])[];
  readonly width: number;
  /** The nodes along a piece. */
  readonly count: number;
}

/** The kernel, in half-widths of the source cell. */
export interface Integrand {
  readonly operator: Operator;
  readonly parameters: readonly number[];
  readonly aspects: readonly number[];
  /** |k|. */
  readonly radians: number;
}

/** The entries of the kernel that are no copies of others. */
export const distinctOf = ({ copies }: Operator): number[] =>
  copies.flatMap(({ of, sign }, entry) => (of === entry && sign ? entry : []));

/** A row for each Gauss node from 0 to 1, with its Lagrange polynomial at some places. */
function lagrangeAt(nodes: readonly number[], places: readonly number[]): Float64Array {
  const matrix = new Float64Array(nodes.length * places.length).fill(1);
  for (const [own, node] of nodes.entries())
    for (const other of nodes)
      for (let at = 0; at < places.length && other !== node; at++)
        matrix[own * places.length + at] *= (places[at] - other) / (node - other);
  return matrix;
}

/** The weights of each distinct entry in the cube from the origin to `corner`. Nodes are numbered from the origin outwards. */
function* cornerWeights(
  scratch: Workspace,
  integrand: Integrand,
  corner: readonly number[],
  count: number,
): Work<Float64Array[]> {
  const { operator, parameters, aspects, radians } = integrand;
  const waves = Math.ceil(radians * Math.abs(corner[0]));
  // Along a ray, r²·K is a polynomial or a wave. Across the rays it is analytic out to a distance of 1.
  const [along, across] = [Math.ceil(1.5 * count) + waves, Math.ceil(count / 2) + 13 + waves].map((n) =>
    gaussOn(n, 0, 1),
  );
  const [{ nodes }, side, entries] = [gaussOn(count, 0, 1), across.nodes.length, distinctOf(operator)];
  const total = 3 * along.nodes.length * side * side;
  const coordinates = scratch.reals(3 * total);
  let at = 0;
  for (const r of along.nodes)
    for (let apex = 0; apex < 3; apex++)
      for (const u of across.nodes)
        for (const v of across.nodes) {
          for (let step = 0; step < 3; step++) {
            const axis = (apex + step) % 3;
            coordinates[axis * total + at] = corner[axis] * aspects[axis] * r * (step ? (step > 1 ? v : u) : 1);
          }
          at++;
        }
  const values = yield* kernelValues(scratch, operator, parameters, coordinates);

  const [weights, steps] = [entries.map(() => new Float64Array(count ** 3)), [count * count, count, 1]];
  const volume = corner.reduce((product, length, axis) => product * Math.abs(length) * aspects[axis], 1);
  for (const [layer, r] of along.nodes.entries()) {
    const lengthwise = lagrangeAt(nodes, [r]).map((value) => value * volume * r * r * along.weights[layer]);
    const crosswise = lagrangeAt(
      nodes,
      across.nodes.map((u) => r * u),
    ).map((value, index) => value * across.weights[index % side]);
    for (const [index, entry] of entries.entries()) {
      for (let apex = 0; apex < 3; apex++) {
        const start = entry * total + (3 * layer + apex) * side * side;
        const half = combined(crosswise, values.subarray(start, start + side * side), side, "across");
        const order = [0, 1, 2].map((step) => steps[(apex + step) % 3]);
        addOuter(lengthwise, combined(crosswise, half, side, "across"), order, weights[index]);
      }
    }
    yield;
  }
  return weights;
}

/** Adds line[a]·plane[b, c] to the place with these steps along a, b and c. */
function addOuter(
  line: Float64Array,
  plane: Float64Array,
  [aStep, bStep, cStep]: readonly number[],
  to: Float64Array,
): void {
  const { length } = line;
  for (let a = 0; a < length; a++)
    for (let b = 0; b < length; b++)
      for (let c = 0; c < length; c++) to[a * aStep + b * bStep + c * cStep] += line[a] * plane[b * length + c];
}

/** The plain rule along each axis. */
export const axisRules = ({ starts, width, count }: Pieces): Rule[] =>
  starts.map((own) => {
    const rules = own.map((start) => gaussOn(count, start, start + width));
    return { nodes: rules.flatMap(({ nodes }) => nodes), weights: rules.flatMap(({ weights }) => weights) };
  });

/** For each distinct entry of the kernel, the weights on the grid of all nodes, whose rows along z are `padded`. */
export function* offsetWeights(scratch: Workspace, integrand: Integrand, pieces: Pieces): Work<Float64Array[]> {
  const [{ operator, parameters, aspects }, { starts, width, count }] = [integrand, pieces];
  const [x, y, z] = axisRules(pieces);
  const [length, volume] = [x.nodes.length, aspects[0] * aspects[1] * aspects[2]];
  const [pitch, total] = [padded(length), length * length * padded(length)];
  const [coordinates, plain] = [scratch.reals(3 * total).fill(1), new Float64Array(total)];
  for (let a = 0; a < length; a++)
    for (let b = 0; b < length; b++)
      for (let c = 0, at = (a * length + b) * pitch; c < length; c++, at++) {
        coordinates[at] = x.nodes[a] * aspects[0];
        coordinates[total + at] = y.nodes[b] * aspects[1];
        coordinates[2 * total + at] = z.nodes[c] * aspects[2];
        plain[at] = volume * x.weights[a] * y.weights[b] * z.weights[c];
      }
  const values = yield* kernelValues(scratch, operator, parameters, coordinates);
  const weights = distinctOf(operator).map((entry) => values.subarray(entry * total, (entry + 1) * total));
  for (const own of weights) for (let at = 0; at < total; at++) own[at] *= plain[at];

  for (let octant = 0; octant < 8; octant++) {
    const corner = starts.map((_, axis) => ((octant >> axis) & 1 ? -width : width));
    const firsts = starts.map((own, axis) => count * own.indexOf(Math.min(0, corner[axis])));
    if (firsts.some((first) => first < 0)) continue;
    const singular = yield* cachedWork(
      ["corner weights", scratch.machine.name, operator.content, parameters, aspects, corner, count],
      () => scratch.briefly((room) => cornerWeights(room, integrand, corner, count)),
    );
    const [as, bs, cs] = firsts.map((first, axis) =>
      Array.from({ length: count }, (_, node) => first + (corner[axis] > 0 ? node : count - 1 - node)),
    );
    for (const [index, own] of singular.entries()) {
      let at = 0;
      for (const a of as)
        for (const b of bs) for (const c of cs) weights[index][(a * length + b) * pitch + c] = own[at++];
    }
  }
  return weights;
}
