// The blurred body itself, against closed forms, differences and direct sums.
import { run } from "@farfield/core";
import { boxMesh, type Mesh, repairMesh } from "@farfield/mesh";
import { gaussLegendre } from "@farfield/numerics";
import { smoothSurface } from "@farfield/smooth";
import { evaluateLevelSet, hitsOf, levelSetOf, skeletonOf, stagesFor, tilesOf } from "@farfield/smooth/internal";
import { blurredBox, pinnedBall, relativeError, seededRandom } from "@farfield/testing";
import { everyBackend } from "@farfield/testing/backends";
import { type Finding, inRange, whole } from "../experiment.js";
import { differenceOf, largestOf, lengthsOf, sampler } from "../measure.js";

const place = { backend: everyBackend[everyBackend.length - 1][1], threads: 2 };

const largestDifference = (a: Float64Array, b: Float64Array) => largestOf(lengthsOf(differenceOf(a, b), 1));

async function* box(): AsyncIterable<Finding> {
  const [size, width, random] = [[1, 1.2, 1.5] as const, 0.15, seededRandom(1)];
  const surface = await smoothSurface(boxMesh({ size, divisions: 3 }), { width, sourceOrder: 10, order: 2 });
  const points = Float64Array.from([...surface.points, ...Array.from({ length: 3000 }, () => 2 * random() - 1)]);
  const { values } = await surface.levelSet(points);
  const exact = values.map((_, at) => blurredBox(size, width, points.subarray(3 * at)));
  yield {
    quantity: "Box, σ = 0.15: largest error of Φ against the product of error functions",
    ...inRange(largestDifference(values, exact), { most: 1e-9 }),
  };
}

/** Gauss's rule in z, and even steps around the axis. */
function sphereRule(rings: number) {
  const { nodes, weights } = gaussLegendre(rings, -1, 1);
  const positions = new Float64Array(6 * rings ** 2);
  for (let node = 0; 3 * node < positions.length; node++) {
    const [z, angle] = [nodes[node % rings], (Math.PI * Math.floor(node / rings)) / rings];
    positions.set([Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z], 3 * node);
  }
  return { positions, dipoles: positions.map((x, at) => (-x * weights[Math.floor(at / 3) % rings] * Math.PI) / rings) };
}

async function* ball(): AsyncIterable<Finding> {
  const rule = sphereRule(60);
  const starts = sphereRule(5).positions;
  for (const [width, radius] of [
    [0.1, 0.98993238],
    [0.2, 0.95886899],
  ]) {
    const { heights } = await run(hitsOf(place, { ...rule, width }, { starts, directions: starts }, stagesFor(1e-11)));
    yield {
      quantity: `Exact unit sphere, σ = ${width}: largest distance of the level set's radius from ${radius}`,
      ...inRange(largestOf(Array.from(heights, (height) => Math.abs(1 + height - radius))), { most: 1e-7 }),
    };
  }
}

const localLevelSet = (mesh: Mesh) =>
  run(
    levelSetOf(place, tilesOf(skeletonOf(repairMesh(mesh).mesh)), { width: "local", sharpness: 2.5, sourceOrder: 4 }),
  );

async function* graded(isQuick: boolean): AsyncIterable<Finding> {
  const [levelSet, random] = [await localLevelSet(pinnedBall(0.01, isQuick ? 8 : 24)), seededRandom(2)];
  const count = levelSet.positions.length / 3;
  const directAt = (points: Float64Array) => run(evaluateLevelSet(place, levelSet, points, 0, "direct"));

  // From a source node itself, through gaps at which only the series is accurate, to a width away.
  const nodes = sampler(count, 65)(levelSet.positions);
  const { widths } = await directAt(nodes);
  const gapAt = (node: number) => (node % 13 === 12 ? 0 : 10 ** -(node % 13)) * widths[node];
  const points = nodes.map((x, at) => x + gapAt(Math.floor(at / 3)) * (2 * random() - 1));
  const { gradient } = await directAt(points);
  const slopes = new Float64Array(points.length);
  for (let axis = 0; axis < 3; axis++) {
    const [below, above] = [-1e-4, 1e-4].map((step) =>
      points.map((x, at) => (at % 3 === axis ? x + step * widths[Math.floor(at / 3)] : x)),
    );
    const rises = differenceOf((await directAt(above)).potential, (await directAt(below)).potential);
    for (const [node, rise] of rises.entries()) slopes[3 * node + axis] = rise / (2e-4 * widths[node]);
  }
  const [misses, sizes] = [differenceOf(gradient, slopes), slopes].map((own) => lengthsOf(own, 3));
  yield {
    quantity: `Ball with a pin, σ varying ${whole(Math.max(...widths) / Math.min(...widths))}-fold: worst relative error of ∇Φ against central differences`,
    ...inRange(largestOf(misses.map((miss, node) => miss / sizes[node])), { most: 1e-6 }),
  };

  const targets = isQuick ? sampler(count, 600)(levelSet.positions) : levelSet.positions;
  const [fast, pick] = [
    await run(evaluateLevelSet(place, levelSet, targets, 1e-11, "fmm")),
    sampler(targets.length / 3, 2000),
  ];
  const exact = await directAt(pick(targets));
  yield {
    quantity: `… pairs of boxes in the far field of its ${whole(count)} sources`,
    ...inRange(fast.farPairs, { least: 1 }, whole),
  };
  yield {
    quantity: "… largest error of Φ by the FMM against direct sums",
    ...inRange(largestDifference(pick(fast.potential), exact.potential), { most: 1e-10 }),
  };
  yield {
    quantity: "… relative error of ∇Φ",
    ...inRange(relativeError(pick(fast.gradient), exact.gradient), { most: 1e-10 }),
  };
}

export async function* levelSets(isQuick: boolean): AsyncIterable<Finding> {
  yield* box();
  yield* ball();
  yield* graded(isQuick);
}
