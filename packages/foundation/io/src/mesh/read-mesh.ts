import { FarfieldError } from "@farfield/core";
import { type CheckedMesh, type Repair, type RepairOptions, repairMesh } from "@farfield/mesh";
import { extensionOf, refuseForeign } from "../formats.js";
import type { Bytes } from "../particles.js";
import { checkChoice, ReadRequest } from "../request.js";
import { decode } from "../text/lines.js";
import { asText, readWhole, Scanner } from "../text/scanner.js";
import { readVtp } from "../vtk/read-vtp.js";
import { GMSH_START, readGmsh } from "./gmsh.js";
import { readPly } from "./ply.js";
import { isBinaryStl, readBinaryStl, readTextStl } from "./stl.js";
import { readObj, readOff, readTri } from "./text-formats.js";

/** The formats of meshes that can be read, by their usual extensions. `"msh"` is Gmsh's and `"tri"` OpenMEEG's. */
export type MeshFormat = "msh" | "stl" | "obj" | "ply" | "off" | "vtp" | "tri";

/** What every reader of a whole file takes. */
export interface FileOptions {
  /** What messages call the file. */
  readonly name?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The options of {@link readMesh}. */
export interface MeshReadOptions extends FileOptions, RepairOptions {
  /** By default told from the first bytes, and then from the extension of `name`. */
  readonly format?: MeshFormat | undefined;
  /** With false, vertices and triangles stay as the file has them, and no defects are looked for. */
  readonly repair?: boolean | undefined;
}

/** A mesh from a file, with what was mended in it and what could not be. */
export interface MeshFile extends Repair {
  readonly format: MeshFormat;
  /** What was skipped on the way. */
  readonly warnings: readonly string[];
}

/** Each format's reader, how its text starts, and what starts a comment. */
const FORMATS: Readonly<
  Record<MeshFormat, [read: (scanner: Scanner) => CheckedMesh | Promise<CheckedMesh>, start: RegExp, comment?: string]>
> = {
  msh: [readGmsh, GMSH_START],
  ply: [readPly, /^\s*ply\s/],
  vtp: [readVtp, /^\s*<(\?xml|VTKFile)/],
  stl: [readTextStl, /^\s*solid/i],
  off: [readOff, /^\s*(#.*[\r\n]\s*)*(ST)?C?N?OFF/, "#"],
  tri: [readTri, /^\s*-[ \t]+\d+[ \t]*[\r\n]/, "#"],
  obj: [readObj, /^[ \t]*v[ \t]+[-+.\d]/m, "#"],
};

/** Every format that {@link readMesh} takes. */
export const meshFormats = Object.keys(FORMATS) as readonly MeshFormat[];

function detect(text: Uint8Array, request: ReadRequest): MeshFormat {
  const head = decode(text, 0, 4096);
  const format =
    meshFormats.find((each) => FORMATS[each][1].test(head)) ??
    meshFormats.find((each) => each === extensionOf(request.name));
  refuseForeign(text, request, "export the mesh as STL, OBJ or PLY");
  if (head.startsWith("# vtk DataFile"))
    throw request.error("this is a legacy VTK file; save it as .vtp", undefined, "UNSUPPORTED");
  if (!format)
    throw request.error(
      `this is no mesh in a known format; give one of ${meshFormats.map((each) => `.${each}`).join(", ")}`,
    );
  return format;
}

async function parse(bytes: Uint8Array, given: MeshFormat | undefined, request: ReadRequest) {
  const binaryStl = () => ({ format: "stl" as const, mesh: readBinaryStl(new Scanner(bytes, request)) });
  if ((given ?? "stl") === "stl" && isBinaryStl(bytes)) return binaryStl();
  const text = await asText(bytes, request);
  const format = given ?? detect(text, request);
  if (format === "stl" && text.subarray(0, 1024).includes(0)) return binaryStl();
  const [read, , comment] = FORMATS[format];
  return { format, mesh: await read(new Scanner(text, request, comment)) };
}

/**
 * Reads a surface, cuts its polygons into triangles, and passes it through `repairMesh`. Rejects with a `FarfieldError`
 * that names the file, the place and the cause.
 */
export async function readMesh(bytes: Bytes, options: MeshReadOptions = {}): Promise<MeshFile> {
  const { name, signal, weld, repair = true } = options;
  const request = new ReadRequest({ name });
  const given = options.format === undefined ? undefined : checkChoice("format", options.format, meshFormats);
  checkChoice("repair", repair, [true, false]);
  const { format, mesh } = await parse(await readWhole(bytes, request, signal), given, request);
  const { warnings } = request;
  if (!repair) return { format, mesh, warnings, mended: { welded: 0, repeated: 0, flipped: 0 }, defects: [] };
  try {
    return { format, warnings, ...repairMesh(mesh, { weld }) };
  } catch (error) {
    if (!(error instanceof FarfieldError && error.code === "BAD_MESH")) throw error;
    throw request.error("no face has an area", undefined, "BAD_MESH");
  }
}
