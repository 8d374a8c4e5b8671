// What the code samples of the docs may take as given.
import { laplace3d } from "@farfield/fmm";
import { clouds, randomStrengths, seededRandom } from "@farfield/samples";

const random = seededRandom(1);

export const count = 1000;
export const kernel = laplace3d();
export const sources = clouds.cube(count, random);
export const positions = sources;
export const movedSources = sources.map((x) => 1.01 * x);
export const charges = Float64Array.from({ length: count }, (_, index) => (-1) ** index);
export const manyCharges = [charges, charges.toReversed()];
export const density = randomStrengths(3 * count, random);
export const normals = clouds.sphere(count, random).map((x) => 2 * x);
export const areas = new Float64Array(count).fill(1 / count);
export const selfTerms = new Float64Array(count).fill(1);
export const rhs = charges;
export const temperature = 1;
export const here = [0.2, 0.4, 0.6];
export const there = [0.3, 0.4, 0.6];
