import { checkFinite, checkWhole, countPoints, FarfieldError, runSync } from "@farfield/core";
import { expect, expectOneOf, readObject } from "@farfield/fmm/internal";
import { Basis } from "../chebyshev/basis.js";
import { gaussOn, polynomialsAt } from "../chebyshev/line.js";
import { derivativesOf, isComplex, type ProductTerm, productOf, scalarTerms } from "./algebra.js";
import { expectSameFrame, type VolumeBoundary } from "./frame.js";
import { depthWarning, tailsOf, worstOf } from "./refinement.js";
import { carriedOver } from "./sampling.js";
import { integralOf, lengthOf, normsOf, type Series, shareOf, sumOf } from "./series.js";
import { type Voxels, valuesAt, voxelsOf } from "./values.js";

/** The size of a field, and how far it can be trusted. */
export interface FieldInfo {
  readonly cells: number;
  /** How often the smallest cell was halved. */
  readonly depth: number;
  /** The total degree of the polynomial in each cell. */
  readonly degree: number;
  /** The coefficients of all cells and components. */
  readonly unknowns: number;
  /** The relative L2 error over the domain. For a sum, a product or a derivative it only reflects the last coefficients. */
  readonly estimatedError: number;
  readonly warnings: readonly string[];
}

const AXES = ["x", "y", "z"] as const;

/** A function on a box, as a Chebyshev series in each cell of an octree. It never changes, and needs no disposal. */
export class VolumeField<Info extends FieldInfo = FieldInfo> {
  /** The numbers that each point has, in order: `[""]` for a scalar, `["x", "y", "z"]` for a vector, `["re", "im"]` … */
  readonly components: readonly string[];
  /** @internal */
  readonly series: Series;
  /** What products are resolved to. @internal */
  readonly tolerance: number;
  readonly #known: object;
  #info: Info | undefined;

