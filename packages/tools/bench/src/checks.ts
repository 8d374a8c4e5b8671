import { layOut } from "./tables.js";

/** A measured figure, and the most that it may be. */
export type Check = [name: string, value: number, bound: number];

/** Some tables with one of the checks below them, and whether all of those hold. */
export function withVerdicts(tables: readonly string[], checks: readonly Check[]): { text: string; holds: boolean } {
  const verdicts = checks.map(([name, value, bound]) => [
    name,
    value.toPrecision(3),
    `≤ ${+bound.toPrecision(3)}`,
    value <= bound ? "" : "missed",
  ]);
  return {
    text: [...tables, layOut([["", "measured", "bound", ""], ...verdicts])].join("\n\n"),
    holds: checks.every(([, value, bound]) => value <= bound),
  };
}
