import { derivative, fold, offset, power, product, valueAt } from "@farfield/codegen";
import type { Kernel } from "@farfield/core";

/**
 * The h of a kernel whose basis is a multiple of exp(−r²/h²), and undefined for any other. That is read from its form:
 * along each axis, (∂K/∂x)/(x·K) has to simplify to the same negative constant.
 */
export function bandwidthOf({
  basis,
  dimension,
  parameters,
}: Pick<Kernel, "basis" | "dimension" | "parameters">): number | undefined {
  const [entry, ...others] = basis.flat();
  if (others.length > 0) return undefined;
  const varies = fold<boolean>(({ kind }, parts) => kind === "offset" || kind === "distance" || parts.includes(true));
  const rates = Array.from({ length: dimension }, (_, axis) => {
    const ratio = product(derivative(entry, axis), power(product(entry, offset(axis)), -1));
    return varies(ratio) ? Number.NaN : valueAt(ratio, [], parameters);
  });
  const bandwidth = Math.sqrt(-2 / rates[0]);
  return bandwidth > 0 && bandwidth < Infinity && rates.every((rate) => rate === rates[0]) ? bandwidth : undefined;
}
