/** The share of all pairs of points in a ball that are less than s radii apart. */
const shareWithin = (s: number) => s ** 3 - (9 / 16) * s ** 4 + s ** 6 / 32;

/** The radial distribution function of like and of unlike ions in a spherical container, from contact outwards. */
export class RadialDistribution {
  /** The middle of each bin. */
  readonly distances: number[];
  private readonly radius: number;
  private readonly width: number;
  private readonly counts: Record<"like" | "unlike", number[]>;
  private readonly pairs = { like: 0, unlike: 0 };

  constructor(radius: number, bins: number, width: number) {
    this.radius = radius;
    this.width = width;
    this.distances = Array.from({ length: bins }, (_, bin) => 1 + (bin + 0.5) * width);
    this.counts = { like: new Array(bins).fill(0), unlike: new Array(bins).fill(0) };
  }

  /** Counts the pairs of one state. Sorted by x, each ion has to look at only a few of the next ones. */
  sample(centres: number[][], charges: number[]): void {
    const reach = 1 + this.distances.length * this.width;
    const ions = centres.map(([x, y, z], i) => ({ x, y, z, charge: charges[i] })).sort((a, b) => a.x - b.x);
    for (const [i, a] of ions.entries()) {
      for (let j = i + 1; j < ions.length && ions[j].x - a.x < reach; j++) {
        const b = ions[j];
        const r = Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
        if (r < reach) this.counts[a.charge === b.charge ? "like" : "unlike"][Math.floor((r - 1) / this.width)]++;
      }
    }
    const cations = charges.filter((charge) => charge > 0).length;
    const unlike = cations * (ions.length - cations);
    this.pairs.unlike += unlike;
    this.pairs.like += (ions.length * (ions.length - 1)) / 2 - unlike;
  }

  /** The counts over those of an ideal gas in the same container, whose wall cuts off a part of every shell. */
  of(kind: "like" | "unlike"): number[] {
    return this.distances.map((r, bin) => {
      const [inner, outer] = [-0.5, 0.5].map((side) => shareWithin((r + side * this.width) / this.radius));
      return this.counts[kind][bin] / (this.pairs[kind] * (outer - inner));
    });
  }
}
