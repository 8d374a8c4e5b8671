import { checkFinite, countPoints, FarfieldError, run, runSync } from "@farfield/core";
import { helmholtz3d } from "@farfield/fmm";
import { expect, expectOneOf, readObject } from "@farfield/fmm/internal";
import { type CheckedMesh, type Mesh, repairMesh } from "@farfield/mesh";
import { checkMesh, defectAt, isDegenerate, refuseDefects, repeatedTriangles } from "@farfield/mesh/internal";
import { Entries, multiplySparse, type Sparse } from "./algebra/sparse.js";
import { assemble } from "./assemble.js";
import { faceOf } from "./boundary-matrix.js";
import { massOf } from "./mass.js";
import { type Matrix, multiplyParts } from "./matrix.js";
import { ASSEMBLY_OPTIONS, readSettings } from "./settings.js";
import { panelsOf, pointsAt, RECORD, type Sites } from "./sites.js";
import { constantLayer, type Layer, linearLayer, partsOf, type System } from "./system.js";
import type {
  BoundaryMatrix,
  BoundaryOperatorOptions,
  LayerOptions,
  LayerPotentialOptions,
  Space,
  Test,
} from "./types.js";

const LAYER_OPTIONS = ["mesh", "space", "wavenumber", ...ASSEMBLY_OPTIONS];
const [SPACES, TESTS] = [
  ["P0", "P1"],
  ["P0", "P1", "centroids", "vertices"],
] as const;

/** Functions on sites, and how many there are. */
interface Functions {
  readonly sites: Sites;
  readonly layer: Layer;
  readonly size: number;
}

function readChoice<Name extends string>(name: string, value: unknown, names: readonly Name[]): Name {
  expectOneOf(name, value ?? null, names);
  return value as Name;
}

/** A mesh whose every triangle has an area and a place of its own. */
function readPanels(given: Mesh): { mesh: CheckedMesh; panels: Sites } {
  const mesh = checkMesh(given);
  const panels = panelsOf(mesh);
  const flat = [...panels.areas.keys()].filter((triangle) => isDegenerate(mesh, triangle));
  refuseDefects(
    flat.map((triangle) => defectAt("degenerate triangle", mesh, triangle)),
    "mesh",
    "repairMesh drops those",
  );
  const twice = repeatedTriangles({ ...mesh, triangles: panels.corners ?? mesh.triangles }).indexOf(1);
  if (twice >= 0)
    throw new FarfieldError(
      "BAD_MESH",
      `Triangle ${twice} of the mesh repeats an earlier one; pass it through repairMesh.`,
    );
  return { mesh, panels };
}

const constantsOn = (sites: Sites): Functions => ({ sites, layer: constantLayer(sites.count), size: sites.count });

function functionsOf(name: Test, mesh: CheckedMesh, panels: Sites): Functions {
  if (name === "vertices") return constantsOn(pointsAt(mesh.vertices));
  if (name === "P1") return { sites: panels, layer: linearLayer(mesh.triangles), size: mesh.vertices.length / 3 };
  if (name === "P0") return constantsOn(panels);
  return constantsOn(
    pointsAt(
      panels.centres,
      panels.records.filter((_, at) => at % RECORD >= RECORD - 3),
    ),
  );
}

async function matrixOf(
  options: LayerOptions,
  test: Functions,
  trial: Functions,
  [testSlope, trialSlope]: readonly boolean[],
) {
  const start = performance.now();
  const settings = readSettings(options);
  const wavenumber =
    options.wavenumber === undefined ? undefined : helmholtz3d({ wavenumber: options.wavenumber }).wavenumber;
  const isPlain = !wavenumber || !settings.acceleration;
  expect(isPlain, "acceleration", settings.acceleration, "that is for Laplace's equation only", "UNSUPPORTED");
  const sideOf = ({ layer }: Functions, isSlope: boolean) => (isSlope ? { slope: layer } : { value: layer });
  const system: System = {
    ...{ rows: test.size, columns: trial.size, tests: test.sites, trials: trial.sites, wavenumber },
    fields: [{ test: sideOf(test, testSlope), trial: sideOf(trial, trialSlope) }],
    isSymmetric: test === trial && testSlope === trialSlope,
  };
  const matrix = await run(assemble(system, settings), settings);
  const info = { ...matrix.info, seconds: (performance.now() - start) / 1000 };
  return { ...faceOf(matrix, test.size, trial.size, partsOf(system)), info };
}

/** Integration by parts leaves no term on a rim only if there is none, and if all triangles face the same way. */
function checkClosed(mesh: CheckedMesh): void {
  const { defects, mended } = repairMesh(mesh, { weld: 0 });
  refuseDefects(defects, "mesh", "Galerkin's hypersingular operator needs a closed surface");
  const flows = new Set(
    Array.from(
      mesh.triangles,
      (vertex, side) => vertex * mesh.vertices.length + mesh.triangles[side % 3 === 2 ? side - 2 : side + 1],
    ),
  );
  if (mended.welded === 0 && flows.size === mesh.triangles.length) return;
  const fault = mended.welded > 0 ? "vertices that coincide" : "neighbours that face opposite ways";
  throw new FarfieldError(
    "BAD_MESH",
    `The mesh has ${fault}, which the hypersingular operator cannot bear; pass it through repairMesh.`,
  );
}

