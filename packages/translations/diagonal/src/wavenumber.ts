import { fold } from "@farfield/codegen";
import { type ComplexNumber, FarfieldError, type Kernel, quote } from "@farfield/core";
import { suitsSurfaces } from "@farfield/translation-surface";

const holdsPosition = /* @__PURE__ */ fold<boolean>((part, parts) => part.kind === "position" || parts.includes(true));

/** Whether plane waves can stand for a kernel: a complex one of Helmholtz's equation, whose waves travel. */
export const suitsDiagonal = (kernel: Kernel): boolean =>
  suitsSurfaces(kernel) &&
  kernel.basis.length === 2 &&
  Boolean(kernel.wavenumber?.re) &&
  Object.values(kernel.inputs)
    .concat(Object.values(kernel.outputs))
    .every(({ terms }) => !terms.flat().some(({ coefficient }) => holdsPosition(coefficient)));

/** A single level asks for the wavenumber of every pair of boxes. */
const suited = /* @__PURE__ */ new WeakSet<Kernel>();

/** The wavenumber for lengths in this unit. */
export function wavenumberOf(kernel: Kernel, unit = 1): ComplexNumber {
  if (!kernel.wavenumber || !(suited.has(kernel) || (suitsDiagonal(kernel) && suited.add(kernel))))
    throw new FarfieldError(
      "UNSUPPORTED",
      `kernel ${quote(kernel.name)} is no travelling wave; use the scheme "surface" or "chebyshev".`,
    );
  return { re: kernel.wavenumber.re * unit, im: kernel.wavenumber.im * unit };
}

/** The radians of a wave in one unit of length. Damping counts, since it raises the degree just as much. */
export const radiansPer = ({ re, im }: ComplexNumber): number => Math.hypot(re, im);
