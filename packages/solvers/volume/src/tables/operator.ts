// What the tables have to know about a kernel. All of it is found from the kernel's values.
import { valueAt } from "@farfield/codegen";
import {
  copyReals,
  FarfieldError,
  type Kernel,
  PairTable,
  pairRoutine,
  quote,
  type Scaling,
  type Work,
  type Workspace,
} from "@farfield/core";
import { symmetryCount } from "@farfield/proxy";
import type { Frame } from "../field/frame.js";
import { largestOf } from "../field/series.js";
import { imagesOf, type Symmetry, symmetryOf } from "./symmetry.js";

/** A kernel from its plain input to one output. */
export interface Form {
  readonly kernel: Kernel & { readonly scaling: Scaling };
  readonly output: string;
}

export const inputOf = ({ kernel }: Form) => kernel.inputs[kernel.plain.input];
export const outputOf = ({ kernel, output }: Form) => kernel.outputs[output];

/** The potential of a cell of half-width h grows as this power of h. */
export const powerOf = (form: Form): number => 3 + form.kernel.scaling.degree - outputOf(form).derivatives;

/** |k|, in the caller's units. */
export const wavenumberOf = ({ wavenumber }: Kernel): number => Math.hypot(wavenumber?.re ?? 0, wavenumber?.im ?? 0);

/** The kernel at offsets that are given axis by axis, as a run of values for each output of each input. */
export function* kernelValues(
  workspace: Workspace,
  form: Form,
  parameters: readonly number[],
  coordinates: Float64Array,
): Work<Float64Array> {
  const [count, inputs, outputs] = [coordinates.length / 3, inputOf(form).terms.length, outputOf(form).terms.length];
  const [results, table] = [workspace.reals(inputs * outputs * count), new PairTable()];
  for (let input = 0; input < inputs; input++) {
    table.addSources(0, 1, 1, input * inputs);
    table.endRow(0, count, count, input * outputs * count);
  }
  const identity = Array.from({ length: inputs * inputs }, (_, index) => Number(index % (inputs + 1) === 0));
  const routine = pairRoutine(form.kernel, { inputs: [form.kernel.plain.input], outputs: [form.output] });
  yield* table.batches(workspace, routine, {
    targets: { count, stride: count, coordinates },
    sources: { count: 1, stride: 1, coordinates: workspace.reals(3) },
    ...{ strengths: copyReals(workspace, identity), results, parameters, diameter: 20 },
  });
  return results;
}

export interface Operator extends Form {
  /** Those of the cube that the cells and the kernel both have. The first is the identity. */
  readonly symmetries: readonly Symmetry[];
  /** For each output of each input: the first entry of the kernel that it is a multiple of, and the factor 1, −1 or 0. */
  readonly copies: readonly { readonly of: number; readonly sign: number }[];
  /** About the size of the kernel, with that of 1/(4πr) as 1. */
  readonly strength: number;
  /** Tells the kernel from any other, in this process and the next. */
  readonly content: readonly unknown[];
  /** The same for its basis alone, whose tables Laplace's and Stokes's kernels share. */
  readonly basisContent: readonly unknown[];
}

/** Offsets without any symmetry, and two on a ray that show how fast the kernel grows towards zero. */
const PROBES = [
  [0.71, 0.13, -0.31],
  [-0.17, 0.83, 0.41],
  [0.43, -0.59, 1.03],
];
const CLOSE = [2 ** -20, 2 ** -19].map((length) => PROBES[2].map((x) => x * length));

export function* operatorOf(
  workspace: Workspace,
  form: Form,
  { unit, aspects }: Frame,
  isSymmetric: boolean,
): Work<Operator> {
  const { kernel } = form;
  const all = Array.from({ length: symmetryCount(3) }, (_, number) => symmetryOf(number));
  const points = [...all.flatMap((symmetry) => PROBES.map(symmetry.turn)), ...CLOSE];
  const coordinates = copyReals(
    workspace,
    [0, 1, 2].flatMap((axis) => points.map((point) => point[axis])),
  );
  const length = kernel.scaling.selfSimilar ? 1 : Math.min(1, 1 / wavenumberOf(kernel), unit);
  const values = yield* kernelValues(workspace, form, kernel.scaling.parametersAt(length), coordinates);
  const [inputs, outputs] = [inputOf(form).components, outputOf(form).components];
  const entries = Array.from({ length: inputs.length * outputs.length }, (_, entry) =>
    values.subarray(entry * points.length, (entry + 1) * points.length),
  );

  const [near, farther] = [2, 1].map((back) =>
    Math.max(...entries.map((entry) => Math.abs(entry[points.length - back]))),
  );
  if (powerOf(form) < 1 || near > 6 * farther) {
    const problem = `The ${form.output} of the kernel ${quote(kernel.name)} is too singular to integrate over a volume`;
    throw new FarfieldError("UNSUPPORTED", `${problem}; ask for a smoother output, and differentiate that field.`);
  }

  const largest = Math.max(...entries.map((entry) => largestOf(entry, 0, PROBES.length)));
  const agree = (a: Float64Array, b: Float64Array, sign: number) =>
    PROBES.every((_, probe) => Math.abs(a[probe] - sign * b[probe]) <= 1e-13 * largest);
  const copies = entries.map((entry, own) => {
    if (entry.every((value) => value === 0)) return { of: own, sign: 0 };
    const matches = entries.flatMap((other, of) =>
      [1, -1].flatMap((sign) =>
        agree(entry, other, sign) && Math.abs(entry[0] - sign * other[0]) <= 1e-13 * Math.abs(entry[0])
          ? { of, sign }
          : [],
      ),
    );
    return matches[0];
  });
  // An output such as a curl changes its sign in a mirror.
  const symmetries = (isSymmetric ? all : all.slice(0, 1)).flatMap((symmetry) => {
    const [from, to] = [inputs, outputs].map((names) => imagesOf(names, symmetry));
    const keeps = (handedness: number) =>
      from.every((input, i) =>
        to.every((output, o) => {
          const image = entries[input.place * outputs.length + output.place].subarray(symmetry.number * PROBES.length);
          return agree(image, entries[i * outputs.length + o], handedness * input.sign * output.sign);
        }),
      );
    const handedness = [1, -1].find(keeps);
    const keepsCells = symmetry.turn(aspects).every((aspect, axis) => Math.abs(aspect) === aspects[axis]);
    return handedness && keepsCells ? { ...symmetry, handedness } : [];
  });
  const ranks = [
    kernel.basis.flat(),
    ...[inputOf(form), outputOf(form)].map(({ terms }) => terms.flat().map(({ coefficient }) => coefficient)),
  ];
  const content = [
    ranks.map((list) => list.map(({ rank }) => rank)),
    entries.map((entry) => [...entry.subarray(0, PROBES.length)]),
  ];
  const basisContent = kernel.basis
    .flat()
    .map((entry) => [entry.rank, valueAt(entry, PROBES[0], kernel.scaling.parametersAt(length))]);
  return { ...form, symmetries, copies, strength: 4 * Math.PI * largest, content, basisContent };
}
