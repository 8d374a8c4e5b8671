/** One line of a paper's table. */
export interface Finding {
  readonly quantity: string;
  /** What the paper prints, if anything. */
  readonly paper?: string | undefined;
  readonly farfield: string;
  /** What counts as reproduced, and whether it holds. A finding without one is for information. */
  readonly check?: { readonly accepted: string; readonly holds: boolean };
}

/** A paper's experiments. */
export interface Experiment {
  /** On the command line. */
  readonly name: string;
  readonly authors: string;
  readonly title: string;
  /** How they are run, and how that differs from the paper. */
  readonly setUp: string;
  /** A quick run has fewer points and times nothing. */
  run(isQuick: boolean): AsyncIterable<Finding>;
}

export type Format = (value: number) => string;

export const small: Format = (value) => value.toExponential(1);
export const plain: Format = (value) => `${Number(value.toPrecision(3))}`;
export const whole: Format = (value) => Math.round(value).toLocaleString("en-US");
export const percent: Format = (value) => `${plain(100 * value)}%`;

/** A measured value and the range in which it has to lie, if any. */
export function inRange(
  value: number,
  { least, most }: { least?: number; most?: number },
  format: Format = small,
): Pick<Finding, "farfield" | "check"> {
  const bounds = [least === undefined ? [] : `≥ ${format(least)}`, most === undefined ? [] : `≤ ${format(most)}`];
  const holds = value >= (least ?? -Infinity) && value <= (most ?? Infinity);
  const accepted = bounds.flat().join(", ");
  return { farfield: format(value), ...(accepted && { check: { accepted, holds } }) };
}
