import { type Kernel, run, type Work, within } from "@farfield/core";
import { readObject, together } from "@farfield/fmm/internal";
import { VolumeField } from "../field/field.js";
import { depthWarning, Refiner, resolve, tailsOf, worstOf } from "../field/refinement.js";
import { type Sampler, type Samples, sampleCells } from "../field/sampling.js";
import { largestOf, normOf, normsOf, type Series, sumOf } from "../field/series.js";
import { readSource, type Source } from "../field/source.js";
import { cutoffAt, HIGHEST_ORDER, orderFor } from "../heuristics.js";
import {
  CELL_OPTIONS,
  type CellOptions,
  checkWaves,
  depthForRadians,
  expectAgreement,
  type OpenSum,
  openSum,
  PLACE_OPTIONS,
  type Place,
  type Resolution,
  readForm,
  readResolution,
  readVolumePlace,
  type VolumeRunOptions,
} from "../request.js";
import { type Form, inputOf, outputOf, powerOf, wavenumberOf } from "../tables/operator.js";
import { aliasingOf, harmOf, roughIn } from "./judgement.js";
import type { PotentialInfo } from "./plan.js";
import { meanWarnings } from "./warnings.js";

/** The options of {@link volumePotential}. */
export interface VolumePotentialOptions<Output extends string = string> extends CellOptions, VolumeRunOptions {
  /** Laplace's, Yukawa's, Helmholtz's, Stokes's, Kelvin's or Biot and Savart's, in three dimensions. */
  readonly kernel: Kernel<string, Output>;
  /** The density of the kernel's first input. It counts as zero outside an open domain. */
  readonly source: Source;
  /** The kernel's first by default. */
  readonly output?: NoInfer<Output> | undefined;
}

interface Job extends Resolution {
  readonly form: Form;
  readonly sampler: Sampler;
  readonly place: Place;
}

/** The check samples at this many more nodes, and uses surfaces of this many more points, which leave a tenth of the error or less. */
const [MORE_NODES, MORE_ORDER, LEFT_OVER] = [3, 2, 0.1];

/** The share of the tolerance that each of the three errors may take. */
const SHARE = 0.5;

function* withSum<Result>(
  { place, form, basis }: Job,
  { cells }: Series,
  order: number,
  use: (opened: OpenSum) => Work<Result>,
): Work<Result> {
  const opened = yield* within(0, 0.5, openSum(place, { form, cells, basis, order }));
  try {
    return yield* within(0.5, 1, use(opened));
  } finally {
    opened.workspace.dispose();
  }
}

/** Samples again at other nodes, and measures what that changes in the potential. */
function* checkSampling({ sampler, basis, place }: Job, { sum }: OpenSum, source: Samples, potential: Series) {
  const nodeCount = basis.degree + 1 + MORE_NODES;
  const finer = yield* within(
    0,
    0.5,
    sampleCells(sampler, source.cells, basis, { nodeCount, cluster: place.cluster }),
    "check",
  );
  const [better, aliasing] = [yield* within(0.5, 0.8, sum(finer.coefficients), "check"), aliasingOf(finer, nodeCount)];
  const bias = aliasing ? normOf(yield* within(0.8, 1, sum(aliasing.coefficients), "check")) : 0;
  return { finer, better, error: (normOf(sumOf(better, potential, -1)) + bias) / (normOf(better) || 1) };
}

/**
 * Refines until three errors are within the tolerance: that of the potential's own series, which its tails show; that
 * of sampling the source; and that of the far field. The last two are measured against a finer run, whose result is kept.
 */
