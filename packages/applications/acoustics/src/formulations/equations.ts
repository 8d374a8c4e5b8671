// What every formulation has in common. The scattered field is Dφ − Sσ, where φ and σ are the jumps of the total pressure
// and of its normal derivative across the surface. Within a body the total field is taken to be zero.
import { type ComplexNumber, type RunOptions, run } from "@farfield/core";
import { joined } from "@farfield/fmm/internal";
import type { BoundaryMatrix } from "@farfield/solver-bem";
import { assemble, faceOf, type Layer, type Settings, type Side, type Sites } from "@farfield/solver-bem/internal";
import { MINUS_ONE, multipleOf } from "../complex.js";
import type { Wave } from "../incident.js";
import type { Obstacle } from "../surface/obstacle.js";

export interface Problem {
  readonly obstacle: Obstacle;
  readonly wavenumber: number;
  readonly waves: readonly Wave[];
  readonly admittance: ComplexNumber | undefined;
}

/** Functions on sites, numbered from 0 up to `size`. */
export interface Basis {
  readonly sites: Sites;
  readonly layer: Layer;
  readonly size: number;
}

/** The densities φ and σ, where they are not zero. */
export interface Densities {
  readonly double?: Float64Array | undefined;
  readonly single?: Float64Array | undefined;
}

/** A field's value and its normal derivative, as a basis tests them. On the surface, each is the mean of the two sides. */
export interface Tested {
  readonly value: Float64Array;
  readonly slope: Float64Array;
}

/** The map from densities to their tested field. */
export interface Layers extends Pick<BoundaryMatrix, "dispose"> {
  readonly info: Pick<BoundaryMatrix["info"], "assembly" | "backend" | "warnings">;
  apply(densities: Densities, options: RunOptions): Promise<Tested>;
}

/** Which densities there are, and what is wanted of their field. */
export type Blocks = Readonly<Partial<Record<keyof Densities | keyof Tested, boolean>>>;

/** What a solve leaves. */
export interface Solved {
  readonly basis: Basis;
  /** They radiate the scattered field. */
  readonly densities: Densities;
  /** The jumps φ and σ themselves, in the same basis. */
  readonly jumps: Densities;
}

/** A square system. */
export interface Equations {
  readonly tests: Basis;
  readonly trials: Basis;
  readonly blocks: Blocks;
  /** About the matrix's diagonal. */
  readonly diagonal: Float64Array;
  /** The area that each unknown stands for. With these, the residual is measured as a density is; without, as it is. */
  readonly masses?: Float64Array | undefined;
  rhs(layers: Layers, options: RunOptions): Promise<Float64Array>;
  apply(layers: Layers, unknowns: Float64Array, options: RunOptions): Promise<Float64Array>;
  /** The unknowns of a density at the vertices. */
  guessFrom(density: Float64Array): Float64Array;
  solvedBy(unknowns: Float64Array): Solved;
}

function sideOf({ layer, size }: Basis, hasValue = false, hasSlope = false): { side: Side; size: number } {
  const after = hasValue ? { ...layer, numbers: layer.numbers.map((number) => number + size) } : layer;
  return {
    side: { value: hasValue ? layer : undefined, slope: hasSlope ? after : undefined },
    size: size * (Number(hasValue) + Number(hasSlope)),
  };
}

/** The blocks have rows and columns of their own, so that complex weights can join them after one fast sum. */
export async function assembleLayers(
  { tests, trials, blocks }: Pick<Equations, "tests" | "trials" | "blocks">,
  wavenumber: number,
  settings: Settings,
): Promise<Layers> {
  const { value = false, slope = false, single = false, double = false } = blocks;
  const [rows, columns] = [sideOf(tests, value, slope), sideOf(trials, single, double)];
  const system = {
    ...{ rows: rows.size, columns: columns.size, tests: tests.sites, trials: trials.sites },
    ...{ fields: [{ test: rows.side, trial: columns.side }], wavenumber: { re: wavenumber, im: 0 } },
    isSymmetric: tests === trials && value === single && slope === double,
  };
  const matrix = await run(assemble(system, settings), settings);
  const { apply, dispose } = faceOf(matrix, rows.size, columns.size, 2);
  const [noDensity, noField] = [trials, tests].map(({ size }) => new Float64Array(2 * size));
  return {
    info: matrix.info,
    dispose,
    async apply(densities, { signal, onProgress }) {
      const x = joined([
        single ? multipleOf(MINUS_ONE, densities.single ?? noDensity) : [],
        double ? (densities.double ?? noDensity) : [],
      ]);
      const y = await apply(x, { signal, onProgress });
      return {
        value: value ? y.subarray(0, noField.length) : noField,
        slope: slope ? y.subarray(y.length - noField.length) : noField,
      };
    },
  };
}
