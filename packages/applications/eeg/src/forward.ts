// From sources to readings: R Π (T A⁻¹ B + W), where Π takes the mean over the scalp away and R reads the potential.
// It is applied to each source, or its transpose to each reading.
import { FarfieldError, run } from "@farfield/core";
import { expectOneOf, readObject, stepOf } from "@farfield/fmm/internal";
import {
  ASSEMBLY_OPTIONS,
  assemble,
  type Matrix,
  product,
  readSettings,
  type System,
} from "@farfield/solver-bem/internal";
import { equationsBy, formulations } from "./formulations/all.js";
import { type Equations, potentialLayer } from "./formulations/equations.js";
import { type Model, modelOf, scalpMeans } from "./model.js";
import { type Choices, readChoices, solveAll } from "./solver.js";
import { type Sources, sourcesOf } from "./sources.js";
import type { Formulation, HeadInfo, HeadOptions } from "./types.js";

/** A real matrix: the product with it, or with its transpose. */
export type LinearMap = (x: Float64Array, isTransposed: boolean) => Promise<Float64Array>;

/** The most numbers of a result, which take 2 GB. */
const MOST_READINGS = 2 ** 28;

const HEAD_OPTIONS = [
  "head",
  "dipoles",
  "patches",
  "formulation",
  "solver",
  "preconditioner",
  "residual",
  ...ASSEMBLY_OPTIONS,
];

/** One job, from its checked options to its end. */
export class Forward {
  readonly model: Model;
  readonly sources: Sources;
  readonly equations: Equations;
  readonly choices: Choices;
  readonly warnings: string[];
  private readonly formulation: Formulation;
  private readonly start: number;
  private readonly matrices: Matrix[] = [];

  private constructor(model: Model, sources: Sources, formulation: Formulation, choices: Choices, start: number) {
    [this.model, this.sources, this.formulation, this.choices, this.start] = [
      model,
      sources,
      formulation,
      choices,
      start,
    ];
    [this.equations, this.warnings] = [equationsBy[formulation](model, sources), [...sources.warnings]];
  }

  /** Checks the options, which may have `more` names, and frees the job's memory once `use` has ended. */
  static async run<Result>(
    options: HeadOptions,
    more: readonly string[],
    use: (job: Forward) => Promise<Result>,
  ): Promise<Result> {
    const start = performance.now();
    readObject("options", options, [...HEAD_OPTIONS, ...more]);
    const { formulation = "symmetric" } = options;
    expectOneOf("formulation", formulation, formulations);
    const choices = readChoices(options, readSettings(options));
    const { signal, onProgress, tolerance } = choices;
    onProgress?.({ stage: "geometry", fraction: 0 });
    const model = await run(modelOf(options.head), { signal });
    const job = new Forward(
      model,
      await run(sourcesOf(options, model, tolerance), { signal }),
      formulation,
      choices,
      start,
    );
    try {
      const result = await use(job);
      onProgress?.({ stage: "output", fraction: 1 });
      return result;
    } finally {
      for (const matrix of job.matrices) matrix.dispose();
    }
  }

  /** A system other than the head's own, which is assembled on first use. */
  mapOf(system: System): LinearMap {
    const { signal } = this.choices;
    let matrix: Matrix | undefined;
    return async (x, isTransposed) => {
      if (!matrix) {
        const settings = { ...this.choices, assembly: "auto", acceleration: undefined } as const;
        matrix = await run(assemble(system, settings, isTransposed), { signal });
        this.matrices.push(matrix);
        this.warnings.push(...matrix.info.warnings);
      }
      return run(product(matrix, isTransposed, x, isTransposed ? system.columns : system.rows), { signal });
    };
  }

  /** A row for each of `count` readings, with a number for each source. */
  async read(
    count: number,
    reading: LinearMap,
    reciprocity: boolean,
  ): Promise<{ values: Float64Array; info: () => HeadInfo }> {
    const { model, sources, equations, choices } = this;
    const { system, space, recovery } = equations;
    if (count * sources.count > MOST_READINGS) {
      const problem = `${count} rows for ${sources.count} sources are more than the limit of ${MOST_READINGS} numbers`;
      throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; take fewer sources at a time.`);
    }
    const values = new Float64Array(count * sources.count);
    const [load, layers, direct] = [equations.load, recovery?.layers, recovery?.direct].map(
      (own) => own && this.mapOf(own),
    );
    const [referenced, size] = referenceOf(model, space);
    const unit = (length: number, index: number) => new Float64Array(length).fill(1, index, index + 1);
    const added = (a: Float64Array, b: Float64Array) => a.map((x, at) => x + b[at]);
    const loadOf = load as LinearMap;

    const bySource = {
      sideOf: (source: number) => loadOf(unit(sources.count, source), true),
      async take(source: number, x: Float64Array) {
        const own = unit(sources.count, source);
        const potential =
          layers && direct ? added(await layers(x, false), await direct(own, true)) : x.subarray(0, size);
        for (const [row, value] of (await reading(referenced(potential, false), false)).entries())
          values[row * sources.count + source] = value;
      },
    };
    const byReading = {
      async sideOf(row: number) {
        const weights = referenced(await reading(unit(count, row), true), true);
        if (direct) values.set(await direct(weights, false), row * sources.count);
        return layers ? layers(weights, true) : new Float64Array(system.rows).map((_, at) => weights[at] ?? 0);
      },
      async take(row: number, x: Float64Array) {
        for (const [source, value] of (await loadOf(x, false)).entries()) values[row * sources.count + source] += value;
      },
    };
    const solves = reciprocity
      ? { ...byReading, count, isTransposed: true }
      : { ...bySource, count: sources.count, isTransposed: false };
    const solved = await solveAll(model, equations, { ...choices, ...stepOf(choices, 0.02, 0.99) }, solves);
    if (!values.every(Number.isFinite))
      throw new FarfieldError("OVERFLOW", "The result is beyond double precision; use other units.");
    const info = () => ({
      ...{ formulation: this.formulation, unknowns: system.rows, reciprocity, ...solved },
      ...{ seconds: (performance.now() - this.start) / 1000, warnings: [...this.warnings, ...solved.warnings] },
    });
    return { values, info };
  }
}

/** Π, and the length of a potential. */
function referenceOf(model: Model, space: Equations["space"]) {
  const [{ numbers, width }, size] = potentialLayer(model, space);
  const [means, bodies] = [scalpMeans(model, numbers, size), new Int32Array(size)];
  for (const [at, number] of numbers.entries()) bodies[number] = model.bodies.pieces[Math.floor(at / width)];
  const referenced = (x: Float64Array, isTransposed: boolean): Float64Array => {
    const totals = new Float64Array(means.length);
    for (const [at, body] of bodies.entries()) totals[body] += (isTransposed ? 1 : means[body][at]) * x[at];
    return x.map((value, at) => value - totals[bodies[at]] * (isTransposed ? means[bodies[at]][at] : 1));
  };
  return [referenced, size] as const;
}
