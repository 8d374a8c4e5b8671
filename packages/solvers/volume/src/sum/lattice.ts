// The distant images of a periodic domain. Their field is smooth across a box of the grid, so its cells act, and are
// acted on, through a few Chebyshev nodes of that box. To the lattice, those nodes are the points of the sum.
import { type Batch, type CellTree, type Lattice, type Setting, strideFor } from "@farfield/core";
import { chebyshevLattice } from "@farfield/translation-lattice";
import { combined, gaussOn, interpolation, lagrangeAt, polynomialsAt, testFunctionsAt } from "../chebyshev/line.js";
import { latticeOrder } from "../heuristics.js";
import { inputOf, outputOf } from "../tables/operator.js";
import { inJavaScript } from "./batches.js";
import type { Leaves, Signed } from "./leaves.js";
import type { VolumeTree } from "./tree.js";

/** For a cell, the line matrices between its series and the Lagrange polynomials of its box of the grid. */
function linesOf(leaves: Leaves, order: number, kind: "spread" | "gather"): (box: number) => Float64Array[] {
  const [{ degree }, known] = [leaves.basis, new Map<number, Float64Array>()];
  const rule = gaussOn(Math.ceil((degree + order) / 2) + 2);
  const weighted = kind === "spread" ? polynomialsAt(degree, rule.nodes, rule.weights) : testFunctionsAt(degree, rule);
  return (box) =>
    [0, 1, 2].map((axis) => {
      // A centre tells the level too, by its last binary digit.
      const [centre, half] = [leaves.tree.gridCentres[3 * box + axis] % 1, leaves.halfWidth(box)];
      const places = rule.nodes.map((node) => 2 * (centre + half * node) - 1);
      const line = known.get(centre) ?? combined(weighted, lagrangeAt(order, places), places.length, "across");
      known.set(centre, line);
      return line;
    });
}

/** `source` gives the coefficients of all cells during an apply. */
export function cellLattice(leaves: Leaves, source: () => Float64Array, results: Signed): Lattice<VolumeTree> {
  const { workspace, operator, basis, tree, own } = leaves;
  const { unit, divisions, aspects } = leaves.cells.frame;
  const order = latticeOrder(leaves.order);
  const lattice = chebyshevLattice({ period: unit * Math.max(...divisions), order });
  const [inputs, outputs] = [inputOf(operator), outputOf(operator)].map(({ components }) => components.length);

  function plan(setting: Setting<VolumeTree>): Batch[] {
    const [{ nodes }, size] = [interpolation(order), order ** 3];
    const gridBoxOf = (box: number): number => (tree.parents[box] > 0 ? gridBoxOf(tree.parents[box]) : box);
    const boxes = [...new Set(own.map(gridBoxOf))];
    const [count, stride] = [boxes.length * size, strideFor(boxes.length * size)];
    const [coordinates, strengths, potentials] = [3, inputs, outputs].map((rows) => workspace.reals(rows * stride));
    const [first, counts] = [0, 0].map(() => new Int32Array(tree.boxCount));
    for (const [slot, box] of boxes.entries()) {
      [first[box], counts[box]] = [slot * size, size];
      for (let axis = 0; axis < 3; axis++)
        for (let at = 0; at < size; at++)
          coordinates[axis * stride + first[box] + at] =
            tree.centres[3 * box + axis] + (nodes[Math.floor(at / order ** (2 - axis)) % order] * aspects[axis]) / 2;
    }
    const points = { count, stride, coordinates, first, counts, places: new Int32Array(0) };
    const ofNodes = {
      ...{ ...setting, inputs: [operator.kernel.plain.input], outputs: [operator.output] },
      tree: { ...(setting.tree as CellTree), sources: points, targets: points },
      ...{ strengths: { stride, values: strengths }, results: { stride, values: potentials } },
    };

    const [spread, gather] = [linesOf(leaves, order, "spread"), linesOf(leaves, order, "gather")];
    const [values, series, cost] = [
      new Float64Array(size),
      new Float64Array(basis.size),
      30 * own.length * size * basis.degree,
    ];
    const toNodes = (box: number) => {
      const [lines, volume] = [
        spread(box),
        aspects.reduce((product, aspect) => product * aspect * leaves.halfWidth(box), 1),
      ];
      for (let part = 0; part < inputs; part++) {
        basis.toGrid(source(), (leaves.cellOf(box) * inputs + part) * basis.size, lines, order, values);
        const start = part * stride + first[gridBoxOf(box)];
        for (let at = 0; at < size; at++) strengths[start + at] += volume * values[at];
      }
    };
    const fromNodes = (box: number) => {
      for (let part = 0, lines = gather(box); part < outputs; part++) {
        basis.fromGrid(potentials, part * stride + first[gridBoxOf(box)], lines, order, series);
        for (let at = 0; at < basis.size; at++)
          results.values[results.starts[box] + part * basis.size + at] += series[at];
      }
    };
    return [
      inJavaScript(2, 0, (index) => [strengths, potentials][index].fill(0)),
      inJavaScript(own.length, inputs * cost, (index) => toNodes(own[index])),
      ...lattice.plan(ofNodes, "sum"),
      inJavaScript(own.length, outputs * cost, (index) => fromNodes(own[index])),
    ];
  }
  return { period: lattice.period, plan };
}
