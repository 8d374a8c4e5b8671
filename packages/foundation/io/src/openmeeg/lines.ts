import { type FarfieldError, quote } from "@farfield/core";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { numberFromText } from "../text/number-text.js";
import { readWhole, scanText } from "../text/scanner.js";

/** A line that is neither blank nor a comment. */
export interface Line {
  readonly text: string;
  error(cause: string): FarfieldError;
  /** The finite number in one of its words. */
  number(word: string, what: string): number;
}

export async function readLines(
  bytes: Bytes,
  { name, signal }: FileOptions,
): Promise<{ lines: Line[]; request: ReadRequest }> {
  const request = new ReadRequest({ name });
  const [scanner, lines] = [await scanText(await readWhole(bytes, request, signal), request), [] as Line[]];
  for (let count = 1; scanner.at < scanner.bytes.length; count++, scanner.nextLine()) {
    const [text, line] = [scanner.restOfLine(), count];
    const error = (cause: string) => request.error(cause, line);
    const number = (word: string, what: string) => {
      if (Number.isFinite(numberFromText(word))) return numberFromText(word);
      throw error(`${what} is ${quote(word)}; it must be a finite number`);
    };
    if (text !== "" && !text.startsWith("#")) lines.push({ text, error, number });
  }
  return { lines, request };
}
