import type { CheckedTetrahedralMesh } from "@farfield/mesh";
import { refuseForeign } from "../formats.js";
import type { Bytes } from "../particles.js";
import { ReadRequest } from "../request.js";
import { decode } from "../text/lines.js";
import { asText, readWhole, Scanner } from "../text/scanner.js";
import { GMSH_START, readGmshVolume } from "./gmsh.js";
import type { FileOptions } from "./read-mesh.js";

/** A solid from a file. */
export interface TetrahedralMeshFile {
  readonly mesh: CheckedTetrahedralMesh;
  /** What was skipped or simplified on the way. */
  readonly warnings: readonly string[];
}

const REMEDY = "mesh the solid with Gmsh, and save it as .msh";

/**
 * Reads the tetrahedra of a Gmsh file, with a group for each physical volume. Rejects with a `FarfieldError` that names
 * the file, the place and the cause.
 */
export async function readTetrahedralMesh(bytes: Bytes, options: FileOptions = {}): Promise<TetrahedralMeshFile> {
  const request = new ReadRequest({ name: options.name });
  const text = await asText(await readWhole(bytes, request, options.signal), request);
  refuseForeign(text, request, REMEDY);
  if (!GMSH_START.test(decode(text, 0, 4096))) throw request.error(`this is no Gmsh file; ${REMEDY}`);
  const mesh = readGmshVolume(new Scanner(text, request));
  return { mesh, warnings: request.warnings };
}
