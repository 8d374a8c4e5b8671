import { clouds, ewaldLaplace, randomStrengths, seededRandom } from "@farfield/testing";

export const periodic = (cell, rest = {}) => ({ cell, axes: cell.map(() => "periodic"), ...rest });

/** An even cloud in a cell at the origin. */
export const pointsIn = (cell, count, seed = 1) =>
  clouds.cube(count, seededRandom(seed), cell.length).map((x, index) => x * cell[index % cell.length]);

/** Random strengths, each of whose `width` components adds up to zero. */
export function neutral(count, width = 1, seed = 2) {
  const values = randomStrengths(count * width, seededRandom(seed));
  const means = new Float64Array(width);
  for (const [index, value] of values.entries()) means[index % width] += value / count;
  return values.map((value, index) => value - means[index % width]);
}

/** The first rows of each of a result's arrays, as many as `exact` has. */
export const head = (result, exact) =>
  Object.fromEntries(Object.entries(exact).map(([name, { length }]) => [name, result[name].subarray(0, length)]));

export const only = (result, names) => Object.fromEntries(names.map((name) => [name, result[name]]));

/** So much empty space along z that no wave of a slab up to a unit wide reaches across it, in units of that width. */
export const VACUUM = 6;

/** What a slab lacks that a period of `volume` along z has: the field of a layer is −|z|/2, and not also z²/2L. */
export function slabCorrection(volume, dimension, sources, targets, weightOf) {
  const heights = (points) => points.filter((_, index) => index % dimension === dimension - 1);
  const over = (term) =>
    heights(targets).map((z) => heights(sources).reduce((sum, y, source) => sum + weightOf(source) * term(z - y), 0));
  return { value: over((z) => -(z * z) / (2 * volume)), slope: over((z) => -z / volume) };
}

/** Laplace's sum with the last axis open, from Ewald's in a cell with a vacuum. */
export function slabLaplace({ cell, sources, targets, charges }) {
  const n = cell.length;
  const tall = cell.with(n - 1, cell[n - 1] + VACUUM * Math.max(...cell.slice(0, -1)));
  const { potential, gradient } = ewaldLaplace({ cell: tall, sources, targets, charges });
  const volume = tall.reduce((all, length) => all * length);
  const { value, slope } = slabCorrection(volume, n, sources, targets, (source) => charges[source]);
  return {
    potential: potential.map((own, target) => own + value[target]),
    gradient: gradient.map((own, index) => own + (index % n === n - 1 ? slope[Math.floor(index / n)] : 0)),
  };
}

/** The sources with each copy that lies up to `reach[axis]` periods away, and their strengths. */
export function repeated(cell, reach, sources, strengths) {
  let all = { sources: [...sources], ...strengths };
  for (const [axis, most] of reach.entries()) {
    const steps = Array.from({ length: 2 * most + 1 }, (_, step) => step - most);
    const moved = (step) => (x, index) => x + (index % cell.length === axis ? step * cell[axis] : 0);
    const copies = ([name, values]) => [
      name,
      steps.flatMap((step) => (name === "sources" ? values.map(moved(step)) : [...values])),
    ];
    all = Object.fromEntries(Object.entries(all).map(copies));
  }
  return all;
}
