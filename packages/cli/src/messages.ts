import type { MeasuredInfo } from "@farfield/fmm";

let isHushed = false;

/** Drops all later lines, for a process that is one of many with the same news. */
export function hush(): void {
  isHushed = true;
}

/** Writes a line to stderr. Control characters in a file's name or content must not reach the terminal. */
export function note(line: string): void {
  if (!isHushed) process.stderr.write(`${line.replace(/\p{Cc}/gu, "\ufffd")}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) note(`warning: ${warning}`);
}

/** `counted(16090, "source")` is "16,090 sources". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Says what ran, how long it took and how accurate it was. */
export function reportRun(
  subject: string,
  info: MeasuredInfo,
  goal: { tolerance?: number; absoluteTolerance?: number | undefined },
): void {
  const traversal = info.traversal === "lists" ? "" : ` with the ${info.traversal} traversal`;
  const method = info.scheme === "direct" ? "direct sum" : `${info.scheme} scheme of order ${info.order}${traversal}`;
  const backend = `${info.backend} backend (${info.gpu ? `${info.gpu.adapter} and ` : ""}${info.instructionSet})`;
  const lattice = info.lattice ? `, lattice of order ${info.lattice.order}` : "";
  const workers = `${info.ranks ? `${counted(info.ranks.size, "rank")} of ` : ""}${counted(info.threads, "thread")}`;
  note(`${subject} in ${info.seconds.toFixed(2)} s: ${method}${lattice}, ${backend}, ${workers}`);
  if (info.gpu?.pairs === 0)
    note("note: single precision was not enough for this sum, so the processor did all of it.");
  if (info.backendNote) note(`note: ${info.backendNote}`);
  const shown = (error = 0) => (error !== 0 ? error.toExponential(1) : "0");
  const against = (tolerance?: number) => (tolerance ? ` (tolerance ${tolerance.toExponential()})` : "");
  note(`Estimated relative error: ${shown(info.estimatedError)}${against(goal.tolerance)}`);
  if (goal.absoluteTolerance)
    note(`Largest error found: ${shown(info.largestError)}${against(goal.absoluteTolerance)}`);
  warn(info.warnings);
}
