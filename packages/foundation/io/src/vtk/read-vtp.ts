import { quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { MeshBuilder } from "../mesh/builder.js";
import type { Scanner } from "../text/scanner.js";
import { ArrayReader } from "./read-arrays.js";
import { childrenOf, parseXml, type XmlElement } from "./xml.js";

const named = (parent: XmlElement | undefined, name: string) =>
  parent?.children.find(({ attributes }) => attributes.get("Name") === name);

/** The nodes of each cell of one kind. */
async function cellsOf(
  piece: XmlElement,
  kind: string,
  arrays: ArrayReader,
  { request }: Scanner,
): Promise<number[][]> {
  const count = Number(piece.attributes.get(`NumberOf${kind}`) ?? 0);
  if (count === 0) return [];
  const [nodes, ends] = await Promise.all(
    ["connectivity", "offsets"].map((name) => {
      const array = named(childrenOf(piece, kind)[0], name);
      return array ? arrays.numbers(array, `the ${name} of the ${kind}`) : [];
    }),
  );
  const isWhole =
    ends.length === count &&
    ends[count - 1] === nodes.length &&
    ends.every((end, cell) => end >= (ends[cell - 1] ?? 0));
  if (!isWhole) throw request.error(`the arrays of the ${kind} do not make the ${count} cells that the file counts`);
  return ends.map((end, cell) => nodes.slice(ends[cell - 1] ?? 0, end));
}

async function addPiece(piece: XmlElement, mesh: MeshBuilder, arrays: ArrayReader, scanner: Scanner): Promise<void> {
  const [first, count] = [mesh.vertexCount, Number(piece.attributes.get("NumberOfPoints"))];
  const [points] = childrenOf(childrenOf(piece, "Points")[0], "DataArray");
  const coordinates = points ? await arrays.numbers(points, "the points") : [];
  if (coordinates.length !== 3 * count)
    throw scanner.request.error(`there are ${coordinates.length} coordinates for ${count} points`);
  for (let at = 0; at < coordinates.length; at += 3)
    mesh.addVertex(coordinates[at], coordinates[at + 1], coordinates[at + 2]);

  const labels = named(childrenOf(piece, "CellData")[0], "Names");
  const text =
    labels?.attributes.get("type") === "String"
      ? Uint8Array.from(await arrays.numbers(labels, "the names"))
      : undefined;
  const names = new TextDecoder().decode(text).split("\0");
  // Data on cells is in the order of vertices, lines, polygons and strips.
  let cell = ["Verts", "Lines"].reduce((sum, kind) => sum + Number(piece.attributes.get(`NumberOf${kind}`) ?? 0), 0);
  scanner.at = piece.start;
  for (const kind of ["Polys", "Strips"]) {
    for (const own of await cellsOf(piece, kind, arrays, scanner)) {
      const nodes = own.map((node) => first + mesh.index(node, 0, count));
      mesh.group = names[cell++] ?? "";
      if (kind === "Polys") mesh.addFace(nodes);
      else
        for (let k = 2; k < nodes.length; k++) mesh.addFace([nodes[k - 2 + (k % 2)], nodes[k - 1 - (k % 2)], nodes[k]]);
    }
  }
}

/** VTK's PolyData. A string array on the cells called "Names", as OpenMEEG has, gives the groups. */
export async function readVtp(scanner: Scanner): Promise<CheckedMesh> {
  const [file] = childrenOf(parseXml(scanner), "VTKFile");
  const type = file?.attributes.get("type");
  if (type !== "PolyData")
    throw scanner.request.error(
      file ? `the file holds ${quote(type)}; extract its surface, and save that as .vtp` : "this is no VTK file",
    );
  const [mesh, arrays] = [new MeshBuilder(scanner), new ArrayReader(scanner, file)];
  for (const piece of childrenOf(childrenOf(file, "PolyData")[0], "Piece"))
    await addPiece(piece, mesh, arrays, scanner);
  return mesh.finish();
}
