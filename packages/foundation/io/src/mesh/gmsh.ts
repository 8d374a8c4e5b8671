// Gmsh's MSH format, versions 2.2 and 4.1, as text or binary.
import { quote } from "@farfield/core";
import type { CheckedMesh, CheckedTetrahedralMesh } from "@farfield/mesh";
import type { NumberType, Scanner } from "../text/scanner.js";
import { type Builder, MeshBuilder } from "./builder.js";
import { VolumeBuilder } from "./volume-builder.js";

export const GMSH_START = /^\s*\$(MeshFormat|Comments)/;

/** The nodes of each type of element, up to the second order, and of the lines of higher orders, which come before their surfaces. */
const NODES = new Map([
  ...[2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13].map(
    (nodes, index) => [index + 1, nodes] as const,
  ),
  [26, 4],
  [27, 5],
  [28, 6],
]);
/** The corners of the triangles and quadrilaterals of first and second order. */
const CORNERS = new Map([
  [2, 3],
  [3, 4],
  [9, 3],
  [10, 4],
  [16, 4],
]);
const POINTS_AND_LINES = [1, 8, 15, 26, 27, 28];
const TETRAHEDRA = [4, 11];

/** Where the vertices of a file go, and its elements of one dimension. */
interface Collector {
  readonly dimension: 2 | 3;
  readonly builder: Builder;
  /** Adds an element, or passes over it. `nodes` gives its vertices. */
  add(type: number, nodes: () => number[]): void;
}

class GmshReader {
  readonly #scanner: Scanner;
  readonly #collector: Collector;
  /** The vertex of each node's tag, the name of each physical group, and the physical group of each entity. */
  readonly #vertices = new Map<number, number>();
  readonly #names = new Map<number, string>();
  readonly #physicals = new Map<number, number>();
  #size: NumberType = "BigUint64";

  constructor(scanner: Scanner, collector: Collector) {
    [this.#scanner, this.#collector] = [scanner, collector];
  }

  read(): void {
    const scanner = this.#scanner;
    let [isOld, byteOrder]: [boolean?, Scanner["byteOrder"]?] = [];
    while (scanner.hasMore()) {
      const section = scanner.word("a section");
      if (!section.startsWith("$"))
        throw scanner.error(`${quote(section)} stands where a section such as $Nodes belongs`);
      scanner.nextLine();
      const isData = ["$Entities", "$Nodes", "$Elements"].includes(section);
      if (isData && isOld === undefined) throw scanner.error(`${section} comes before $MeshFormat`);
      scanner.byteOrder = isData ? byteOrder : undefined;
      if (section === "$MeshFormat") [isOld, byteOrder] = this.#readFormat();
      else if (section === "$PhysicalNames") this.#readNames();
      else if (section === "$Entities") this.#readEntities();
      else if (section === "$Nodes") isOld ? this.#readOldNodes() : this.#readNodes();
      else if (section === "$Elements") isOld ? this.#readOldElements() : this.#readElements();
      else this.#skipTo(`$End${section.slice(1)}`);
      scanner.keyword(`$End${section.slice(1)}`);
    }
  }

  #skipTo(end: string): void {
    const scanner = this.#scanner;
    let start: number;
    do {
      scanner.hasMore();
      start = scanner.at;
    } while (scanner.word(quote(end)) !== end);
    scanner.at = start;
  }

