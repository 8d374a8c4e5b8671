import { quote } from "@farfield/core";
import type { ReadRequest } from "../request.js";

const DEEPEST = 32;

/** A string with the colon that makes it a key, or a bracket. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]/g;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Parses JSON, and refuses a key that is given twice, of which `JSON.parse` would keep the last in silence. */
export function parseJson(text: string, request: ReadRequest): unknown {
  const lineAt = (position: number) => text.slice(0, position).split(/\r\n?|\n/).length;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const cause = message.replace(/ (in|after) JSON at position.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
    throw request.error(
      `this is not valid JSON (${cause})`,
      position === undefined ? undefined : lineAt(Number(position)),
    );
  }
  const open: Set<string>[] = [];
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(TOKEN)) {
    if (colon) {
      const [key, keys] = [JSON.parse(string), open[open.length - 1]];
      if (keys.has(key)) throw request.error(`${quote(key)} is given twice; keep one`, lineAt(index));
      keys.add(key);
    } else if ("]}".includes(token)) {
      open.pop();
    } else if (!string && open.push(new Set()) > DEEPEST) {
      throw request.error(`brackets are nested deeper than the limit of ${DEEPEST}`, lineAt(index), "LIMIT_EXCEEDED");
    }
  }
  return value;
}
