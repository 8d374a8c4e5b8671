// What a net charge, force or vorticity means in a cell.
import { type Cluster, FarfieldError, inStretches, reduced, type Work } from "@farfield/core";
import type { Request } from "../request.js";
import type { Strengths } from "../types.js";

/** A total below this share of the strengths' L2 norm is rounding, also of numbers that were kept in single precision. */
const ROUNDING = 2e-7;

/** The total of each of `width` interleaved components, unless all are as good as zero. */
function* netOf(values: ArrayLike<number>, width: number, cluster: Cluster | undefined): Work<number[] | undefined> {
  let [largest, squares] = [0, 0];
  yield* inStretches(values.length, (first, end) => {
    let most = largest;
    for (let index = first; index < end; index++) most = Math.max(most, Math.abs(Number(values[index])));
    largest = most;
  });
  [largest] = yield* reduced(cluster, [largest], "max");
  const own = new Float64Array(width);
  yield* inStretches(values.length / width, (first, end) => {
    for (let component = 0; component < width; component++) {
      let [total, square] = [0, 0];
      for (let index = first * width + component; index < end * width; index += width) {
        const value = Number(values[index]) / largest;
        total += value;
        square += value * value;
      }
      own[component] += total;
      squares += square;
    }
  });
  const [allSquares, ...totals] = yield* reduced(cluster, [squares, ...own], "sum");
  const isNet = (total: number) => Math.abs(total) > ROUNDING * Math.sqrt(allSquares);
  return totals.some(isNet) ? totals.map((total) => (isNet(total) ? total * largest : 0)) : undefined;
}

/** Refuses strengths whose sum over the images diverges, and returns a warning for each that gets a background. */
export function* checkNetStrengths(
  { cell, kernel, inputs, outputs, cluster }: Request,
  strengths: Strengths<string>,
): Work<string[]> {
  if (!cell || cell.axes.includes("dirichlet") || kernel.wavenumber?.im) return [];
  const warnings: string[] = [];
  for (const name of inputs.filter((input) => kernel.inputs[input].derivatives === 0)) {
    const totals = yield* netOf(strengths[name], kernel.inputs[name].components.length, cluster);
    if (!totals) continue;
    const shown = totals.map((total) => Number(total.toPrecision(6))).join(", ");
    const found = `The total of the ${name} is ${totals.length > 1 ? `(${shown})` : shown}`;
    const refuse = (reason: string, other: string) =>
      new FarfieldError("INVALID_ARGUMENT", `${found}, so ${reason}; make the cell neutral, or ${other}.`);
    if (cell.inRows || cell.axes.includes("open")) {
      // Only the constant is infinite, and no derivative sees that.
      const output = outputs.find((each) => kernel.outputs[each].derivatives === 0);
      const where = cell.inRows ? "in this convention" : "with an open axis";
      if (output)
        throw refuse(`the ${output} diverges ${where}, where no background cancels it`, "ask for its gradient alone");
    } else if (cell.walls.length > 0) {
      throw refuse("the sum diverges, since Neumann walls let no flux out", 'make one axis "dirichlet"');
    } else {
      warnings.push(`${found}, not zero, so a uniform neutralising background was added to the periodic cell.`);
    }
  }
  return warnings;
}
