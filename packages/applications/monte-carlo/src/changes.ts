// Checks what a caller asks for, and copies it.
import { FarfieldError, quote } from "@farfield/core";
import { expect, isObject, readObject } from "@farfield/fmm/internal";
import type { Roster } from "./roster.js";
import type { Leaves, Particle } from "./tree/leaves.js";

/** The largest coordinate or charge. It leaves room for the cells around a point, and for sums of charges. */
const LARGEST = 1e290;

/** A proposal as the charges that go and those that come. One that moves is among both. */
export interface Exchange {
  readonly leaving: readonly Particle[];
  readonly arriving: readonly Particle[];
  /** The indices that are new, and those that end. */
  readonly inserted: readonly number[];
  readonly removed: readonly number[];
}

/** A coordinate or a charge, which is `name`, or its item at `index`. */
export function readNumber(value: unknown, name: string, index?: number): number {
  if (typeof value === "number" && Math.abs(value) <= LARGEST) return value;
  const found = `${name}${index === undefined ? "" : `[${index}]`} is ${quote(value)}`;
  if (!Number.isFinite(value)) throw new FarfieldError("NOT_FINITE", `${found}; it must be a finite number.`);
  throw new FarfieldError("LIMIT_EXCEEDED", `${found}, beyond the limit of ±${LARGEST}; use a larger unit.`);
}

export function readPoint(point: unknown, name: string): number[] {
  expect(isObject(point) && typeof point.length === "number", name, point, "give a point as [x, y, z]");
  expect(point.length === 3, `${name}.length`, point.length, "give a point as [x, y, z]", "LENGTH_MISMATCH");
  return [readNumber(point[0], name, 0), readNumber(point[1], name, 1), readNumber(point[2], name, 2)];
}

export function readIndex(index: unknown, name: string, roster: Roster): number {
  const remedy = "give the index of a charge that is in the system, as indexAt does";
  expect(typeof index === "number" && roster.has(index), name, index, remedy);
  return index;
}

export function readChanges(changes: unknown, roster: Roster, leaves: Leaves): Exchange {
  expect(Array.isArray(changes), "changes", changes, "pass an array, such as [{ index, to }]");
  const [leaving, arriving]: Particle[][] = [[], []];
  const [inserted, removed]: number[][] = [[], []];
  const seen = new Set<number>();
  const take = (given: unknown, name: string) => {
    const particle = leaves.particle(readIndex(given, name, roster));
    expect(!seen.has(particle.index), name, given, "name each charge only once in a proposal");
    seen.add(particle.index);
    leaving.push(particle);
    return particle;
  };
  for (const [place, given] of changes.entries()) {
    const name = `changes[${place}]`;
    const change = readObject(name, given);
    if ("remove" in change) {
      readObject(name, change, ["remove"]);
      removed.push(take(change.remove, `${name}.remove`).index);
    } else if ("insert" in change) {
      readObject(name, change, ["insert", "charge"]);
      const [point, charge] = [readPoint(change.insert, `${name}.insert`), readNumber(change.charge, `${name}.charge`)];
      const index = roster.at(roster.count + inserted.length);
      arriving.push({ index, point, charge });
      inserted.push(index);
    } else {
      readObject(name, change, ["index", "to"]);
      const { index, charge } = take(change.index, `${name}.index`);
      arriving.push({ index, charge, point: readPoint(change.to, `${name}.to`) });
    }
  }
  return { leaving, arriving, inserted, removed };
}
