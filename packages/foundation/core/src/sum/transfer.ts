// Moves strengths into the order and the units of a sum, and results back out of them.
import { FarfieldError } from "../errors.js";
import { type Route, reduced } from "../plugs/cluster.js";
import { widthOf } from "../plugs/kernel.js";
import type { Setting } from "../plugs/scheme.js";
import { inStretches, type Work } from "../work/work.js";
import { powerOfTwo } from "./frame.js";
import { GATHER_POINTS, gatherRoutine } from "./gather-routine.js";

function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}

/** One of `width` interleaved components, its sorted values, and two factors that change its units. */
interface Move {
  readonly places: Int32Array;
  readonly sorted: Float64Array;
  readonly width: number;
  readonly component: number;
  readonly a: number;
  readonly b: number;
}

function scatter(values: ArrayLike<number>, move: Move, first: number, end: number): void {
  const { places, sorted, width, component, a, b } = move;
  for (let point = first; point < end; point++) sorted[places[point]] += values[point * width + component] * a * b;
}

/** Fills one density's strengths with the given ones divided by 2^exponent, and returns that exponent. */
export function* loadStrengths(
  setting: Setting,
  density: number,
  given: Readonly<Record<string, ArrayLike<number>>>,
): Work<number> {
  const { kernel, inputs, tree, strengths } = setting;
  const { places } = tree.sources;
  const shifts = inputs.map((name) => -kernel.inputs[name].derivatives * Math.round(Math.log2(setting.unit)));
  const own = Math.max(...inputs.map((name, input) => Math.log2(largestMagnitude(given[name])) + shifts[input]));
  const [largest] = yield* reduced(setting.workspace.cluster, [own], "max");
  const exponent = largest === -Infinity ? 0 : Math.round(largest);
  const rows = widthOf(kernel.inputs, inputs);
  let row = density * rows;
  strengths.values.fill(0, row * strengths.stride, (row + rows) * strengths.stride);
  for (const [input, name] of inputs.entries()) {
    const [a, b] = powerOfTwo(shifts[input] - exponent);
    const [values, width] = [given[name], kernel.inputs[name].components.length];
    for (let component = 0; component < width; component++) {
      const sorted = strengths.values.subarray(row++ * strengths.stride);
      const move = { places, sorted, width, component, a, b };
      yield* inStretches(places.length, (first, end) => scatter(values, move, first, end));
    }
  }
  return exponent;
}

/** log₂ of the factor that takes an output into the caller's units. `exponent` is the one that `loadStrengths` returned. */
export const outputExponent = ({ kernel, unit }: Setting, output: string, exponent: number): number =>
  exponent + ((kernel.scaling?.degree ?? 0) - kernel.outputs[output].derivatives) * Math.round(Math.log2(unit));

/** Reads one density's results in the caller's order and units. `exponent` is the one that `loadStrengths` returned. */
export function planReading(
  setting: Setting,
  route: Route | undefined,
): (density: number, exponent: number) => Work<Record<string, Float64Array>> {
  const { workspace, kernel, outputs, tree, results } = setting;
  const { places } = tree.targets;
  const [count, tasks] = [places.length, Math.ceil(places.length / GATHER_POINTS)];
  const checks = workspace.reals(tasks);
  return function* (density, exponent) {
    const arrays: Record<string, Float64Array> = {};
    let row = density * widthOf(kernel.outputs, outputs);
    for (const name of outputs) {
      const [a, b] = powerOfTwo(outputExponent(setting, name, exponent));
      const width = kernel.outputs[name].components.length;
      checks.fill(0);
      arrays[name] = yield* workspace.deliver(count * width, function* (all) {
        for (let component = 0; component < width; component++) {
          const [sorted, values] = [results.values.subarray(row++ * results.stride), all.subarray(component)];
          yield workspace.batch(
            gatherRoutine,
            { places, count, sorted, values, width, a, b, checks },
            { tasks, cost: 20 * count },
          );
        }
      });
      const [failed] = yield* reduced(workspace.cluster, [Number(checks.some(Number.isNaN))], "max");
      if (route) arrays[name] = yield* route.fromOwners(arrays[name], width);
      const index = failed ? arrays[name].findIndex((value) => !Number.isFinite(value)) : -1;
      if (index >= 0) throw overflow(name, Math.floor(index / width));
    }
    return arrays;
  };
}

function overflow(output: string, target: number): FarfieldError {
  const problem = `The ${output} at target ${target} is beyond double precision, or the kernel is undefined for one of its pairs`;
  return new FarfieldError(
    "OVERFLOW",
    `${problem}; use other units, merge points that all but coincide, or check the formula.`,
  );
}
