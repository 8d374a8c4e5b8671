import { CompensatedSums } from "../compensated-sums.js";
import type { Reference } from "./reference.js";

/** The points, the outputs wanted, and the strengths under the names of the reference's inputs. */
export type ExactProblem<Input extends string, Output extends string> = {
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  outputs: readonly Output[];
} & { [Name in Input]?: ArrayLike<number> | readonly Output[] | undefined };

/** The length of (x, y, z). The slow hypot is only for lengths whose square would leave the range of a double. */
function length(x: number, y: number, z: number): number {
  const square = x * x + y * y + z * z;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y, z);
}

function givenInputs(reference: Reference, problem: Readonly<Record<string, unknown>>, sourceCount: number) {
  const given = Object.entries(reference.inputs).flatMap(([name, width]) => {
    const values = problem[name] as ArrayLike<number> | undefined;
    if (!values) return [];
    if (values.length !== sourceCount * width) {
      throw new RangeError(
        `${name} has ${values.length} values for ${sourceCount} sources, but needs ${sourceCount * width}.`,
      );
    }
    return [{ name, values, row: new Float64Array(width) }];
  });
  if (given.length === 0) throw new RangeError(`Give at least one of ${Object.keys(reference.inputs).join(", ")}.`);
  return given;
}

function wantedOutputs(reference: Reference, names: readonly string[], targetCount: number) {
  return [...new Set(names)].map((name) => {
    if (!Object.hasOwn(reference.outputs, name)) {
      throw new RangeError(`"${name}" is not one of ${Object.keys(reference.outputs).join(", ")}.`);
    }
    const width = reference.outputs[name];
    return { name, row: new Float64Array(width), sums: new CompensatedSums(targetCount * width) };
  });
}

/** Sums a reference over every pair of source and target, with compensated summation. */
export function exactSum<Input extends string, Offered extends string, const Output extends Offered>(
  reference: Reference<Input, Offered>,
  problem: ExactProblem<NoInfer<Input>, Output>,
): Record<Output, Float64Array> {
  const { dimension, pair: apart, atZero }: Reference = reference;
  const { sources, targets } = problem;
  if (sources.length % dimension !== 0 || targets.length % dimension !== 0) {
    throw new RangeError(`sources and targets need ${dimension} coordinates for each point.`);
  }
  const sourceCount = sources.length / dimension;
  const targetCount = targets.length / dimension;
  const inputs = givenInputs(reference, problem, sourceCount);
  const outputs = wantedOutputs(reference, problem.outputs, targetCount);
  const e = new Float64Array(3);
  const pair = { r: 0, e, strengths: Object.fromEntries(inputs.map(({ name, row }) => [name, row])) };
  const terms = Object.fromEntries(outputs.map(({ name, row }) => [name, row]));

  for (let target = 0; target < targetCount; target++) {
    for (let source = 0; source < sourceCount; source++) {
      for (let i = 0; i < dimension; i++) e[i] = targets[target * dimension + i] - sources[source * dimension + i];
      const r = length(e[0], e[1], e[2]);
      const rule = r === 0 ? atZero : apart;
      if (!rule) continue;
      pair.r = r;
      if (r > 0) for (let i = 0; i < dimension; i++) e[i] /= r;
      for (const { values, row } of inputs) {
        for (let i = 0; i < row.length; i++) row[i] = values[source * row.length + i];
      }
      rule(pair, terms);
      for (const { sums, row } of outputs) {
        for (let i = 0; i < row.length; i++) {
          sums.add(target * row.length + i, row[i]);
          row[i] = 0;
        }
      }
    }
  }
  return Object.fromEntries(outputs.map(({ name, sums }) => [name, sums.totals()])) as Record<Output, Float64Array>;
}
