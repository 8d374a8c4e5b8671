import { checkFinite, checkWhole, chooseNames, countPoints, FarfieldError, type Work } from "@farfield/core";
import { biotSavart3d } from "@farfield/fmm";
import {
  evaluation,
  expect,
  expectOneOf,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  readTolerance,
  runTimed,
  searchSizes,
} from "@farfield/fmm/internal";
import { checkedSum, type Goal } from "./checked.js";
import type { Place } from "./element-sum.js";
import { type Elements, gather, type System } from "./elements/elements.js";
import { FAMILY_NAMES, readSystems } from "./elements/systems.js";
import { bytesFor, COSTS, costOfRun, HIGHEST_ORDER } from "./heuristics.js";
import { atPlace, readOwnPlace } from "./place.js";
import type { VelocityInfo, VelocityOptions, VelocityOutput, VelocityResult } from "./types.js";

type Given = Readonly<Record<string, unknown>>;

const PICKS = ["absoluteTolerance", "method", "order", "leafSize", "acceptance"];
const OPTIONS = [
  ...FAMILY_NAMES,
  "targets",
  "outputs",
  "tolerance",
  "allowDirect",
  ...PICKS,
  "backend",
  "threads",
  ...RUN_OPTIONS,
];
const OUTPUTS = Object.fromEntries(
  ["velocity", "gradient", "stretching"].map((name) => [name, { components: [], terms: [], derivatives: 0 }]),
);

function readGoal(options: Given, systems: readonly System[]): Goal {
  const { method = "fmm", absoluteTolerance, allowDirect = true, order, leafSize, acceptance } = options;
  const outputs = chooseNames("outputs", options.outputs ?? ["velocity"], OUTPUTS);
  if (outputs.includes("stretching") && options.targets !== undefined)
    throw new FarfieldError(
      "UNSUPPORTED",
      'Stretching is that of the particles; leave out targets, or ask for "gradient".',
    );
  expectOneOf("method", method, ["fmm", "treecode", "direct"]);
  const isPoints = systems.every(({ dimension }) => dimension === 0);
  expect(method !== "treecode" || isPoints, "method", method, 'it is for particles only, so give "fmm"', "UNSUPPORTED");
  const isBound =
    absoluteTolerance === undefined || (Number.isFinite(absoluteTolerance) && Number(absoluteTolerance) > 0);
  expect(isBound, "absoluteTolerance", absoluteTolerance, "give a positive number");
  expect(typeof allowDirect === "boolean", "allowDirect", allowDirect, "give true or false");
  if (order !== undefined) checkWhole("order", order as number, 2, HIGHEST_ORDER);
  if (leafSize !== undefined) checkWhole("leafSize", leafSize as number, 1);
  const isThreshold =
    acceptance === undefined || (typeof acceptance === "number" && acceptance >= 0.1 && acceptance <= 0.8);
  expect(isThreshold, "acceptance", acceptance, "give a number from 0.1 to 0.8");
  for (const name of method === "direct"
    ? ["order", "leafSize", "acceptance"]
    : method === "treecode"
      ? ["acceptance"]
      : [])
    expect(
      options[name] === undefined,
      name,
      options[name],
      `the method "${method}" has none, so leave it out`,
      "UNSUPPORTED",
    );
  const goals = ["tolerance", "absoluteTolerance", "order"].filter((name) => options[name] !== undefined);
  if (goals.length > 1)
    throw new FarfieldError("INVALID_ARGUMENT", `Both ${goals[0]} and ${goals[1]} set the accuracy; give only one.`);
  return {
    outputs,
    method,
    absoluteTolerance,
    allowDirect,
    order,
    leafSize,
    acceptance,
    tolerance: readTolerance(options),
  } as Goal;
}

const countOf = (systems: readonly System[]) => systems.reduce((all, { count }) => all + count, 0);

/** Singular vortex particles are a plain kernel, for which `evaluate` has quicker schemes. */
const isPlain = ({ kinds, strengths }: Elements, { outputs }: Goal, options: Given) =>
  `${Object.keys(strengths)}` === "vorticity" &&
  !kinds.some(Boolean) &&
  !outputs.includes("stretching") &&
  PICKS.every((name) => options[name] === undefined);

