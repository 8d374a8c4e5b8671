// OpenMEEG's .geom files, of versions 1.0 and 1.1. Meshes make closed interfaces, and interfaces bound domains.
import { quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { selectTriangles } from "@farfield/mesh/internal";
import type { FileOptions } from "../mesh/read-mesh.js";
import type { Bytes } from "../particles.js";
import type { ReadRequest } from "../request.js";
import { type Line, readLines } from "./lines.js";

/** The options of {@link readGeometry}. */
export interface GeometryOptions extends FileOptions {
  /** Reads a mesh that the file names. Its path is relative to the file's folder. */
  readonly open: (path: string) => Promise<{ readonly mesh: CheckedMesh }>;
}

/** A mesh, and the two domains that it parts. */
export interface GeometrySurface {
  readonly mesh: CheckedMesh;
  readonly between: [string, string];
}

/** A line such as `Interface North: +north -cut`. */
interface Entry {
  readonly name: string;
  readonly rest: string;
  readonly line: Line;
}

class Sections {
  readonly #lines: Line[];
  readonly #request: ReadRequest;

  constructor(lines: Line[], request: ReadRequest) {
    [this.#lines, this.#request] = [lines.toReversed(), request];
  }

  /** Takes the next line if it fits a pattern. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.#lines.at(-1)?.text ?? "") ?? undefined;
    if (match) this.#lines.pop();
    return match;
  }

  /** The entries after a heading such as `Meshes 3`. One without a name has its number. */
  entries(heading: string, keyword: string, isNeeded = true): Entry[] {
    const [, count] = this.take(new RegExp(`^${heading}\\s+(\\d+)(?:\\s.*)?$`)) ?? [];
    if (count === undefined && isNeeded) throw this.misplaced(`${quote(heading)} and their number`);
    const entries = new Map<string, Entry>();
    while (entries.size < Number(count)) {
      const line = this.#lines.at(-1);
      const match =
        this.take(new RegExp(`^${keyword}(?:\\s+([^\\s:]+))?\\s*:(.*)$`)) ??
        // Version 1.0 has no colons, and bare names of files.
        this.take(keyword === "Domain" ? /^Domain\s+(\S+)(.*)$/ : /^(?!Interfaces?\s|Domains?\s)()(.*)$/);
      if (!line || !match) throw this.misplaced(`${keyword} ${entries.size + 1} of ${count}`);
      const name = match[1] || `${entries.size + 1}`;
      if (entries.has(name)) throw line.error(`there is another ${keyword} called ${quote(name)}`);
      entries.set(name, { name, rest: match[2].trim(), line });
    }
    return [...entries.values()];
  }

  misplaced(what: string) {
    const line = this.#lines.at(-1);
    return (
      line?.error(`${quote(line.text)} stands where ${what} should`) ??
      this.#request.error(`the file is cut short: it ends before ${what}`)
    );
  }

  get isDone(): boolean {
    return this.#lines.length === 0;
  }
}

const pathOf = (text: string) => text.replace(/^"(.*)"$/, "$1");

/** What an entry's words name, without their signs. The meshes' own shapes tell which side is which. */
function membersOf<Member>({ rest, line }: Entry, known: ReadonlyMap<string, Member>, kind: string): Member[] {
  const words = rest.split(/\s+/).filter((word) => word !== "" && (word !== "shared" || known.has(word)));
  return words.map((word) => {
    const member = known.get(word.replace(/^[+-]/, ""));
    if (member !== undefined) return member;
    throw line.error(`${quote(word)} is no ${kind}; there are ${[...known.keys()].map(quote).join(", ")}`);
  });
}

/** Reads a .geom file and its meshes, as the `surfaces` of a head for `@farfield/eeg`. */
export async function readGeometry(bytes: Bytes, { open, ...options }: GeometryOptions): Promise<GeometrySurface[]> {
  const { lines, request } = await readLines(bytes, options);
  const sections = new Sections(lines, request);
  const [, whole] = sections.take(/^MeshFile\s+(.+)$/) ?? [];
  const listed = sections.entries("Meshes", "Mesh", false);
  const [interfaces, domains] = [sections.entries("Interfaces", "Interface"), sections.entries("Domains", "Domain")];
  if (!sections.isDone) throw sections.misplaced("the end of the file");

  const meshes = new Map<string, CheckedMesh>();
  if (whole) {
    const { groups = [], groupNames = [], ...all } = (await open(pathOf(whole))).mesh;
    for (const [group, name] of groupNames.entries())
      meshes.set(
        name,
        selectTriangles(all, (triangle) => groups[triangle] === group),
      );
  }
  const areFiles = !whole && listed.length === 0;
  for (const { name, rest } of areFiles ? interfaces : listed) meshes.set(name, (await open(pathOf(rest))).mesh);

  const partsOf = (entry: Entry) => membersOf(areFiles ? { ...entry, rest: `+${entry.name}` } : entry, meshes, "mesh");
  const parts = new Map(interfaces.map((entry) => [entry.name, partsOf(entry)]));
  // A mesh that two interfaces of a domain share lies within neither's boundary.
  const bounds = domains.map((entry) => membersOf(entry, parts, "interface").flat());
  return [...meshes].flatMap(([name, mesh]) => {
    const between = domains
      .filter((_, domain) => bounds[domain].filter((own) => own === mesh).length % 2)
      .map((entry) => entry.name);
    if (between.length === 2) return [{ mesh, between: [between[0], between[1]] }];
    if (between.length === 0 && !areFiles) return [];
    throw request.error(
      `the surface ${quote(name)} bounds ${between.map(quote).join(", ") || "no domain"}; it must lie between two domains`,
    );
  });
}
