// The directions of the plane waves. They are the mirror images of those in one octant (in the plane, one quadrant), so
// that one table serves all mirror images of an offset, and sums over the images split into even and odd parts.
import { MAX_LANES } from "@farfield/codegen";
import { type ComplexNumber, roundUp, type Workspace } from "@farfield/core";
import { gaussLegendre } from "@farfield/numerics";

/** Directions are stored in blocks of so many: for each octant their real parts, and then their imaginary parts. */
export const BLOCK = MAX_LANES;

/** How many azimuths, and in space how many rings, one octant needs to integrate harmonics up to twice this degree. */
export const sideFor = (degree: number): number => Math.ceil((degree + 1) / 2);

/** The doubles that hold one complex number for each direction. */
export const lengthOf = (dimension: number, side: number): number =>
  2 ** (dimension + 1) * roundUp(side ** (dimension - 1), BLOCK);

/** Equal steps in the azimuth and, in space, Gauss-Legendre nodes in z. Bit a of an octant's number mirrors axis a. */
export class Directions {
  readonly dimension: number;
  readonly side: number;
  /** The z of each ring above the equator, and its share of the sphere together with its mirror image. */
  readonly heights: readonly number[];
  readonly shares: readonly number[];
  /** How many directions one octant has, ring after ring, and that number in whole blocks. */
  readonly count: number;
  readonly stride: number;
  readonly length: number;
  /** A run of `stride` for each axis, and then one of weights, whose sum over all octants is 1. */
  readonly table: Float64Array;

  constructor(workspace: Workspace, dimension: number, side: number) {
    const rule = dimension === 3 ? gaussLegendre(2 * side) : undefined;
    this.dimension = dimension;
    this.side = side;
    this.heights = rule?.nodes.slice(side) ?? [0];
    this.shares = rule?.weights.slice(side) ?? [1];
    this.count = side * this.heights.length;
    this.stride = roundUp(this.count, BLOCK);
    this.length = lengthOf(dimension, side);
    this.table = workspace.reals((dimension + 1) * this.stride);
    for (const [ring, z] of this.heights.entries()) {
      const radius = Math.sqrt((1 - z) * (1 + z));
      for (let step = 0; step < side; step++) {
        const [index, azimuth] = [ring * side + step, ((step + 0.5) * Math.PI) / (2 * side)];
        this.table[index] = radius * Math.cos(azimuth);
        this.table[this.stride + index] = radius * Math.sin(azimuth);
        if (dimension === 3) this.table[2 * this.stride + index] = z;
        this.table[dimension * this.stride + index] = this.shares[ring] / (2 ** dimension * side);
      }
    }
  }

  /** Where the real part for a direction lies in an expansion. The imaginary part lies `BLOCK` further on. */
  placeOf(octant: number, index: number): number {
    const lane = index % BLOCK;
    return (index - lane) * (2 << this.dimension) + 2 * BLOCK * octant + lane;
  }

  /** One coordinate of a direction. */
  coordinate(octant: number, index: number, axis: number): number {
    return ((octant >> axis) & 1 ? -1 : 1) * this.table[axis * this.stride + index];
  }

  /** Writes a function of the direction, laid out like an expansion. */
  tabulate(values: Float64Array, valueAt: (coordinate: (axis: number) => number) => ComplexNumber): void {
    for (let octant = 0; octant < 2 ** this.dimension; octant++) {
      for (let index = 0; index < this.count; index++) {
        const place = this.placeOf(octant, index);
        const { re, im } = valueAt((axis) => this.coordinate(octant, index, axis));
        values[place] = re;
        values[place + BLOCK] = im;
      }
    }
  }
}
