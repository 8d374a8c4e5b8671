// Symmetric 3 × 3 matrices. As a metric, M gives a vector e the length √(eᵀMe).
import { type Point, pointAt } from "@farfield/mesh/internal";

/** xx, yy, zz, xy, xz, yz. */
export type Tensor = readonly number[];

export const tensorAt = (rows: ArrayLike<number>, index: number): Tensor => [
  ...pointAt(rows, 2 * index),
  ...pointAt(rows, 2 * index + 1),
];

export const isotropic = (value: number): Tensor => [value, value, value, 0, 0, 0];

/** aᵀMb. */
export const productIn = (m: Tensor, a: Point, b: Point): number =>
  a[0] * (m[0] * b[0] + m[3] * b[1] + m[4] * b[2]) +
  a[1] * (m[3] * b[0] + m[1] * b[1] + m[5] * b[2]) +
  a[2] * (m[4] * b[0] + m[5] * b[1] + m[2] * b[2]);

export const lengthIn = (m: Tensor, edge: Point): number => Math.sqrt(Math.max(0, productIn(m, edge, edge)));

/** Of the triangle with these two edges. */
export const areaIn = (m: Tensor, a: Point, b: Point): number =>
  Math.sqrt(Math.max(0, productIn(m, a, a) * productIn(m, b, b) - productIn(m, a, b) ** 2)) / 2;

/** Σ value · axis axisᵀ. */
export function tensorOf(axes: readonly Point[], values: readonly number[]): Tensor {
  const m = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < axes.length; k++) {
    const axis = axes[k];
    for (let i = 0; i < 3; i++) m[i] += values[k] * axis[i] * axis[i];
    m[3] += values[k] * axis[0] * axis[1];
    m[4] += values[k] * axis[0] * axis[2];
    m[5] += values[k] * axis[1] * axis[2];
  }
  return m;
}

/** The eigenvalues and unit eigenvectors, by Jacobi's rotations, which find small eigenvalues accurately too. */
export function spectrumOf(m: Tensor): { values: number[]; axes: Point[] } {
  const values = [m[0], m[1], m[2]];
  // Entry r couples the two axes other than r.
  const off = [m[5], m[4], m[3]];
  const axes: [number, number, number][] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (let turn = 0, idle = 0; idle < 3 && turn < 60; turn++) {
    const r = turn % 3;
    const p = (r + 1) % 3;
    const q = (r + 2) % 3;
    idle++;
    if (!(Math.abs(off[r]) > 1e-13 * Math.min(Math.abs(values[p]), Math.abs(values[q])))) continue;
    idle = 0;
    const cotangent = (values[q] - values[p]) / (2 * off[r]);
    const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    const cosine = 1 / Math.sqrt(tangent * tangent + 1);
    const sine = tangent * cosine;
    values[p] -= tangent * off[r];
    values[q] += tangent * off[r];
    const rp = off[q];
    off[q] = cosine * rp - sine * off[p];
    off[p] = sine * rp + cosine * off[p];
    off[r] = 0;
    for (let i = 0; i < 3; i++) {
      const own = axes[p][i];
      axes[p][i] = cosine * own - sine * axes[q][i];
      axes[q][i] = sine * own + cosine * axes[q][i];
    }
  }
  return { values, axes };
}

/** A function of a matrix: the same axes, with the function of each eigenvalue. */
export function mapped(m: Tensor, map: (value: number) => number): Tensor {
  const { values, axes } = spectrumOf(m);
  return tensorOf(axes, values.map(map));
}

export function isDefinite(m: Tensor): boolean {
  if (m.length !== 6 || !m.every(Number.isFinite)) return false;
  const { values } = spectrumOf(m);
  return Math.min(...values) > 1e-13 * Math.max(...values, 0);
}

/**
 * The metric that asks for the smaller size along each axis that two have in common. It is `own` itself unless `other`
 * exceeds that by more than the factor `slack` somewhere. Only `own` has to be definite.
 */
export function intersection(own: Tensor, other: Tensor, slack = 1): Tensor {
  // With own = LLᵀ, the common axes are those of L⁻¹ other L⁻ᵀ.
  const xx = Math.sqrt(own[0]);
  const yx = own[3] / xx;
  const zx = own[4] / xx;
  const yy = Math.sqrt(own[1] - yx * yx);
  const zy = (own[5] - yx * zx) / yy;
  const zz = Math.sqrt(own[2] - zx * zx - zy * zy);
  const a: Point = [1 / xx, 0, 0];
  const b: Point = [-yx / (xx * yy), 1 / yy, 0];
  const c: Point = [-(zx * a[0] + zy * b[0]) / zz, -zy / (yy * zz), 1 / zz];
  const diagonal = [productIn(other, a, a), productIn(other, b, b), productIn(other, c, c)];
  if (diagonal[0] + diagonal[1] + diagonal[2] <= slack) return own;
  const { values, axes } = spectrumOf([
    ...diagonal,
    productIn(other, a, b),
    productIn(other, a, c),
    productIn(other, b, c),
  ]);
  if (!(Math.max(values[0], values[1], values[2]) > slack)) return own;
  return tensorOf(
    axes.map((v): Point => [xx * v[0], yx * v[0] + yy * v[1], zx * v[0] + zy * v[1] + zz * v[2]]),
    values.map((value) => Math.max(1, value)),
  );
}
