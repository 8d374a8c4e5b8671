// Everything that can stand for a function of the position, as a sampler.
import { type ComplexNumber, FarfieldError, quote } from "@farfield/core";
import { expect, isObject } from "@farfield/fmm/internal";
import { readPlaceFormulas } from "@farfield/kernel-formula/internal";
import { VolumeField } from "./field.js";
import { expectSameFrame, type Frame } from "./frame.js";
import { gridSampler, type SampledGrid } from "./grid-source.js";
import { type Sampler, samplerOf, showPoint } from "./sampling.js";

/** A function's value at one point: a number, a complex one, or the components of a vector. */
export type SourceValue = number | ComplexNumber | ArrayLike<number>;

/** A function of the position: as code, as a constant, as a formula in x, y, z and r or one for each component, or as data. */
export type Source =
  | ((x: number, y: number, z: number) => SourceValue)
  | number
  | string
  | readonly (string | number)[]
  | SampledGrid
  | VolumeField;

const MOST_COMPONENTS = 9;

const widthOf = (value: unknown): number =>
  typeof value === "number" ? 1 : !isObject(value) ? 0 : "re" in value ? 2 : Number(value.length) || 0;

function functionSampler(
  name: string,
  source: (...point: number[]) => unknown,
  frame: Frame,
  wanted?: number,
): Sampler {
  const refuse = (value: unknown, point: number[], remedy: string) => {
    const shown =
      isObject(value) && "length" in value ? `[${Array.from(value as never, quote).slice(0, 10)}]` : quote(value);
    const hint = value instanceof Promise ? "the function must not be async" : remedy;
    return new FarfieldError("INVALID_ARGUMENT", `${name} returned ${shown} at ${showPoint(point)}; ${hint}.`);
  };
  // Singularities tend to lie at round coordinates, which this point avoids.
  const probe = frame.min.map((low, axis) => low + (frame.max[axis] - low) / (Math.E + axis));
  const first = wanted === undefined ? source(...probe) : undefined;
  const width = wanted ?? widthOf(first);
  if (!(width > 0)) throw refuse(first, probe, "return a number, { re, im } or an array of numbers");
  const remedy = `return ${["a number", "a number or { re, im }"][width - 1] ?? `an array of ${width} numbers`}`;

  function store(value: unknown, values: Float64Array, at: number, run: number): boolean {
    if (typeof value === "number" ? width > 2 : widthOf(value) !== width) return false;
    const given = value as ArrayLike<unknown> & Partial<ComplexNumber>;
    const parts = typeof value === "number" ? [value, 0] : "re" in given ? [given.re, given.im] : given;
    for (let part = 0; part < width; part++) {
      if (typeof parts[part] !== "number") return false;
      values[at + part * run] = parts[part] as number;
    }
    return true;
  }
  return {
    name,
    width,
    sample(cells, cell, nodes, values) {
      const [[xs, ys, zs], { length }] = [cells.axesOf(cell, nodes), nodes];
      for (let a = 0, at = 0; a < length; a++)
        for (let b = 0; b < length; b++)
          for (let c = 0; c < length; c++, at++) {
            const value = source(xs[a], ys[b], zs[c]);
            if (width === 1 && typeof value === "number") values[at] = value;
            else if (!store(value, values, at, length * length * length))
              throw refuse(value, [xs[a], ys[b], zs[c]], remedy);
          }
    },
  };
}

function formulaSampler(name: string, entries: readonly unknown[], parameters: unknown): Sampler {
  const texts = Array.from(entries, (entry, index) => {
    const label = entries.length > 1 ? `${name}[${index}]` : name;
    expect(typeof entry === "string" || Number.isFinite(entry), label, entry, "give a formula or a finite number");
    return String(entry);
  });
  const formulas = readPlaceFormulas(name, texts, parameters);
  const complex = formulas.findIndex(({ isReal }) => !isReal);
  expect(
    complex < 0 || texts.length === 1,
    `${name}[${complex}]`,
    texts[complex],
    "give a real formula for a component",
  );
  let points: Float64Array[] = [];
  return {
    name,
    width: formulas.length + Number(complex >= 0),
    sample(cells, cell, nodes, values) {
      const [[xs, ys, zs], { length }] = [cells.axesOf(cell, nodes), nodes];
      if (points[0]?.length !== length ** 3) points = [0, 1, 2].map(() => new Float64Array(length ** 3));
      for (let a = 0, at = 0; a < length; a++)
        for (let b = 0; b < length; b++, at += length) {
          points[0].fill(xs[a], at, at + length);
          points[1].fill(ys[b], at, at + length);
          points[2].set(zs, at);
        }
      const parts = complex < 0 ? formulas.map((formula) => formula.at(points)[0]) : formulas[0].at(points);
      for (const [index, part] of parts.entries()) values.set(part, index * part.length);
    },
  };
}

function anySampler(name: string, source: unknown, frame: Frame, parameters: unknown, width?: number): Sampler {
  if (typeof source === "function") return functionSampler(name, source as () => unknown, frame, width);
  if (typeof source === "string" || typeof source === "number") return formulaSampler(name, [source], parameters);
  if (Array.isArray(source) && source.length > 0 && source.length <= MOST_COMPONENTS)
    return formulaSampler(name, source, parameters);
  if (source instanceof VolumeField) {
    expectSameFrame(name, frame, source.series.cells.frame);
    return samplerOf(name, source.series);
  }
  const remedy = "give a function of x, y and z, a formula, a grid as { shape, values }, or a field";
  expect(isObject(source) && !("length" in source), name, source, remedy);
  return gridSampler(name, source, frame);
}

/** Checks a source. If `width` components are wanted and they are two, a real source gets an imaginary part of zero. */
export function readSource(name: string, source: unknown, frame: Frame, parameters: unknown, width?: number): Sampler {
  const sampler = anySampler(name, source, frame, parameters, width);
  if (width === 2 && sampler.width === 1)
    return {
      ...sampler,
      width,
      sample: (cells, cell, nodes, values) => sampler.sample(cells, cell, nodes, values.fill(0)),
    };
  if (width === undefined ? sampler.width <= MOST_COMPONENTS : sampler.width === width) return sampler;
  const [own, wanted] = [
    `${sampler.width} component${sampler.width > 1 ? "s" : ""}`,
    width ?? `at most ${MOST_COMPONENTS}`,
  ];
  throw new FarfieldError("LENGTH_MISMATCH", `${name} has ${own}; give it ${wanted}.`);
}

/** The names of so many components. */
export const componentsOf = (width: number): string[] =>
  [[""], ["re", "im"], ["x", "y", "z"]][width - 1] ?? Array.from({ length: width }, (_, index) => `${index}`);
