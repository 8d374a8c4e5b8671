/** x ↦ Ax, at once or later. It must not change x. The solver copies the result, so a buffer may be reused. */
export type LinearMap = (
  x: Float64Array,
  options: { readonly signal?: AbortSignal | undefined },
) => ArrayLike<number> | Promise<ArrayLike<number>>;

/** A matrix, known by its products. */
export interface Operator {
  /** x ↦ Ax. */
  readonly apply: LinearMap;
  /** y ↦ Aᴴy. Only {@link cgnr} needs it. */
  readonly applyAdjoint?: LinearMap | undefined;
  /** The relative error of a product, if it is known. A solve to a smaller tolerance gets a warning. */
  readonly error?: number | undefined;
  /** Frees the operator. A solver calls it only on one that it got from {@link AdjustableOperator.atTolerance}. */
  readonly dispose?: (() => void) | undefined;
}

/** An operator that can be made as accurate as a solve needs, such as a fast multipole sum. */
export interface AdjustableOperator {
  /** Makes the operator with at most this relative error. A solver asks once, for a tenth of its own tolerance. */
  atTolerance(tolerance: number): LinearMap | Operator | Promise<LinearMap | Operator>;
}

/**
 * ⟨x, y⟩ for each pair, conjugate-linear in x: one number for each pair, or re and im if `complex`. Pairs come in
 * batches so that a distributed solve needs one reduction for all of them.
 */
export type InnerProducts = (
  pairs: readonly (readonly [x: Float64Array, y: Float64Array])[],
  complex: boolean,
) => ArrayLike<number> | Promise<ArrayLike<number>>;

/** How far a solve has come. */
export interface SolveProgress {
  /** The number of iterations done. */
  readonly iteration: number;
  /** The method's estimate of the relative residual. */
  readonly residual: number;
  /** The share of the needed digits that has been won. It never falls, and ends at 1. */
  readonly fraction: number;
}

/** The options of every solver, for Ax = b. */
export interface SolveOptions {
  /** A. */
  readonly operator: LinearMap | Operator | AdjustableOperator;
  /** b. It is never modified. */
  readonly rhs: ArrayLike<number>;
  /** True if all vectors are complex, as re, im, re, im … */
  readonly complex?: boolean | undefined;
  /** The solve ends when ‖b − Ax‖ ≤ tolerance ‖b‖. From 1e-15 to below 1; the default is 1e-6. */
  readonly tolerance?: number | undefined;
  /** 1000 by default, counted across restarts. */
  readonly maxIterations?: number | undefined;
  /** Where to start, such as the solution of a nearby problem. By default zero. */
  readonly initialGuess?: ArrayLike<number> | undefined;
  /** A cheap approximation to A⁻¹. It changes the number of iterations, and not the meaning of the tolerance. */
  readonly preconditioner?: LinearMap | undefined;
  /** Vectors whose span is solved for directly, such as rough eigenvectors of the smallest eigenvalues. */
  readonly deflation?: readonly ArrayLike<number>[] | undefined;
  /** Vectors that A maps to zero. The solution is orthogonal to them, and their part of the residual is ignored. */
  readonly nullSpace?: readonly ArrayLike<number>[] | undefined;
  /** The inner product behind every norm, adjoint and symmetry. By default {@link dotProducts}. */
  readonly innerProducts?: InnerProducts | undefined;
  /** Stops the solve, which then rejects with the code `ABORTED`. It is passed on to the operator. */
  readonly signal?: AbortSignal | undefined;
  /** Called at the start and after every iteration. */
  readonly onProgress?: ((progress: SolveProgress) => void) | undefined;
}

/** What a solver returns. */
export interface Solution {
  /** x. */
  readonly solution: Float64Array;
  /** ‖b − Ax‖/‖b‖, from a product with x and not from a recurrence. */
  readonly residual: number;
  /** The relative residual at the start and after each iteration. */
  readonly history: readonly number[];
  /** The number of iterations, across restarts. */
  readonly iterations: number;
  /** The number of products with A and Aᴴ. */
  readonly products: number;
  /** One sentence for each reason to doubt the solution. */
  readonly warnings: readonly string[];
}
