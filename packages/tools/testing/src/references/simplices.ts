// Integrals of 1/(4πr) over two simplices, with no closed form. A corner is x, y, z and the value of a linear density.
import { GAUSS } from "./flows.js";

type Corner = readonly number[];
type Simplex = readonly Corner[];

const distance = (a: Corner, b: Corner) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
const between = (a: Corner, b: Corner, share: number) => a.map((x, axis) => x + share * (b[axis] - x));

/** Each node is a corner with its weight appended. */
function nodesOf([apex, ...base]: Simplex): Corner[] {
  if (base.length === 0) return [[...apex, 1]];
  return nodesOf(base).flatMap((node) =>
    GAUSS.map(([s, weight]) => [...between(apex, node, s), node[4] * weight * base.length * s ** (base.length - 1)]),
  );
}

function sphereOf(corners: Simplex) {
  const centre = corners.reduce((mean, corner, count) => between(mean, corner, 1 / (count + 1)));
  return { centre, radius: Math.max(...corners.map((corner) => distance(corner, centre))) };
}

function halvesOf(corners: Simplex): Simplex[] {
  const edges = corners.flatMap((from, i) => corners.slice(0, i).map((to, j) => [distance(from, to), i, j]));
  const [[, i, j]] = edges.sort((a, b) => b[0] - a[0]);
  return [i, j].map((end) => corners.with(end, between(corners[i], corners[j], 0.5)));
}

const added = (parts: readonly number[][]) => parts.reduce((sum, part) => sum.map((x, at) => x + part[at]));

/** The means of 1/r times 1, a, b and ab, for the densities a and b of simplices that lie apart. */
function apart(first: Simplex, second: Simplex): number[] {
  const [one, other] = [first, second].map(sphereOf);
  if (Math.max(one.radius, other.radius) > 0.35 * distance(one.centre, other.centre)) {
    const parts =
      one.radius > other.radius
        ? halvesOf(first).map((half) => apart(half, second))
        : halvesOf(second).map((half) => apart(first, half));
    return added(parts).map((sum) => sum / 2);
  }
  const [sums, others] = [[0, 0, 0, 0], nodesOf(second)];
  for (const x of nodesOf(first)) {
    for (const y of others) {
      const term = (x[4] * y[4]) / distance(x, y);
      sums[0] += term;
      sums[1] += term * x[3];
      sums[2] += term * y[3];
      sums[3] += term * x[3] * y[3];
    }
  }
  return sums;
}

/**
 * Seen from a common corner, the product of two simplices is a cone over the two products that lack it on one side. The
 * distance grows in proportion along each ray, so the integral along that is one of polynomials.
 */
function means(first: Simplex, second: Simplex): number[] {
  const own = first.findIndex((x) => second.some((y) => distance(x, y) === 0));
  if (own < 0) return apart(first, second);
  const other = second.findIndex((y) => distance(first[own], y) === 0);
  const [a, b, m] = [first[own][3], second[other][3], first.length + second.length - 2];
  const bases = [
    [first.length - 1, first.toSpliced(own, 1), second],
    [second.length - 1, first, second.toSpliced(other, 1)],
  ] as const;
  const [plain, ofA, ofB, ofBoth] = added(
    bases.filter(([height]) => height > 0).map(([height, x, y]) => means(x, y).map((mean) => height * mean)),
  );
  return [
    plain / (m - 1),
    ((a * plain) / (m - 1) + ofA) / m,
    ((b * plain) / (m - 1) + ofB) / m,
    (((2 * a * b * plain) / (m - 1) + a * ofB + b * ofA) / m + ofBoth) / (m + 1),
  ];
}

/** The mean of a(x)·b(y)/(4πr) over two simplices that meet in common corners or not at all, to about 9 digits. */
export const meanOverPair = (first: Simplex, second: Simplex): number => means(first, second)[3] / (4 * Math.PI);
