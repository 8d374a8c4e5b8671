// A quadrature rule for ∫K(δ)·p(δ) dδ over some cubes of offsets, for any polynomial p of a given degree on each axis.
// Its nodes are Gauss's. In a cube with the singularity at a corner, its weights are the integrals of K times their
// Lagrange polynomials, over three pyramids that Duffy's map turns into cubes on which the integrand is smooth.
import { cached, cachedWork, copyReals, type Work, type Workspace } from "@farfield/core";
import { lagrangeAt, type Rule } from "@farfield/numerics";
import { gaussOn } from "../chebyshev/line.js";
import { kernelValues, type Operator } from "./operator.js";
import { Products, padded } from "./products.js";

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
function lagrangeRows(nodes: readonly number[], places: readonly number[]): Float64Array {
  const columns = places.map((place) => lagrangeAt(nodes, place));
  return Float64Array.from(nodes.flatMap((_, own) => columns.map((column) => column[own])));
}

/**
 * Duffy's rule on the pyramid δ = r·(1, u, v), with its weights times Lagrange polynomials: `lengthwise` has those of the
 * first axis for each r, and `crosswise` for each r those of another axis, row by row and then as `padded` columns.
 */
const pyramidRule = (count: number, waves: number) =>
  cached(["pyramid rule", count, waves], () => {
    // Along a ray, r²·K is a polynomial or a wave. Across the rays it is analytic out to a distance of 1.
    const [along, across] = [Math.ceil(1.5 * count), Math.ceil(count / 2) + 13].map((n) => gaussOn(n + waves, 0, 1));
    const [{ nodes }, layers, side, pitch] = [
      gaussOn(count, 0, 1),
      along.nodes.length,
      across.nodes.length,
      padded(count),
    ];
    const lengthwise = lagrangeRows(nodes, along.nodes).map(
      (value, at) => value * along.nodes[at % layers] ** 2 * along.weights[at % layers],
    );
    const [crosswise, turned] = [count, pitch].map((length) => new Float64Array(layers * length * side));
    for (const [layer, r] of along.nodes.entries()) {
      for (const [at, value] of lagrangeRows(
        nodes,
        across.nodes.map((u) => r * u),
      ).entries()) {
        crosswise[layer * count * side + at] = value * across.weights[at % side];
        turned[(layer * side + (at % side)) * pitch + Math.floor(at / side)] = value * across.weights[at % side];
      }
    }
    return {
      radii: Float64Array.from(along.nodes),
      slopes: Float64Array.from(across.nodes),
      lengthwise,
      crosswise,
      turned,
    };
  });

function fillPyramid(
  radii: Float64Array,
  slopes: Float64Array,
  sides: readonly number[],
  [first, second, third]: Float64Array[],
): void {
  for (let layer = 0, at = 0; layer < radii.length; layer++)
    for (let u = 0; u < slopes.length; u++)
      for (let v = 0; v < slopes.length; v++, at++) {
        first[at] = sides[0] * radii[layer];
        second[at] = sides[1] * radii[layer] * slopes[u];
        third[at] = sides[2] * radii[layer] * slopes[v];
      }
}

/** A cube of numbers within an array. */
interface Cube {
  readonly values: Float64Array;
  readonly start: number;
  readonly steps: readonly number[];
}

/** Sets each number of `to` to `keep` times itself plus `factor` times that of `from`. */
function addCube(count: number, factor: number, from: Cube, to: Cube, keep = 1): void {
  for (let a = 0; a < count; a++)
    for (let b = 0; b < count; b++) {
      let source = from.start + a * from.steps[0] + b * from.steps[1];
      let target = to.start + a * to.steps[0] + b * to.steps[1];
      for (let c = 0; c < count; c++, source += from.steps[2], target += to.steps[2])
        to.values[target] = keep * to.values[target] + factor * from.values[source];
    }
}