/**
 * Assembles a boundary integral operator. D and D* are the principal values, without the jump of ½.
 *
 * @example
 * ```ts
 * const single = await boundaryOperator({ mesh: sphereMesh(), operator: "single", space: "P0" });
 * const tested = await single.apply(new Float64Array(single.columns).fill(1));
 * single.dispose();
 * ```
 */
export async function boundaryOperator(options: BoundaryOperatorOptions): Promise<BoundaryMatrix> {
  readObject("options", options, ["operator", "test", ...LAYER_OPTIONS]);
  const operator = readChoice("operator", options.operator, ["single", "double", "adjoint", "hypersingular"]);
  const space = readChoice("space", options.space, SPACES);
  const test = readChoice("test", options.test ?? space, TESTS);
  const slopes = [
    operator === "adjoint" || operator === "hypersingular",
    operator === "double" || operator === "hypersingular",
  ];
  const hasNormal = !slopes[0] || test !== "vertices";
  expect(
    hasNormal,
    "test",
    test,
    'a layer has no normal derivative at a vertex, so give "centroids" or a space',
    "UNSUPPORTED",
  );
  const { mesh, panels } = readPanels(options.mesh);
  if (operator === "hypersingular" && test !== "centroids") {
    const remedy =
      'Galerkin\'s hypersingular operator is infinite on "P0", so give "P1" for both, or test at "centroids"';
    expect(space === "P1" && test === "P1", space === "P1" ? "test" : "space", "P0", remedy, "UNSUPPORTED");
    checkClosed(mesh);
  }
  const trial = functionsOf(space, mesh, panels);
  return matrixOf(options, test === space ? trial : functionsOf(test, mesh, panels), trial, slopes);
}

/** Assembles the map from a density to its potential, or a derivative of that, at some targets. It keeps its tolerance however close they are. */
export async function layerPotential(options: LayerPotentialOptions): Promise<BoundaryMatrix> {
  readObject("options", options, ["layer", "targets", "directions", ...LAYER_OPTIONS]);
  const { targets, directions } = options;
  const [layer, space] = [
    readChoice("layer", options.layer, ["single", "double"]),
    readChoice("space", options.space, SPACES),
  ];
  const count = countPoints("targets", targets, 3);
  if (directions !== undefined && countPoints("directions", directions, 3) !== count)
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `directions has length ${directions.length}; give 3 for each of the ${count} targets.`,
    );
  runSync(checkFinite("targets", targets));
  runSync(checkFinite("directions", directions ?? []));
  const { mesh, panels } = readPanels(options.mesh);
  return matrixOf(options, constantsOn(pointsAt(targets, directions)), functionsOf(space, mesh, panels), [
    Boolean(directions),
    layer === "double",
  ]);
}

/** The options of {@link identityOperator}. */
export interface IdentityOptions {
  readonly mesh: Mesh;
  readonly space: Space;
  /** By default `space`. */
  readonly test?: Test | undefined;
  /** True for vectors of re, im, re, im … */
  readonly complex?: boolean | undefined;
}

function identityAtVertices(count: number): Sparse {
  const entries = new Entries();
  for (let vertex = 0; vertex < count; vertex++) entries.add(vertex, vertex, 1);
  return entries.finish(count);
}

/** The identity, tested as {@link boundaryOperator} tests: a mass matrix, or the values at the points of a collocation. */
export function identityOperator(options: IdentityOptions): Omit<BoundaryMatrix, "info"> {
  readObject("options", options, ["mesh", "space", "test", "complex"]);
  const { complex = false } = options;
  const space = readChoice("space", options.space, SPACES);
  const name = readChoice("test", options.test ?? space, TESTS);
  expect(typeof complex === "boolean", "complex", complex, "give true or false");
  expect(name !== "vertices" || space === "P1", "test", name, 'a function of "P0" has no value there', "UNSUPPORTED");
  const { mesh, panels } = readPanels(options.mesh);
  const [test, trial] = [name, space].map((each) => functionsOf(each, mesh, panels));
  const mass =
    name === "vertices" ? identityAtVertices(test.size) : massOf(test.layer, trial.layer, test.sites.areas, test.size);
  const matrix: Pick<Matrix, "multiply" | "dispose"> = {
    multiply: (isTransposed, x, y) =>
      multiplyParts([mass], x, y, (part, ...rest) => multiplySparse(part, isTransposed, ...rest)),
    dispose() {},
  };
  return faceOf(matrix, test.size, trial.size, complex ? 2 : 1);
}
