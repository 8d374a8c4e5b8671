import { type Backend, FarfieldError, type Work, type Workspace, within } from "@farfield/core";
import { onBackend } from "@farfield/fmm/internal";
import { Dense } from "./algebra/dense.js";
import { solveTransposed } from "./algebra/eliminate.js";
import { diagonalOf, multiplySparse, type Sparse } from "./algebra/sparse.js";
import { type NodeSum, planNodeSum } from "./far/node-sum.js";
import { Nodes } from "./far/nodes.js";
import { MOST_DENSE_PAIRS, MOST_RADIANS, quadratureFor, radiansOf } from "./heuristics.js";
import { type Matrix, multiplyParts } from "./matrix.js";
import { allPairs, closePairs } from "./near/close-pairs.js";
import { integratePairs, type Pairs } from "./near/integrate.js";
import { nearMatrix } from "./near/near-matrix.js";
import type { Settings } from "./settings.js";
import { partsOf, type System } from "./system.js";

/** Routines index with 32 bits. */
const MOST_DENSE_ENTRIES = 2e9;

/** Runs work in a new workspace, which is disposed of unless the work ends well and `isKept`. */
export function inWorkspace<Result>(
  settings: Settings,
  isKept: boolean,
  work: (workspace: Workspace, backend: Backend) => Work<Result>,
) {
  return onBackend(settings, function* ({ backend }) {
    let own: Workspace | undefined = backend.open(settings.threads);
    try {
      const result = yield* work(own, backend);
      if (isKept) own = undefined;
      return result;
    } finally {
      own?.dispose();
    }
  });
}

function* addLocalTerms({ local, rankOne = [] }: System, { entries, stride, rows }: Dense): Work {
  for (let row = 0; row < rows; row++) {
    for (let at = local?.first[row] ?? 0; local && at < local.first[row + 1]; at++)
      entries[row * stride + local.columns[at]] += local.values[at];
    for (const [u, v] of rankOne)
      for (let column = 0; u[row] !== 0 && column < v.length; column++)
        entries[row * stride + column] += u[row] * v[column];
    yield;
  }
}

