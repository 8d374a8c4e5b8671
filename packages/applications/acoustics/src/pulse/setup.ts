// From a caller's options to the mesh that a pulse meets.
import { FarfieldError } from "@farfield/core";
import { expect, RUN_OPTIONS, schema } from "@farfield/fmm/internal";
import { type CheckedMesh, refineMesh } from "@farfield/mesh";
import { cornersOf, minus, nearestIn, norm, type Point, placeOf, pointAt, pointIn } from "@farfield/mesh/internal";
import { readSettings } from "@farfield/solver-bem/internal";
import { Frame, readMach } from "@farfield/solver-time-domain/internal";
import { LEAST_EDGES_PER_WAVELENGTH, MOST_EDGE_RADIANS } from "../heuristics.js";
import { readTone, SPEED_IN_AIR } from "../request.js";
import { isSecond } from "../scatter.js";
import { closeSourceOf } from "../surface/doubts.js";
import { checkSources } from "../surface/locator.js";
import { obstacleOf, readObstacle } from "../surface/obstacle.js";
import { highestWavenumberOf, longestEdges, tooCoarse } from "../surface/resolution.js";
import {
  EDGES_ACROSS,
  EDGES_PER_WAVE,
  EDGES_TO_SOURCE,
  LEAST_EDGES_TO_SOURCE,
  MOST_ADDED,
  MOST_SPLIT,
} from "./heuristics.js";
import type { PulseOptions } from "./types.js";

const { fields, optional, positive } = schema;

const readOptions = fields(
  {
    source: schema.vector(3),
    speedOfSound: optional(positive, SPEED_IN_AIR),
    mach: readMach,
    tolerance: optional(positive, 1e-4),
    split: optional(schema.flag, true),
    maxSteps: optional(schema.whole(1)),
    method: optional(schema.oneOf(["auto", "direct", "fast"])),
  },
  ["mesh", "highestWavenumber", "highestFrequency", "onStep", "backend", "threads", ...RUN_OPTIONS],
);

/** Stretches space so that a flow is at rest in it, and keeps the units and the middle. */
export class Stretch {
  readonly frame: Frame;

  constructor(middle: Point, mach: Point) {
    this.frame = new Frame(middle, mach, 1 / new Frame(middle, mach, 1).contraction);
  }

  points(points: ArrayLike<number>): Float64Array {
    const { frame } = this;
    return norm(frame.mach)
      ? frame.placesOf(points).map((x, at) => x + frame.origin[at % 3])
      : Float64Array.from(points);
  }

  mesh(mesh: CheckedMesh): CheckedMesh {
    return { ...mesh, vertices: this.points(mesh.vertices) };
  }
}

function distanceOf(corners: readonly Point[], point: Point): number {
  const [, u, v] = nearestIn(corners, point);
  return norm(minus(pointIn(corners, u, v), point));
}

/** Splits the triangles that are too long, the worst first, until none is or they are too many. */
function splitFor(given: CheckedMesh, stretch: Stretch, source: Point, longest: number): CheckedMesh {
  const most = Math.max(MOST_SPLIT, given.triangles.length / 3 + MOST_ADDED);
  for (let mesh = given; ; ) {
    const stretched = stretch.mesh(mesh);
    const excess = longestEdges(stretched).map(
      (edge, triangle) =>
        edge / Math.min(longest, distanceOf(cornersOf(stretched, triangle), source) / EDGES_TO_SOURCE),
    );
    const bar = Math.max(1, excess.reduce((worst, own) => Math.max(worst, own)) / 2);
    if (!excess.some((own) => own > bar)) return mesh;
    const finer = refineMesh(mesh, (triangle) => excess[triangle] > bar);
    if (finer.triangles.length > 3 * most) return mesh;
    mesh = finer;
  }
}

export type Setup = ReturnType<typeof setUp>;

export function setUp(options: PulseOptions) {
  const read = readOptions("", options);
  const isInHertz = isSecond(options, "highestWavenumber", "highestFrequency");
  const name = isInHertz ? "highestFrequency" : "highestWavenumber";
  const [highest, { tolerance }, { onStep, backend, threads }] = [
    readTone(name, options[name], isInHertz, read),
    read,
    options,
  ];
  expect(tolerance >= 1e-7 && tolerance <= 1e-2, "tolerance", tolerance, "give a number from 1e-7 to 1e-2");
  expect(onStep === undefined || typeof onStep === "function", "onStep", onStep, "give a function");
  // Only the march has a use for a graphics card.
  const hasCard = backend === "webgpu" || (typeof backend === "object" && backend?.hasDevice);
  const layers = readSettings({
    backend: hasCard ? "auto" : backend,
    threads,
    tolerance: Math.max(1e-8, tolerance / 10),
  });

  const { obstacle: given, warnings } = readObstacle(options.mesh);
  const open = given.onBody.indexOf(0);
  if (open >= 0) {
    const problem = `The mesh encloses nothing at ${placeOf(cornersOf(given.mesh, open)[0])}, and a pulse needs closed bodies`;
    throw new FarfieldError("BAD_MESH", `${problem}; close its holes, and give a screen a thickness.`);
  }
  const source = pointAt(read.source, 0);
  checkSources(given, [{ isPlane: false, vector: source, amplitude: { re: 1, im: 0 } }]);
  const stretch = new Stretch(given.middle, pointAt(read.mach, 0));
  const [{ contraction }, place] = [stretch.frame, pointAt(stretch.points(source), 0)];
  const longest = Math.min(
    (2 * Math.PI * contraction) / (EDGES_PER_WAVE * highest.wavenumber),
    (2 * given.radius) / EDGES_ACROSS,
  );
  const mesh = read.split ? splitFor(given.mesh, stretch, place, longest) : given.mesh;
  const obstacle = obstacleOf(stretch.mesh(mesh), given.isCut);
  const resolved = contraction * highestWavenumberOf(obstacle.mesh);
  const doubts = [...warnings];
  if (highest.wavenumber > resolved * (1 + 1e-9)) {
    const problem = tooCoarse(resolved, highest, read);
    if ((highest.wavenumber / resolved) * ((2 * Math.PI) / LEAST_EDGES_PER_WAVELENGTH) > MOST_EDGE_RADIANS / 2)
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        `${problem}; check the units of the mesh, give a finer one, or lower the frequency.`,
      );
    doubts.push(`${problem}; use a finer mesh.`);
  }
  if (closeSourceOf(obstacle, [place], LEAST_EDGES_TO_SOURCE))
    doubts.push("The source is too close to the wall for the triangles there; give smaller ones, or move it away.");
  return { ...read, source, place, highest, layers, backend, stretch, mesh, obstacle, warnings: doubts };
}
