// As much of XML as VTK's files use.
import { quote } from "@farfield/core";
import { decode } from "../text/lines.js";
import type { Scanner } from "../text/scanner.js";

export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** Where its content starts, and where that ends or its first child starts. */
  readonly start: number;
  end: number;
}

const [OPENING, CLOSING] = [0x3c, 0x3e];
const MOST_TAG_BYTES = 2 ** 16;

/** Where the tag that starts at `from` closes; a ">" between quotes does not count. */
function endOfTag(bytes: Uint8Array, from: number): number {
  const isComment = decode(bytes, from, from + 4) === "<!--";
  for (let at = from, within = 0; at < Math.min(bytes.length, from + MOST_TAG_BYTES); at++) {
    const byte = bytes[at];
    if (byte === CLOSING && (isComment ? bytes[at - 1] === 0x2d && bytes[at - 2] === 0x2d : !within)) return at;
    if (byte === within) within = 0;
    else if (!within && (byte === 0x22 || byte === 0x27)) within = byte;
  }
  return -1;
}

/** The document's elements. Appended data need not be XML, so reading ends where that starts. */
export function parseXml(scanner: Scanner): XmlElement {
  const { bytes } = scanner;
  const root: XmlElement = { name: "", attributes: new Map(), children: [], start: 0, end: 0 };
  const open = [root];
  for (let at = bytes.indexOf(OPENING); at >= 0; at = bytes.indexOf(OPENING, scanner.at)) {
    const [end, parent] = [endOfTag(bytes, at), open[open.length - 1]];
    scanner.at = at;
    if (end < 0) throw scanner.error("the file is cut short, or damaged: a tag does not close");
    scanner.at = end + 1;
    parent.end = Math.min(parent.end, at);
    const tag = decode(bytes, at + 1, end);
    const [, mark, name] = /^([/?!]?)([^\s/]*)/.exec(tag) ?? [];
    if (mark === "/" && (parent === root || open.pop()?.name !== name))
      throw scanner.error(`the tag ${quote(name)} closes where it is not open`);
    if (mark) continue;
    const pairs = [...tag.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
    const element = {
      name,
      attributes: new Map(pairs.map(([, key, a, b]) => [key, a ?? b])),
      children: [],
      start: end + 1,
      end: bytes.length,
    };
    parent.children.push(element);
    if (name === "AppendedData") return root;
    if (tag.endsWith("/")) element.end = element.start;
    else open.push(element);
  }
  if (open.length > 1)
    throw scanner.error(`the file is cut short: the tag ${quote(open[open.length - 1].name)} stays open`);
  return root;
}

export const childrenOf = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];
