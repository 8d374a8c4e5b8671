// Reads what callers pass.
import { countPoints } from "@farfield/core";
import { expect, readPlace, readRunOptions, schema } from "@farfield/fmm/internal";
import { LOOSEST_TOLERANCE, MOST_SEGMENTS, MOST_SEGMENTS_OF, MOST_TARGETS, TIGHTEST_TOLERANCE } from "./heuristics.js";
import { Polyline } from "./polyline.js";
import { checkReach, largestWavenumber, type Solid, solidsOf } from "./solids.js";
import type { Medium, ProductMethod } from "./types.js";
import { checkResolution } from "./warnings.js";

const { fields, finite, listOf, oneOf, optional, points, positive, vector } = schema;

const readMedium: schema.Reader<Medium> = (path, value) => {
  const sSpeed: schema.Reader<number> = (name, speed) => {
    expect(speed !== 0, name, speed, "both media must be solids, so give a positive number");
    return positive(name, speed);
  };
  const medium = fields({ density: positive, pSpeed: positive, sSpeed })(path, value);
  const least = Math.sqrt(4 / 3) * medium.sSpeed;
  const remedy = `no solid has less than √(4/3) times its sSpeed, so give more than ${least.toPrecision(4)}`;
  expect(medium.pSpeed > least, `${path}.pSpeed`, medium.pSpeed, remedy);
  return medium;
};

export const readMedia: schema.Reader<Medium[]> = (path, value) => {
  const media = listOf(readMedium)(path, value);
  expect(media.length === 2, `The length of ${path}`, media.length, "give two solids");
  return media;
};

const readAngle: schema.Reader<number> = (path, value = 0) => {
  expect(Math.abs(finite(path, value)) < 90, path, value, "give an angle between -90 and 90");
  return value as number;
};

export const incidence = { wave: oneOf(["P", "S"]), angleDegrees: readAngle };

export const readBeam = fields({ ...incidence, source: vector(2), width: positive, amplitude: optional(positive, 1) });

export type BeamSettings = schema.Read<typeof readBeam>;

const atMost =
  (most: number): schema.Reader<Float64Array> =>
  (path, value) => {
    const count = countPoints(path, value, 2);
    expect(count <= most, `The number of ${path}`, count, `give at most ${most}`, "LIMIT_EXCEEDED");
    return points(2)(path, value);
  };

export const readTargets = atMost(MOST_TARGETS);

const readTolerance: schema.Reader<number> = (path, value) => {
  const tolerance = finite(path, value);
  expect(tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE, path, value, "give 1e-8 to 1e-2");
  return tolerance;
};

/** An interface between two solids, and how to sum over it. */
export interface Problem extends Pick<ReturnType<typeof readPlace>, "backend" | "threads"> {
  readonly polyline: Polyline;
  readonly solids: readonly Solid[];
  readonly warnings: readonly string[];
  readonly tractionScale: number;
  readonly method: ProductMethod;
  readonly tolerance: number;
}

/** The readers of the options that every problem has. */
export const problemReaders = (tolerance: number) => ({
  media: readMedia,
  frequency: positive,
  vertices: atMost(MOST_SEGMENTS + 1),
  method: optional(oneOf(["multilevel", "single-level", "rays", "dense"]), "multilevel"),
  tolerance: optional(readTolerance, tolerance),
});

/** The options that {@link problemOf} reads for itself. */
export const PLACE_OPTIONS = ["backend", "threads", "signal", "onProgress"];

type Given = {
  [Name in keyof ReturnType<typeof problemReaders>]: schema.Read<ReturnType<typeof problemReaders>[Name]>;
};

export function problemOf({ media, frequency, vertices, method, tolerance }: Given, options: object): Problem {
  const { backend, threads, cluster } = readPlace({ ...options });
  const remedy = 'elastic waves run on the processor of one process, so give "auto", "wasm" or "native"';
  expect(backend !== "webgpu" && !cluster, "backend", backend, remedy, "UNSUPPORTED");
  readRunOptions({ ...options });
  const [count, most] = [vertices.length / 2 - 1, MOST_SEGMENTS_OF[method]];
  const limit = `it takes at most ${most} segments and there are ${count}, so give "multilevel"`;
  expect(count <= most, "method", method, limit, "LIMIT_EXCEEDED");
  const [{ solids, tractionScale }, polyline] = [solidsOf(media, frequency), new Polyline(vertices)];
  const warnings = checkResolution(polyline, solids, frequency);
  checkReach("vertices", vertices, largestWavenumber(solids));
  return { polyline, solids, tractionScale, warnings, method, tolerance, backend, threads };
}
