import { checkNames, readField, readRidgeAngle } from "../options.js";
import { readSurface } from "../surface/read.js";
import { fansOf, sheetsByAngle } from "../surface/sheets.js";
import type { FieldOptions } from "../types.js";
import { fitAround, inSpace } from "./fit.js";

/**
 * The second derivatives of a field along the surface, from a quadratic fitted around each vertex: xx, yy, zz, xy, xz, yz for
 * each, with the field's parts innermost. A fit crosses no ridge; a vertex on one gets the mean of the sides, by area.
 */
export function recoverHessian(options: FieldOptions): Float64Array {
  checkNames("recoverHessian", options, ["mesh", "values", "ridgeAngle"]);
  const sheets = sheetsByAngle(readSurface(options.mesh), readRidgeAngle(options.ridgeAngle));
  const count = sheets.mesh.vertices.length / 3;
  const { values, width } = readField(options.values, count);
  const [sums, areas] = [new Float64Array(6 * width * count), new Float64Array(count)];
  for (const fan of fansOf(sheets)) {
    const fit = fitAround(sheets, fan);
    const { vertex, area } = fit;
    areas[vertex] += area;
    for (let part = 0; part < width; part++) {
      const hessian = fit.hessianOf((other) => values[width * other + part] - values[width * vertex + part]);
      for (const [entry, value] of inSpace(fit, hessian).entries())
        sums[width * (6 * vertex + entry) + part] += area * value;
    }
  }
  return sums.map((sum, at) => sum && sum / areas[Math.floor(at / (6 * width))]);
}