/** The weights of each distinct entry in the cube from the origin to `corner`. Nodes are numbered from the origin outwards. */
function* cornerWeights(
  scratch: Workspace,
  integrand: Integrand,
  corner: readonly number[],
  count: number,
): Work<Float64Array[]> {
  const { operator, parameters, aspects, radians } = integrand;
  const { radii, slopes, ...rule } = pyramidRule(count, Math.ceil(radians * Math.abs(corner[0])));
  const [lengthwise, crosswise, turned] = [rule.lengthwise, rule.crosswise, rule.turned].map((each) =>
    copyReals(scratch, each),
  );
  const [layers, side, pitch, sides] = [
    radii.length,
    slopes.length,
    padded(count),
    corner.map((end, axis) => end * aspects[axis]),
  ];
  const [total, plane] = [layers * side * side, count * pitch];
  const [coordinates, afterV, afterU, afterR] = [3 * total, layers * side * pitch, layers * plane, count * plane].map(
    scratch.reals,
  );
  const alongU = new Products([crosswise, side], [afterV, pitch], [afterU, pitch], side);
  for (let layer = 0; layer < layers; layer++)
    alongU.add(count, count, layer * count * side, layer * side * pitch, layer * plane);
  const later = [
    alongU,
    new Products([lengthwise, layers], [afterU, plane], [afterR, plane], layers).add(count, plane),
  ].map((each) => each.batch(scratch));

  const [entries, volume] = [distinctOf(operator), Math.abs(sides[0] * sides[1] * sides[2])];
  const weights = entries.map(() => new Float64Array(count ** 3));
  for (let apex = 0; apex < 3; apex++) {
    const axes = [0, 1, 2].map((step) => (apex + step) % 3);
    fillPyramid(
      radii,
      slopes,
      axes.map((axis) => sides[axis]),
      axes.map((axis) => coordinates.subarray(axis * total)),
    );
    const values = yield* kernelValues(scratch, operator, parameters, coordinates);
    for (const [index, entry] of entries.entries()) {
      const alongV = new Products([values, side], [turned, pitch], [afterV, pitch], side);
      for (let layer = 0; layer < layers; layer++)
        alongV.add(side, count, entry * total + layer * side * side, layer * side * pitch, layer * side * pitch);
      yield* [alongV.batch(scratch), ...later];
      const steps = axes.map((axis) => count ** (2 - axis));
      addCube(
        count,
        volume,
        { values: afterR, start: 0, steps: [plane, pitch, 1] },
        { values: weights[index], start: 0, steps },
      );
    }
  }
  return weights;
}

/** The plain rule along each axis. */
export const axisRules = ({ starts, width, count }: Pieces): Rule[] =>
  starts.map((own) => {
    const rules = own.map((start) => gaussOn(count, start, start + width));
    return { nodes: rules.flatMap(({ nodes }) => nodes), weights: rules.flatMap(({ weights }) => weights) };
  });

function weigh(values: Float64Array, [x, y, z]: readonly Rule[], volume: number): void {
  const { length } = z.weights;
  for (let row = 0; row < length * length; row++) {
    const factor = volume * x.weights[Math.floor(row / length)] * y.weights[row % length];
    for (let c = 0, at = row * padded(length); c < length; c++, at++) values[at] *= factor * z.weights[c];
  }
}

/** For each distinct entry of the kernel, the weights on the grid of all nodes, whose rows along z are `padded`. */
export function* offsetWeights(scratch: Workspace, integrand: Integrand, pieces: Pieces): Work<Float64Array[]> {
  const [{ operator, parameters, aspects }, { starts, width, count }] = [integrand, pieces];
  const rules = axisRules(pieces);
  const [{ length }, volume] = [rules[0].nodes, aspects[0] * aspects[1] * aspects[2]];
  const [pitch, total] = [padded(length), length * length * padded(length)];
  const [coordinates, line] = [scratch.reals(3 * total), new Float64Array(pitch).fill(1)];
  line.set(rules[2].nodes.map((z) => z * aspects[2]));
  for (let row = 0, at = 0; at < total; row++, at += pitch) {
    coordinates.fill(rules[0].nodes[Math.floor(row / length)] * aspects[0], at, at + pitch);
    coordinates.fill(rules[1].nodes[row % length] * aspects[1], total + at, total + at + pitch);
    coordinates.set(line, 2 * total + at);
  }
  const values = yield* kernelValues(scratch, operator, parameters, coordinates);
  const weights = distinctOf(operator).map((entry) => values.subarray(entry * total, (entry + 1) * total));
  for (const own of weights) weigh(own, rules, volume);

  for (let octant = 0; octant < 8; octant++) {
    const corner = starts.map((_, axis) => ((octant >> axis) & 1 ? -width : width));
    const firsts = starts.map((own, axis) => count * own.indexOf(Math.min(0, corner[axis])));
    if (firsts.some((first) => first < 0)) continue;
    const singular = yield* cachedWork(
      ["corner weights", scratch.machine.name, operator.content, parameters, aspects, corner, count],
      () => scratch.briefly((room) => cornerWeights(room, integrand, corner, count)),
    );
    const strides = [length * pitch, pitch, 1];
    const start = strides.reduce(
      (sum, stride, axis) => sum + stride * (firsts[axis] + (corner[axis] > 0 ? 0 : count - 1)),
      0,
    );
    const steps = strides.map((stride, axis) => stride * Math.sign(corner[axis]));
    for (const [index, values] of singular.entries())
      addCube(
        count,
        1,
        { values, start: 0, steps: [count * count, count, 1] },
        { values: weights[index], start, steps },
        0,
      );
  }
  return weights;
}