function assembleDense(system: System, settings: Settings): Work<Matrix> {
  const { rows, columns, isSymmetric } = system;
  return inWorkspace(settings, true, function* (workspace, { name, capacity }) {
    const bytes = 8 * partsOf(system) * rows * columns;
    if (rows * columns > MOST_DENSE_ENTRIES || bytes > capacity) {
      const problem = `A dense matrix of ${rows} × ${columns} needs ${(bytes / 1e9).toPrecision(3)} GB, more than the backend "${name}" allows`;
      throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use the assembly "fmm".`);
    }
    const quadrature = quadratureFor(system, settings.tolerance);
    const pairs = yield* allPairs(system, quadrature);
    const parts = Array.from({ length: partsOf(system) }, () => new Dense(workspace, rows, columns));
    const [real] = parts;
    const places = new Int32Array(columns).map((_, column) => column);
    const target = { values: parts.map(({ entries }) => entries), places, open: (row: number) => row * real.stride };
    yield* workspace.briefly((scratch) => integratePairs(scratch, system, quadrature, pairs, target));
    for (const part of isSymmetric ? parts : []) yield* part.transpose(1);
    yield* addLocalTerms(system, real);
    return {
      info: { assembly: "dense", backend: name, integratedPairs: pairs.count, storedBytes: bytes, warnings: [] },
      multiply: (isTransposed, x, y) =>
        multiplyParts(parts, x, y, (part, ...rest) => part.multiply(isTransposed, ...rest)),
      *solve(isTransposed, sides) {
        if (!isTransposed) yield* real.transpose();
        return yield* solveTransposed(real, sides);
      },
      dispose: () => workspace.dispose(),
    };
  });
}

function* multiplyLocalTerms(
  { local, rankOne = [] }: System,
  isTransposed: boolean,
  x: Float64Array,
  y: Float64Array,
): Work {
  if (local) yield* multiplySparse(local, isTransposed, x, y);
  for (const pair of rankOne) {
    const [u, v] = isTransposed ? pair.toReversed() : pair;
    const weight = v.reduce((sum, value, at) => sum + value * x[at], 0);
    for (let at = 0; at < y.length; at++) y[at] += weight * u[at];
  }
}

const NO_PAIRS: Pairs = { count: 0, trialsOf: () => new Int32Array(0), hasNodes: () => true };

/** The driver sums every pair of nodes, and a sparse matrix adds what that lacks for panels that are close. */
function* assembleFast(system: System, settings: Settings, isTransposedFirst: boolean): Work<Matrix> {
  const { tests, trials, fields, isSymmetric } = system;
  const quadrature = quadratureFor(system, settings.tolerance);
  yield { stage: "neighbours", from: 0, to: 0.1 };
  const pairs = trials.corners ? yield* closePairs(system, quadrature) : NO_PAIRS;
  const integrate = (scratch: Workspace) => nearMatrix(scratch, system, quadrature, pairs);
  const near: Sparse[] = pairs.count > 0 ? yield* within(0.1, 0.7, inWorkspace(settings, false, integrate)) : [];
  const ends = fields
    .map(({ test, trial }) => [
      { layers: trial, nodes: new Nodes(trials, trial, quadrature.degrees[0]) },
      { layers: test, nodes: new Nodes(tests, test, quadrature.degrees[0], pairs.hasNodes) },
    ])
    .filter((both) => both.every(({ nodes }) => nodes.active.length > 0));

  const planned: NodeSum[][] = [[], []];
  function* sumsFor(isTransposed: boolean): Work<NodeSum[]> {
    const own = planned[Number(isTransposed && !isSymmetric)];
    while (own.length < ends.length) {
      const [from, to] = own === planned[1] ? ends[own.length].toReversed() : ends[own.length];
      own.push(
        yield* within(
          own.length / ends.length,
          (own.length + 1) / ends.length,
          planNodeSum(system, settings, from, to),
        ),
      );
    }
    return own;
  }
  const dispose = () => {
    for (const { judged } of planned.flat()) judged.job.workspace.dispose();
  };
  let first: NodeSum[] | undefined;
  try {
    first = yield* within(0.7, 1, sumsFor(isTransposedFirst));
  } finally {
    if (!first) dispose();
  }

  const descriptions = first.map(({ judged }) => judged.job.description);
  const count = (list: "m2l" | "p2l" | "m2p" | "p2p") =>
    descriptions.reduce((sum, { interactions }) => sum + interactions[list], 0);
  return {
    info: {
      ...{ assembly: "fmm", backend: descriptions[0]?.backend ?? "none", integratedPairs: pairs.count },
      storedBytes: near.reduce((bytes, { values }) => bytes + values.byteLength, near[0]?.columns.byteLength ?? 0),
      interactions: { m2l: count("m2l"), p2l: count("p2l"), m2p: count("m2p"), p2p: count("p2p") },
      warnings: first.flatMap(({ judged }) => judged.verdict.warnings),
    },
    *multiply(isTransposed, x, y) {
      const sums = yield* within(0, 0, sumsFor(isTransposed));
      for (const [index, sum] of sums.entries())
        yield* within(index / sums.length, (index + 1) / sums.length, sum.multiply(x, y));
      for (const turned of isSymmetric ? [false, true] : [isTransposed])
        yield* multiplyParts(near, x, y, (part, ...rest) => multiplySparse(part, turned, ...rest));
      for (const [part, vector] of x.entries()) yield* multiplyLocalTerms(system, isTransposed, vector, y[part]);
    },
    dispose,
  };
}

/** Makes a system's matrix. A fast one prepares the product, or that of the transpose, now, and the other on first use. */
export function assemble(system: System, settings: Settings, isTransposedFirst = false): Work<Matrix> {
  const { tests, trials } = system;
  if (radiansOf(system) > MOST_RADIANS) {
    const problem = `The largest triangle spans ${(radiansOf(system) / Math.PI).toPrecision(2)} wavelengths, too many to resolve the wave`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; refine the mesh to about six edges for each wavelength.`);
  }
  const isDense =
    settings.assembly === "auto" ? tests.count * trials.count <= MOST_DENSE_PAIRS : settings.assembly === "dense";
  return isDense && trials.corners
    ? assembleDense(system, settings)
    : assembleFast(system, settings, isTransposedFirst);
}

/** The diagonal of a real, symmetric system on panels, to two digits. Only panels that touch add to it. */
export function* assembleDiagonal(system: System, settings: Settings): Work<Float64Array> {
  const quadrature = quadratureFor(system, 1e-2);
  const isLinear = system.fields.some(({ trial }) => trial.value?.width === 3 || trial.slope?.width === 3);
  const pairs = { ...(yield* closePairs(system, quadrature, isLinear ? 2.001 : 0)), hasNodes: () => false };
  const [half] = yield* inWorkspace(settings, false, (scratch) => nearMatrix(scratch, system, quadrature, pairs));
  return diagonalOf(half).map((value) => 2 * value);
}
