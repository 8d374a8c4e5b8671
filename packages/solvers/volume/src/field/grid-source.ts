import { checkFinite, checkWhole, countPoints, FarfieldError, runSync } from "@farfield/core";
import { expect, readObject, schema } from "@farfield/fmm/internal";
import type { Frame } from "./frame.js";
import type { Sampler } from "./sampling.js";

/** Values on an even grid that spans the domain. In a periodic one, the far faces are left out, as for an FFT. */
export interface SampledGrid {
  /** The points along x, y and z. */
  readonly shape: ArrayLike<number>;
  /** As in a NumPy array `values[x, y, z]`: z runs fastest, and the components faster still. */
  readonly values: ArrayLike<number>;
  /** The degree of the polynomials between the points: 1, 3, 5 or 7; 5 by default. With 1, jumps do not overshoot. */
  readonly interpolation?: number | undefined;
}

/** For each place on an axis, in steps of the grid: the `span` points around it, and their Lagrange weights. */
function stencils(places: Float64Array, count: number, span: number, isPeriodic: boolean) {
  const [points, weights] = [new Int32Array(places.length * span), new Float64Array(places.length * span).fill(1)];
  for (const [index, place] of places.entries()) {
    const centred = Math.floor(place) + 1 - Math.ceil(span / 2);
    const first = isPeriodic ? centred : Math.max(0, Math.min(count - span, centred));
    for (let own = 0; own < span; own++) {
      points[index * span + own] = (first + own + span * count) % count;
      for (let other = 0; other < span; other++)
        if (other !== own) weights[index * span + own] *= (place - first - other) / (own - other);
    }
  }
  // Stencils overlap, so the points that they use are listed once.
  const used = [...new Set(points)];
  return { used, span, weights, slots: points.map((point) => used.indexOf(point)) };
}

/** Replaces the first axis of `from` by the interpolated places, and makes that the last. */
function interpolated(from: Float64Array, { used, span, weights, slots }: ReturnType<typeof stencils>): Float64Array {
  const [rest, count] = [from.length / used.length, weights.length / span];
  const to = new Float64Array(rest * count);
  for (let entry = 0; entry < weights.length; entry++) {
    const [weight, start] = [weights[entry], slots[entry] * rest];
    for (let at = 0, place = Math.floor(entry / span); at < rest; at++, place += count)
      to[place] += weight * from[start + at];
  }
  return to;
}

export function gridSampler(name: string, given: unknown, { divisions, isPeriodic }: Frame): Sampler {
  const grid = readObject(name, given, ["shape", "values", "interpolation"]);
  const shape = schema.vector(3)(`${name}.shape`, grid.shape);
  for (const [axis, count] of shape.entries()) checkWhole(`${name}.shape[${axis}]`, count, 2);
  const { interpolation: degree = 5 } = grid;
  expect([1, 3, 5, 7].includes(degree as number), `${name}.interpolation`, degree, "give 1, 3, 5 or 7");
  const [length, points] = [countPoints(`${name}.values`, grid.values, 1), shape[0] * shape[1] * shape[2]];
  const [values, width] = [grid.values as ArrayLike<number>, length / points];
  if (!Number.isInteger(width) || width < 1) {
    const problem = `${name}.values has length ${length}, and ${name}.shape has ${points} points`;
    throw new FarfieldError("LENGTH_MISMATCH", `${problem}; give each point the same number of values.`);
  }
  runSync(checkFinite(`${name}.values`, values));
  return {
    name,
    width,
    sample(cells, cell, nodes, out) {
      const axes = shape.map((count, axis) => {
        const steps = (isPeriodic ? count : count - 1) / divisions[axis];
        const places = nodes.map((node) => (cells.centre(cell, axis) + cells.halfWidth(cell) * node) * steps);
        return stencils(places, count, Math.min((degree as number) + 1, isPeriodic ? Infinity : count), isPeriodic);
      });
      const [xs, ys, zs] = axes.map(({ used }) => used);
      for (let component = 0; component < width; component++) {
        const block = new Float64Array(xs.length * ys.length * zs.length);
        let at = 0;
        for (const x of xs)
          for (const y of ys)
            for (const z of zs) block[at++] = values[((x * shape[1] + y) * shape[2] + z) * width + component];
        out.set(axes.reduce(interpolated, block), component * nodes.length ** 3);
      }
    },
  };
}
