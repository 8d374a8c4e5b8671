// The arrays of a VTK XML file: as text, in base64 or raw, in place or appended, and compressed or not.
import { quote } from "@farfield/core";
import { MOST_BYTES, type NumberType, Scanner, SIZES } from "../text/scanner.js";
import { Base64Reader } from "./base64.js";
import { childrenOf, type XmlElement } from "./xml.js";

const UNDERSCORE = 0x5f;

function typeOf(name = ""): NumberType | undefined {
  const own = name === "String" ? "Uint8" : name.replace("UInt", "Uint").replace(/^(?=(Int|Uint)64)/, "Big");
  return Object.hasOwn(SIZES, own) ? (own as NumberType) : undefined;
}

/** Inflates a block of zlib into its place. Returns false unless it fits exactly. */
async function inflate(block: Uint8Array, into: Uint8Array): Promise<boolean> {
  const reader = new Blob([block.slice()]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  try {
    for (let filled = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return filled === into.length;
      into.set(value, filled);
      filled += value.length;
    }
  } catch {
    await reader.cancel().catch(() => {});
    return false;
  }
}

export class ArrayReader {
  readonly #scanner: Scanner;
  readonly #file: XmlElement;

  constructor(scanner: Scanner, file: XmlElement) {
    [this.#scanner, this.#file] = [scanner, file];
    const compressor = file.attributes.get("compressor");
    if (compressor && compressor !== "vtkZLibDataCompressor")
      throw scanner.request.error(
        `the compressor is ${quote(compressor)}; save the file with zlib, or with none`,
        undefined,
        "UNSUPPORTED",
      );
  }

  /** The numbers of an array, which are bytes for one of strings. `what` names it for the errors. */
  async numbers(array: XmlElement, what: string): Promise<number[]> {
    const { attributes, start, end } = array;
    const [type, format] = [typeOf(attributes.get("type")), attributes.get("format")];
    const { bytes, request } = this.#scanner;
    if (!type) throw request.error(`${what} have the type ${quote(attributes.get("type"))}, which VTK does not know`);
    const values: number[] = [];
    if (format === "ascii") {
      const text = new Scanner(bytes.subarray(0, end), request);
      for (text.at = start; text.hasMore(); ) values.push(text.value(`one of ${what}`));
      return values;
    }
    const data = this.#binary(await this.#contentOf(array, what));
    while (data.at < data.bytes.length) values.push(data.value(`one of ${what}`, type));
    return values;
  }

  #binary(bytes: Uint8Array): Scanner {
    const scanner = new Scanner(bytes, this.#scanner.request);
    scanner.byteOrder = this.#file.attributes.get("byte_order") === "BigEndian" ? "big" : "little";
    return scanner;
  }

  /** Gives the next so many bytes of an array's header and data. */
  #sourceOf({ attributes, start, end }: XmlElement, what: string): (length: number) => Uint8Array {
    const { bytes, request } = this.#scanner;
    const [appended] = childrenOf(this.#file, "AppendedData");
    const isAppended = attributes.get("format") === "appended";
    const mark = appended ? bytes.indexOf(UNDERSCORE, appended.start) : -1;
    const offset = Number(attributes.get("offset"));
    if (isAppended ? mark < 0 || !(Number.isInteger(offset) && offset >= 0) : attributes.get("format") !== "binary")
      throw request.error(`the file does not say where ${what} are`);
    let rest = isAppended ? bytes.subarray(mark + 1 + offset) : bytes.subarray(start, end);
    const base64 = isAppended && appended.attributes.get("encoding") === "raw" ? undefined : new Base64Reader(rest);
    return (length) => {
      const piece = base64 ? base64.read(Math.min(length, rest.length)) : rest.subarray(0, length);
      if (!base64) rest = rest.subarray(length);
      if (piece.length < length) throw request.error(`the file is cut short, or damaged, within ${what}`);
      return piece;
    };
  }

  async #contentOf(array: XmlElement, what: string): Promise<Uint8Array> {
    const [next, { request }] = [this.#sourceOf(array, what), this.#scanner];
    const sizeType = this.#file.attributes.get("header_type") === "UInt64" ? "BigUint64" : "Uint32";
    const size = () => this.#binary(next(SIZES[sizeType])).value("a length", sizeType);
    if (!this.#file.attributes.get("compressor")) return next(size());
    const [count, full, last] = [size(), size(), size()];
    const length = count && (count - 1) * full + (last || full);
    if (length > MOST_BYTES)
      throw request.error(`${what} are larger than the limit of 1 GiB`, undefined, "LIMIT_EXCEEDED");
    const sizes: number[] = [];
    while (sizes.length < count) sizes.push(size());
    const content = new Uint8Array(length);
    for (const [index, packed] of sizes.entries())
      if (!(await inflate(next(packed), content.subarray(index * full, (index + 1) * full))))
        throw request.error(`${what} are damaged`);
    return content;
  }
}
