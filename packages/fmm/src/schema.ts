// Readers for nested settings, which may come from a program or from a case file. An error names the path to the value.
import { checkFinite, checkWhole, countPoints, FarfieldError, runSync } from "@farfield/core";
import { expect, expectOneOf, listed, readObject } from "./expect.js";

/** Checks a value, and returns a copy of it with its defaults. */
export type Reader<Value> = (path: string, value: unknown) => Value;

/** What a reader returns. */
export type Read<Some> = Some extends Reader<infer Value> ? Value : never;

const numberThat =
  (test: (value: number) => boolean, remedy: string): Reader<number> =>
  (path, value) => {
    expect(Number.isFinite(value) && test(value as number), path, value, remedy);
    return value as number;
  };

export const finite = numberThat(() => true, "give a finite number");
export const positive = numberThat((value) => value > 0, "give a positive number");
export const nonNegative = numberThat((value) => value >= 0, "give a number of at least 0");

export const whole =
  (least: number, most?: number): Reader<number> =>
  (path, value) => {
    checkWhole(path, value as number, least, most);
    return value as number;
  };

export const flag: Reader<boolean> = (path, value) => {
  expect(typeof value === "boolean", path, value, "give true or false");
  return value;
};

export const oneOf =
  <const Name extends string>(names: readonly Name[]): Reader<Name> =>
  (path, value) => {
    expect(value !== undefined, path, value, `give ${listed(names)}`);
    expectOneOf(path, value, names);
    return value as Name;
  };

/** A flat array with `width` numbers for each point. */
export const points =
  (width: number): Reader<Float64Array> =>
  (path, value) => {
    countPoints(path, value, width);
    runSync(checkFinite(path, value as ArrayLike<number>));
    return Float64Array.from(value as ArrayLike<number>);
  };

/** One point. */
export const vector =
  (width: number): Reader<number[]> =>
  (path, value) => {
    const length = countPoints(path, value, 1);
    if (length !== width)
      throw new FarfieldError("LENGTH_MISMATCH", `${path} has length ${length}; give ${width} numbers.`);
    return [...points(1)(path, value)];
  };

export const listOf =
  <Value>(reader: Reader<Value>): Reader<Value[]> =>
  (path, value) => {
    expect(Array.isArray(value), path, value, "give a list");
    return Array.from(value as unknown[], (each, index) => reader(`${path}[${index}]`, each));
  };

/** A value that may be left out, and is then `fallback`. */
export const optional =
  <Value, const Fallback = undefined>(reader: Reader<Value>, fallback?: Fallback): Reader<Value | NoInfer<Fallback>> =>
  (path, value) =>
    value === undefined ? (fallback as Fallback) : reader(path, value);

/** An object with these fields, and no others but those that are `ignored`. The path of the outermost is empty. */
export const fields =
  <Readers extends Readonly<Record<string, Reader<unknown>>>>(
    readers: Readers,
    ignored: readonly string[] = [],
  ): Reader<{ [Name in keyof Readers]: Read<Readers[Name]> }> =>
  (path, value) => {
    const given = readObject(path || "options", value, [...Object.keys(readers), ...ignored]);
    const entries = Object.entries(readers).map(([name, read]) => [
      name,
      read(path ? `${path}.${name}` : name, given[name]),
    ]);
    return Object.fromEntries(entries);
  };
