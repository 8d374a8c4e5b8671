import { type ErrorCode, FarfieldError, quote } from "@farfield/core";

/** The text of one formula, and what messages call it: `formula` or `formula[1][2]`. */
export interface Source {
  readonly label: string;
  readonly text: string;
}

/** An error at an index of the text. Messages count positions from 1. */
export function mistake(
  { label, text }: Source,
  index: number,
  problem: string,
  remedy: string,
  code: ErrorCode = "INVALID_ARGUMENT",
): FarfieldError {
  return new FarfieldError(code, `${label} ${quote(text)} has ${problem} at position ${index + 1}; ${remedy}.`);
}
