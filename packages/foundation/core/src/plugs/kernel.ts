import type { Expression } from "@farfield/codegen";

/** A coefficient times a derivative of one of a kernel's fields. */
export interface Term {
  readonly field: number;
  /** The axes to differentiate by, in rising order. */
  readonly axes: readonly number[];
  /** In the parameters, and in the `position` of the point. */
  readonly coefficient: Expression;
}

/** An input or an output of a kernel. */
export interface Quantity {
  /** The numbers that each point has, in order: `[""]` for a scalar, `["x", "y"]` for a vector, `["re", "im"]` … */
  readonly components: readonly string[];
  /** How many lengths it divides by: 0 for a charge or a potential, 1 for a dipole or a gradient. */
  readonly derivatives: number;
  /** For each component, how it is read from the fields at a target, or how it feeds them at a source. */
  readonly terms: readonly (readonly Term[])[];
}

/** The names of one input and one output. */
export interface PlainForm<Input extends string = string, Output extends string = string> {
  readonly input: Input;
  readonly output: Output;
}

/** How a kernel changes with the unit of length. */
export interface Scaling {
  /** The basis at Lδ is L^degree times the basis at δ with the parameters `parametersAt(L)`. */
  readonly degree: number;
  parametersAt(length: number): readonly number[];
  /** True if that changes the basis by at most a constant, so that one set of operators serves all box sizes. */
  readonly selfSimilar: boolean;
}

/** Moving a source by s along `axis` adds `factor` × s times what it feeds the field `from` to the field `to`. */
export interface FieldShift {
  readonly axis: number;
  readonly from: number;
  readonly to: number;
  readonly factor: number;
}

/** A complex number. */
export interface ComplexNumber {
  readonly re: number;
  readonly im: number;
}

/**
 * What interacts. Sources feed some *fields*, which travel by the kernel's *basis*, and targets read their outputs from
 * those. So a dipole is a derivative of a charge's field, and Stokes flow is four fields with the basis 1/r. Schemes
 * only ever translate the basis. Make kernels with `defineKernel`, `scalarKernel` or `composeKernel`.
 */
export interface Kernel<
  Input extends string = string,
  Output extends string = string,
  Plain extends PlainForm<Input, Output> = PlainForm<Input, Output>,
> {
  /** A label for people. Nothing is chosen or cached by it. */
  readonly name: string;
  readonly dimension: 1 | 2 | 3;
  readonly inputs: Readonly<Record<Input, Quantity>>;
  readonly outputs: Readonly<Record<Output, Quantity>>;
  /** The default input and output. */
  readonly plain: Plain;
  /** A real matrix of functions of target − source. A complex number a + ib is the block [[a, −b], [b, a]]. */
  readonly basis: readonly (readonly Expression[])[];
  /** How many independent copies of the basis there are. Copy c has the fields from c × its rows, or its columns, on. */
  readonly channels: number;
  /** The values of the `parameter` symbols, in the caller's units. */
  readonly parameters: readonly number[];
  /** Without this, sums run in the caller's units. */
  readonly scaling?: Scaling | undefined;
  /** Given if the basis is a multiple of the outgoing fundamental solution of Δ + k², for this k: 0 for Laplace. */
  readonly wavenumber?: ComplexNumber | undefined;
  /** All that the factors of `position` do to a source's periodic images. A kernel with several channels needs it in a cell. */
  readonly shifts?: readonly FieldShift[] | undefined;
  /**
   * What a unit of each component of an input adds to each component of an output at zero distance, input by input.
   * Without this, or where it returns undefined, that is nothing.
   */
  atZero?(input: Input, output: Output, parameters: readonly number[]): readonly number[] | undefined;
  /** The URL of a module in the package that ships this kernel's binaries, if one does. */
  readonly home?: string | undefined;
}

/** How many numbers a point has in the named quantities together. */
export const widthOf = (quantities: Readonly<Record<string, Quantity>>, names: readonly string[]): number =>
  names.reduce((width, name) => width + quantities[name].components.length, 0);
