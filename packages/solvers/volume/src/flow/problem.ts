import { checkWhole, FarfieldError, type Work } from "@farfield/core";
import { stokes3d } from "@farfield/fmm";
import { expect, readObject, schema } from "@farfield/fmm/internal";
import { interpolation } from "../chebyshev/line.js";
import { VolumeField } from "../field/field.js";
import { expectSameFrame } from "../field/frame.js";
import type { Octree } from "../field/octree.js";
import { byTail, Refiner, resolve } from "../field/refinement.js";
import { readSource } from "../field/source.js";
import { degreeFor, OBSTACLE_DEGREE, OBSTACLE_TOLERANCE, orderFor } from "../heuristics.js";
import {
  CELL_OPTIONS,
  expectAgreement,
  PLACE_OPTIONS,
  readForm,
  readOrder,
  readResolution,
  readVolumePlace,
} from "../request.js";
import { Obstacles } from "./obstacles.js";

const OWN_OPTIONS = [
  "viscosity",
  "inflow",
  "force",
  "resistance",
  "spheres",
  "solid",
  "penalty",
  "cells",
  "order",
  "residual",
  "maxIterations",
];

/** The caller's options, checked and with their defaults. */
export function readProblem(given: unknown) {
  const options = readObject("options", given, [...OWN_OPTIONS, ...CELL_OPTIONS, ...PLACE_OPTIONS]);
  const { cells, parameters, maxIterations = 500 } = options;
  expect(cells === undefined || cells instanceof VolumeField, "cells", cells, "give a field from volumeField");
  const clash = ["degree", "minDepth", "maxDepth"].find((name) => cells && options[name] !== undefined);
  expect(!clash, `${clash}`, options[`${clash}`], "leave it out, since cells settles it", "UNSUPPORTED");
  const hasObstacles = options.solid !== undefined || (Array.isArray(options.spheres) && options.spheres.length > 0);
  const resolution = readResolution(
    {
      ...options,
      tolerance: options.tolerance ?? (hasObstacles ? OBSTACLE_TOLERANCE : undefined),
      degree: options.degree ?? cells?.info.degree,
    },
    hasObstacles ? () => OBSTACLE_DEGREE : degreeFor,
  );
  const { frame, tolerance } = resolution;
  if (cells) expectSameFrame("cells", frame, cells.series.cells.frame);
  if (options.inflow === undefined && options.force === undefined)
    throw new FarfieldError("INVALID_ARGUMENT", "Nothing drives the flow; give an inflow or a force.");
  const [viscosity = 1, penalty, residual] = ["viscosity", "penalty", "residual"].map((name) =>
    schema.optional(schema.positive)(name, options[name]),
  );
  expect(
    residual === undefined || (residual >= 1e-15 && residual < 1),
    "residual",
    residual,
    "give a number from 1e-15 to below 1",
  );
  expect(
    hasObstacles || penalty === undefined,
    "penalty",
    penalty,
    "give spheres or a solid for it to act in",
    "UNSUPPORTED",
  );
  checkWhole("maxIterations", maxIterations as number, 1);
  const [force, resistance] = (["force", "resistance"] as const).map((name, index) =>
    options[name] === undefined ? undefined : readSource(name, options[name], frame, parameters, index ? 1 : 3),
  );
  // The tables are those of a viscosity of 1, which serve all fluids.
  const [velocity, pressure] = ["velocity", "pressure"].map((output) =>
    readForm({ kernel: stokes3d(), output }, frame),
  );
  return {
    ...{ ...resolution, viscosity, penalty, residual, force, resistance, forms: { velocity, pressure } },
    isUsualTolerance: options.tolerance === undefined,
    maxIterations: maxIterations as number,
    inflow: schema.optional(schema.vector(3), [0, 0, 0])("inflow", options.inflow),
    obstacles: new Obstacles(options.spheres, options.solid, frame),
    order: readOrder(options) ?? orderFor(tolerance, frame.aspects),
    fixed: cells?.series.cells,
    place: readVolumePlace(options),
  };
}

export type Problem = ReturnType<typeof readProblem>;

/** The cells that resolve the force, the resistance and the obstacles, and what may split them further. */
export function* firstCells(problem: Problem): Work<{ cells: Octree; refiner?: Refiner }> {
  const {
    frame,
    basis,
    tolerance,
    force,
    resistance,
    obstacles,
    fixed,
    place,
    minDepth,
    maxDepth,
    order,
    viscosity,
    inflow,
  } = problem;
  const settings = [tolerance, basis.degree, minDepth, maxDepth, order, fixed?.count];
  yield* expectAgreement(place.cluster, {
    "the domain": frame,
    "the resolution": settings,
    "the flow": [viscosity, inflow, obstacles, problem.penalty],
  });
  for (const sampler of [force, resistance])
    if (fixed && sampler?.cells && fixed.merged(sampler.cells) !== fixed)
      throw new FarfieldError("UNSUPPORTED", `${sampler.name} has finer cells than the option cells; leave that out.`);
  if (fixed) return { cells: fixed };

  const refiner = new Refiner(problem, 3 * basis.size, "solves");
  let cells = refiner.start(frame, [force, resistance]);
  for (const sampler of [force, resistance])
    if (sampler)
      ({ cells } = yield* resolve(sampler, { cells, basis }, { refiner, cluster: place.cluster }, byTail(tolerance)));
  if (!obstacles.exist) return { cells, refiner };
  const [{ nodes }, deepest] = [interpolation(basis.degree + 1), maxDepth ?? obstacles.usualDepth];
  for (let before: Octree | undefined; cells !== before; yield) {
    const own = cells;
    before = own;
    cells = refiner.split(own, (cell) => own.levelOf(cell) < deepest && obstacles.cut(own, cell, nodes));
  }
  refiner.stopAt(cells.depth);
  return { cells, refiner };
}
