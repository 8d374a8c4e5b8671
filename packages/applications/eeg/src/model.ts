// A head, checked, as one mesh with a region on each side of each triangle.
import { FarfieldError, quote, type Work } from "@farfield/core";
import { expect, readObject } from "@farfield/fmm/internal";
import { type CheckedMesh, joinMeshes, repairMesh } from "@farfield/mesh";
import {
  checkMesh,
  edgeDefects,
  edgesOf,
  flipTriangles,
  orientSheets,
  Partition,
  placeOf,
  pointAt,
  refuseDefects,
  repeatedTriangles,
  selectTriangles,
  TriangleSearch,
  weldedVertices,
} from "@farfield/mesh/internal";
import { panelsOf, type Sites } from "@farfield/solver-bem/internal";
import type { Head } from "./types.js";

export interface Model {
  readonly mesh: CheckedMesh;
  readonly panels: Sites;
  readonly search: TriangleSearch;
  readonly names: readonly string[];
  readonly conductivities: readonly number[];
  /** Each triangle's normal points from the first region, which conducts, into the second. */
  readonly inside: Int32Array;
  readonly outside: Int32Array;
  /** The conductivities of those. */
  readonly inner: Float64Array;
  readonly outer: Float64Array;
  /** A body is a set of regions that current can pass between. Its potential has a free constant. */
  readonly bodies: { readonly pieces: Int32Array; readonly count: number };
}

const NEED = "a region of a head needs a closed boundary";

function readHead(head: Head) {
  readObject("head", head, ["surfaces", "conductivities"]);
  const { surfaces } = head;
  expect(
    Array.isArray(surfaces) && surfaces.length > 0,
    "head.surfaces",
    surfaces,
    "pass an array of at least one { mesh, between }",
  );
  const given = new Map(Object.entries(readObject("head.conductivities", head.conductivities)));
  const parts = (surfaces as Head["surfaces"]).map((surface, index) => {
    const name = `head.surfaces[${index}]`;
    readObject(name, surface, ["mesh", "between"]);
    const { between } = surface;
    const isPair = Array.isArray(between) && between.length === 2 && between.every((each) => typeof each === "string");
    expect(isPair && between[0] !== between[1], `${name}.between`, between, "give the names of two regions");
    const { mesh, defects } = repairMesh(checkMesh(surface.mesh, `${name}.mesh`));
    const label = `The surface between ${between.map(quote).join(" and ")}`;
    refuseDefects(
      defects.filter(({ kind }) => kind !== "hole" && kind !== "non-manifold edge"),
      label,
      NEED,
    );
    return { name: between.join("/"), mesh, between };
  });
  const names = [...new Set(parts.flatMap(({ between }) => between))];
  const conductivities = names.map((name) => {
    const value = given.get(name);
    const remedy = `give a number of at least 0 for each of ${names.map(quote).join(", ")}`;
    expect(
      typeof value === "number" && value >= 0 && value < Infinity,
      `The conductivity of ${quote(name)}`,
      value,
      remedy,
    );
    return value;
  });
  const pairs = parts.map(({ between }) => between.map((name) => names.indexOf(name)));
  return { joined: joinMeshes(parts), pairs, names, conductivities };
}

/** Of each region, whether a ray meets its boundary an odd number of times. */
export function regionsAround(met: readonly number[], regionsOf: (triangle: number) => readonly number[]): Set<number> {
  const odd = new Set<number>();
  for (const region of met.flatMap(regionsOf)) if (!odd.delete(region)) odd.add(region);
  return odd;
}

const badHead = (message: string) => new FarfieldError("BAD_MESH", message);

