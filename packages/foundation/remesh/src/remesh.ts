import { FarfieldError, quote, run, type Work } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import {
  boxAround,
  checkMesh,
  cornersOf,
  minus,
  norm,
  placeOf,
  pointAt,
  pointIn,
  rowsOf,
} from "@farfield/mesh/internal";
import { LEAST_EDGE, LONGEST, SHORTEST } from "./heuristics.js";
import { isotropic, mapped } from "./metric/tensor.js";
import {
  checkDefinite,
  checkNames,
  checkRun,
  readField,
  readLength,
  readMetric,
  readRidgeAngle,
  refuse,
} from "./options.js";
import type { Draft, Goal } from "./remesher/draft.js";
import { draftOf, firstStage, type Stage, stageOf } from "./remesher/stage.js";
import { edgesIn, sweep } from "./remesher/sweeps.js";
import { type Blend, blended, walk } from "./surface/locate.js";
import { readSurface, seamWarnings } from "./surface/read.js";
import type { Sheets } from "./surface/sheets.js";
import type { Projection, Remeshed, RemeshInfo, RemeshOptions, SizeOptions } from "./types.js";

const SIZE_OPTIONS = ["size", "metric", "signal", "onProgress"];

/** What all remeshings of one mesh share. */
type Shape = Pick<Goal, "original" | "leastEdge" | "project">;

/** A metric at `count` vertices is interpolated by its logarithm, which keeps it definite and its sizes geometric. */
function readSizes({ size, metric }: SizeOptions, count: number): Goal["metricAt"] {
  if ((size === undefined) === (metric === undefined))
    throw new FarfieldError("INVALID_ARGUMENT", "remesh needs size or metric; give one of them.");
  if (metric === undefined) {
    const even = isotropic(readLength("size", size) ** -2);
    return () => even;
  }
  if (typeof metric === "function")
    return (point) => checkDefinite(Array.from(metric(...point) ?? []), () => `metric${placeOf(point)}`);
  const logarithms = Float64Array.from(readMetric("metric", metric, count).flatMap((own) => mapped(own, Math.log)));
  return (_, onPrevious) => mapped(blended(logarithms, 6, onPrevious), Math.exp);
}

function readProjection(project: Projection | undefined, { groups }: CheckedMesh): Goal["project"] {
  if (project === undefined) return undefined;
  if (typeof project !== "function") refuse("project", project, "pass a function from a point to a point");
  return (near, isOnLine, triangle) => {
    const point = project([...near], { isOnLine, group: groups?.[triangle] });
    if (point?.length === 3 && pointAt(point, 0).every(Number.isFinite)) return pointAt(point, 0);
    throw new FarfieldError(
      "NOT_FINITE",
      `project returned ${quote(point)} for ${placeOf(near)}; return three finite numbers.`,
    );
  };
}

/** If the map from an equilateral triangle has the singular values a and b, Σ length² ÷ (4√3 area) is (a/b + b/a)/2. */
function anisotropyOf({ mesh, areas }: Sheets, triangle: number): number {
  const corners = cornersOf(mesh, triangle);
  const squares = corners.reduce((sum, corner, k) => sum + norm(minus(corner, corners[(k + 1) % 3])) ** 2, 0);
  return Math.exp(Math.acosh(Math.max(1, squares / (4 * Math.sqrt(3) * areas[triangle]))));
}

function infoOf(draft: Draft, surface: Sheets): RemeshInfo {
  const [edges, stretches] = [edgesIn(draft), surface.areas.map((_, triangle) => anisotropyOf(surface, triangle))];
  const shareOf = (low: number, high: number) =>
    edges.filter(({ length }) => length >= low && length <= high).length / edges.length;
  const long = shareOf(2 * LONGEST, Infinity);
  const cause = "the metric changes too fast, or stretches triangles more than the surface's curvature allows";
  const warning = `${(100 * long).toPrecision(2)}% of the edges stayed far longer than asked; ${cause}.`;
  return {
    unitEdges: shareOf(SHORTEST, LONGEST),
    meanAnisotropy: stretches.reduce((sum, one) => sum + one, 0) / stretches.length,
    maxAnisotropy: stretches.reduce((most, one) => Math.max(most, one), 1),
    warnings: long > 0.01 ? [warning] : [],
  };
}

function carry(given: ArrayLike<number>, { mesh }: Sheets, places: readonly Blend[]): Float64Array {
  const { values, width } = readField(given, mesh.vertices.length / 3);
  return Float64Array.from(places.flatMap((place) => blended(values, width, place)));
}

/** Apart from `advance`, so that the result does not keep the draft alive. */
function resultOf(
  shape: Shape,
  previous: Sheets,
  stage: Stage,
  info: RemeshInfo,
  places: Blend[],
  under: Int32Array,
): Remeshed {
  return {
    mesh: checkMesh(stage.surface.mesh),
    info,
    transfer(given, on = "vertices") {
      if (on === "vertices") return carry(given, previous, places);
      if (on !== "triangles") refuse("on", on, 'give "vertices" or "triangles"');
      const { values, width } = readField(given, previous.areas.length, on);
      const centroidOf = (triangle: number) => pointIn(cornersOf(stage.surface.mesh, triangle), 1 / 3, 1 / 3);
      return rowsOf(
        values,
        under.map((start, triangle) => walk(previous, start, centroidOf(triangle)).triangle),
        width,
      );
    },
    transferOriginal: (values) =>
      carry(
        values,
        shape.original,
        stage.vertices.map(({ onOriginal }) => onOriginal),
      ),
    async remesh(options) {
      checkNames("remesh", options, SIZE_OPTIONS);
      return run(advance(shape, stage, options), checkRun(options));
    },
  };
}

function* advance(shape: Shape, from: Stage, options: SizeOptions): Work<Remeshed> {
  const metricAt = readSizes(options, from.vertices.length);
  const draft = yield* draftOf(from, { ...shape, previous: from.surface, metricAt });
  yield* sweep(draft);
  const { stage, faces } = stageOf(draft);
  const [places, under] = [
    draft.vertices.map(({ place }) => place.onPrevious),
    Int32Array.from(faces, (face) => face.previous),
  ];
  return resultOf(shape, from.surface, stage, infoOf(draft, stage.surface), places, under);
}

/**
 * Makes a mesh of the same surface whose edges have the lengths that are asked for. It keeps the topology, the orientation,
 * the groups, the rims, the ridges and the corners, and leaves edges shorter where the shape needs them.
 */
export async function remesh(options: RemeshOptions): Promise<Remeshed> {
  checkNames("remesh", options, ["mesh", "ridgeAngle", "project", ...SIZE_OPTIONS]);
  const [mesh, ridgeAngle] = [readSurface(options.mesh), readRidgeAngle(options.ridgeAngle)];
  const [project, stage] = [readProjection(options.project, mesh), firstStage(mesh, ridgeAngle)];
  const leastEdge = LEAST_EDGE * boxAround(mesh.vertices).diagonal;
  const made = await run(advance({ original: stage.surface, leastEdge, project }, stage, options), checkRun(options));
  return { ...made, info: { ...made.info, warnings: [...seamWarnings(mesh), ...made.info.warnings] } };
}
