// The kernel between the nodes of two sides of a field.
import { complex, parameter } from "@farfield/codegen";
import {
  axesOf,
  type ComplexNumber,
  composeKernel,
  field,
  type Kernel,
  type QuantityDefinition,
  tensor,
} from "@farfield/core";
import { helmholtz3d, laplace3d } from "@farfield/fmm";
import { home } from "../home.js";

/** What a node carries: its weight, or that times its direction, its curl, or its direction again. */
export type Carried = "weight" | "direction" | "curl" | "normal";

/** A kernel, and what each of its inputs and outputs is at a node. */
export interface NodeKernel {
  readonly kernel: Kernel;
  readonly inputs: Readonly<Record<string, Carried>>;
  readonly outputs: Readonly<Record<string, Carried>>;
}

/** Which layers a side has. */
export interface Presence {
  readonly value?: unknown;
  readonly slope?: unknown;
}

const only = <Value>(...entries: (readonly [isThere: unknown, name: string, value: Value])[]): Record<string, Value> =>
  Object.fromEntries(entries.flatMap(([isThere, name, value]) => (isThere ? [[name, value]] : [])));

/**
 * `isCurled` puts the slope of a double layer in the form −S curl + k² S n, whose kernel is only weakly singular. Its
 * curls and normals travel in channels of their own, and so do the dipoles, whose slope must then not be taken again.
 */
export function nodeKernel(
  test: Presence,
  trial: Presence,
  wavenumber: ComplexNumber | undefined,
  isCurled: boolean,
): NodeKernel {
  const plain: Kernel = wavenumber ? helmholtz3d({ wavenumber }) : laplace3d();
  const [hasDipoles, hasGradient] = [
    trial.slope && (!isCurled || test.value),
    test.slope && (!isCurled || trial.value),
  ];
  const extra = [
    [isCurled, "curls", "curl"],
    [isCurled && wavenumber, "normals", "normal"],
  ] as const;
  const inputs = only<Carried>([trial.value, "charges", "weight"], [hasDipoles, "dipoles", "direction"], ...extra);
  const outputs = only<Carried>([test.value, "potential", "weight"], [hasGradient, "gradient", "direction"], ...extra);
  if (!isCurled) return { kernel: plain, inputs, outputs };

  const axes = axesOf(3);
  const k = complex(parameter(0), wavenumber?.im ? parameter(1) : 0);
  const charges = wavenumber ? 6 : 3;
  const dipoles = trial.value ? charges + 1 : charges;
  const normals = tensor(axes, 1, (axis) => field(3 + axis).times(k));
  const pick = (carried: Record<string, Carried>, all: Record<string, QuantityDefinition>) =>
    Object.fromEntries(Object.keys(carried).map((name) => [name, all[name]]));
  const { basis, parameters, scaling } = plain;
  const kernel = composeKernel({
    ...{ name: `layers of ${plain.name}`, dimension: 3, parameters, scaling, wavenumber: plain.wavenumber, home },
    ...{
      complex: Boolean(wavenumber),
      basis: complex(basis[0][0], basis[1]?.[0] ?? 0),
      plain: { input: "curls", output: "curls" },
    },
    inputs: pick(inputs, {
      charges: tensor([""], 0, () => field(charges)),
      dipoles: tensor(axes, 1, (axis) => field(dipoles).derivative(axis)),
      curls: tensor(axes, 0, field),
      normals,
    }),
    outputs: pick(outputs, {
      potential: tensor([""], 0, () => (trial.value ? field(charges).plus(field(dipoles)) : field(dipoles))),
      gradient: tensor(axes, 1, (axis) => field(charges).derivative(axis)),
      curls: tensor(axes, 0, (axis) => field(axis).times(-1)),
      normals,
    }),
  });
  return { kernel, inputs, outputs };
}
