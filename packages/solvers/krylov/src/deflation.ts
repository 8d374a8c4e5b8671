/** Takes known troublesome directions out of a system. */
import { FarfieldError } from "@farfield/core";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { checkLength } from "./checks.js";
import type { System } from "./system.js";
import { lengthOf, type Space, scale } from "./vectors.js";

/** What is left of a vector below this share of its norm is rounding. */
const NEGLIGIBLE = 1e-13;

/** An orthonormal basis of the span, in the vectors' own arrays. One that depends on earlier ones is left out. */
async function orthonormalise(space: Space, vectors: readonly Float64Array[]): Promise<Float64Array[]> {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const { coordinates, remainder } = await space.orthogonalise(vector, basis);
    if (remainder > NEGLIGIBLE * lengthOf(coordinates)) basis.push(scale(vector, 1 / remainder));
  }
  return basis;
}

/**
 * ΠAΠx = Πb, where Π projects away from the null space. For a b in the range of A this has the solution of the usual
 * rank-one remedy, (A + σ n nᴴ) x = b, and needs no σ to suit the scale of A.
 */
export async function withoutNullSpace(system: System, vectors: readonly Float64Array[]) {
  const { space, size, rhs, apply, precondition } = system;
  for (const [i, vector] of vectors.entries()) checkLength(`nullSpace[${i}]`, vector, size);
  const basis = await orthonormalise(space, vectors);
  const project = async (x: Float64Array) => space.combine(x, -1, basis, await space.coordinates(basis, x));
  if (basis.length === 0) return { system, project };
  const { coordinates, remainder } = await space.orthogonalise(rhs, basis);
  if (remainder <= NEGLIGIBLE * lengthOf(coordinates)) rhs.fill(0);
  // Every vector that a method forms comes from these two maps, so Π is not needed on their right.
  const projected: System = {
    ...system,
    apply: async (x) => project(await apply(x)),
    precondition: async (x) => project(await precondition(x)),
  };
  return { system: projected, project };
}

/** E⁻¹ for E = ZᴴC. A complex entry is the real block [re −im; im re], which acts on interleaved coordinates. */
async function inverseOfCoarse(space: Space, tests: readonly Float64Array[], images: readonly Float64Array[]) {
  const columns: number[][] = [];
  for (const image of images) {
    const column = [...(await space.coordinates(tests, image))];
    columns.push(column);
    if (space.complex) columns.push(column.map((_, i) => (i % 2 === 0 ? -column[i + 1] : column[i - 1])));
  }
  const svd =
    tests.length === images.length ? new SingularValueDecomposition(new Matrix(columns).transpose()) : undefined;
  if (svd === undefined || !(svd.condition < 1 / NEGLIGIBLE)) {
    const remedy = "give vectors that it maps to zero as nullSpace";
    throw new FarfieldError("INVALID_ARGUMENT", `The operator is singular on the span of deflation; ${remedy}.`);
  }
  const reciprocals = svd.diagonal.map((value) => 1 / value);
  return svd.rightSingularVectors.mulRowVector(reciprocals).mmul(svd.leftSingularVectors.transpose());
}

/**
 * With a basis W of the vectors, C = AW and E = ZᴴC, the part W E⁻¹Zᴴr of the solution is found directly and the method
 * iterates on PA, where P = I − C E⁻¹Zᴴ. Z = W keeps PA Hermitian; otherwise Z spans C, which minimises the residual.
 */
export async function deflate(system: System, vectors: readonly Float64Array[], hermitian: boolean) {
  const { space, apply } = system;
  const basis = await orthonormalise(space, vectors);
  if (basis.length === 0) return { deflated: system, correct: async () => {} };
  const images: Float64Array[] = [];
  for (const vector of basis) images.push(await apply(vector));
  const tests = hermitian
    ? basis
    : await orthonormalise(
        space,
        images.map((image) => image.slice()),
      );
  const inverse = await inverseOfCoarse(space, tests, images);
  const coarse = async (r: Float64Array) =>
    inverse.mmul(Matrix.columnVector([...(await space.coordinates(tests, r))])).to1DArray();

  const deflated: System = {
    ...system,
    async apply(x) {
      const image = await apply(x);
      return space.combine(image, -1, images, await coarse(image));
    },
  };
  /** Adds the direct part to x, and takes its image from the residual. */
  async function correct(x: Float64Array, residual: Float64Array): Promise<void> {
    const coefficients = await coarse(residual);
    space.combine(x, 1, basis, coefficients);
    space.combine(residual, -1, images, coefficients);
  }
  return { deflated, correct };
}
