// P2M, P2L, L2P and M2P for cells: products with tables between their series and the points of the scheme's surfaces.
import type { Batch, BoxLists, Work } from "@farfield/core";
import { clear, Links, Multiplier, packMatrix, type Vectors } from "@farfield/numerics";
import type { ElementOperators, Expansions, Partners, Template } from "@farfield/proxy";
import { Basis } from "../chebyshev/basis.js";
import { largestOf } from "../field/series.js";
import { cutoffAt, farDegree } from "../heuristics.js";
import { cachedTable, type Table } from "../tables/cache.js";
import { compressed } from "../tables/compress.js";
import { inputOf, outputOf } from "../tables/operator.js";
import { proxyTable } from "../tables/proxy-table.js";
import { signedPlaces } from "../tables/symmetry.js";
import type { Promised } from "./batches.js";
import { FieldMap, traitsOf } from "./fields.js";
import { Classes, eachPair, type Leaves, Signed } from "./leaves.js";

/** The series of the fields in some cells, on one side of the tables. */
interface Side {
  readonly kind: "spread" | "gather";
  readonly basis: Basis;
  readonly series: Signed;
  /** One copy for each channel. */
  readonly vectors: Vectors;
  readonly map: FieldMap;
}

export class FarCells implements ElementOperators {
  readonly densities: Side;
  readonly potentials: Side;
  private readonly leaves: Leaves;
  private readonly promised: Promised;
  private readonly multiplier: Multiplier;

  constructor(leaves: Leaves, p2l: BoxLists, promised: Promised) {
    const { workspace, operator, basis, tree, own, order, cells } = leaves;
    const [{ kernel }, { unit, aspects }] = [operator, cells.frame];
    const [input, output, parameters] = [inputOf(operator), outputOf(operator), kernel.scaling.parametersAt(unit)];
    const parts = kernel.basis.map(() => "");
    const sideOf = (kind: Side["kind"], far: Basis, boxes: Iterable<number>, map: FieldMap): Side => {
      const series = new Signed(workspace, tree.boxCount, boxes, kernel.channels * parts.length * far.size);
      const copies = Array.from({ length: kernel.channels }, (_, channel) =>
        series.values.subarray(channel * parts.length * far.size),
      );
      const orders = operator.symmetries.map((symmetry) => {
        const one = signedPlaces(far, [""], symmetry, series.length);
        return new Int32Array(parts.length * far.size).map((_, at) => one[at % far.size] + at - (at % far.size));
      });
      return { kind, basis: far, series, vectors: { copies, orders }, map };
    };
    const fed = Basis.of(basis.degree + Number(traitsOf(kernel, input).moves));
    const read = Basis.of(farDegree(basis.degree, order, traitsOf(kernel, output).derivatives));
    this.densities = sideOf(
      "spread",
      fed,
      [...own, ...p2l.boxes],
      new FieldMap("feed", input, parameters, aspects, [basis, fed]),
    );
    this.potentials = sideOf("gather", read, own, new FieldMap("read", output, parameters, aspects, [read, basis]));
    [this.leaves, this.promised, this.multiplier] = [leaves, promised, new Multiplier(workspace)];
  }

  /** Tables are for a half-width of 1, so a density is scaled to its cell when it is loaded, and a potential when it is read. */
  load(box: number, coefficients: Float64Array): void {
    const [{ series, map }, { leaves }] = [this.densities, this];
    const [place, half, { operator, basis }] = [series.starts[box], leaves.halfWidth(box), leaves];
    const start = leaves.cellOf(box) * inputOf(operator).components.length * basis.size;
    series.values.fill(0, place, place + series.length);
    map.add(
      leaves.tree.centres.subarray(3 * box),
      half,
      half ** (3 + operator.kernel.scaling.degree),
      coefficients,
      start,
      series.values,
      place,
    );
    series.negate(box);
  }

  /** Adds the far field in a cell to its output. */
  read(box: number, output: Float64Array, place: number): void {
    const [{ series, map }, { leaves }] = [this.potentials, this];
    const half = leaves.halfWidth(box);
    series.settle(box);
    map.add(
      leaves.tree.centres.subarray(3 * box),
      half,
      half ** leaves.operator.kernel.scaling.degree,
      series.values,
      series.starts[box],
      output,
      place,
    );
  }

