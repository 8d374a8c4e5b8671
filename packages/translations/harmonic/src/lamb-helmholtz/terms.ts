// Tells from a kernel's terms whether it is a flow, and so needs only two potentials.
import { constant } from "@farfield/codegen";
import { type Field, field, type Kernel, type Term } from "@farfield/core";

/** A component of the velocity: the curl of the fields 0 to 2 and, with sources, less the gradient of the field 3. @internal */
export function flowOf(axis: number, hasSources: boolean): Field {
  const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
  const curl = field(k).derivative(j).minus(field(j).derivative(k));
  return hasSources ? curl.minus(field(3).derivative(axis)) : curl;
}

const nameOf = (terms: readonly Term[]) =>
  terms
    .filter(({ coefficient }) => coefficient !== constant(0))
    .map(({ field, axes, coefficient }) => `${field} ${axes} ${coefficient.id}`)
    .sort()
    .join();

/** The velocity's components and their first derivatives, by the names of their terms. */
function velocityTerms({ channels }: Kernel): Map<string, Term> {
  const known = new Map<string, Term>();
  for (const axis of [0, 1, 2]) {
    for (const axes of [[], [0], [1], [2]]) {
      const { terms } = flowOf(axis, channels === 4).derivative(...axes);
      const name = nameOf(terms.map((term) => ({ ...term, coefficient: term.coefficient.re })));
      known.set(name, { field: axis, axes, coefficient: constant(1) });
    }
  }
  return known;
}

/** The side of a kernel whose components are all velocities or their gradients: the outputs, or an adjoint's inputs. */
export function flowSideOf(kernel: Kernel): "inputs" | "outputs" | undefined {
  if (kernel.channels !== 3 && kernel.channels !== 4) return undefined;
  const known = velocityTerms(kernel);
  return (["outputs", "inputs"] as const).find((side) =>
    Object.values(kernel[side]).every(({ terms }) => terms.every((own) => known.has(nameOf(own)))),
  );
}

/** Puts the components of that side in terms of the velocity. */
export function inVelocities(kernel: Kernel): (side: "inputs" | "outputs", terms: readonly Term[]) => readonly Term[] {
  const [known, flowSide] = [velocityTerms(kernel), flowSideOf(kernel)];
  return (side, terms) => (side === flowSide ? [known.get(nameOf(terms)) as Term] : terms);
}