/** Orients each region's boundary by its geometry alone, and refuses a head whose regions do not fit together. */
export function* modelOf(head: Head): Work<Model> {
  const { joined, pairs, names, conductivities } = readHead(head);
  const firsts = weldedVertices(joined.vertices);
  const conducts = (region: number) => conductivities[region] > 0;
  if (!conductivities.some((value) => value > 0))
    throw new FarfieldError("INVALID_ARGUMENT", "No region of the head conducts; give one a conductivity above 0.");
  const welded = { ...joined, triangles: joined.triangles.map((vertex) => firsts[vertex]) };
  const mesh = selectTriangles(welded, (triangle) => pairs[joined.groups?.[triangle] ?? 0].some(conducts));
  const regionsOf = (triangle: number) => pairs[mesh.groups?.[triangle] ?? 0];
  const [search, { centres }] = [new TriangleSearch(mesh), panelsOf(mesh)];
  const where = (triangle: number) => placeOf(pointAt(centres, triangle));
  const nameOf = (triangle: number) =>
    `between ${regionsOf(triangle)
      .map((region) => quote(names[region]))
      .join(" and ")}`;
  yield;
  const twice = repeatedTriangles(mesh).indexOf(1);
  if (twice >= 0)
    throw badHead(`The surface ${nameOf(twice)} lies on another at ${where(twice)}; give each triangle once.`);
  for (const [a, b] of search.crossings())
    throw badHead(
      `The surface ${nameOf(a)} cuts or touches the one ${nameOf(b)} near ${where(a)}; move them apart there.`,
    );

  const all = new Int32Array(mesh.triangles.length / 3).map((_, triangle) => triangle);
  const [inside, outside] = [0, 1].map(() => all.slice().fill(-1));
  const boundaries = [...names.keys()].filter(conducts).map((region) => {
    const isOwn = (triangle: number) => regionsOf(triangle).includes(region);
    const boundary = selectTriangles(mesh, isOwn);
    const edges = edgesOf(boundary);
    refuseDefects(edgeDefects(boundary, edges), `The boundary of ${quote(names[region])}`, NEED);
    return { region, own: all.filter(isOwn), ...orientSheets(boundary, edges) };
  });
  for (const { region, own, ofTriangle, flipped } of boundaries) {
    yield;
    const shells = new Map(Array.from(own, (triangle, index) => [triangle, ofTriangle[index]]));
    const isHollow: boolean[] = [];
    for (const [index, triangle] of own.entries()) {
      const shell = ofTriangle[index];
      if (isHollow[shell] === undefined) {
        const met = search.onWayOut(pointAt(centres, triangle)).filter((other) => other !== triangle);
        isHollow[shell] = regionsAround(
          met.filter((other) => shells.get(other) !== shell),
          regionsOf,
        ).has(region);
        const stranger = [...regionsAround(met, regionsOf)].find(
          (other) => conducts(other) && !regionsOf(triangle).includes(other),
        );
        if (stranger !== undefined)
          throw badHead(
            `The surface ${nameOf(triangle)} lies within ${quote(names[stranger])}, at ${where(triangle)}; ${ORDER}.`,
          );
      }
      const side = Boolean(flipped[index]) === isHollow[shell] ? inside : outside;
      if (side[triangle] >= 0)
        throw badHead(
          `Both regions lie on one side of the surface ${nameOf(triangle)}, at ${where(triangle)}; ${ORDER}.`,
        );
      side[triangle] = region;
    }
  }

  flipTriangles(mesh, (triangle) => inside[triangle] < 0);
  const connected = new Partition(names.length);
  for (const triangle of all) {
    if (inside[triangle] < 0) inside[triangle] = outside[triangle];
    outside[triangle] = regionsOf(triangle)[0] + regionsOf(triangle)[1] - inside[triangle];
    if (conducts(outside[triangle])) connected.join(inside[triangle], outside[triangle]);
  }
  const [inner, outer] = [inside, outside].map((regions) =>
    Float64Array.from(regions, (region) => conductivities[region]),
  );
  return {
    mesh,
    panels: panelsOf(mesh),
    search,
    names,
    conductivities,
    inside,
    outside,
    inner,
    outer,
    bodies: connected.number(inside),
  };
}

const ORDER = "check which regions each surface parts, and that the outermost has the conductivity 0";

/** For each body, the integral of each function of a layer over the triangles that face air, as a share of their area. */
export function scalpMeans({ panels, outer, bodies }: Model, numbers: Int32Array, size: number): Float64Array[] {
  const width = numbers.length / panels.count;
  const means = Array.from({ length: bodies.count }, () => new Float64Array(size));
  for (const [at, number] of numbers.entries()) {
    const triangle = Math.floor(at / width);
    if (outer[triangle] === 0) means[bodies.pieces[triangle]][number] += panels.areas[triangle];
  }
  return means.map((weights) => {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => weight / total);
  });
}

/** The area of each body's scalp. */
export function scalpAreas({ panels, outer, bodies }: Model): Float64Array {
  const areas = new Float64Array(bodies.count);
  for (const [triangle, body] of bodies.pieces.entries())
    if (outer[triangle] === 0) areas[body] += panels.areas[triangle];
  return areas;
}
