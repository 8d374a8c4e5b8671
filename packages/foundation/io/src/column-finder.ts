import { FarfieldError, quote } from "@farfield/core";
import type { ReadRequest } from "./request.js";

/** One number that each point needs. */
interface Role {
  /** Its name in messages: `x`, `charge`, `dipole_z`. */
  readonly label: string;
  /** Header names that mean it, normalised. */
  readonly names: readonly string[];
  /** Names that mean it only where none of `names` is present. */
  readonly fallbacks: readonly string[];
  /** The column that the caller picked. */
  chosen?: string | number;
}

/** Where a file keeps what was asked for. */
export interface ColumnChoice {
  /** The inputs that the file holds. */
  readonly inputs: readonly string[];
  /** For each coordinate, then each component of `inputs`: its column, from 0. */
  readonly indices: readonly number[];
  readonly labels: readonly string[];
}

/** A header cell without letter case, a unit in brackets, or punctuation: `Dipole X [D]` is `dipolex`. */
function normalise(name: string): string {
  return name
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\S)\s*(\([^()]*\)|\[[^[\]]*\])\s*$/, "")
    .replace(/[\s_.:"'#\ufeff]/g, "");
}

function coordinateRole(axis: number): Role {
  const label = "xyz"[axis];
  // ParaView's CSV export calls the coordinates Points:0, Points:1 and Points:2.
  const longer = ["pos", "position", "positions", "coord"].flatMap((stem) => [stem + label, label + stem]);
  return { label, names: [label], fallbacks: [...longer, `points${axis}`, ["easting", "northing", "elevation"][axis]] };
}

function inputRole(input: string, component: string): Role {
  const singular = input.replace(/s$/, "");
  const named = (stems: string[]) => stems.map((stem) => normalise(stem + component));
  return {
    label: component ? `${singular}_${component}` : singular,
    names: named(input === "charges" ? [singular, input, "q"] : [singular, input]),
    fallbacks: named(input === "charges" ? ["mass", "masses", "m"] : []),
  };
}

const answersTo = (role: Role, name: string) => role.names.includes(name) || role.fallbacks.includes(name);

/** Decides which columns of a table or array are the coordinates and the inputs. */
export class ColumnFinder {
  readonly #request: ReadRequest;
  readonly #coordinates: Role[];
  readonly #inputs: { name: string; roles: Role[] }[];
  readonly #roles: Role[];

  constructor(request: ReadRequest) {
    this.#request = request;
    this.#coordinates = Array.from({ length: request.dimension }, (_, axis) => coordinateRole(axis));
    this.#inputs = Object.entries(request.inputs).map(([name, { components }]) => ({
      name,
      roles: components.map((component) => inputRole(name, component)),
    }));
    this.#roles = [...this.#coordinates, ...this.#inputs.flatMap(({ roles }) => roles)];
    for (const [key, column] of Object.entries(request.columns)) this.#choose(key, column);
  }

  /** Whether these cells can only be the header: they name x and y, or what the caller picked instead. */
  isHeader(cells: readonly string[]): boolean {
    const names = cells.map(normalise);
    const picked = this.#pickedNames();
    if (picked.length > 0 && picked.every((name) => names.includes(name))) return true;
    return this.#coordinates.slice(0, 2).every((role) => names.some((name) => answersTo(role, name)));
  }

  /** Whether any of these cells is a name that means something here. */
  knowsAny(cells: readonly string[]): boolean {
    const picked = this.#pickedNames();
    return cells.map(normalise).some((name) => picked.includes(name) || this.#roles.some((r) => answersTo(r, name)));
  }

  byName(header: readonly string[], line?: number): ColumnChoice {
    const names = header.map(normalise);
    const shown = header.slice(0, 12).map(quote).join(", ") + (header.length > 12 ? ", …" : "");
    const where = (test: (name: string) => boolean) => names.flatMap((name, index) => (test(name) ? [index] : []));
    const locate = (role: Role): number | undefined => {
      const { chosen, label } = role;
      if (typeof chosen === "number") return this.#checkNumber(role, chosen, header.length, line);
      let found = where((name) => role.names.includes(name));
      const others = where((name) => role.fallbacks.includes(name));
      if (chosen !== undefined) {
        found = header.flatMap((cell, index) => (cell === chosen ? [index] : []));
        if (found.length === 0) found = where((name) => name === normalise(chosen));
        if (found.length === 0) throw this.#request.error(`no column is named ${quote(chosen)} among ${shown}`, line);
      } else if (found.length === 0) {
        found = others;
      } else if (others.length > 0) {
        const cause = `column ${quote(header[found[0]])} is taken as ${label}, and not ${quote(header[others[0]])}`;
        this.#request.warn(`${cause}; the columns option picks another (${label}=${others[0] + 1})`, line);
      }
      if (found.length <= 1) return found[0];
      const both = found.slice(0, 2).map((index) => `${index + 1} (${quote(header[index])})`);
      const remedy = `pick one with the columns option (${label}=${found[0] + 1})`;
      throw this.#request.error(`columns ${both.join(" and ")} could both be ${label}; ${remedy}`, line);
    };
    const choice = this.#collect(locate, line, (role) => {
      const wanted = role.fallbacks.includes("mass") ? "q, charge or mass" : role.label;
      return `no column is named ${wanted} among ${shown}; pick one with the columns option (${role.label}=NAME)`;
    });
    const { dimension } = this.#request;
    for (const axis of "xyz".slice(dimension)) {
      if (!names.some((name, index) => name === axis && !choice.indices.includes(index))) continue;
      const space = dimension === 1 ? "one dimension" : "two dimensions";
      this.#request.warn(`column ${axis} is left out, because the points are read in ${space}`, line);
    }
    return choice;
  }

  /** For columns without names, of which there are `width`; `numeric` lists those that hold numbers. */
  byPosition(numeric: readonly number[], width: number, line?: number): ColumnChoice {
    const expected = [...this.#coordinates, ...(this.#inputs[0]?.roles ?? [])];
    const labels = expected.map(({ label }) => label).join(", ");
    const example = expected.map(({ label }, index) => `${label}=${index + 1}`).join(",");
    const picked = this.#roles.some(({ chosen }) => chosen !== undefined);
    if (!picked && numeric.length !== expected.length) {
      const counted = `${numeric.length} unnamed column${numeric.length === 1 ? "" : "s"} of numbers`;
      if (numeric.length < expected.length) throw this.#request.error(`${counted} cannot hold ${labels}`, line);
      // A file of sources often serves as the targets too. Any wider, and "m x y z vx vy vz" is as likely as any order.
      if (this.#inputs.length > 0 || numeric.length > expected.length + 1) {
        const remedy = `name them, or use the columns option (${example})`;
        throw this.#request.error(`it is not clear which of ${counted} are ${labels}; ${remedy}`, line);
      }
      this.#request.warn(`of ${counted}, the first ${expected.length} are taken as ${labels}`, line);
    }
    const locate = (role: Role): number | undefined => {
      if (typeof role.chosen === "number") return this.#checkNumber(role, role.chosen, width, line);
      if (role.chosen !== undefined) throw this.#request.error(`no column is named ${quote(role.chosen)}`, line);
      return picked && !this.#coordinates.includes(role) ? undefined : numeric[expected.indexOf(role)];
    };
    return this.#collect(locate, line, ({ label }) => `the columns option must also give ${label} (${example})`);
  }

  #collect(locate: (role: Role) => number | undefined, line: number | undefined, lack: (role: Role) => string) {
    const choice = { inputs: [] as string[], indices: [] as number[], labels: [] as string[] };
    const take = (role: Role, index: number | undefined) => {
      if (index === undefined) throw this.#request.error(lack(role), line);
      const rival = choice.labels[choice.indices.indexOf(index)];
      if (rival) throw this.#request.error(`column ${index + 1} cannot be both ${rival} and ${role.label}`, line);
      choice.indices.push(index);
      choice.labels.push(role.label);
    };
    for (const role of this.#coordinates) take(role, locate(role));
    for (const { name, roles } of this.#inputs) {
      const indices = roles.map(locate);
      if (indices.every((index) => index === undefined)) continue;
      for (const [slot, role] of roles.entries()) take(role, indices[slot]);
      choice.inputs.push(name);
    }
    if (this.#inputs.length > 0 && choice.inputs.length === 0) take(this.#inputs[0].roles[0], undefined);
    return choice;
  }

  #choose(key: string, column: string | number): void {
    const refuse = (cause: string) => new FarfieldError("INVALID_ARGUMENT", `The columns option ${cause}.`);
    const role = this.#roles.find((candidate) => answersTo(candidate, normalise(key)));
    if (!role) throw refuse(`names ${quote(key)}; it takes ${this.#roles.map(({ label }) => label).join(", ")}`);
    if (role.chosen !== undefined) throw refuse(`gives ${role.label} twice`);
    if (typeof column === "string" ? column.trim() === "" : !(Number.isInteger(column) && column >= 1)) {
      throw refuse(`gives ${role.label} as ${quote(column)}; it must be a column's name or its number, from 1`);
    }
    role.chosen = column;
  }

  #checkNumber(role: Role, column: number, width: number, line: number | undefined): number {
    if (column <= width) return column - 1;
    throw this.#request.error(`${role.label} is to be column ${column}, but there are only ${width}`, line);
  }

  #pickedNames(): string[] {
    return this.#roles.flatMap(({ chosen }) => (typeof chosen === "string" ? [normalise(chosen)] : []));
  }
}
