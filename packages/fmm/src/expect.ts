import { type ErrorCode, FarfieldError, quote } from "@farfield/core";

/** What a caller passed, before it is checked. */
export type Options = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Options => typeof value === "object" && value !== null;

export function expect(
  valid: boolean,
  name: string,
  value: unknown,
  remedy: string,
  code: ErrorCode = "INVALID_ARGUMENT",
): asserts valid {
  if (!valid) throw new FarfieldError(code, `${name} is ${quote(value)}; ${remedy}.`);
}

/** Refuses a name that would be ignored: a misspelt or unsupported option must not change a result in silence. */
export function readObject(name: string, given: unknown, known?: readonly string[]): Options {
  expect(isObject(given) && !("length" in given), name, given, "pass an object with named fields");
  const unknown = known && Object.keys(given).find((key) => !known.includes(key) && given[key] !== undefined);
  if (known && unknown !== undefined) {
    throw new FarfieldError(
      "UNSUPPORTED",
      `${quote(unknown)} is not supported in ${name}; use only ${known.join(", ")}.`,
    );
  }
  return given;
}

export const listed = (names: readonly string[]) =>
  names
    .map((name) => quote(name))
    .join(", ")
    .replace(/, (?=[^,]*$)/, " or ");

export function expectOneOf<Name extends string>(
  name: string,
  value: unknown,
  names: readonly Name[],
): asserts value is Name | undefined {
  expect(value === undefined || names.includes(value as Name), name, value, `give ${listed(names)}`);
}
