// One slice, of one frequency in z, of the discrete Fourier transform between values on a grid and their spectra.
// The grids are small and mostly padding, so the transforms in y and x are plain products with complex matrices.
import {
  type Code,
  defineRoutine,
  type Int,
  type ParametersOf,
  type Real,
  type Reals,
  real,
  vector,
} from "@farfield/codegen";
import { home } from "../home.js";

/** How many boxes one task transforms. */
export const TASK_BOXES = 16;

const signature = {
  /** The values of box b start at `values[starts[b]]`. If they are complex, `imaginary` leads to their second parts. */
  values: "reals",
  starts: "ints",
  imaginary: "int",
  boxes: "int",
  /** The values of the grid's column (x, y) run from `columns[x * side + y]`. `phases` has a complex number for each. */
  columns: "ints",
  side: "int",
  phases: "reals",
  /** The matrices of the transforms in x and in y, and the number of frequencies on each axis. */
  alongX: "reals",
  alongY: "reals",
  period: "int",
  /** For each vector of frequencies, and within that for each of `pitch` boxes: a real and an imaginary vector. */
  spectra: "reals",
  pitch: "int",
  vectors: "int",
  /** Every complex matrix has its imaginary parts `plane` after its real ones. A thread's scratch holds three. */
  plane: "int",
  scratch: "reals",
  scale: "real",
} as const;

type Arguments = ParametersOf<typeof signature>;

/** The length of a row of `count` entries: at least one vector. */
const rowLength = (code: Code, count: Int) =>
  code.let(count.below(code.machine.lanes).choose(code.machine.lanes, count));

/** result = left · right. The last pair of rows and the last vector of columns step back, so as not to overhang. */
function complexProduct(
  code: Code,
  plane: Int,
  [rows, inner, width]: readonly Int[],
  [left, leftRow]: readonly [Reals, Int],
  right: Reals,
  result: Reals,
): void {
  const { lanes } = code.machine;
  code.for(0, rows, 2, (nextRow) => {
    const row = code.let(nextRow.min(rows.minus(2)));
    const starts = [0, 1].map((index) => code.let(left.at(row.plus(index).times(leftRow))));
    const factors = starts.map((start) => [start, code.let(start.at(plane))]);
    code.for(0, width, lanes, (nextColumn) => {
      const column = code.let(nextColumn.min(width.minus(lanes)));
      const sums = factors.map(() => [0, 1, 2, 3].map(() => code.let(vector(0))));
      const line = code.let(right.at(column));
      code.for(0, inner, 1, (k) => {
        const parts = [code.let(line.vector(0)), code.let(line.vector(plane))];
        factors.forEach((pointers, index) => {
          const scalars = pointers.map((pointer) => code.let(vector(pointer.get(k))));
          for (const [term, sum] of sums[index].entries())
            code.set(sum, sum.plusProduct(scalars[term >> 1], parts[term & 1]));
        });
        code.set(line, line.at(width));
      });
      sums.forEach(([reRe, reIm, imRe, imIm], index) => {
        const place = code.let(result.at(row.plus(index).times(width).plus(column)));
        code.store(place, reRe.minus(imIm));
        code.store(place.at(plane), reIm.plus(imRe));
      });
    });
  });
}

interface Box {
  readonly values: Reals;
  /** Three complex matrices: the slice over (x, y), over (x, ky), and over (kx, ky). */
  readonly stages: readonly Reals[];
  /** Visits the real and the imaginary vectors of the last stage, each with its place among the spectra. */
  eachVector(visit: (own: Reals, shared: Reals) => void): void;
}

function eachBox(code: Code, given: Arguments, body: (box: Box) => void): void {
  const { lanes } = code.machine;
  const stages = [0, 1, 2].map((stage) =>
    code.let(given.scratch.at(code.thread.times(3).plus(stage).times(given.plane).times(2))),
  );
  const first = code.let(code.task.times(TASK_BOXES));
  code.for(first, given.boxes.min(first.plus(TASK_BOXES)), 1, (box) => {
    const eachVector: Box["eachVector"] = (visit) =>
      code.for(0, given.vectors, 1, (index) => {
        const own = code.let(stages[2].at(index.times(lanes)));
        const shared = code.let(
          given.spectra.at(
            index
              .times(given.pitch)
              .plus(box)
              .times(2 * lanes),
          ),
        );
        visit(own, shared);
        visit(own.at(given.plane), shared.at(lanes));
      });
    body({ values: code.let(given.values.at(given.starts.get(box))), stages, eachVector });
  });
}

/** Writes one slice of each box's spectrum. */
export const forwardRoutine = defineRoutine({ name: "forward", home, signature }, (code, given) => {
  const { columns, side, phases, period, plane } = given;
  const width = rowLength(code, period);
  eachBox(code, given, ({ values, stages, eachVector }) => {
    code.for(0, side.times(side), 1, (column) => {
      const parts = [code.let(real(0)), code.let(real(0))];
      code.for(columns.get(column), columns.at(column).get(1), 1, (node) => {
        const value = code.let(values.get(node));
        for (const [part, sum] of parts.entries())
          code.set(sum, sum.plus(value.times(phases.at(node.times(2)).get(part))));
      });
      code.if(given.imaginary, () =>
        code.for(columns.get(column), columns.at(column).get(1), 1, (node) => {
          const [value, phase] = [code.let(values.at(given.imaginary).get(node)), code.let(phases.at(node.times(2)))];
          code.set(parts[0], parts[0].minus(value.times(phase.get(1))));
          code.set(parts[1], parts[1].plus(value.times(phase.get(0))));
        }),
      );
      code.store(stages[0].at(column), parts[0]);
      code.store(stages[0].at(column).at(plane), parts[1]);
    });
    complexProduct(code, plane, [side, side, width], [stages[0], side], given.alongY, stages[1]);
    complexProduct(code, plane, [period, side, width], [given.alongX, side], stages[1], stages[2]);
    eachVector((own, shared) => code.store(shared, own.vector(0)));
  });
});

/** Adds to each box's values `scale` times what one slice of its spectrum stands for. */
export const inverseRoutine = defineRoutine({ name: "inverse", home, signature }, (code, given) => {
  const { columns, side, phases, period, plane, scale } = given;
  const [width, gridWidth] = [rowLength(code, period), rowLength(code, side)];
  eachBox(code, given, ({ values, stages, eachVector }) => {
    eachVector((own, shared) => code.store(own, shared.vector(0)));
    complexProduct(code, plane, [side, period, width], [given.alongX, period], stages[2], stages[1]);
    complexProduct(code, plane, [side, period, gridWidth], [stages[1], width], given.alongY, stages[0]);
    code.for(0, side, 1, (x) => {
      code.for(0, side, 1, (y) => {
        const [cell, column] = [
          code.let(stages[0].at(x.times(gridWidth).plus(y))),
          code.let(columns.at(x.times(side).plus(y))),
        ];
        const [re, im] = [code.let(cell.get(0).times(scale)), code.let(cell.get(plane).times(scale))];
        const addTo = (part: Reals, byCosine: Real, bySine: Real) =>
          code.for(column.get(0), column.get(1), 1, (node) => {
            const phase = code.let(phases.at(node.times(2)));
            code.store(
              part.at(node),
              part.get(node).plus(byCosine.times(phase.get(0)).plus(bySine.times(phase.get(1)))),
            );
          });
        addTo(values, re, im);
        code.if(given.imaginary, () => addTo(values.at(given.imaginary), im, re.times(-1)));
      });
    });
  });
});
