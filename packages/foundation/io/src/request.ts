import { type ErrorCode, FarfieldError, quote } from "@farfield/core";
import type { Quantity, ReadOptions } from "./particles.js";

/** One call to read a file: its options with the defaults filled in, and the way to report on that file. */
export class ReadRequest {
  readonly name: string;
  readonly dimension: 1 | 2 | 3;
  readonly inputs: Readonly<Record<string, Quantity>>;
  readonly columns: Readonly<Record<string, string | number>>;
  readonly decimal: "point" | "comma" | undefined;
  readonly maxPoints: number;
  readonly warnings: string[] = [];

  constructor(options: ReadOptions) {
    this.name = options.name ?? "input";
    this.dimension = checkChoice("dimension", options.dimension ?? 3, [1, 2, 3]);
    this.inputs = options.inputs ?? { charges: { components: [""] } };
    this.columns = options.columns ?? {};
    this.decimal = options.decimal === undefined ? undefined : checkChoice("decimal", options.decimal, MARKS);
    this.maxPoints = options.maxPoints ?? 1e8;
    if (!(this.maxPoints >= 1)) {
      throw new FarfieldError("INVALID_ARGUMENT", `maxPoints is ${quote(this.maxPoints)}; it must be at least 1.`);
    }
  }

  error(cause: string, line?: number, code: ErrorCode = "BAD_FILE"): FarfieldError {
    return new FarfieldError(code, this.#locate(cause, line));
  }

  warn(cause: string, line?: number): void {
    this.warnings.push(this.#locate(cause, line));
  }

  checkCount(count: number): void {
    if (count <= this.maxPoints) return;
    throw this.error(`the file holds more than the limit of ${this.maxPoints} points`, undefined, "LIMIT_EXCEEDED");
  }

  /**
   * For formats whose records are always x, y, z and one strength: refuses a request that they cannot serve, and
   * returns the inputs that they fill.
   */
  fixedInputs(format: string): string[] {
    const refuse = (cause: string) => this.error(`a ${format} file ${cause}`, undefined, "UNSUPPORTED");
    if (this.dimension !== 3) throw refuse("holds points in three dimensions, and fewer were asked for");
    if (Object.keys(this.columns).length > 0) throw refuse("has fixed fields; leave out the columns option");
    const wanted = Object.keys(this.inputs);
    if (wanted.length === 0) return [];
    if (this.inputs.charges?.components.length === 1) return ["charges"];
    throw refuse(`holds one real charge or mass per point, and not the ${wanted.join(" or ")} asked for`);
  }

  #locate(cause: string, line: number | undefined): string {
    return `${this.name}${line === undefined ? "" : `, line ${line}`}: ${cause}.`;
  }
}

const MARKS = ["point", "comma"] as const;

/** Returns `value` if it is one of `choices`. Callers in plain JavaScript can pass anything. */
export function checkChoice<Choice>(argument: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  const known = choices.map(quote).join(", ");
  throw new FarfieldError("INVALID_ARGUMENT", `${argument} is ${quote(value)}; it must be one of ${known}.`);
}
