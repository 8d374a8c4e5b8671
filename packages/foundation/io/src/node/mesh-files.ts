import { stat } from "node:fs/promises";
import { dirname, isAbsolute, join } from "node:path";
import { FarfieldError, quote } from "@farfield/core";
import { type FileOptions, type MeshFile, type MeshReadOptions, readMesh } from "../mesh/read-mesh.js";
import { readTetrahedralMesh, type TetrahedralMeshFile } from "../mesh/read-tetrahedra.js";
import { type GeometrySurface, readGeometry } from "../openmeeg/geometry.js";
import { readConductivities } from "../openmeeg/tables.js";
import type { Bytes } from "../particles.js";
import { MOST_BYTES } from "../text/scanner.js";
import { accessError } from "./access-error.js";
import { chunksOfFile } from "./particle-file.js";

/**
 * Gives a file to one of the readers that take it whole.
 *
 * @example
 * ```ts
 * const dipoles = await readFileWith(readDipoles, "head.dip");
 * ```
 */
export async function readFileWith<Options extends FileOptions, Content>(
  read: (bytes: Bytes, options: Options) => Promise<Content>,
  path: string,
  options: NoInfer<Options> = {} as Options,
): Promise<Content> {
  try {
    if ((await stat(path)).size > MOST_BYTES)
      throw new FarfieldError("LIMIT_EXCEEDED", `${path}: the file is larger than the limit of 1 GiB.`);
    return await read(chunksOfFile(path), { ...options, name: options.name ?? path });
  } catch (error) {
    throw accessError(error, "read", path);
  }
}

/** `readMesh` on a file. */
export const readMeshFile = (path: string, options: MeshReadOptions = {}): Promise<MeshFile> =>
  readFileWith(readMesh, path, options);

/** `readTetrahedralMesh` on a file. */
export const readTetrahedralMeshFile = (path: string, options: FileOptions = {}): Promise<TetrahedralMeshFile> =>
  readFileWith(readTetrahedralMesh, path, options);

/** A head as `@farfield/eeg` takes it, and the paths of its meshes. */
export interface HeadFiles {
  readonly head: { readonly surfaces: GeometrySurface[]; readonly conductivities: Record<string, number> };
  readonly meshPaths: readonly string[];
}

/** Reads OpenMEEG's .geom file, the meshes that it names, and its .cond file. */
export async function readHeadFiles(
  geometryPath: string,
  conductivityPath: string,
  { signal }: Pick<FileOptions, "signal"> = {},
): Promise<HeadFiles> {
  const meshPaths: string[] = [];
  const open = (path: string) => {
    meshPaths.push(isAbsolute(path) ? path : join(dirname(geometryPath), path));
    return readMeshFile(meshPaths[meshPaths.length - 1], { signal, repair: false });
  };
  const surfaces = await readFileWith(readGeometry, geometryPath, { open, signal });
  const conductivities = await readFileWith(readConductivities, conductivityPath, { signal });
  const lacking = surfaces.flatMap(({ between }) => between).find((name) => !Object.hasOwn(conductivities, name));
  if (lacking === undefined) return { head: { surfaces, conductivities }, meshPaths };
  const known = Object.keys(conductivities).map(quote).join(", ");
  throw new FarfieldError(
    "BAD_FILE",
    `${conductivityPath}: there is no conductivity for the domain ${quote(lacking)}, only for ${known}.`,
  );
}
