import { FarfieldError, type Kernel } from "@farfield/core";
import type { Particles, Quantity } from "@farfield/io";
import { type InputOptions, readInput } from "./input.js";

/** One set of columns in which a file may hold an input of the kernel. */
interface Form extends Quantity {
  /** The name that the reader gets. Columns are named after it, less a plural's s. */
  readonly stem: string;
  readonly input: string;
  readonly lacksImaginary: boolean;
}

/** A complex input may come as `charge_re` and `charge_im`, or as a real `charge`. */
function formsOf(input: string, { components }: Quantity): Form[] {
  const whole = { stem: input, input, components, lacksImaginary: false };
  if (!/(^|_)re$/.test(components[0]) || !input.endsWith("s")) return [whole];
  const real = components.filter((_, index) => index % 2 === 0).map((name) => name.replace(/_?re$/, ""));
  const stems = input === "charges" ? ["charge", "q"] : [input.slice(0, -1)];
  return [...stems.map((stem) => ({ ...whole, stem })), { ...whole, components: real, lacksImaginary: true }];
}

function withImaginary(values: Float64Array): Float64Array {
  const pairs = new Float64Array(2 * values.length);
  for (let index = 0; index < values.length; index++) pairs[2 * index] = values[index];
  return pairs;
}

/** Reads the positions of the sources, and those of the kernel's inputs that the file holds. */
export async function readSources(path: string, kernel: Kernel, options: InputOptions): Promise<Particles> {
  const forms = Object.entries(kernel.inputs).flatMap(([input, quantity]) => formsOf(input, quantity));
  const wanted = Object.fromEntries(forms.map((form) => [form.stem, form]));
  const particles = await readInput(path, { ...options, inputs: wanted });
  const inputs: Record<string, Float64Array> = {};
  for (const [stem, values] of Object.entries(particles.inputs)) {
    const { input, lacksImaginary } = wanted[stem];
    if (input in inputs) {
      throw new FarfieldError("BAD_FILE", `${path} has two sets of columns for the ${input}; remove or rename one.`);
    }
    inputs[input] = lacksImaginary ? withImaginary(values) : values;
  }
  return { ...particles, inputs };
}
