// Every source as a range of dipoles.
import { FarfieldError, quote, type Work } from "@farfield/core";
import { expect, readObject } from "@farfield/fmm/internal";
import {
  checkMesh,
  cornersOf,
  cross,
  minus,
  norm,
  type Point,
  placeOf,
  pointAt,
  pointIn,
  quartersOf,
} from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { pointsAt, type Sites } from "@farfield/solver-bem/internal";
import { readRows } from "./arrays.js";
import { type Model, regionsAround } from "./model.js";
import type { HeadOptions, Patch } from "./types.js";

export interface Sources {
  readonly count: number;
  /** The direction of a dipole is its moment. */
  readonly dipoles: Sites;
  readonly moments: Float64Array;
  /** The source that each dipole belongs to, and the region that it lies in. */
  readonly owners: Int32Array;
  readonly regions: Int32Array;
  readonly warnings: readonly string[];
}

/** A piece of a patch is integrated once it is this many radii from every surface. It is quartered at most so often. */
const [CLEARANCE, MOST_SPLITS] = [2.5, 7];

/** Nearer to a surface than this share of a triangle's radius, a dipole's field varies too fast for the mesh. */
const SHALLOW = 0.5;

/** A region that conducts this many times less than its neighbour is taken for bone, which has no sources. */
const BONE = 10;

type Emit = (position: Point, moment: Point) => void;

function spread(name: string, patch: Patch, { search }: Model, tolerance: number, emit: Emit): void {
  readObject(name, patch, ["mesh", "density"]);
  const mesh = checkMesh(patch.mesh, `${name}.mesh`);
  const [{ density = 1 }, count] = [patch, mesh.vertices.length / 3];
  const densities = readRows(
    `${name}.density`,
    typeof density === "number" ? new Array(count).fill(density) : density,
    1,
    count,
    "vertices",
  );
  const { nodes, weights } = triangleRule(Math.ceil(-1.5 * Math.log10(tolerance) - 1e-9));

  /** A corner's density rides along as a point of its own, so that both are interpolated alike. */
  function cover(corners: readonly Point[], values: readonly Point[], depth: number): void {
    const middle = pointIn(corners, 1 / 3, 1 / 3);
    const radius = Math.max(...corners.map((corner) => norm(minus(corner, middle))));
    if (search.nearest(middle).distance >= CLEARANCE * radius) {
      const [x, y, z] = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
      for (const [node, [u, v]] of nodes.entries()) {
        const factor = (weights[node] * pointIn(values, u, v)[0]) / 2;
        emit(pointIn(corners, u, v), [factor * x, factor * y, factor * z]);
      }
      return;
    }
    if (depth === MOST_SPLITS)
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `${name} all but touches a surface of the head, at ${placeOf(middle)}; move it away.`,
      );
    const valuesOf = quartersOf(values);
    for (const [quarter, own] of quartersOf(corners).entries()) cover(own, valuesOf[quarter], depth + 1);
  }
  for (let triangle = 0; 3 * triangle < mesh.triangles.length; triangle++)
    cover(
      cornersOf(mesh, triangle),
      pointAt(mesh.triangles, triangle).map((vertex) => [densities[vertex], 0, 0]),
      0,
    );
}

export function* sourcesOf({ dipoles, patches = [] }: HeadOptions, model: Model, tolerance: number): Work<Sources> {
  if (dipoles !== undefined) readObject("dipoles", dipoles, ["positions", "moments"]);
  const positions = Array.from(readRows("dipoles.positions", dipoles ? dipoles.positions : [], 3));
  const dipoleCount = positions.length / 3;
  const moments = Array.from(readRows("dipoles.moments", dipoles ? dipoles.moments : [], 3, dipoleCount, "dipoles"));
  const owners = Array.from({ length: dipoleCount }, (_, dipole) => dipole);
  expect(Array.isArray(patches), "patches", patches, "pass an array of { mesh, density }");
  const count = dipoleCount + patches.length;
  if (count === 0)
    throw new FarfieldError("INVALID_ARGUMENT", "There are no sources; give at least one dipole or patch.");
  for (const [index, patch] of patches.entries()) {
    spread(`patches[${index}]`, patch, model, tolerance, (position, moment) => {
      positions.push(...position);
      moments.push(...moment);
      owners.push(dipoleCount + index);
    });
    yield;
  }

  const nameOf = (dipole: number) => {
    const source = owners[dipole] < dipoleCount ? `dipole ${dipole}` : `patch ${owners[dipole] - dipoleCount}`;
    return `${source} (counted from 0), at ${placeOf(pointAt(positions, dipole))}`;
  };
  const placed = {
    count,
    dipoles: pointsAt(positions, moments),
    moments: Float64Array.from(moments),
    owners: Int32Array.from(owners),
  };
  return { ...placed, ...(yield* locate(placed, model, nameOf)) };
}

/** The region of each dipole, and what is doubtful about their places. */
function* locate(
  { count, dipoles, owners }: Omit<Sources, "regions" | "warnings">,
  model: Model,
  nameOf: (dipole: number) => string,
): Work<Pick<Sources, "regions" | "warnings">> {
  const { search, inside, outside, conductivities, panels, names } = model;
  const [regions, shallow, stray] = [new Int32Array(owners.length), [] as number[], [] as number[]];
  for (const dipole of owners.keys()) {
    const point = pointAt(dipoles.centres, dipole);
    const { triangle, distance } = search.nearest(point);
    const sides = [inside[triangle], outside[triangle]];
    const around = regionsAround(search.onWayOut(point), (met) => [inside[met], outside[met]]);
    const region = [...around].find((each) => conductivities[each] > 0);
    if (distance <= 1e-9 * panels.radii[triangle]) {
      const problem = `The ${nameOf(dipole)}, lies on the surface between ${sides.map((side) => quote(names[side])).join(" and ")}`;
      throw new FarfieldError("INVALID_ARGUMENT", `${problem}; move it into one of them.`);
    }
    if (region === undefined) {
      const problem = `The ${nameOf(dipole)}, lies ${Number(distance.toPrecision(3))} outside the head`;
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `${problem}; check that sources and surfaces have the same units and frame.`,
      );
    }
    regions[dipole] = region;
    if (distance < SHALLOW * panels.radii[triangle]) shallow.push(dipole);
    if (sides.some((side) => conductivities[side] > BONE * conductivities[region])) stray.push(dipole);
    if (dipole % 256 === 0) yield;
  }
  const warningOf = (list: number[], fault: string, remedy: string) =>
    list.length > 0
      ? [
          `${new Set(list.map((dipole) => owners[dipole])).size} of ${count} sources lie ${fault}, first the ${nameOf(list[0])}; ${remedy}.`,
        ]
      : [];
  return {
    regions,
    warnings: [
      ...warningOf(
        stray,
        `in a poor conductor such as ${quote(names[regions[stray[0]]])}, where their fields are far larger`,
        "leave them out if they belong in the brain",
      ),
      ...warningOf(shallow, "closer to a surface than half the radius of its triangles", "refine the mesh for those"),
    ],
  };
}
