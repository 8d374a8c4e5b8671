// The formats that are a list of vertices and a list of faces.
import { quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import type { Scanner } from "../text/scanner.js";
import { MeshBuilder } from "./builder.js";

function readVertex(scanner: Scanner, mesh: MeshBuilder): void {
  mesh.addVertex(
    scanner.value("a coordinate"),
    scanner.valueInLine("a coordinate"),
    scanner.valueInLine("a coordinate"),
  );
}

/** Wavefront's OBJ. Each object or group is a group. A negative index counts back from the last vertex. */
export function readObj(scanner: Scanner): CheckedMesh {
  const mesh = new MeshBuilder(scanner);
  for (; scanner.hasMore(); scanner.nextLine()) {
    const kind = scanner.word("a statement");
    if (kind === "v") readVertex(scanner, mesh);
    else if (kind === "o" || kind === "g") mesh.group = scanner.restOfLine();
    else if (kind === "surf")
      throw scanner.error("the file has a free-form surface; export it as polygons", "UNSUPPORTED");
    else if (kind === "f") {
      const corners: number[] = [];
      while (scanner.hasMoreInLine()) {
        const word = scanner.word("a corner");
        const [, index] = /^([+-]?\d+)(?:\/[\d/+-]*)?\\?$/.exec(word) ?? [];
        if (index)
          corners.push(mesh.index(Number(index) < 0 ? mesh.vertexCount + 1 + Number(index) : Number(index), 1));
        else if (word !== "\\") throw scanner.error(`a corner is ${quote(word)}; it must be the number of a vertex`);
        if (word.endsWith("\\")) scanner.nextLine();
      }
      mesh.addFace(corners);
    }
  }
  return mesh.finish();
}

function expectEnd(scanner: Scanner, faces: number): void {
  if (scanner.hasMore()) throw scanner.error(`more follows the ${faces} faces that the file counts`);
}

/** Geomview's OFF. Whatever follows a vertex or a face in its line, such as a colour, is ignored. */
export function readOff(scanner: Scanner): CheckedMesh {
  const mesh = new MeshBuilder(scanner);
  scanner.hasMore();
  const start = scanner.at;
  const word = scanner.word('"OFF"');
  // The keyword may be missing, or run into the first count.
  const [keyword] = /^(?:(?:ST)?C?N?OFF)?(?=\d*$)/.exec(word) ?? [];
  if (keyword === undefined) throw scanner.error(`${quote(word)} stands where "OFF" belongs, for three dimensions`);
  scanner.at = start + keyword.length;
  const [vertices, faces] = [scanner.count("vertices"), scanner.count("faces")];
  if (scanner.hasMoreInLine()) scanner.whole("the number of edges");
  for (let vertex = 0; vertex < vertices; vertex++, scanner.nextLine()) readVertex(scanner, mesh);
  for (let face = 0; face < faces; face++, scanner.nextLine())
    mesh.addFace(Array.from({ length: scanner.count("corners") }, () => mesh.index(scanner.valueInLine("a corner"))));
  expectEnd(scanner, faces);
  return mesh.finish();
}

/** OpenMEEG's .tri: "- n", n lines of a vertex and its normal, "- m m m", and m lines of a triangle. */
export function readTri(scanner: Scanner): CheckedMesh {
  const mesh = new MeshBuilder(scanner);
  scanner.keyword("-");
  for (let left = scanner.count("vertices"); left > 0; left--, scanner.nextLine()) readVertex(scanner, mesh);
  scanner.keyword("-");
  const faces = scanner.count("triangles");
  scanner.nextLine();
  for (let face = 0; face < faces; face++)
    mesh.addFace(
      [scanner.value("a corner"), scanner.valueInLine("a corner"), scanner.valueInLine("a corner")].map((index) =>
        mesh.index(index),
      ),
    );
  expectEnd(scanner, faces);
  return mesh.finish();
}
