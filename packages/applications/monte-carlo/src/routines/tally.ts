import { type Code, type Vector, vector } from "@farfield/codegen";

/** What a field routine can compute. */
export type Output = "potential" | "gradient";

/** |a| + |b| + … */
export const absoluteSum = (parts: readonly Vector[]): Vector =>
  parts.map((part) => part.abs()).reduce((sum, part) => sum.plus(part));

/** The running sums of one evaluation, lane by lane. */
export class Tally {
  readonly components: readonly Vector[];
  /** Minus the size of the largest term. */
  readonly least: Vector;
  /** The sizes of the two highest degrees of each series. */
  readonly tails: Vector;
  private readonly code: Code;

  constructor(code: Code, output: Output) {
    this.code = code;
    this.components = Array.from({ length: output === "gradient" ? 3 : 1 }, () => code.let(vector(0)));
    [this.least, this.tails] = [code.let(vector(0)), code.let(vector(0))];
  }

  add(term: readonly Vector[]): void {
    const { code, components, least } = this;
    const parts = term.map((part) => code.let(part));
    for (const [index, sum] of components.entries()) code.set(sum, sum.plus(parts[index]));
    code.set(least, least.min(absoluteSum(parts).times(-1)));
  }
}
