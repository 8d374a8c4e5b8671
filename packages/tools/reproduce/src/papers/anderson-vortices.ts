import { sphereMesh } from "@farfield/mesh";
import { randomStrengths, relativeError, scatteredFilaments, seededRandom } from "@farfield/testing";
import { inducedVelocity, tuneVelocity, type VelocityOptions } from "@farfield/vortex";
import { type Experiment, type Finding, inRange, percent, plain, small } from "../experiment.js";
import { fastest, largestGap, lengthsOf, meanOf } from "../measure.js";
import { anderson, countedCost, GRID } from "./anderson.js";
import { elementFindings } from "./anderson-elements.js";

const exactly = async (job: VelocityOptions) =>
  (await inducedVelocity({ ...job, method: "direct", tolerance: 1e-12 })).velocity;

/** Vortices and sources at random points, each scaled to a mean speed of 1. */
async function canonical(count: number) {
  const random = seededRandom(1);
  const [positions, others] = [0, 1].map(() => Float64Array.from({ length: 3 * count }, random));
  async function scaled<Name extends string>(positions: Float64Array, name: Name, values: Float64Array) {
    const mean = meanOf(lengthsOf(await exactly({ particles: { positions, [name]: values } }), 3));
    return { positions, [name]: values.map((value) => value / mean) };
  }
  return {
    vortices: await scaled(positions, "strengths", randomStrengths(3 * count, random)),
    sources: await scaled(others, "outflows", Float64Array.from({ length: count }, random)),
  };
}

/** A fuselage of source and doublet panels, filaments of all lengths around it, and a rotor's helix of blobs behind. */
function aircraft(count: number): VelocityOptions {
  const random = seededRandom(2);
  const ball = sphereMesh({ subdivisions: count > 5000 ? 4 : 2 });
  const mesh = { ...ball, vertices: ball.vertices.map((x, at) => 0.5 + x * [0.9, 0.12, 0.1][at % 3]) };
  const noses = Array.from({ length: mesh.triangles.length / 3 }, (_, at) => ball.vertices[3 * ball.triangles[3 * at]]);
  const [turns, length] = [12, 4];
  const helix = (slope: number) =>
    new Float64Array(3 * count).map((_, at) => {
      const share = Math.floor(at / 3) / count;
      const angle = 2 * Math.PI * turns * share + (slope * Math.PI) / 2;
      const around = 0.4 * [0, Math.cos(angle), Math.sin(angle)][at % 3];
      return slope
        ? (at % 3 ? 2 * Math.PI * turns * around : length) / (10 * count)
        : at % 3
          ? 0.5 + around
          : 1 + length * share;
    });
  const particles = { positions: helix(0), strengths: helix(1), coreRadius: 0.03 };
  const filaments = scatteredFilaments(700, random);
  const panels = { mesh, outflows: noses, doublets: noses.map((x) => 0.1 * x * x) };
  const targets = [...particles.positions, ...mesh.vertices, ...filaments.ends];
  return { particles, filaments: { ...filaments, coreRadius: 0.005 }, panels, targets };
}

async function* shareOf(
  name: string,
  job: VelocityOptions,
  bounds: readonly number[],
  paper: string,
  most: number,
): AsyncGenerator<Finding> {
  const exact = await exactly({ ...job, leafSize: undefined, acceptance: undefined });
  for (const absoluteTolerance of bounds) {
    const { velocity, info } = await inducedVelocity({ ...job, absoluteTolerance, allowDirect: false });
    const [{ orders = [], order }, quantity] = [info, `${name} at ${small(absoluteTolerance)}`];
    yield {
      quantity: `${quantity}: error ÷ tolerance`,
      paper,
      ...inRange(largestGap(velocity, exact) / absoluteTolerance, { most }, plain),
    };
    const used = orders.flatMap((pairs, each) => (pairs ? each : []));
    const farfield = `${used[0]} to ${used.at(-1)}; ${orders[order]} pairs at the highest, ${order}`;
    if (name === "Vortices")
      yield {
        quantity: `${quantity}: orders in use`,
        farfield,
        check: { accepted: "several", holds: used.length > 1 },
      };
  }
}

export const andersonVortices: Experiment = {
  name: "anderson-vortices",
  authors: `${anderson.authors}: vortices and elements`,
  title: anderson.title,
  setUp: `20,000 vortices, and as many sources, are set up as the sources are above. The paper's aircraft is not public. In its place
stand 5,120 panels, a helix of 20,000 Gaussian particles, and 700 filaments whose lengths span four decades. Single M2Ls are between
spheres of equal and of unequal radii.`,

  async *run(isQuick) {
    const count = isQuick ? 1500 : 20_000;
    const { vortices, sources } = await canonical(count);
    const bounds = isQuick ? [1e-5] : [1e-5, 1e-7, 1e-9];
    yield* shareOf("Vortices", { particles: vortices, leafSize: 50, acceptance: 0.5 }, bounds, "1 to 3", 5);
    yield* elementFindings(isQuick);

    const shared = { targets: vortices.positions, order: isQuick ? 14 : 20, acceptance: 0.4 };
    // With twice the elements, the same boxes have √2 times the leaf size.
    const joint = await inducedVelocity({ ...shared, particles: [vortices, sources], leafSize: 42 });
    const apart = [];
    for (const particles of [vortices, sources])
      apart.push(await inducedVelocity({ ...shared, particles, leafSize: 30 }));
    const error = relativeError(
      joint.velocity,
      await exactly({ particles: [vortices, sources], targets: shared.targets }),
    );
    yield { quantity: "Vortices and sources in one call: error", ...inRange(error, { most: 1e-6 }) };
    const share = joint.info.interactions.m2l / (apart[0].info.interactions.m2l + apart[1].info.interactions.m2l);
    yield {
      quantity: "Its M2Ls ÷ those of two calls with boxes of the same size",
      ...inRange(share, { most: 0.99 }, percent),
    };

    const job = aircraft(count);
    yield* shareOf("The aircraft", job, isQuick ? [1e-5] : [1e-3, 1e-5, 1e-7], "5 to 100", 1);
    if (isQuick) return;

    const [together, ...alone] = await fastest(
      ...[[vortices, sources], vortices, sources].map(
        (particles) => () => inducedVelocity({ particles, targets: shared.targets, method: "fmm" }),
      ),
    );
    yield {
      quantity: "Time of one call ÷ that of two, at 1e-6",
      paper: "75%",
      farfield: percent(together / (alone[0] + alone[1])),
    };

    const options = { particles: vortices, absoluteTolerance: 1e-6 };
    const costs: number[] = [];
    for (const method of GRID) costs.push(countedCost((await inducedVelocity({ ...options, ...method })).info));
    const excess = (await tuneVelocity(options, countedCost)).cost / Math.min(...costs) - 1;
    yield {
      quantity: "Vortices: tuned cost above the grid's best, by counted operations",
      paper: "6.4%",
      ...inRange(excess, { most: 0.15 }, percent),
    };
  },
};