function* velocityAt(place: Place, options: Given, systems: readonly System[], goal: Goal): Work<{ info: object }> {
  const { outputs, tolerance, allowDirect } = goal;
  yield { stage: "elements", from: 0, to: 0 };
  const elements = yield* gather(systems);
  const { centres, strengths } = elements;
  if (Object.keys(strengths).length === 0) strengths.vorticity = new Float64Array(0);
  const particles = 3 * countOf(systems.filter(({ dimension }) => dimension === 0));
  const targets =
    (options.targets as ArrayLike<number>) ?? (particles < centres.length ? centres.subarray(0, particles) : centres);
  yield* checkFinite("targets", targets);
  if (isPlain(elements, goal, options)) {
    const problem = { kernel: biotSavart3d(), sources: centres, targets: targets === centres ? undefined : targets };
    return yield* evaluation({ ...problem, ...strengths, ...place, outputs, tolerance, allowDirect });
  }
  // A sum whose targets are the very array of its sources sorts them once, which only points may do.
  const own = targets === centres && elements.dimension > 0 ? centres.slice() : targets;
  const hasGradient = `${outputs}` !== "velocity";
  const accuracy = goal.absoluteTolerance ? 0 : tolerance;
  const {
    fields,
    far,
    orders,
    outermost: _,
    ...rest
  } = yield* checkedSum(place, { elements, targets: own, hasGradient, accuracy }, goal);
  const info = {
    scheme: far ? { fmm: "lamb-helmholtz", treecode: "harmonic" }[far.method] : "direct",
    ...{ backend: place.backend.name, threads: place.threads, order: far?.order ?? 0, leafSize: far?.leafSize ?? 0 },
    ...{ ...(far?.method === "fmm" && { acceptance: far.threshold }), ...(orders && { orders }), ...rest },
  };
  return { ...Object.fromEntries(outputs.map((name) => [name, fields[name]])), info };
}

/**
 * The velocity that vortices, sources and dipoles induce, whether they are particles, filaments, panels or volumes.
 * All share one tree and two expansions. The error is measured on a sample of targets, and the sum is repeated more
 * finely if it is too large.
 *
 * @example
 * ```ts
 * const filaments = { starts: [0, 0, -1], ends: [0, 0, 1], circulations: [1] };
 * const { velocity } = await inducedVelocity({ filaments, targets: [1, 0, 0] });
 * ```
 */
export async function inducedVelocity<const Output extends VelocityOutput = "velocity">(
  options: VelocityOptions<Output>,
): Promise<VelocityResult<Output>> {
  const given = readObject("options", options, OPTIONS);
  const systems = readSystems(given);
  const [goal, count] = [readGoal(given, systems), countOf(systems)];
  const hasTargets = given.targets !== undefined || given.particles !== undefined;
  expect(hasTargets, "targets", given.targets, "give the points at which the velocity is wanted");
  const targets = given.targets === undefined ? count : countPoints("targets", given.targets, 3);
  const bytes = bytesFor(count, Math.max(0, ...systems.map(({ dimension }) => dimension)), targets);
  const size = { what: `${count} elements and ${targets} targets`, bytes };
  const work = atPlace(readOwnPlace(given), size, (place) => velocityAt(place, given, systems, goal));
  return (await runTimed(work, readRunOptions(given))) as VelocityResult<Output>;
}

/** What {@link tuneVelocity} found. */
export interface VelocityTuning {
  /** Spread these into later calls of `inducedVelocity` on similar elements. */
  readonly method: Pick<VelocityOptions, "leafSize" | "acceptance">;
  /** Of the best run, and how many runs there were. */
  readonly cost: number;
  readonly info: VelocityInfo;
  readonly runs: number;
}

/**
 * Searches for the leaf size and the threshold at which these very elements are cheapest, in up to 40 runs. Options that
 * are given stay fixed.
 *
 * @param costOf By default the cost model, applied to the interactions of a run. To go by the clock, pass `(info) => info.seconds`.
 */
export async function tuneVelocity<const Output extends VelocityOutput = "velocity">(
  options: VelocityOptions<Output>,
  costOf?: (info: VelocityInfo) => number,
): Promise<VelocityTuning> {
  const given = readObject("options", options, OPTIONS);
  const systems = readSystems(given);
  readRunOptions(given);
  const all = systems.reduce((sum, { count, kinds, coreRadius }) => sum + count * COSTS[kinds[coreRadius ? 0 : 1]], 0);
  const best = await searchSizes<VelocityInfo>(
    options,
    async (sizes) => (await inducedVelocity({ ...options, method: options.method ?? "fmm", ...sizes })).info,
    costOf === undefined ? (info) => costOfRun(all / (countOf(systems) || 1), info) : costOf,
  );
  const { scheme, leafSize, acceptance } = best.info;
  return { ...best, method: scheme === "direct" ? {} : { leafSize, ...(acceptance && { acceptance }) } };
}
