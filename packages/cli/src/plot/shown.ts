import { FarfieldError, type Kernel, quote } from "@farfield/core";

/** What the colours of a picture stand for. */
export interface Shown {
  readonly output: string;
  readonly components: readonly string[];
  /** The index of one component, or undefined for the magnitude of all. */
  readonly component: number | undefined;
  readonly label: string;
}

/** Each output as a whole, and each of its columns, by the names that they have in a table. */
function choicesOf(kernel: Kernel): Map<string, Shown> {
  const choices = new Map<string, Shown>();
  for (const [output, { components }] of Object.entries(kernel.outputs)) {
    choices.set(output.toLowerCase(), { output, components, component: undefined, label: `|${output}|` });
    for (const [component, suffix] of components.entries()) {
      const label = suffix ? `${output}_${suffix}` : output;
      choices.set(label.toLowerCase(), { output, components, component, label });
    }
  }
  return choices;
}

/** By default the job's first output; of a complex scalar its real part, which shows the waves. */
export function chooseShown(kernel: Kernel, firstOutput: string, name: string | undefined): Shown {
  const choices = choicesOf(kernel);
  const first = firstOutput.toLowerCase();
  const shown =
    name === undefined ? (choices.get(`${first}_re`) ?? choices.get(first)) : choices.get(name.toLowerCase());
  if (shown) return shown;
  const known = `${Object.keys(kernel.outputs).join(", ")}, or a column such as ${[...choices.values()].at(-1)?.label}`;
  throw new FarfieldError("INVALID_ARGUMENT", `--plot-field is ${quote(name)}; ${kernel.name} gives ${known}.`);
}

/** One number for each point, from the output's values. */
export function scalarsOf({ components: { length }, component }: Shown, values: Float64Array): Float64Array {
  return Float64Array.from({ length: values.length / length }, (_, point) =>
    component === undefined
      ? Math.hypot(...values.subarray(point * length, (point + 1) * length))
      : values[point * length + component],
  );
}

/** If a whole vector is shown, the indices of its components along two axes: of their real parts, if it is complex. */
export function arrowComponents({ components, component }: Shown, axes: readonly number[]): number[] | undefined {
  const indices = axes.map((axis) => components.findIndex((name) => name.replace(/_re$/, "") === "xyz"[axis]));
  return component === undefined && !indices.includes(-1) ? indices : undefined;
}
