// The metric with the least error of linear interpolation, by Chaillat, Groth and Loseille ("Metric-based anisotropic mesh
// adaptation for 3D acoustic boundary element methods"): M ∝ det|H|^(−1/(2p + 2)) |H|.
import { run, type Work } from "@farfield/core";
import { boxAround } from "@farfield/mesh/internal";
import * as rules from "../heuristics.js";
import {
  checkNames,
  checkRun,
  inRange,
  readField,
  readLength,
  readMetric,
  readRidgeAngle,
  refuse,
} from "../options.js";
import { readSurface } from "../surface/read.js";
import { fansOf, type Sheets, sheetsByAngle } from "../surface/sheets.js";
import type { MetricMode, OptimalMetric, OptimalMetricOptions } from "../types.js";
import { complexityOf, grade } from "./field.js";
import { type Bending, bendingOf, fitAround, metricOf } from "./fit.js";
import { intersection, isotropic, spectrumOf, type Tensor } from "./tensor.js";

export const METRIC_MODES: readonly MetricMode[] = ["anisotropic", "semi-isotropic", "isotropic"];

const OPTIONS =
  "mesh values complexity mode norm minSize maxSize maxAnisotropy gradation intersect ridgeAngle signal onProgress";

function readRequest(options: OptimalMetricOptions) {
  checkNames("optimalMetric", options, OPTIONS.split(" "));
  const sheets = sheetsByAngle(readSurface(options.mesh), readRidgeAngle(options.ridgeAngle));
  const [count, { diagonal }] = [sheets.mesh.vertices.length / 3, boxAround(sheets.mesh.vertices)];
  const {
    mode = "anisotropic",
    norm = rules.NORM,
    gradation = rules.GRADATION,
    maxAnisotropy = rules.ANISOTROPY,
  } = options;
  const { maxSize = diagonal, minSize = Math.min(rules.LEAST_SIZE * diagonal, maxSize), intersect } = options;
  if (!METRIC_MODES.includes(mode)) refuse("mode", mode, `give one of ${METRIC_MODES.join(", ")}`);
  if (readLength("maxSize", maxSize) < readLength("minSize", minSize))
    refuse("minSize", minSize, `give at most maxSize, ${maxSize}`);
  return {
    ...{ sheets, count, diagonal, mode, minSize, maxSize },
    field: readField(options.values, count),
    complexity: inRange("complexity", options.complexity, 1, rules.MOST_TRIANGLES),
    norm: inRange("norm", norm, 1, 100),
    gradation: inRange("gradation", gradation, 1.1),
    maxAnisotropy: inRange("maxAnisotropy", maxAnisotropy, 1, 1e4),
    intersect: intersect === undefined ? undefined : readMetric("intersect", intersect, count),
  };
}

type Request = ReturnType<typeof readRequest>;

/** Of the field over its largest value, so that its units do not matter. */
function* bendingsOf(sheets: Sheets, { values, width }: Request["field"]): Work<Bending[]> {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const bendings: Bending[] = [];
  for (const fan of fansOf(sheets)) {
    const fit = fitAround(sheets, fan);
    const hessians = Array.from({ length: width }, (_, part) =>
      fit.hessianOf((other) => values[width * other + part] / largest - values[width * fit.vertex + part] / largest),
    );
    if (bendings.push(bendingOf(fit, hessians)) % 256 === 0) yield;
  }
  return bendings;
}

/** A field that bends less than this over the whole mesh is linear but for rounding, and gets an even metric. */
const LEAST_BENDING = 1e-7;

/** The eigenvalues of the optimal metric of complexity 1, before any bound on sizes. */
function unitRatesOf(bendings: readonly Bending[], { mode, norm, maxAnisotropy, diagonal }: Request): number[][] {
  const ratio = mode === "isotropic" ? 1 : maxAnisotropy ** -2;
  let total = 0;
  const all = bendings.map(({ rates, area }) => {
    const fast = Math.max(rates[0], LEAST_BENDING / diagonal ** 2);
    const slow = Math.max(rates[1], LEAST_BENDING / diagonal ** 2, ratio * fast);
    const factor = (fast * slow) ** (-1 / (2 * norm + 2));
    total += area * factor * Math.sqrt(fast * slow);
    return [factor * fast, factor * slow];
  });
  return all.map((rates) => rates.map((rate) => rate / total));
}

function* optimise(request: Request): Work<OptimalMetric> {
  const { sheets, count, mode, minSize, maxSize, gradation, intersect } = request;
  yield { stage: "Hessian", from: 0, to: 0.4 };
  const bendings = yield* bendingsOf(sheets, request.field);
  const [rates, area] = [unitRatesOf(bendings, request), sheets.areas.reduce((sum, one) => sum + one, 0)];

  function* bounded(nominal: number): Work<Tensor[]> {
    const cap = mode === "semi-isotropic" ? rules.SEMI_ISOTROPIC_SIZE * Math.sqrt(area / nominal) : Infinity;
    const clamp = (rate: number) => Math.min(minSize ** -2, Math.max(nominal * rate, Math.min(maxSize, cap) ** -2));
    const own = new Array<Tensor | undefined>(count);
    for (const [index, bending] of bendings.entries()) {
      const [side, other] = [metricOf(bending, clamp(rates[index][0]), clamp(rates[index][1])), own[bending.vertex]];
      own[bending.vertex] = other ? intersection(other, side) : side;
    }
    const metric = Array.from(own, (one = isotropic(maxSize ** -2), vertex) => {
      const both = intersect ? intersection(one, intersect[vertex]) : one;
      return mode === "isotropic" && both !== one ? isotropic(Math.max(...spectrumOf(both).values)) : both;
    });
    yield* grade(sheets.mesh, metric, gradation);
    return metric;
  }

  // The bounds change the complexity, so the scale is found by secants on the logarithms of both.
  let [scale, slope, last] = [Math.log(request.complexity), 1, { scale: Number.NaN, miss: Number.NaN }];
  for (let attempt = 1; ; attempt++) {
    yield { stage: "metric", from: 1 - 0.6 / attempt, to: 1 - 0.6 / (attempt + 1) };
    const metric = yield* bounded(Math.exp(scale));
    const complexity = complexityOf(sheets.mesh, metric);
    const miss = Math.log(complexity / request.complexity);
    const isStuck = Math.abs(miss - last.miss) < 1e-4 && Math.abs(scale - last.scale) > 1;
    if (Math.abs(miss) <= rules.COMPLEXITY_SLACK || isStuck || attempt === rules.MOST_SCALINGS)
      return { metric: Float64Array.from(metric.flat()), complexity };
    if (attempt > 1) slope = Math.max(0.01, Math.min(2, (miss - last.miss) / (scale - last.scale)));
    last = { scale, miss };
    scale -= Math.max(-3, Math.min(3, miss / slope));
  }
}

/** The metric of a given complexity on whose meshes a field is best interpolated. Give it to {@link remesh}. */
export async function optimalMetric(options: OptimalMetricOptions): Promise<OptimalMetric> {
  return run(optimise(readRequest(options)), checkRun(options));
}
