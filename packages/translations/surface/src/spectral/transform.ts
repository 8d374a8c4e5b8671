import { type Batch, copyInts, copyReals, roundUp, type Workspace } from "@farfield/core";
import type { Node } from "@farfield/proxy";
import { forwardRoutine, inverseRoutine, TASK_BOXES } from "./transform-routines.js";

/** The values of some boxes at the nodes of a grid. */
export interface GridValues {
  readonly values: Float64Array;
  readonly starts: Int32Array;
}

/** Room for one slice of the spectra of `pitch` boxes. */
export interface Spectra {
  readonly spectra: Float64Array;
  readonly pitch: number;
}

/**
 * The discrete Fourier transform with period 2p − 1 on each axis, the least for which a convolution over p nodes does
 * not wrap around. For real values, only the p slices with kz ≥ 0 are needed.
 */
export class Transform {
  readonly period: number;
  readonly slices: number;
  /** How many vectors of frequencies a slice has. */
  readonly vectors: number;
  private readonly workspace: Workspace;
  private readonly grid;
  private readonly phases: Float64Array[];
  private readonly forwardMatrices;
  private readonly inverseMatrices;

  /** `nodes` are in the order of a grid whose node `origin` lies at 0 on each axis. Imaginary parts, if any, lie `imaginary` after real ones. */
  constructor(workspace: Workspace, order: number, nodes: readonly Node[], origin: number, imaginary: number) {
    const { lanes } = workspace.machine;
    const period = 2 * order - 1;
    const side = nodes[nodes.length - 1][0] + 1;
    const [width, gridWidth] = [Math.max(period, lanes), Math.max(side, lanes)];
    const plane = roundUp(period * width, 8);
    this.workspace = workspace;
    this.period = period;
    this.slices = imaginary ? period : order;
    this.vectors = Math.ceil((period * width) / lanes);

    const angles = Array.from({ length: period }, (_, step) => (2 * Math.PI * step) / period);
    const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
    const turn = (frequency: number, node: number) => (frequency * (node - origin + period)) % period;
    const matrix = (sign: number, rowLength: number, place: (frequency: number, node: number) => [number, number]) => {
      const entries = workspace.reals(2 * plane);
      for (let frequency = 0; frequency < period; frequency++) {
        for (let node = 0; node < side; node++) {
          const [row, column] = place(frequency, node);
          entries[row * rowLength + column] = cosines[turn(frequency, node)];
          entries[row * rowLength + column + plane] = sign * sines[turn(frequency, node)];
        }
      }
      return entries;
    };
    this.forwardMatrices = { alongX: matrix(-1, side, (k, i) => [k, i]), alongY: matrix(-1, width, (k, i) => [i, k]) };
    this.inverseMatrices = {
      alongX: matrix(1, period, (k, i) => [i, k]),
      alongY: matrix(1, gridWidth, (k, i) => [k, i]),
    };
    this.phases = Array.from({ length: this.slices }, (_, slice) => {
      const phases = new Float64Array(2 * nodes.length);
      nodes.forEach((node, index) => {
        phases[2 * index] = cosines[turn(slice, node[2])];
        phases[2 * index + 1] = -sines[turn(slice, node[2])];
      });
      return copyReals(workspace, phases);
    });

    const columns = new Int32Array(side * side + 1);
    for (const [index, [x, y]] of nodes.entries()) columns[x * side + y + 1] = index + 1;
    const scratch = workspace.reals(workspace.threads * 6 * plane);
    this.grid = {
      columns: copyInts(workspace, columns),
      side,
      period,
      plane,
      scratch,
      imaginary,
      vectors: this.vectors,
    };
  }

  /** How many doubles one slice of this many boxes takes. */
  sliceLength(pitch: number): number {
    return 2 * this.workspace.machine.lanes * this.vectors * pitch;
  }

  forward(slice: number, from: GridValues, to: Spectra): Batch {
    return this.batch(forwardRoutine, { ...from, ...to, ...this.forwardMatrices, scale: 1 }, slice);
  }

  inverse(slice: number, from: Spectra, to: GridValues, scale: number): Batch {
    // A slice of real values with kz > 0 stands for its complex conjugate at −kz too.
    const weight = (slice === 0 || this.grid.imaginary ? 1 : 2) / this.period ** 3;
    return this.batch(inverseRoutine, { ...from, ...to, ...this.inverseMatrices, scale: scale * weight }, slice);
  }

  private batch(
    routine: typeof forwardRoutine,
    given: GridValues & Spectra & { alongX: Float64Array; alongY: Float64Array; scale: number },
    slice: number,
  ): Batch {
    const { side, period } = this.grid;
    const boxes = given.starts.length;
    const extent = { tasks: Math.ceil(boxes / TASK_BOXES), cost: 8 * boxes * side * period * (side + period) };
    return this.workspace.batch(routine, { ...given, ...this.grid, phases: this.phases[slice], boxes }, extent);
  }
}
