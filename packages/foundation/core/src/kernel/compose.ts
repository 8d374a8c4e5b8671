import { type ComplexLike, complex, constant, type Expression, isReal, product, sum } from "@farfield/codegen";
import type { Kernel, PlainForm, Quantity, Term } from "../plugs/kernel.js";
import type { Field } from "./field.js";

/** An input or an output, as the author of a kernel states it. */
export interface QuantityDefinition {
  /** The components by name, in order. A scalar's one component is named `""`. */
  readonly fields: Readonly<Record<string, Field>>;
  /** See {@link Quantity.derivatives}. */
  readonly derivatives: number;
}

/** The argument of {@link composeKernel}. */
export interface KernelDefinition<Input extends string, Output extends string, Plain extends PlainForm<Input, Output>>
  extends Omit<Kernel<Input, Output, Plain>, "inputs" | "outputs" | "basis" | "channels"> {
  /** One function of target − source, or a matrix of them by rows. */
  readonly basis: ComplexLike | readonly (readonly ComplexLike[])[];
  /** If true, every component is a complex number: re, then im. */
  readonly complex?: boolean | undefined;
  readonly inputs: Readonly<Record<Input, QuantityDefinition>>;
  readonly outputs: Readonly<Record<Output, QuantityDefinition>>;
}

/** Adds up terms with the same derivative of the same field, and drops those that vanish. */
function merged(terms: readonly Term[]): Term[] {
  const byKind = new Map<string, Term>();
  for (const term of terms) {
    const key = `${term.field} ${term.axes}`;
    byKind.set(key, { ...term, coefficient: sum(byKind.get(key)?.coefficient ?? 0, term.coefficient) });
  }
  return [...byKind.values()].filter(({ coefficient }) => coefficient !== constant(0));
}

const block = ({ re, im }: { re: Expression; im: Expression }) => [
  [re, product(-1, im)],
  [im, re],
];

function realQuantity({ fields, derivatives }: QuantityDefinition, isComplex: boolean, isInput: boolean): Quantity {
  const parts = isComplex ? [0, 1] : [0];
  const components = Object.keys(fields).flatMap((name) =>
    isComplex ? ["re", "im"].map((part) => (name ? `${name}_${part}` : part)) : [name],
  );
  const terms = Object.values(fields).flatMap((component) =>
    parts.map((own) =>
      component.terms.flatMap(({ field, axes, coefficient }) =>
        parts.map((part) => {
          const matrix = block(coefficient);
          return {
            field: field * parts.length + part,
            axes,
            coefficient: isInput ? matrix[part][own] : matrix[own][part],
          };
        }),
      ),
    ),
  );
  return { components, derivatives, terms: terms.map(merged) };
}

/**
 * Makes a kernel from a basis and from how its inputs and outputs combine fields. Where the combinations hold
 * `position`, the whole must still depend on target − source alone.
 */
export function composeKernel<
  Input extends string,
  Output extends string,
  const Plain extends PlainForm<Input, Output>,
>({ complex: isComplex = false, ...definition }: KernelDefinition<Input, Output, Plain>): Kernel<Input, Output, Plain> {
  const given = (Array.isArray(definition.basis) ? definition.basis : [[definition.basis]]) as ComplexLike[][];
  // With a real scalar basis, real and imaginary parts travel as channels of their own.
  const asBlocks = isComplex && !(given.flat().length === 1 && isReal(given[0][0]));
  const basis = asBlocks
    ? given.flatMap((row) => [0, 1].map((part) => row.flatMap((entry) => block(complex(entry))[part])))
    : given.map((row) => row.map((entry) => complex(entry).re));
  const side = <Name extends string>(quantities: Readonly<Record<Name, QuantityDefinition>>, isInput: boolean) =>
    Object.fromEntries(
      Object.entries<QuantityDefinition>(quantities).map(([name, quantity]) => [
        name,
        realQuantity(quantity, isComplex, isInput),
      ]),
    ) as Record<Name, Quantity>;
  const [inputs, outputs] = [side(definition.inputs, true), side(definition.outputs, false)];
  const channelsOf = (quantities: Record<string, Quantity>, width: number) =>
    Object.values(quantities).flatMap(({ terms }) => terms.flat().map(({ field }) => Math.floor(field / width) + 1));
  const channels = Math.max(1, ...channelsOf(inputs, basis[0].length), ...channelsOf(outputs, basis.length));
  return { ...definition, basis, channels, inputs, outputs };
}
