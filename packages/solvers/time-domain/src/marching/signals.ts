// The sound at points of the medium, from all that the surface has done.
import { FarfieldError, type Work, within } from "@farfield/core";
import { minus, nearestIn, norm, type Point, plus, pointAt, pointIn, times, unit } from "@farfield/mesh/internal";
import { ballOf, Field } from "./field/field.js";
import { LAG, LEVEL, TARGET_LENGTH } from "./field/kernel.js";
import type { Sources } from "./field/sources.js";
import { BLOCK } from "./heuristics.js";
import { trianglesOf } from "./panels.js";
import type { System } from "./system.js";
import type { Signals } from "./types.js";

/** The targets of one field, and the most numbers of all signals together. */
const [CHUNK, MOST_SAMPLES] = [256, 2 ** 27];

/** A point this near to a wall lies on it, as a share of the surface's radius. Single precision rounds by less. */
const ON_WALL = 1e-6;

/** The field jumps at a wall, so a place on one is moved just before it: at an edge, before all the panels there. */
function offWall(sources: Sources, place: Point, gap: number): Point {
  const { panels } = sources;
  const touches = (panel: number) =>
    norm(minus(pointAt(panels.centers, panel), place)) <= panels.radii[panel] + gap &&
    trianglesOf(panels, panel).some((corners) => {
      const [, u, v] = nearestIn(corners, place);
      return norm(minus(pointIn(corners, u, v), place)) <= gap;
    });
  const normals = panels.patches
    ? []
    : [...sources.near(place).filter(touches)].map((own) => pointAt(panels.normals, own));
  return normals.length > 0 ? plus(place, times(unit(normals.reduce(plus)), 10 * gap)) : place;
}

/** `record` has the signals of every step. `from` and `to` are times. */
export function* signalsOf(
  { model, sources, workspace }: System,
  record: readonly Float64Array[],
  points: Float64Array,
  { from = 0, to }: { from?: number | undefined; to?: number | undefined },
): Work<Signals> {
  const [{ frame, firstTime, stencils, settings }, { middle, radius }, count] = [
    model,
    ballOf(sources),
    points.length / 3,
  ];
  const [rows, offsets] = [new Float64Array(TARGET_LENGTH * count), new Float64Array(count)];
  for (let target = 0; target < count; target++) {
    const place = offWall(sources, frame.placeOf(pointAt(points, target)), ON_WALL * radius);
    const lead = frame.leadAt(place);
    // A far target hears a step long after it. Skipping that wait keeps the history short.
    const wait = Math.max(0, Math.floor(norm(minus(place, middle)) - radius - BLOCK - 1));
    rows.set(place, TARGET_LENGTH * target);
    rows[TARGET_LENGTH * target + LEVEL] = -1;
    rows[TARGET_LENGTH * target + LAG] = Math.ceil(lead) - lead - wait;
    // The step of the common clock at which it hears the record's first.
    offsets[target] = firstTime + 1 + wait - Math.ceil(lead);
  }
  const first = Math.ceil(from / settings.timeStep - 1e-9);
  const known = record.length - 1 + offsets.reduce((least, offset) => Math.min(least, offset), Infinity);
  const length = Math.max(0, (to === undefined ? known : Math.floor(to / settings.timeStep + 1e-9)) - first + 1);
  if (count > 0 && !(count * length <= MOST_SAMPLES)) {
    const problem = `${count} signals of ${length} steps are over the limit of ${MOST_SAMPLES} numbers`;
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `${problem}; ask for fewer, or bring the targets and the sources closer.`,
    );
  }
  const values = Array.from({ length: count }, () => new Float64Array(length));
  const silence = new Float64Array(sources.rowCount);
  for (let start = 0; start < count; start += CHUNK) {
    const end = Math.min(count, start + CHUNK);
    const targets = { rows: rows.subarray(TARGET_LENGTH * start, TARGET_LENGTH * end) };
    const work = workspace.briefly(function* (scratch) {
      const field = yield* within(0, 0.3, Field.plan(scratch, sources, targets, stencils), "signals");
      const steps = Math.min(
        record.length + field.history.length,
        first + length - Math.min(...offsets.subarray(start, end)),
      );
      for (let step = 0; step < steps; step++) {
        if (step % BLOCK === 0)
          yield { stage: "signals", from: 0.3 + (0.7 * step) / steps, to: 0.3 + (0.7 * step) / steps };
        const [past, present] = [yield* field.past(), field.present(record[step] ?? silence)];
        field.history.put(record[step] ?? silence);
        for (let target = start; target < end; target++) {
          const at = step + offsets[target] - first;
          if (at >= 0 && at < length) values[target][at] = past[target - start] + present[target - start];
        }
      }
    });
    yield* within(start / count, end / count, work);
  }
  // The sources' own waves need no record, so each target's lag is then only that of its clock.
  for (let row = 0; row < rows.length; row += TARGET_LENGTH)
    [rows[row + LEVEL], rows[row + LAG]] = [1, -frame.leadAt([rows[row], rows[row + 1], rows[row + 2]])];
  for (let at = 0; count > 0 && at < length; at++) {
    for (const [target, value] of model.incidentAt({ rows }, first + at).entries()) values[target][at] += value;
    yield;
  }
  return { times: new Float64Array(count && length).map((_, at) => (first + at) * settings.timeStep), values };
}