  clear(): Batch {
    return clear(this.leaves.workspace, this.potentials.series.values);
  }

  toProxies(partners: Partners, template: Template, into: Expansions): Batch[] {
    return this.plan(this.densities, partners, template, into);
  }

  toElements(partners: Partners, template: Template, from: Expansions, constantAt?: number): Batch[] {
    if (constantAt === undefined) return this.plan(this.potentials, partners, template, from);
    // A constant is a multiple of the first polynomial.
    const [{ series, vectors }, { workspace, levels }] = [this.potentials, this.leaves];
    const [boxes, links] = [[...partners.boxes], new Links()];
    for (const box of boxes) links.add(from.offsets[box], series.starts[box]);
    const factors = [packMatrix(workspace, { rows: 1, columns: 1, entries: Float64Array.of(1) })];
    const input = { copies: from.copiesOn(levels[boxes[0]]), orders: [Int32Array.of(constantAt)] };
    return this.multiplier.batches({ factors, links, input, output: vectors, mode: "add" });
  }

  private plan(side: Side, { boxes, lists }: Partners, template: Template, expansions: Expansions): Batch[] {
    const [{ leaves }, classes] = [this, new Classes()];
    eachPair(boxes, lists, (target, source) => {
      const [cell, box] = side.kind === "spread" ? [source, target] : [target, source];
      if (side.series.starts[cell] < 0) throw new TypeError("An expansion meets a box that is no cell.");
      classes.add(leaves.routeBetween(cell, box), leaves.familyOf(box), cell, box);
    });
    return classes
      .list()
      .map(({ offset, pairs }) => this.promised.batch(() => this.planClass(side, offset, pairs, template, expansions)));
  }

  private *planClass(
    side: Side,
    offset: readonly number[],
    pairs: readonly number[],
    template: Template,
    expansions: Expansions,
  ): Work<Batch[]> {
    const [{ levels, operator }, links, isSpread] = [this.leaves, new Links(), side.kind === "spread"];
    for (let at = 0; at < pairs.length; at += 3) {
      const [series, expansion] = [side.series.starts[pairs[at]], expansions.offsets[pairs[at + 1]]];
      links.add(isSpread ? series : expansion, isSpread ? expansion : series, pairs[at + 2]);
    }
    const [factors] = yield* this.tableFor(side, offset, pairs[0], pairs[1], template);
    const { copies, orders } = expansions.vectorsOn(levels[pairs[1]], offset.some(Boolean) ? "all" : "mirrors");
    const proxies = { copies, orders: operator.symmetries.map(({ number }) => orders[number] ?? orders[0]) };
    const [input, output] = isSpread ? [side.vectors, proxies] : [proxies, side.vectors];
    return this.multiplier.batches({ factors, links, input, output, mode: "add" });
  }

  private tableFor(
    { kind, basis }: Side,
    offset: readonly number[],
    cell: number,
    box: number,
    template: Template,
  ): Work<Table> {
    const { leaves } = this;
    const [integrand, half, level] = [leaves.integrandAt(cell), leaves.halfWidth(cell), leaves.levels[box]];
    const { coordinates, stride } = template.points;
    const points = Array.from({ length: template.counts[level] }, (_, point) =>
      offset.map(
        (steps, axis) =>
          (coordinates[axis * stride + template.starts[level] + point] +
            steps * integrand.aspects[axis] * leaves.halfWidth(box)) /
          half,
      ),
    );
    const cutoff = cutoffAt(leaves.order);
    const { operator, parameters, aspects } = integrand;
    const details = [
      kind,
      operator.basisContent,
      operator.kernel.scaling.selfSimilar || parameters,
      aspects,
      basis.degree,
      points,
      cutoff,
    ];
    return cachedTable(leaves.workspace, details, function* (scratch) {
      const matrix = yield* scratch.briefly((room) =>
        proxyTable(room, integrand, kind, basis, points, -Math.log10(cutoff)),
      );
      // A fit magnifies any noise on the outer surface, so a box's own tables stay whole.
      return [yield* compressed(scratch, matrix, offset.some(Boolean) ? cutoff * largestOf(matrix.entries) : 0)];
    });
  }
}
