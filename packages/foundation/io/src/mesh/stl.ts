import { quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { viewOf } from "../byte-reader.js";
import type { Scanner } from "../text/scanner.js";
import { MeshBuilder } from "./builder.js";

const [HEADER_BYTES, FACET_BYTES] = [80, 50];

/** Many binary files start with "solid" too, so only the length tells. */
export const isBinaryStl = (bytes: Uint8Array): boolean =>
  bytes.length >= HEADER_BYTES + 4 &&
  bytes.length === HEADER_BYTES + 4 + FACET_BYTES * viewOf(bytes).getUint32(HEADER_BYTES, true);

const coordinate = (scanner: Scanner) => scanner.value("a coordinate", "Float32");

export function readBinaryStl(scanner: Scanner): CheckedMesh {
  const mesh = new MeshBuilder(scanner);
  scanner.byteOrder = "little";
  scanner.skip(HEADER_BYTES, "the header");
  const count = scanner.whole("the number of facets", "Uint32");
  const rest = scanner.bytes.length - scanner.at - FACET_BYTES * count;
  if (rest < 0)
    throw scanner.request.error(`the file is cut short, or is no STL file: it has no room for its ${count} facets`);
  if (rest >= FACET_BYTES)
    throw scanner.request.error(
      `${rest} more bytes follow the ${count} facets that the header counts; save the file again`,
    );
  for (let facet = 0; facet < count; facet++) {
    scanner.skip(12, "a normal");
    for (let corner = 0; corner < 3; corner++)
      mesh.addVertex(coordinate(scanner), coordinate(scanner), coordinate(scanner));
    scanner.skip(2, "a facet's attribute");
    mesh.addFace([3 * facet, 3 * facet + 1, 3 * facet + 2]);
  }
  return mesh.finish();
}

/** Each solid is a group. The stated normals are ignored, as many are wrong. */
export function readTextStl(scanner: Scanner): CheckedMesh {
  const mesh = new MeshBuilder(scanner);
  while (scanner.hasMore()) {
    scanner.keyword("solid");
    mesh.group = scanner.restOfLine();
    for (let word = scanner.word('"endsolid"'); word.toLowerCase() !== "endsolid"; word = scanner.word('"endsolid"')) {
      if (word.toLowerCase() !== "facet") throw scanner.error(`${quote(word)} stands where "facet" belongs`);
      scanner.keyword("normal");
      for (let axis = 0; axis < 3; axis++) scanner.word("a normal");
      for (const keyword of ["outer", "loop"]) scanner.keyword(keyword);
      const corners: number[] = [];
      for (word = scanner.word('"vertex"'); word.toLowerCase() === "vertex"; word = scanner.word('"endloop"')) {
        corners.push(mesh.vertexCount);
        mesh.addVertex(coordinate(scanner), coordinate(scanner), coordinate(scanner));
      }
      if (word.toLowerCase() !== "endloop")
        throw scanner.error(`${quote(word)} stands where "vertex" or "endloop" belongs`);
      mesh.addFace(corners);
      scanner.keyword("endfacet");
    }
    scanner.restOfLine();
  }
  return mesh.finish();
}
