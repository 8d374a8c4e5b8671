import { boxAround, cross, dot, minus, norm, pointAt, unit } from "@farfield/mesh/internal";
import { ANISOTROPY } from "../heuristics.js";
import { checkNames, readLength, readRidgeAngle } from "../options.js";
import { linesOf } from "../surface/lines.js";
import { readSurface } from "../surface/read.js";
import { fansOf, sheetsByAngle } from "../surface/sheets.js";
import type { CurvatureMetricOptions, SurfaceOptions } from "../types.js";
import { bendingOf, fitAround, metricOf } from "./fit.js";
import { intersection, isotropic, type Tensor, tensorOf } from "./tensor.js";

/** How a surface and its lines bend. */
export interface Curvature {
  /** The integral of the larger principal curvature. It is a length. */
  readonly total: number;
  metricFor(deviation: number, maxSize?: number): Float64Array;
}

export function curvatureOf({ mesh, ridgeAngle }: SurfaceOptions): Curvature {
  const angle = readRidgeAngle(ridgeAngle);
  const sheets = sheetsByAngle(readSurface(mesh), angle);
  const { vertices } = sheets.mesh;
  const step = (from: number, to: number) => minus(pointAt(vertices, to), pointAt(vertices, from));
  const bends = Array.from({ length: vertices.length / 3 }, (): Tensor[] => []);
  let total = 0;
  for (const fan of fansOf(sheets)) {
    const fit = fitAround(sheets, fan);
    const bending = bendingOf(fit, [fit.hessianOf((other) => dot(fit.normal, step(fit.vertex, other)))]);
    bends[fit.vertex].push(metricOf(bending, ...bending.rates));
    total += fit.area * bending.rates[0];
  }
  for (const { vertices: chain } of linesOf(sheets, angle).lines) {
    for (let at = 1; at + 1 < chain.length; at++) {
      // That of the circle through three vertices.
      const [before, after, chord] = [
        step(chain[at - 1], chain[at]),
        step(chain[at], chain[at + 1]),
        step(chain[at - 1], chain[at + 1]),
      ];
      bends[chain[at]].push(tensorOf([unit(chord)], [(2 * norm(cross(unit(before), unit(after)))) / norm(chord)]));
    }
  }
  // A chord of length h lies κh²/8 from its arc.
  const metricFor = (deviation: number, maxSize = boxAround(vertices).diagonal) =>
    Float64Array.from(
      bends.flatMap((own) => {
        const wanted = own.map((bend) => bend.map((entry) => entry / (8 * deviation)));
        const least = Math.max(maxSize ** -2, ...wanted.map(([xx, yy, zz]) => (xx + yy + zz) / ANISOTROPY ** 2));
        return wanted.reduce((all, one) => intersection(all, one), isotropic(least));
      }),
    );
  return { total, metricFor };
}

/** The metric whose edges lie about `deviation` from the surface, and from its curved lines: six numbers for each vertex. */
export function curvatureMetric(options: CurvatureMetricOptions): Float64Array {
  checkNames("curvatureMetric", options, ["mesh", "deviation", "maxSize", "ridgeAngle"]);
  const deviation = readLength("deviation", options.deviation);
  const maxSize = options.maxSize === undefined ? undefined : readLength("maxSize", options.maxSize);
  return curvatureOf(options).metricFor(deviation, maxSize);
}
