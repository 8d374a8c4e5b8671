import { quote } from "@farfield/core";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { readWhole, scanText } from "../text/scanner.js";
import { isRecord, parseJson } from "./json.js";

/** A run in time, as a JSON file describes it. */
export interface Case<Kind extends string = string> {
  /** Which solver it is for. */
  readonly kind: Kind;
  /** The solver's own options, which it has yet to check. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The last step. A case whose solver `hasEnd` may leave it out. Then it is infinite, and the next two have no defaults. */
  readonly steps: number;
  /** The steps from one picture to the next. By default a run has about 100. */
  readonly frameEvery: number | undefined;
  /** The steps from one checkpoint to the next; by default `frameEvery`. */
  readonly checkpointEvery: number | undefined;
}

/** The options of {@link readCase}. */
export interface CaseOptions<Kind extends string> extends FileOptions {
  /** Those that the caller can run. */
  readonly kinds: readonly Kind[];
  /** Whether their solvers end by themselves, after a duration among their settings. */
  readonly hasEnd?: boolean | undefined;
}

const [VERSION, MOST_STEPS, LONGEST] = [1, 1e7, 2 ** 26];
const KEYS = ["version", "kind", "steps", "frameEvery", "checkpointEvery", "settings", "description"];

/** Reads a case file, and checks all but its settings. */
export async function readCase<const Kind extends string>(
  bytes: Bytes,
  { name, signal, kinds, hasEnd }: CaseOptions<Kind>,
): Promise<Case<Kind>> {
  const request = new ReadRequest({ name });
  const whole = await readWhole(bytes, request, signal);
  if (whole.length > LONGEST) throw request.error("a case file is limited to 64 MiB", undefined, "LIMIT_EXCEEDED");
  const parsed = parseJson(new TextDecoder().decode((await scanText(whole, request)).bytes), request);
  if (!isRecord(parsed)) throw request.error(`it holds ${quote(parsed)}; a case is an object in braces`);
  const given = parsed;
  const refusal = (key: string, remedy: string) =>
    request.error(`${quote(key)} is ${given[key] === undefined ? "missing" : quote(given[key])}; ${remedy}`);
  const { version, kind, settings } = given;
  if (Number.isInteger(version) && Number(version) > VERSION)
    throw request.error(
      `this case has version ${version}; update Farfield, which reads version ${VERSION}`,
      undefined,
      "UNSUPPORTED",
    );
  if (version === undefined && settings === undefined) {
    const frame = `{ "version": ${VERSION}, "kind": ${quote(kinds[0])}, ${hasEnd ? "" : '"steps": 100, '}"settings": { … } }`;
    throw refusal("settings", `put the solver's options into a case such as ${frame}`);
  }
  if (version !== VERSION) throw refusal("version", `give ${VERSION}`);
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw request.error(`${quote(unknown)} is no part of a case; use only ${KEYS.join(", ")}`);
  if (!kinds.includes(kind as Kind)) throw refusal("kind", `give ${kinds.map(quote).join(" or ")}`);
  if (!isRecord(settings)) throw refusal("settings", "give the solver's options in braces");
  function countOf(key: string, fallback?: number): number | undefined {
    const count = given[key] === undefined ? fallback : given[key];
    if (count === undefined && hasEnd) return undefined;
    if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= MOST_STEPS) return count;
    throw refusal(key, `give a whole number from 1 to ${MOST_STEPS}`);
  }
  const steps = countOf("steps");
  const frameEvery = countOf("frameEvery", steps && Math.ceil(steps / 100));
  const checkpointEvery = countOf("checkpointEvery", frameEvery);
  return { kind: kind as Kind, settings, steps: steps ?? Infinity, frameEvery, checkpointEvery };
}
