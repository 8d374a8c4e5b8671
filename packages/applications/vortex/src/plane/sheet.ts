// The vortex sheet that brings the fluid inside each body to rest. There the stream function is constant,
//
//   ψ = U·y − V·x − Σ Γ·log(r)/(2π)
//
// which is asked of the middle of each panel. The sheet's strength is then the slip that the wall has to shed.
import { LuDecomposition, Matrix } from "ml-matrix";
import type { Outline, Pair, Panel } from "./outlines.js";

/** The stream function of a unit circulation spread over a panel, with lengths in some unit. */
function streamOf({ middle, tangent, length }: Panel, [x, y]: Pair, unit: number): number {
  const [dx, dy, half] = [(x - middle[0]) / unit, (y - middle[1]) / unit, length / unit / 2];
  const [along, across] = [dx * tangent[0] + dy * tangent[1], Math.abs(dx * tangent[1] - dy * tangent[0])];
  const integral = (s: number) => (s ? s * Math.log(Math.hypot(s, across)) : 0) - s + across * Math.atan2(s, across);
  return (integral(along - half) - integral(along + half)) / (4 * Math.PI * half);
}

export class Sheet {
  readonly panels: readonly Panel[];
  /** The body of each panel. */
  readonly owners: readonly number[];
  readonly middles: Float64Array;
  private factors: LuDecomposition | undefined;
  private readonly outlines: readonly Outline[];

  constructor(outlines: readonly Outline[]) {
    this.outlines = outlines;
    this.panels = outlines.flatMap(({ panels }) => panels);
    this.owners = outlines.flatMap(({ panels }, body) => panels.map(() => body));
    this.middles = Float64Array.from(this.panels.flatMap(({ middle }) => middle));
  }

  /** Each panel's circulation, from the stream function of all else at the middles, and each body's total. */
  solve(stream: ArrayLike<number>, totals: ArrayLike<number>): number[] {
    this.factors ??= new LuDecomposition(this.matrix());
    const right = [...Array.from(stream, (value) => -value), ...Array.from(totals)];
    return this.factors.solve(Matrix.columnVector(right)).getColumn(0).slice(0, this.panels.length);
  }

  /** Each body adds its constant as an unknown, and its total as an equation. */
  private matrix(): Matrix {
    const { panels, owners, outlines } = this;
    const matrix = Matrix.zeros(panels.length + outlines.length, panels.length + outlines.length);
    for (const [row, { middle }] of panels.entries()) {
      for (const [column, panel] of panels.entries())
        matrix.set(row, column, streamOf(panel, middle, outlines[0].size));
      matrix.set(row, panels.length + owners[row], 1);
      matrix.set(panels.length + owners[row], row, 1);
    }
    return matrix;
  }
}