  #readFormat(): [isOld: boolean, byteOrder: Scanner["byteOrder"]] {
    const scanner = this.#scanner;
    const [version, isBinary, size] = [
      scanner.value("the version"),
      scanner.whole("the file type"),
      scanner.whole("the data size"),
    ];
    const isOld = version >= 2 && version < 3;
    if (!isOld && version !== 4.1)
      throw scanner.error(`the version is ${version}; save the mesh as version 4.1 or 2.2`, "UNSUPPORTED");
    this.#size = size === 4 ? "Uint32" : "BigUint64";
    if (!isBinary) return [isOld, undefined];
    scanner.nextLine();
    scanner.byteOrder = "little";
    const one = scanner.value("the mark of the byte order", "Int32");
    if (one !== 1 && one !== 2 ** 24)
      throw scanner.error("the mark of the byte order is damaged, as by a transfer in text mode");
    return [isOld, one === 1 ? "little" : "big"];
  }

  #readNames(): void {
    const scanner = this.#scanner;
    for (let left = scanner.count("names"); left > 0; left--) {
      const [dimension, tag, name] = [scanner.whole("a dimension"), scanner.whole("a tag"), scanner.restOfLine()];
      if (dimension === this.#collector.dimension) this.#names.set(tag, name.replace(/^"(.*)"$/, "$1"));
    }
  }

  #ints(count: number, what: string, type: NumberType = "Int32"): number[] {
    return Array.from({ length: count }, () => this.#scanner.value(what, type));
  }

  #readEntities(): void {
    const scanner = this.#scanner;
    const tags = () => this.#ints(scanner.count("tags", this.#size), "a tag");
    for (const [dimension, count] of [0, 1, 2, 3].map(() => scanner.count("entities", this.#size)).entries()) {
      for (let entity = 0; entity < count; entity++) {
        const tag = scanner.value("a tag", "Int32");
        // The bounds of an empty entity are the largest doubles, which round to infinity as text.
        for (let bound = 0; bound < (dimension ? 6 : 3); bound++)
          scanner.byteOrder ? scanner.skip(8, "a bound") : scanner.word("a bound");
        const [physical = 0] = tags();
        if (dimension === this.#collector.dimension) this.#physicals.set(tag, Math.abs(physical));
        if (dimension > 0) tags();
      }
    }
  }

  #readNode(tag: number): void {
    const scanner = this.#scanner;
    if (this.#vertices.has(tag)) throw scanner.error(`there are two nodes with the tag ${tag}`);
    const { builder } = this.#collector;
    this.#vertices.set(tag, builder.vertexCount);
    builder.addVertex(scanner.value("a coordinate"), scanner.value("a coordinate"), scanner.value("a coordinate"));
  }

  /** Version 2 has this line as text in a binary file too. */
  #readOldCount(what: string): number {
    const scanner = this.#scanner;
    const { byteOrder } = scanner;
    scanner.byteOrder = undefined;
    const count = scanner.count(what);
    // Only one byte ends the line: binary data may start with any.
    if (byteOrder) scanner.skip(1, what);
    scanner.byteOrder = byteOrder;
    return count;
  }

  #readOldNodes(): void {
    for (let left = this.#readOldCount("nodes"); left > 0; left--) this.#readNode(this.#scanner.whole("a node's tag"));
  }

  /** The start of a section of version 4, and then that of each block in it. */
  *#blocks(what: string): Generator<{ dimension: number; entity: number; kind: number; count: number }> {
    const scanner = this.#scanner;
    const blocks = scanner.count("blocks", this.#size);
    this.#ints(3, `the range of the ${what}`, this.#size);
    for (let block = 0; block < blocks; block++) {
      const [dimension, entity, kind] = this.#ints(3, "the header of a block");
      yield { dimension, entity, kind, count: scanner.count(what, this.#size) };
    }
  }

  #readNodes(): void {
    for (const { dimension, kind: isParametric, count } of this.#blocks("nodes")) {
      for (const tag of this.#ints(count, "a node's tag", this.#size)) {
        this.#readNode(tag);
        if (isParametric) this.#ints(Math.min(3, dimension), "a parameter", "Float64");
      }
    }
  }

  #readElement(type: number, physical: number, tagType: NumberType): void {
    const count = NODES.get(type);
    if (!count)
      throw this.#scanner.error(`an element has the type ${type}; save a mesh of first or second order`, "UNSUPPORTED");
    const tags = this.#ints(count, "a node of an element", tagType);
    this.#collector.builder.group = this.#names.get(physical) ?? (physical ? `${physical}` : "");
    this.#collector.add(type, () => tags.map((tag) => this.#vertexOf(tag)));
  }

  #vertexOf(tag: number): number {
    const vertex = this.#vertices.get(tag);
    if (vertex === undefined) throw this.#scanner.error(`an element has the node ${tag}, which the file lacks`);
    return vertex;
  }

  #readOldElements(): void {
    const scanner = this.#scanner;
    for (let left = this.#readOldCount("elements"); left > 0; ) {
      if (!scanner.byteOrder) scanner.whole("an element's tag");
      const [type, count, tags] = [
        scanner.whole("an element's type"),
        scanner.byteOrder ? scanner.count("elements") : 1,
        scanner.count("tags"),
      ];
      for (let element = 0; element < count; element++, left--) {
        if (scanner.byteOrder) scanner.whole("an element's tag");
        this.#readElement(type, this.#ints(tags, "a tag")[0] ?? 0, "Int32");
      }
    }
  }

  #readElements(): void {
    for (const { entity, kind, count } of this.#blocks("elements")) {
      for (let element = 0; element < count; element++) {
        this.#scanner.whole("an element's tag", this.#size);
        this.#readElement(kind, this.#physicals.get(entity) ?? 0, this.#size);
      }
    }
  }
}

const isVolume = (type: number) => !CORNERS.has(type) && !POINTS_AND_LINES.includes(type);

/** Each physical surface is a group. */
export function readGmsh(scanner: Scanner): CheckedMesh {
  const builder = new MeshBuilder(scanner);
  let volumes = 0;
  function add(type: number, nodes: () => number[]): void {
    if (CORNERS.has(type)) builder.addFace(nodes(), CORNERS.get(type));
    volumes += Number(isVolume(type));
  }
  new GmshReader(scanner, { dimension: 2, builder, add }).read();
  const mesh = builder.finish("mesh the surfaces, and add them to a physical group if there are any");
  if (volumes > 0) scanner.request.warn(`${volumes} volume elements are left out`);
  return mesh;
}

/** Each physical volume is a group. Leaving out a volume element of another shape would leave a hole. */
export function readGmshVolume(scanner: Scanner): CheckedTetrahedralMesh {
  const builder = new VolumeBuilder(scanner);
  function add(type: number, nodes: () => number[]): void {
    if (TETRAHEDRA.includes(type)) builder.addTetrahedron(nodes());
    else if (isVolume(type))
      throw scanner.error("an element is a hexahedron, a prism or a pyramid; mesh with tetrahedra only", "UNSUPPORTED");
  }
  new GmshReader(scanner, { dimension: 3, builder, add }).read();
  return builder.finish("mesh the volumes, as gmsh -3 does, and add them to a physical group if there are any");
}
