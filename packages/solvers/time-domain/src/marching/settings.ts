// A march's options, checked and with their defaults.
import { expect, RUN_OPTIONS, readObject, readPlace, schema } from "@farfield/fmm/internal";
import { norm, pointAt } from "@farfield/mesh/internal";
import { readScheme } from "../temporal/schemes.js";
import { dampedScheme, optimalScheme } from "../temporal/usual.js";
import { WALL_READERS } from "../walls/options.js";
import { checkClosed } from "./closed.js";
import { FAST_FROM } from "./heuristics.js";
import type { Polygons } from "./panels.js";
import type { Projection } from "./patches/nodes.js";

const { fields, optional, positive, nonNegative, vector, points, oneOf } = schema;

export const [MOST_ELEMENTS, FASTEST_FLOW] = [2 ** 21, 0.95];

const readMesh: schema.Reader<Polygons> = (path, value) => {
  const readers = { vertices: points(3), triangles: optional(points(3)), quadrilaterals: optional(points(4)) };
  const {
    vertices,
    triangles = [],
    quadrilaterals = [],
  } = fields(readers, ["groups", "groupNames", "midpoints"])(path, value);
  const count = triangles.length / 3 + quadrilaterals.length / 4;
  expect(
    count >= 4 && count <= MOST_ELEMENTS,
    `The number of elements of ${path}`,
    count,
    `give from 4 to ${MOST_ELEMENTS}`,
    count < 4 ? "INVALID_ARGUMENT" : "LIMIT_EXCEEDED",
  );
  const corners = Object.entries({ triangles, quadrilaterals }).flatMap(([name, all], kind) => {
    const wrong = all.findIndex((index) => !(Number.isInteger(index) && index >= 0 && 3 * index < vertices.length));
    expect(
      wrong < 0,
      `${path}.${name}[${wrong}]`,
      all[wrong],
      `the ${vertices.length / 3} vertices are numbered from 0`,
    );
    return Array.from({ length: all.length / (3 + kind) }, (_, at) => [
      ...all.slice((3 + kind) * at, (3 + kind) * (at + 1)),
    ]);
  });
  return { vertices, corners };
};

const readFunction =
  <Some>(remedy: string): schema.Reader<Some> =>
  (path, value) => {
    expect(typeof value === "function", path, value, remedy);
    return value as Some;
  };

export const readMach: schema.Reader<number[]> = (path, value) => {
  const mach = optional(vector(3), [0, 0, 0] as number[])(path, value);
  const speed = norm(pointAt(mach, 0));
  expect(speed <= FASTEST_FLOW, `The length of ${path}`, speed, `give at most ${FASTEST_FLOW}, in speeds of sound`);
  return mach;
};

const READERS = {
  mesh: readMesh,
  ...WALL_READERS,
  sources: optional(
    schema.listOf(
      fields({ position: vector(3), signal: readFunction<(time: number) => number>("give a function of time") }),
    ),
    [],
  ),
  degree: optional(schema.whole(0, 3), 0),
  project: optional(readFunction<Projection>("give a function from a point to one of the surface")),
  timeStep: positive,
  speedOfSound: optional(positive, 343),
  mach: readMach,
  equation: optional(oneOf(["burton-miller", "plain"]), "burton-miller"),
  coupling: optional(positive, 1),
  relaxation: optional(nonNegative, 0),
  scheme: optional(readScheme),
  enclosed: optional(schema.flag, false),
  record: optional(schema.flag, true),
  method: optional(oneOf(["auto", "direct", "fast"]), "auto"),
  band: optional(positive, Math.PI / 5),
  order: optional(schema.whole(3, 6), 4),
};

export type Settings = ReturnType<typeof readSettings>;

export function readSettings(options: unknown) {
  const read = fields(READERS, ["backend", "threads", ...RUN_OPTIONS])("", options);
  expect(read.band >= 0.01 && read.band <= Math.PI, "band", read.band, "give from 0.01 to π radians a step");
  const { degree, project, mesh } = read;
  checkClosed(mesh, read.enclosed);
  expect(
    !degree || mesh.corners.every(({ length }) => length === 4),
    "degree",
    degree,
    "that needs a mesh of quadrilaterals alone",
    "UNSUPPORTED",
  );
  expect(
    degree > 0 || !project,
    "project",
    project,
    "elements of degree 0 are flat, so give a higher degree",
    "UNSUPPORTED",
  );
  const isPlainWall = read.liners.length === 0 && read.wall === "zero-energy-flux";
  expect(!degree || isPlainWall, "degree", degree, "liners and the conventional wall need the degree 0", "UNSUPPORTED");
  const unknowns = mesh.corners.length * (degree + 1) ** 2;
  expect(unknowns <= MOST_ELEMENTS, "The number of nodes", unknowns, `give at most ${MOST_ELEMENTS}`, "LIMIT_EXCEEDED");
  const place = readPlace(readObject("options", options));
  expect(!place.cluster, "backend", place.backend, 'a march runs in one process, so give "auto"', "UNSUPPORTED");
  const usual = unknowns < FAST_FROM ? "direct" : "fast";
  const needsDamping = read.enclosed || (read.wall === "conventional" && read.mach.some((part) => part !== 0));
  return {
    ...read,
    scheme: read.scheme ?? (needsDamping ? dampedScheme() : optimalScheme()),
    method: read.method === "auto" ? usual : read.method,
    place,
  };
}
