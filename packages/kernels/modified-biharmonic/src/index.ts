import { distance, parameter, power, product, sum } from "@farfield/codegen";
import {
  axesOf,
  composeKernel,
  FarfieldError,
  field,
  hessianAxesOf,
  type Kernel,
  type PlainForm,
  quote,
  type ScalarInput,
  type ScalarOutput,
  tensor,
} from "@farfield/core";
import { regularK0 } from "@farfield/numerics";

/** The argument of {@link modifiedBiharmonic2d}. */
export interface ModifiedBiharmonicOptions {
  /** The β in Δ(β² − Δ), which is 1 over a length. It must be positive. */
  readonly screening: number;
}

/** The kernel that {@link modifiedBiharmonic2d} makes. */
export type ModifiedBiharmonicKernel = Kernel<
  ScalarInput | "quadrupoles" | "octopoles",
  ScalarOutput,
  PlainForm<"charges", "potential">
>;

const EULER = 0.5772156649015329;

function screeningOf(options: ModifiedBiharmonicOptions): number {
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  if (typeof options !== "object" || options === null) {
    throw refuse(`The options of modifiedBiharmonic2d are ${quote(options)}; pass { screening }.`);
  }
  const { screening, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`modifiedBiharmonic2d has no option ${quote(unknown)}; pass { screening }.`);
  if (!(Number.isFinite(screening) && screening > 0)) {
    throw refuse(`screening is ${quote(screening)}; it must be a positive, finite number.`);
  }
  return screening;
}

/** The derivatives by the axes in each name. */
const derivatives = (names: readonly string[]) =>
  tensor(names, names[0].length, (...axes) => field(0).derivative(...axes));

/**
 * The kernel (K₀(βr) + log r)/(2πβ²) in the plane. It solves Δ(β² − Δ)u = δ. Quadrupoles weigh its derivatives by the
 * source's xx, xy, yy, and octopoles those by xxx, xxy, xyy, yyy.
 */
export function modifiedBiharmonic2d(options: ModifiedBiharmonicOptions): ModifiedBiharmonicKernel {
  const screening = screeningOf(options);
  // The two logarithms cancel on paper: K₀(βr) + log r = regularK0(βr) + level. A change of unit leaves the level alone.
  const level = Math.LN2 - Math.log(screening) - EULER;
  const [value, gradient] = [derivatives([""]), derivatives(axesOf(2))];
  return composeKernel({
    name: "modifiedBiharmonic2d",
    dimension: 2,
    basis: product(
      1 / (2 * Math.PI),
      power(parameter(0), -2),
      sum(regularK0(product(parameter(0), distance)), parameter(1)),
    ),
    parameters: [screening, level],
    scaling: { degree: 2, parametersAt: (length) => [screening * length, level], selfSimilar: false },
    inputs: {
      charges: value,
      dipoles: gradient,
      quadrupoles: derivatives(["xx", "xy", "yy"]),
      octopoles: derivatives(["xxx", "xxy", "xyy", "yyy"]),
    },
    outputs: { potential: value, gradient, hessian: derivatives(hessianAxesOf(2)) },
    plain: { input: "charges", output: "potential" },
    // The first derivatives tend to zero, and higher ones have no limit.
    atZero: (input, output, [beta]) =>
      input === "charges" && output === "potential" ? [level / (2 * Math.PI * beta * beta)] : undefined,
    home: import.meta.url,
  });
}
