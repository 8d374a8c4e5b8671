// The periodic cell and the walls of Greengard and Rokhlin's fourth section.
import { type AxisCondition, type Boundary, evaluate, type LatticeConvention, laplace2d } from "@farfield/fmm";
import { seededRandom } from "@farfield/testing";
import { type Finding, inRange } from "../experiment.js";
import { largestOf } from "../measure.js";

/** The unit square about the origin. */
export const squareCell = (condition: AxisCondition, convention?: LatticeConvention): Boundary => ({
  ...{ cell: [1, 1], origin: [-0.5, -0.5], axes: [condition, condition] },
  convention,
});

/**
 * The gradient at each charge, in the paper's convention. Its conjugate is −½ Σ q θ₁′/θ₁(u) with u = π(z − zⱼ), and with
 * the nome Q = exp(−π), θ₁′/θ₁ = cot u + 4 Σ Q²ⁿ sin 2u/(1 − 2Q²ⁿ cos 2u + Q⁴ⁿ). A charge's own images cancel in pairs.
 */
export function thetaField(sources: Float64Array, charges: readonly number[]): Float64Array {
  const gradient = new Float64Array(sources.length);
  const powers = [1, 2, 3, 4, 5, 6].map((n) => Math.exp(-2 * Math.PI * n));
  for (let i = 0; i < charges.length; i++) {
    for (let j = 0; j < i; j++) {
      const [x, y] = [Math.PI * (sources[2 * i] - sources[2 * j]), Math.PI * (sources[2 * i + 1] - sources[2 * j + 1])];
      const [sin, cos, sinh] = [Math.sin(x), Math.cos(x), Math.sinh(y)];
      const [sin2, cos2] = [2 * sin * cos, 1 - 2 * sin * sin];
      const [sinh2, cosh2] = [2 * sinh * Math.sqrt(1 + sinh * sinh), 1 + 2 * sinh * sinh];
      const size = 2 * (sin * sin + sinh * sinh);
      let [re, im] = [sin2 / size, -sinh2 / size];
      for (const power of powers) {
        const [a, b] = [1 + power * (power - 2 * cos2 * cosh2), 2 * power * sin2 * sinh2];
        const scale = (4 * power) / (a * a + b * b);
        re += scale * (sin2 * cosh2 * a + cos2 * sinh2 * b);
        im += scale * (cos2 * sinh2 * a - sin2 * cosh2 * b);
      }
      gradient[2 * i] -= (charges[j] * re) / 2;
      gradient[2 * i + 1] += (charges[j] * im) / 2;
      gradient[2 * j] += (charges[i] * re) / 2;
      gradient[2 * j + 1] -= (charges[i] * im) / 2;
    }
  }
  return gradient;
}

/** The paper's potential Σ q log r and its gradient. */
async function fieldOf(boundary: Boundary, sources: number[], charges: number[], targets?: number[]) {
  const problem = { kernel: laplace2d(), boundary, sources, targets, charges: charges.map((q) => -2 * Math.PI * q) };
  return evaluate({ ...problem, outputs: ["potential", "gradient"], scheme: "complex", order: 40, leafSize: 2 });
}

const near = (quantity: string, value: number, exact: number, most: number): Finding => ({
  quantity: `${quantity}: distance from ${exact}`,
  ...inRange(Math.abs(value - exact), { most }),
});

/** Beyond its nine nearest, a lattice of charges makes the potential −Re Σ Sₖ zᵏ/k, where Sₖ is the sum of z₀⁻ᵏ. */
async function* latticeSums(): AsyncIterable<Finding> {
  const [count, radius] = [64, 1.2];
  const angles = Array.from({ length: count }, (_, step) => (2 * Math.PI * step) / count);
  const ring = angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
  const { potential } = await fieldOf(squareCell("periodic"), [0, 0], [1], ring.flat());
  const nearest = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]));
  const distant = ring.map(([x, y], step) =>
    nearest.reduce((rest, [a, b]) => rest - Math.log(Math.hypot(x - a, y - b)), potential[step]),
  );
  for (const [power, exact] of [
    [4, 0.1512120021539],
    [8, 0.0057730353652],
  ]) {
    const wave = distant.reduce((sum, value, step) => sum + (2 * value * Math.cos(power * angles[step])) / count, 0);
    yield near(`Lattice sum of power ${power}`, (-power * wave) / radius ** power, exact, 1e-12);
  }
}

async function* jumps(): AsyncIterable<Finding> {
  // A point on an upper edge would be wrapped onto the lower one.
  const edge = 0.5 - 2 ** -50;
  const targets = [-0.5, 0.3, edge, 0.3, 0.3, -0.5, 0.3, edge];
  for (const [convention, name, exact] of [
    ["greengard-rokhlin", "the paper's convention", -2.1991148575],
    ["ewald", "Ewald's", 0],
  ] as const) {
    const { potential } = await fieldOf(squareCell("periodic", convention), [0.1, 0.2, -0.2, -0.15], [1, -1], targets);
    yield near(`Jump of a dipole's potential along x, in ${name}`, potential[1] - potential[0], 0, 1e-9);
    yield near(`Jump along y, in ${name}`, potential[3] - potential[2], exact, 1e-9);
  }
}

async function* walls(): AsyncIterable<Finding> {
  const random = seededRandom(1);
  const sources = Array.from({ length: 20 }, () => random() - 0.5);
  const charges = Array.from({ length: 10 }, random);
  const along = Array.from({ length: 51 }, (_, step) => step / 50 - 0.5);
  // Points on the walls across x and across y take turns.
  const targets = along.flatMap((x) => [-0.5, x, x, -0.5, 0.5, x, x, 0.5]);
  const { potential } = await fieldOf(squareCell("dirichlet"), sources, charges, targets);
  const onWalls = largestOf([...potential].map(Math.abs));
  yield { quantity: "Largest potential on Dirichlet walls, 10 charges", ...inRange(onWalls, { most: 1e-9 }) };

  const alone = await fieldOf(squareCell("dirichlet"), [0, 0], [-1]);
  yield near("Potential of the images of a charge in the middle", alone.potential[0], -0.6173857454, 1e-9);

  const mean = charges.reduce((sum, charge) => sum + charge) / charges.length;
  const neutral = charges.map((charge) => charge - mean);
  const { gradient } = await fieldOf(squareCell("neumann"), sources, neutral, targets);
  const normal = largestOf([...potential.keys()].map((point) => Math.abs(gradient[2 * point + (point % 2)])));
  yield { quantity: "Largest normal field on Neumann walls, 10 charges", ...inRange(normal, { most: 1e-8 }) };
}

export async function* cellFindings(): AsyncIterable<Finding> {
  for (const findings of [latticeSums, jumps, walls]) yield* findings();
}