function* solve(job: Job): Work<{ series: Series; known: Partial<PotentialInfo> }> {
  const { form, sampler, frame, basis, tolerance, place, minDepth, maxDepth } = job;
  yield* expectAgreement(
    place.cluster,
    { "the domain": frame, "the resolution": [tolerance, basis.degree, minDepth, maxDepth] },
    form,
  );
  const [power, target] = [powerOf(form), SHARE * tolerance];
  const refiner = new Refiner(job, Math.max(sampler.width, outputOf(form).components.length) * basis.size);
  let [cells, order, allowed] = [
    refiner.start(frame, [sampler]),
    orderFor(tolerance / LEFT_OVER, frame.aspects),
    target,
  ];
  let source: Samples | undefined;

  for (let round = 0; ; round++) {
    // No one knows how many rounds there will be, so each takes half of the progress that is left.
    const at = (share: number) => 1 - (1 - share / 2) / 2 ** round;
    const sampling = resolve(
      sampler,
      { cells, basis, earlier: source },
      { refiner, cluster: place.cluster },
      (samples) => {
        const harm = harmOf(samples, power);
        return (cell) => harm(cell) > allowed;
      },
    );
    const own: Samples = yield* within(at(0), at(0.2), sampling);
    [source, cells] = [own, own.cells];
    const checked = yield* within(
      at(0.2),
      at(0.8),
      withSum(job, own, order, function* (opened) {
        const potential = yield* within(0, 0.3, opened.sum(own.coefficients));
        cells = refiner.split(cells, roughIn(potential, target, power, cutoffAt(order)));
        return cells === own.cells ? yield* within(0.3, 1, checkSampling(job, opened, own, potential)) : undefined;
      }),
    );
    if (!checked) continue;

    // Where the two samplings differ is where the error comes from.
    const changes = normsOf(sumOf(checked.finer, own, -1), "all");
    const harm = harmOf(checked.finer, power);
    const blame = changes.map((change, cell) => change * own.cells.halfWidth(cell) ** power);
    if (checked.error > target) {
      const [worst, share] = [largestOf(blame), Math.min(0.25, target / checked.error)];
      const worstHarm = own.cells.leaves.reduce((most, _, cell) => Math.max(most, harm(cell)), 0);
      allowed = Math.min(allowed, share * worstHarm) || allowed;
      cells = refiner.split(cells, (cell) => blame[cell] > share * worst || harm(cell) > allowed);
      if (cells !== own.cells) continue;
    }

    let { better: series } = checked;
    for (;;) {
      order += MORE_ORDER;
      const before = series;
      const { description, potential } = yield* within(
        at(0.8),
        at(1),
        withSum(job, own, order, function* ({ sum, description }) {
          return { description, potential: yield* sum(checked.finer.coefficients) };
        }),
        "check",
      );
      series = potential;
      const far = (LEFT_OVER * normOf(sumOf(series, before, -1))) / (normOf(series) || 1);
      const tails = tailsOf(series).error;
      if (far > Math.max(target, checked.error) && order + MORE_ORDER <= HIGHEST_ORDER) continue;

      const estimatedError = Math.hypot(far, tails, checked.error);
      const warnings = meanWarnings(form, checked.finer, Math.max(tolerance, checked.error));
      if (largestOf(checked.finer.largest) === 0)
        warnings.push("source is zero at every sample; if it is very narrow, raise minDepth.");
      if (estimatedError > tolerance) {
        const [name, worst] =
          checked.error > tails ? ["source", worstOf(blame)] : [`The ${form.output}`, worstOf(normsOf(series, "tail"))];
        const cancels = `The ${form.output} cancels to rounding, so its relative error is about ${estimatedError.toExponential(1)}.`;
        warnings.push(
          far > Math.max(tails, checked.error) ? cancels : depthWarning(name, cells, worst, estimatedError, tolerance),
        );
      }
      return { series, known: { ...description, estimatedError, warnings } };
    }
  }
}

/**
 * The integral of a kernel times a source over a box, as a field on that box. For `laplace3d()` it solves −Δu = source.
 * Its relative L2 error is at most the tolerance, or `info.warnings` says what was reached.
 *
 * @example
 * ```ts
 * const potential = await volumePotential({
 *   kernel: laplace3d(),
 *   source: (x, y, z) => Math.exp(-50 * (x * x + y * y + z * z)),
 *   domain: { min: [-1, -1, -1], max: [1, 1, 1] },
 *   tolerance: 1e-8,
 * });
 * potential.at([0, 0, 0, 0.5, 0, 0]);
 * ```
 */
export function volumePotential<Output extends string>(
  options: VolumePotentialOptions<Output>,
): Promise<VolumeField<PotentialInfo>> {
  return together(options, async () => {
    const [start, timings] = [performance.now(), {}];
    const given = readObject("options", options, ["kernel", "source", "output", ...CELL_OPTIONS, ...PLACE_OPTIONS]);
    // A field brings its own domain.
    const own = given.source instanceof VolumeField ? given.source : undefined;
    const resolution = readResolution({
      ...given,
      domain: given.domain ?? own?.domain,
      boundary: given.boundary ?? own?.boundary,
    });
    const { frame, basis, tolerance, maxDepth } = resolution;
    const [form, place] = [readForm(given, frame), readVolumePlace(given)];
    const sampler = readSource("source", given.source, frame, given.parameters, inputOf(form).components.length);
    checkWaves(form, frame, orderFor(tolerance / LEFT_OVER, frame.aspects) + MORE_ORDER);
    const waves = Math.abs(form.kernel.wavenumber?.re ?? 0) / wavenumberOf(form.kernel) || 0;
    const forWaves = Math.min(depthForRadians(form, frame, basis.degree / 3 / waves), maxDepth ?? Infinity);
    const minDepth = Math.max(resolution.minDepth, forWaves, depthForRadians(form, frame));

    const { series, known } = await run(solve({ ...resolution, minDepth, form, sampler, place }), place, timings);
    const warnings = [...(own?.info.warnings ?? []), ...(known.warnings ?? [])];
    const info = { ...known, warnings, timings, seconds: (performance.now() - start) / 1000 };
    return new VolumeField<PotentialInfo>(series, outputOf(form).components, tolerance, info);
  });
}
