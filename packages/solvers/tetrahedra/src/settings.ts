import { checkWhole } from "@farfield/core";
import { expect, RUN_OPTIONS, readObject } from "@farfield/fmm/internal";
import { readSettings, type Settings } from "@farfield/solver-bem/internal";
import { HIGHEST_ORDER, type Method, methodFor } from "./heuristics.js";
import type { Expansions, SumSettings } from "./types.js";

export const SUM_OPTIONS = ["tolerance", "expansions", "backend", "threads", ...RUN_OPTIONS];

function checkExpansions(given: Expansions): void {
  readObject("expansions", given, ["order", "growth", "separation"]);
  const { order, growth, separation } = given;
  expect(order !== undefined, "expansions.order", order, `give a whole number from 1 to ${HIGHEST_ORDER}`);
  checkWhole("expansions.order", order, 1, HIGHEST_ORDER);
  const isWithin = (value: unknown, least: number, most: number) =>
    value === undefined || (typeof value === "number" && value >= least && value <= most);
  expect(isWithin(growth, 0, 4), "expansions.growth", growth, "give a number from 0 to 4");
  expect(isWithin(separation, 0.25, 0.9), "expansions.separation", separation, "give a number from 0.25 to 0.9");
}

/** A caller's {@link SumSettings}, checked and with their defaults. */
export function readSumSettings(options: SumSettings): Settings & { readonly method: Method } {
  const { expansions, tolerance, backend, threads, signal, onProgress } = options;
  const settings = readSettings({ tolerance, backend, threads, signal, onProgress });
  if (expansions !== undefined) checkExpansions(expansions);
  return { ...settings, method: methodFor(settings.tolerance, expansions) };
}
