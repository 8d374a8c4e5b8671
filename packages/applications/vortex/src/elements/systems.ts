// Reads the caller's particles, filaments, panels and volumes.
import { checkFinite, checkLengths, countPoints, FarfieldError, type Work } from "@farfield/core";
import { expect, expectOneOf, readObject } from "@farfield/fmm/internal";
import { type Point, pointAt } from "@farfield/mesh/internal";
import { type Density, type Input, Kind, type System, WIDTHS } from "./elements.js";

type Given = Readonly<Record<string, unknown>>;
type Numbers = ArrayLike<number>;

/** For each of the caller's names of a strength, the input that it feeds, and whether it is a number for a vector. */
type Strengths = Readonly<Record<string, readonly [input: Input, directed?: true]>>;

/** Where the elements of a system lie, and the arrays that say so. */
interface Geometry extends Pick<System, "count" | "dimension" | "kinds" | "cornerOf"> {
  readonly arrays: Readonly<Record<string, Numbers>>;
  checkIndices?(): void;
}

export function checkLength(name: string, values: unknown, width: number, count: number, what: string): void {
  const quantity = { components: new Array<string>(width).fill(""), derivatives: 0, terms: [] };
  checkLengths({ [name]: quantity }, [name], { [name]: values }, count, what);
}

/** Corners that are indices of vertices. */
function indexed(path: string, given: Given, name: string, dimension: number, kind: number): Geometry {
  const [vertices, indices] = [given.vertices as Numbers, given[name] as Numbers];
  const [vertexCount, width] = [countPoints(`${path}.vertices`, vertices, 3), dimension + 1];
  const length = countPoints(`${path}.${name}`, indices, 1);
  if (length % width !== 0)
    throw new FarfieldError("LENGTH_MISMATCH", `${path}.${name} has length ${length}; give ${width} corners for each.`);
  return {
    ...{ count: length / width, dimension, kinds: [kind, kind], arrays: { [`${path}.vertices`]: vertices } },
    cornerOf: (element, corner): Point => pointAt(vertices, indices[width * element + corner]),
    checkIndices() {
      for (let at = 0; at < length; at++) {
        if (Number.isInteger(indices[at]) && indices[at] >= 0 && indices[at] < vertexCount) continue;
        expect(false, `${path}.${name}[${at}]`, indices[at], `the ${vertexCount} vertices are numbered from 0`);
      }
    },
  };
}

const FAMILIES: Readonly<
  Record<string, { fields: readonly string[]; strengths: Strengths; geometry(path: string, given: Given): Geometry }>
> = {
  particles: {
    fields: ["positions", "coreRadius", "core"],
    strengths: { strengths: ["vorticity"], outflows: ["outflows"], dipoles: ["dipoles"] },
    geometry(path, { positions, core }) {
      expectOneOf(`${path}.core`, core, ["gaussian", "cubic"]);
      return {
        ...{ count: countPoints(`${path}.positions`, positions, 3), dimension: 0 },
        kinds: [Kind[core ?? "gaussian"], Kind.point],
        arrays: { [`${path}.positions`]: positions as Numbers },
        cornerOf: (element) => pointAt(positions as Numbers, element),
      };
    },
  },
  filaments: {
    fields: ["starts", "ends", "coreRadius"],
    strengths: { circulations: ["vorticity", true], outflows: ["outflows"], dipoles: ["dipoles"] },
    geometry(path, { starts, ends }) {
      const count = countPoints(`${path}.starts`, starts, 3);
      checkLength(`${path}.ends`, ends, 3, count, "starts");
      return {
        ...{ count, dimension: 1, kinds: [Kind.coredSegment, Kind.segment] },
        arrays: { [`${path}.starts`]: starts as Numbers, [`${path}.ends`]: ends as Numbers },
        cornerOf: (element, corner) => pointAt((corner ? ends : starts) as Numbers, element),
      };
    },
  },
  panels: {
    fields: ["mesh"],
    strengths: { vorticity: ["vorticity"], outflows: ["outflows"], doublets: ["dipoles", true] },
    geometry(path, given) {
      const mesh = readObject(`${path}.mesh`, given.mesh);
      const remedy = "panels are flat, so leave it out";
      expect(mesh.midpoints === undefined, `${path}.mesh.midpoints`, mesh.midpoints, remedy, "UNSUPPORTED");
      return indexed(`${path}.mesh`, mesh, "triangles", 2, Kind.triangle);
    },
  },
  volumes: {
    fields: ["vertices", "tetrahedra"],
    strengths: { vorticity: ["vorticity"], outflows: ["outflows"], dipoles: ["dipoles"] },
    geometry: (path, given) => indexed(path, given, "tetrahedra", 3, Kind.tetrahedron),
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES);

function readSystem(family: string, path: string, value: unknown): System {
  const { fields, strengths, geometry } = FAMILIES[family];
  const given = readObject(path, value, [...fields, ...Object.keys(strengths)]);
  const { arrays: own, checkIndices, ...shape } = geometry(path, given);
  const [arrays, densities]: [Record<string, Numbers>, Partial<Record<Input, Density>>] = [{ ...own }, {}];
  for (const [name, [input, directed]] of Object.entries(strengths)) {
    if (given[name] === undefined) continue;
    checkLength(`${path}.${name}`, given[name], directed ? 1 : WIDTHS[input], shape.count, family);
    arrays[`${path}.${name}`] = given[name] as Numbers;
    densities[input] = { values: given[name] as Numbers, directed };
  }
  if (Object.keys(densities).length === 0)
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `${path} has no strength; give ${Object.keys(strengths).join(" or ")}.`,
    );
  const [{ coreRadius = 0 }, name] = [given, `${path}.coreRadius`];
  const isList = typeof coreRadius === "object";
  if (isList) checkLength(name, coreRadius, 1, shape.count, family);
  function* check(): Work {
    for (const [name, values] of Object.entries(arrays)) yield* checkFinite(name, values);
    checkIndices?.();
    const radii = (isList ? coreRadius : [coreRadius]) as Numbers;
    for (let at = 0; at < radii.length; at++) {
      if (Number.isFinite(radii[at]) && radii[at] >= 0) continue;
      expect(false, isList ? `${name}[${at}]` : name, radii[at], "give a length, or 0 for no core");
    }
  }
  return { ...shape, name: path, densities, coreRadius: coreRadius as number | Numbers, check };
}

/** The systems of a call, with the particles first. */
export function readSystems(options: Given): System[] {
  const systems = FAMILY_NAMES.flatMap((family) => {
    const given = options[family];
    if (!Array.isArray(given)) return given === undefined ? [] : [readSystem(family, family, given)];
    return Array.from(given, (each, index) => readSystem(family, `${family}[${index}]`, each));
  });
  if (FAMILY_NAMES.some((family) => options[family] !== undefined)) return systems;
  throw new FarfieldError(
    "INVALID_ARGUMENT",
    "Nothing induces a velocity; give particles, filaments, panels or volumes.",
  );
}
