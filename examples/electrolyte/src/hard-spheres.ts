/** A cell's diagonal is one diameter, so it holds one centre at most, and an overlap is at most two cells away. */
const CELL = 1 / Math.sqrt(3);
const STEPS = [-2, -1, 0, 1, 2];

/** Spheres of diameter 1, whose centres stay within a radius of the origin. */
export class HardSpheres {
  readonly centres: number[][] = [];
  private readonly radius: number;
  private readonly side: number;
  /** For each cell, one more than the index of its sphere. */
  private readonly grid: Int32Array;
  private readonly around: number[];

  constructor(radius: number) {
    this.radius = radius;
    this.side = 2 * Math.ceil(radius / CELL + 3);
    this.grid = new Int32Array(this.side ** 3);
    this.around = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => (x * this.side + y) * this.side + z)));
  }

  /** Whether a sphere may go to a point. */
  admits(index: number, point: number[]): boolean {
    if (Math.hypot(...point) > this.radius) return false;
    const cell = this.cellOf(point);
    return this.around.every((step) => {
      const other = this.grid[cell + step] - 1;
      return other < 0 || other === index || Math.hypot(...point.map((x, axis) => x - this.centres[other][axis])) >= 1;
    });
  }

  place(index: number, point: number[]): void {
    if (this.centres[index]) this.grid[this.cellOf(this.centres[index])] = 0;
    this.centres[index] = point;
    this.grid[this.cellOf(point)] = index + 1;
  }

  private cellOf(point: number[]): number {
    return point.reduce((cell, x) => cell * this.side + Math.floor(x / CELL) + this.side / 2, 0);
  }
}
