// Runs a schedule between points and expansions, with a point in each lane. The given inputs are the point's offset from
// the expansion's centre, the point itself, the expansion's size, and the lengths of the point's shape, if it has one.
import { type Code, defineRoutine, type Int, type Ints, int, type ParametersOf, real, vector } from "@farfield/codegen";
import { home } from "../home.js";
import { Interpreter, libraryParameters } from "./interpreter.js";

const signature = {
  ...libraryParameters,
  /** Task t has the rows from `tasks[t]` to `tasks[t + 1]`. A row is a first point, their count, a box and an order. */
  tasks: "ints",
  rows: "ints",
  dimension: "int",
  points: "reals",
  pointStride: "int",
  lengths: "reals",
  lengthCount: "int",
  lengthStride: "int",
  lengthStep: "int",
  /** The strengths or the results: for each density, a run for each component. */
  values: "reals",
  valueStride: "int",
  components: "int",
  densities: "int",
  centres: "reals",
  radii: "reals",
  /** A box's expansion starts at its offset, and has `length` numbers for each density. */
  expansions: "reals",
  offsets: "ints",
  length: "int",
} as const;

/** The integers of a row. */
export const POINT_ROW = 4;

type Arguments = ParametersOf<typeof signature>;

function eachRow(code: Code, { tasks, rows }: Arguments, body: (row: Ints) => void): void {
  code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (row) =>
    body(code.let(rows.at(row.times(POINT_ROW)))),
  );
}

/** Sets the given inputs for each block of a row's points. Lanes past the last point repeat it. */
function eachBlock(code: Code, lanes: Interpreter, given: Arguments, row: Ints, body: (first: Int, used: Int) => void) {
  const { dimension, points, pointStride, centres, radii } = given;
  const end = code.let(row.get(0).plus(row.get(1)));
  lanes.fill(lanes.given(dimension.times(2)), () => vector(radii.get(row.get(2))));
  code.for(row.get(0), end, lanes.width, (first) => {
    const used = code.let(int(lanes.width).min(end.minus(first)));
    code.for(0, dimension, 1, (axis) => {
      const [xs, place] = [
        code.let(points.at(axis.times(pointStride)).at(first)),
        code.let(lanes.given(dimension.plus(axis))),
      ];
      code.if(
        used.equals(lanes.width),
        () => lanes.fill(place, (item) => xs.vector(item)),
        () => code.for(0, lanes.width, 1, (item) => code.store(place.at(item), xs.get(item.min(used.minus(1))))),
      );
      const centre = code.let(vector(centres.get(row.get(2).times(dimension).plus(axis))));
      lanes.fill(lanes.given(axis), (item) => place.vector(item).minus(centre));
    });
    code.for(0, given.lengthCount, 1, (index) => {
      const from = code.let(given.lengths.at(index.times(given.lengthStride)));
      const place = code.let(lanes.given(dimension.times(2).plus(index).plus(1)));
      code.for(0, lanes.width, 1, (item) =>
        code.store(place.at(item), from.get(first.plus(item.min(used.minus(1))).times(given.lengthStep))),
      );
    });
    body(first, used);
  });
}

const valuesOf = ({ values, valueStride, components }: Arguments, density: Int, component: Int) =>
  values.at(density.times(components).plus(component).times(valueStride));

const expansionOf = ({ expansions, offsets, length }: Arguments, row: Ints, density: Int) =>
  expansions.at(offsets.get(row.get(2))).at(density.times(length));

/** P2M and P2L: looks up strengths, and adds what is stored to the expansion. The scratch has a vector for each of its numbers. */
export const spreadRoutine = defineRoutine({ name: "series-spread", home, signature }, (code, given) => {
  const lanes = new Interpreter(code, given);
  const sumAt = (index: Int) => code.let(lanes.rest.at(index.times(code.machine.lanes)));
  eachRow(code, given, (row) =>
    code.for(0, given.densities, 1, (density) => {
      code.for(0, given.length, 1, (index) => code.store(sumAt(index), vector(0)));
      eachBlock(code, lanes, given, row, (first, used) =>
        lanes.run(row.get(3), {
          load() {},
          lookUp(component, cell) {
            const strengths = code.let(valuesOf(given, density, component).at(first));
            code.for(0, used, 1, (item) => code.store(cell.at(item), strengths.get(item)));
            code.for(used, lanes.width, 1, (item) => code.store(cell.at(item), real(0)));
          },
          store(index, cell) {
            const sum = sumAt(index);
            code.store(
              sum,
              lanes.firstItems().reduce((total, item) => total.plus(cell.vector(item)), sum.vector(0)),
            );
          },
        }),
      );
      const into = code.let(expansionOf(given, row, density));
      code.for(0, given.length, 1, (index) =>
        code.store(into.at(index), into.get(index).plus(sumAt(index).vector(0).sum())),
      );
    }),
  );
});

/** L2P and M2P: loads the expansion, and adds what is stored to the results. */
export const evaluateRoutine = defineRoutine({ name: "series-evaluate", home, signature }, (code, given) => {
  const lanes = new Interpreter(code, given);
  eachRow(code, given, (row) =>
    eachBlock(code, lanes, given, row, (first, used) =>
      code.for(0, given.densities, 1, (density) => {
        const expansion = code.let(expansionOf(given, row, density));
        lanes.run(row.get(3), {
          load(index, cell) {
            const coefficient = code.let(vector(expansion.get(index)));
            lanes.fill(cell, () => coefficient);
          },
          lookUp() {},
          store(component, cell) {
            const results = code.let(valuesOf(given, density, component).at(first));
            code.for(0, used, 1, (item) => code.store(results.at(item), results.get(item).plus(cell.get(item))));
          },
        });
      }),
    ),
  );
});
