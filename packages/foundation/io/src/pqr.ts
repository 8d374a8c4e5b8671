import { quote } from "@farfield/core";
import type { ByteReader } from "./byte-reader.js";
import { ParticleStore } from "./particle-store.js";
import type { Particles } from "./particles.js";
import type { ReadRequest } from "./request.js";
import { decode, openText, peekLines } from "./text/lines.js";
import { numberFromText } from "./text/number-text.js";

// An atom is: ATOM or HETATM, serial, atom name, residue name, [chain], residue number, x, y, z, charge, radius.
// APBS parts the fields by spaces. PDB2PQR keeps PDB's fixed columns, in which wide values touch their neighbours.

const FIELDS = ["x", "y", "z", "the charge", "the radius"];
const ATOM_RECORD = /^(?:ATOM|HETATM)(?![a-z]{2})/i;
/** Records that may end in a row of numbers without being atoms. */
const OTHER_RECORD = /^(?:REMARK|TITLE|HEADER|CRYST1|ANISOU|SIGATM|SIGUIJ|CONECT|MASTER|ORIGX|SCALE|MTRIX|#)/i;
/** With the chain before it and an insertion code after it, if they touch. Past 9999, some programs go on in letters. */
const RESIDUE_NUMBER = /^[^.]*\d[a-z]{0,3}$/i;
/** Columns 55 to 66 of a PDB file: an occupancy of 1.00 and a temperature factor. */
const PDB_OCCUPANCY = /^.{54} {2}1\.00[ \d]{3}\.\d\d(?: |$)/;

/** The words of a record, without the element symbol that GROMACS and Open Babel put last. */
function wordsOf(record: string): string[] {
  const words = record.replace(/(\.\d+)-(?=\d+\.)/g, "$1 -").split(/\s+/);
  if (/^[a-z]{1,2}(?:\d?[+-])?$/i.test(words[words.length - 1]) && words.length > 9) words.pop();
  return words;
}

/** The five numbers of a record whose fields are parted by spaces or minus signs, or why it has none. */
function spacedNumbers(record: string): number[] | string {
  const words = wordsOf(record);
  const first = words.length - FIELDS.length;
  const lack = "the record must end in a residue number, x, y, z, charge and radius";
  if (first < 3) return lack;
  const numbers = words.slice(first).map(numberFromText);
  // Counting from the end, a missing field would turn the residue number into x.
  const residue = /^[a-z]$/i.test(words[first - 1]) && first > 5 ? words[first - 2] : words[first - 1];
  const xSeemsResidue = /^-?\d+$/.test(words[first]) && !/^-?\d+$/.test(residue);
  if (!RESIDUE_NUMBER.test(residue) || xSeemsResidue) return lack;
  const bad = numbers.findIndex((value) => !Number.isFinite(value));
  return bad < 0 ? numbers : `${FIELDS[bad]} is ${quote(words[first + bad])}, which is not a finite number`;
}

/** The five numbers of a record with x, y and z in columns 31 to 54. */
function fixedNumbers(record: string): number[] | undefined {
  const coordinates = [30, 38, 46].map((start) => record.slice(start, start + 8));
  if (record[29] !== " " || !coordinates.every((text) => /^ *-?\d+\.\d{1,3}$/.test(text))) return undefined;
  // PDB2PQR writes four decimals, so a radius of 10 or more touches the charge.
  const rest = /^ *(-?\d+\.\d{4}(?=\d\d\.)|-?\d+\.\d+(?= )) *(\d+\.\d+)(?: +[a-z]{1,2})?$/i.exec(record.slice(54));
  return rest ? [...coordinates, rest[1], rest[2]].map(Number) : undefined;
}

export async function readPqr(reader: ByteReader, request: ReadRequest): Promise<Particles> {
  const store = new ParticleStore(request, request.fixedInputs("PQR"));
  const text = await openText(reader, request);
  let line = 1;
  let laterModelLine = 0;
  let pdbLike = 0;

  function readRecord(record: string): void {
    if (!ATOM_RECORD.test(record)) {
      if (/^MODEL\b/i.test(record) && store.count > 0) laterModelLine = line;
      if (OTHER_RECORD.test(record) || !/(?:\s+-?\d+\.\d+){4}/.test(record.slice(0, 200))) return;
      throw request.error(`${quote(record)} looks like an atom, but does not start with ATOM or HETATM`, line);
    }
    if (laterModelLine > 0) throw request.error("a second MODEL starts here; keep one model in a file", laterModelLine);
    const spaced = spacedNumbers(record);
    const numbers = typeof spaced === "string" ? fixedNumbers(record) : spaced;
    if (!numbers) throw request.error(String(spaced), line);
    if (numbers[3] === 1 && PDB_OCCUPANCY.test(record)) pdbLike++;
    for (let slot = 0; slot < store.row.length; slot++) store.row[slot] = numbers[slot];
    store.push();
  }

  for (let last = false; !last; ) {
    const block = await peekLines(text, request, line);
    const records = decode(block.bytes, 0, block.bytes.length).split(/\r\n|\n|\r/);
    last = block.last;
    if (!last) records.pop();
    for (const record of records) {
      readRecord(record.trim());
      line++;
    }
    text.skip(block.bytes.length);
  }
  if (store.count === 0) throw request.error("the file holds no ATOM or HETATM records");
  if (store.count >= 10 && pdbLike > store.count / 2) {
    request.warn("most charges are 1.00, in the column where a PDB file has occupancies; is this a PDB file?");
  }
  return store.finish("pqr");
}