  /** Fields come from {@link volumeField} and {@link volumePotential}. @internal */
  constructor(
    { cells, basis, width, coefficients }: Series,
    components: readonly string[],
    tolerance: number,
    known: Partial<Info>,
  ) {
    this.series = { cells, basis, width, coefficients };
    [this.components, this.tolerance, this.#known] = [Object.freeze([...components]), tolerance, known];
  }

  get info(): Info {
    const { cells, basis, coefficients } = this.series;
    this.#info ??= {
      ...{ cells: cells.count, depth: cells.depth, degree: basis.degree, unknowns: coefficients.length, warnings: [] },
      ...("estimatedError" in this.#known ? {} : { estimatedError: tailsOf(this.series).error }),
      ...this.#known,
    } as FieldInfo as Info;
    return this.#info;
  }

  get domain(): { min: number[]; max: number[] } {
    const { min, max } = this.series.cells.frame;
    return { min: [...min], max: [...max] };
  }

  get boundary(): VolumeBoundary {
    return this.series.cells.frame.isPeriodic ? "periodic" : "open";
  }

  /** The components at each of the points x0 y0 z0 x1 … They must lie in the domain, unless it is periodic. */
  at(points: ArrayLike<number>): Float64Array {
    countPoints("points", points, 3);
    runSync(checkFinite("points", points));
    return valuesAt(this.series, points);
  }

  /** The derivative of each component along an axis. It jumps a little between cells, and has about a digit less. */
  derivative(axis: "x" | "y" | "z"): VolumeField {
    expectOneOf("axis", axis ?? "", AXES);
    const wanted = this.components.map((_, component) => [component, AXES.indexOf(axis)] as const);
    return this.derived(derivativesOf(this.series, wanted), this.components);
  }

  /** All three derivatives: ∂uᵢ/∂xⱼ row by row, with real and imaginary parts innermost. */
  gradient(): VolumeField {
    const [{ components }, parts] = [this, isComplex(this.components) ? [0, 1] : [0]];
    const wanted = components.flatMap((_, first) =>
      first % parts.length ? [] : AXES.flatMap((_, axis) => parts.map((part) => [first + part, axis] as const)),
    );
    const names = wanted.map(([component, axis]) =>
      parts.length > 1
        ? components[component].replace(/_?(re|im)$/, `${AXES[axis]}_$1`)
        : components[component] + AXES[axis],
    );
    return this.derived(derivativesOf(this.series, wanted), names);
  }

  /** The integral of each component over the domain. */
  integral(): Float64Array {
    return integralOf(this.series);
  }

  /** The root of the integral of all components' squares. */
  norm(): number {
    const { cells, basis, width, coefficients } = this.series;
    const { nodes, weights } = gaussOn(basis.degree + 1);
    const line = polynomialsAt(
      basis.degree,
      nodes,
      weights.map((weight) => Math.sqrt(weight / 2)),
    );
    const values = new Float64Array(nodes.length ** 3);
    const norms = new Float64Array(cells.count * width).map((_, index) => {
      basis.toGrid(coefficients, index * basis.size, [line, line, line], nodes.length, values);
      return lengthOf(values) * Math.sqrt(shareOf(cells, Math.floor(index / width)));
    });
    return cells.frame.sides.reduce((norm, side) => norm * Math.sqrt(side), lengthOf(norms));
  }

  /** The sum with a field of the same components on the same domain. It is exact, on the finer cells of the two. */
  plus(other: VolumeField): VolumeField {
    return this.added(other, 1);
  }

  minus(other: VolumeField): VolumeField {
    return this.added(other, -1);
  }

  /** The product with a number or a field. One of two fields must be a scalar, real or complex. */
  times(factor: number | VolumeField): VolumeField {
    if (!(factor instanceof VolumeField)) {
      expect(Number.isFinite(factor), "factor", factor, "give a finite number or a field");
      const coefficients = this.series.coefficients.map((value) => value * factor);
      return this.derived({ ...this.series, coefficients }, this.components);
    }
    const isScalar = ({ components: [first] }: VolumeField) => first === "" || first === "re";
    const [scalar, other] = isScalar(this) ? [this, factor] : [factor, this];
    if (!isScalar(scalar))
      throw new FarfieldError("UNSUPPORTED", "Neither factor is a scalar field; for two vectors, use dot.");
    const turnsComplex = isComplex(scalar.components) && !isComplex(other.components);
    const names = other.components.flatMap((name) =>
      turnsComplex ? ["re", "im"].map((part) => (name ? `${name}_${part}` : part)) : name,
    );
    return scalar.multiplied(other, scalarTerms(scalar.components, other.components), names);
  }

  /** The sum of the products of all components. So `u.dot(u)` is |u|², also for a complex u. */
  dot(other: VolumeField): VolumeField {
    this.expectLike(other);
    return this.multiplied(
      other,
      this.components.map((_, own) => [0, own, own, 1]),
      [""],
    );
  }

  /** The field on `subdivisions`³ boxes in each cell, for `encodeVoxels` of `@farfield/io`. With 1, these are the cells. */
  voxels(options: { readonly name?: string | undefined; readonly subdivisions?: number | undefined } = {}): Voxels {
    const { name = "value", subdivisions } = readObject("options", options, ["name", "subdivisions"]) as typeof options;
    expect(typeof name === "string", "name", name, "give a string");
    if (subdivisions !== undefined) checkWhole("subdivisions", subdivisions, 1, 64);
    return voxelsOf(this.series, { name, components: this.components }, subdivisions);
  }

  private expectLike(other: VolumeField): void {
    expect(other instanceof VolumeField, "other", other, "give a field");
    if (other.components.length === this.components.length) return;
    const counts = `${this.components.length} and ${other.components.length}`;
    throw new FarfieldError("LENGTH_MISMATCH", `The fields have ${counts} components; give two of one kind.`);
  }

  private added(other: VolumeField, sign: number): VolumeField {
    this.expectLike(other);
    expectSameFrame("The other field", this.series.cells.frame, other.series.cells.frame);
    const cells = this.series.cells.merged(other.series.cells);
    const basis = Basis.of(Math.max(this.series.basis.degree, other.series.basis.degree));
    const [a, b] = [this, other].map(({ series }) => runSync(carriedOver(series, cells, basis)));
    return this.derived(sumOf(a, b, sign), this.components, other);
  }

  private multiplied(other: VolumeField, terms: readonly ProductTerm[], components: readonly string[]): VolumeField {
    expectSameFrame("The other field", this.series.cells.frame, other.series.cells.frame);
    const tolerance = Math.max(this.tolerance, other.tolerance);
    const product = productOf(this.series, other.series, terms, tolerance);
    const { error } = tailsOf(product);
    const worst = worstOf(normsOf(product, "tail"));
    const own = error > tolerance ? [depthWarning("The product", product.cells, worst, error, tolerance)] : [];
    return this.derived(product, components, other, own);
  }

  /** What comes from a field keeps its warnings. */
  private derived(
    series: Series,
    components: readonly string[],
    other: VolumeField = this,
    own: string[] = [],
  ): VolumeField {
    if (!series.coefficients.every(Number.isFinite))
      throw new FarfieldError("OVERFLOW", "The new field is beyond double precision; use other units.");
    const warnings = [...new Set([...this.info.warnings, ...other.info.warnings, ...own])];
    return new VolumeField<FieldInfo>(series, components, Math.max(this.tolerance, other.tolerance), { warnings });
  }
}
