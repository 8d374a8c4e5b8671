// The polygon file format, as text or binary in either byte order.
import { quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { type NumberType, type Scanner, SIZES } from "../text/scanner.js";
import { MeshBuilder } from "./builder.js";

const TYPES = new Map<string, NumberType>(
  Object.entries({
    Int8: "char",
    Uint8: "uchar",
    Int16: "short",
    Uint16: "ushort",
    Int32: "int",
    Uint32: "uint",
    Float32: "float",
    Float64: "double",
  }).flatMap(([type, name]) => [name, type.toLowerCase()].map((each) => [each, type as NumberType] as const)),
);

const ORDERS = new Map<string, Scanner["byteOrder"]>([
  ["ascii", undefined],
  ["binary_little_endian", "little"],
  ["binary_big_endian", "big"],
]);

interface Property {
  readonly name: string;
  readonly type: NumberType;
  /** Of a list's length. */
  readonly lengthType?: NumberType | undefined;
}

interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

function readHeader(scanner: Scanner): Element[] {
  const typeOf = (word: string) => {
    const type = TYPES.get(word);
    if (type) return type;
    throw scanner.error(`${quote(word)} is no type of PLY`);
  };
  const elements: Element[] = [];
  let format: string | undefined;
  scanner.keyword("ply");
  for (let word = ""; word !== "end_header"; scanner.nextLine()) {
    word = scanner.word('"end_header"');
    if (word === "format") format = scanner.word("the format");
    else if (word === "element")
      elements.push({ name: scanner.word("a name"), count: scanner.count("elements"), properties: [] });
    else if (word === "property" && elements.length > 0) {
      const first = scanner.word("a type");
      const lengthType = first === "list" ? typeOf(scanner.word("a type")) : undefined;
      const type = typeOf(lengthType ? scanner.word("a type") : first);
      elements[elements.length - 1].properties.push({ lengthType, type, name: scanner.word("a name") });
    } else if (!["comment", "obj_info", "end_header"].includes(word))
      throw scanner.error(`${quote(word)} does not belong in the header`);
  }
  if (!ORDERS.has(format ?? ""))
    throw scanner.request.error(`the format is ${quote(format)}; it must be one of ${[...ORDERS.keys()].join(", ")}`);
  scanner.byteOrder = ORDERS.get(format ?? "");
  return elements;
}

/** The properties that are read, by their element. */
function wantedOf({ name, properties }: Element, scanner: Scanner): number[] {
  const find = (isList: boolean, ...names: string[]) => {
    const place = properties.findIndex((own) => names.includes(own.name) && Boolean(own.lengthType) === isList);
    if (place < 0) throw scanner.request.error(`the element ${quote(name)} lacks the property ${quote(names[0])}`);
    return place;
  };
  if (name === "vertex") return ["x", "y", "z"].map((axis) => find(false, axis));
  return name === "face" ? [find(true, "vertex_indices", "vertex_index")] : [];
}

export function readPly(scanner: Scanner): CheckedMesh {
  const [elements, mesh] = [readHeader(scanner), new MeshBuilder(scanner)];
  const vertexCount = elements.find(({ name }) => name === "vertex")?.count ?? 0;
  for (const element of elements) {
    const [wanted, what] = [wantedOf(element, scanner), element.name === "vertex" ? "a coordinate" : "a corner"];
    const readItem = (type: NumberType, isWanted: boolean) => {
      if (isWanted) return scanner.value(what, type);
      if (scanner.byteOrder) scanner.skip(SIZES[type], "a property");
      else scanner.word("a property");
      return 0;
    };
    for (let item = 0; item < element.count && element.properties.length > 0; item++) {
      const values = element.properties.map(({ type, lengthType }, place) =>
        Array.from({ length: lengthType ? scanner.count("items in a list", lengthType) : 1 }, () =>
          readItem(type, wanted.includes(place)),
        ),
      );
      if (element.name === "vertex") mesh.addVertex(values[wanted[0]][0], values[wanted[1]][0], values[wanted[2]][0]);
      else if (element.name === "face")
        mesh.addFace(values[wanted[0]].map((index) => mesh.index(index, 0, vertexCount)));
    }
  }
  if (scanner.hasMore()) throw scanner.error("more follows the elements that the header counts");
  return mesh.finish();
}
