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
  readonly steps: number;
  /** The steps from one picture to the next. By default a run has about 100. */
  readonly frameEvery: number;
  /** The steps from one checkpoint to the next; by default `frameEvery`. */
  readonly checkpointEvery: number;
}

/** The options of {@link readCase}. */
export interface CaseOptions<Kind extends string> extends FileOptions {
  /** Those that the caller can run. */
  readonly kinds: readonly Kind[];
}

const [VERSION, MOST_STEPS, LONGEST] = [1, 1e7, 2 ** 26];
const KEYS = ["version", "kind", "steps", "frameEvery", "checkpointEvery", "settings", "description"];

/** Reads a case file, and checks all but its settings. */
export async function readCase<const Kind extends string>(
  bytes: Bytes,
  { name, signal, kinds }: CaseOptions<Kind>,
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
  if (version !== VERSION) throw refusal("version", `give ${VERSION}`);
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw request.error(`${quote(unknown)} is no part of a case; use only ${KEYS.join(", ")}`);
  if (!kinds.includes(kind as Kind)) throw refusal("kind", `give ${kinds.map(quote).join(" or ")}`);
  if (!isRecord(settings)) throw refusal("settings", "give the solver's options in braces");
  function countOf(key: string, fallback?: number): number {
    const count = given[key] === undefined ? fallback : given[key];
    if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= MOST_STEPS) return count;
    throw refusal(key, `give a whole number from 1 to ${MOST_STEPS}`);
  }
  const steps = countOf("steps");
  const frameEvery = countOf("frameEvery", Math.ceil(steps / 100));
  return { kind: kind as Kind, settings, steps, frameEvery, checkpointEvery: countOf("checkpointEvery", frameEvery) };
}
