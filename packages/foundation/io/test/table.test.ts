import { describe, expect, test } from "vitest";
import { expectRefusal, IONS, inPieces, read, rowsOf } from "./ions.js";

const lines = (row) => `${IONS.map(row).join("\n")}\n`;
const BODY = lines((ion) => ion.join(","));
const CLEAN = `x,y,z,q\n${BODY}`;
const SPACED = BODY.replaceAll(",", "  ");
const REVERSED = lines((ion) => ion.toReversed().join(","));
const GERMAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a table gives the same points, with no warning, when it has", () => {
  test.each(
    Object.entries({
      "a header": CLEAN,
      "no header": BODY,
      "a byte-order mark": `\ufeff${CLEAN}`,
      "a byte-order mark and no header": `\ufeff${BODY}`,
      "UTF-16": utf16(`\ufeff${CLEAN}`),
      "big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 with no mark": utf16(CLEAN),
      "a legacy code page": Buffer.from(`x,y,z,q,né\n${lines((ion) => `${ion},é`)}`, "latin1"),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      "bare CR": CLEAN.replaceAll("\n", "\r"),
      "no last line break": CLEAN.trimEnd(),
      "a DOS end mark": `${CLEAN}\x1a`,
      tabs: CLEAN.replaceAll(",", "\t"),
      "aligned spaces": `   x  y z    q\n${SPACED.replaceAll("\n", " \n  ")}`,
      "spaces and tabs mixed": lines(([x, y, z, q]) => `\t${x} ${y}\t\t${z} \t${q}`),
      "spaces around commas": CLEAN.replaceAll(",", " , "),
      semicolons: CLEAN.replaceAll(",", ";"),
      "semicolons and decimal commas": GERMAN,
      "decimal commas and no header": GERMAN.slice(8),
      "spaces and decimal commas": SPACED.replaceAll(".", ","),
      "quoted decimal commas": `x,y,z,q\n${lines((ion) => ion.map((v) => `"${String(v).replace(".", ",")}"`))}`,
      "no-break spaces between thousands": GERMAN.replace("1234", "1\u00a0234"),
      "Excel's sep line": `sep=;\n${GERMAN}`,
      "capitals and units": `X (nm), Y [nm] ,"Z",Charge (e)\n${BODY}`,
      "units between spaces": `x [m] y [m] z [m] mass [kg]\n${SPACED}`,
      "a row of units": `x,y,z,q\nm,m,m,C\n${BODY}`,
      "ParaView's names": `"Points:0","Points:1","Points:2","mass"\n${BODY}`,
      "reordered columns": `mass,z,y,x\n${REVERSED}`,
      "pandas' index": `,x,y,z,q\n${lines((ion, i) => `${i},${ion}`)}`,
      "more text than numbers": `a,b,c,d,e,x,y,z,q\n${lines((ion) => `a,b,c,d,e,${ion}`)}`,
      "quotes and line breaks in text": `note,x,y,z,q\n${lines((ion) => `"a, ""b""\n1,2,3,4,5",${ion}`)}`,
      "notes on some rows": `x,y,z,q,note\n${lines((ion, i) => (i === 1 ? `${ion},odd` : ion))}`,
      "labels and no header": lines((ion) => `Na ${ion.join(" ")}`),
      "titles that mention x and y": `Run 5\nx y z of the ions\nbox,10,10\n\n${CLEAN}`,
      comments: `# one\n% two\n${CLEAN.replace("\n12", "\n ! three\n// four\n#1,2,3,4\n12")}`,
      "remarks after rows": lines((ion) => `${ion.join(" ")} # ion 1 of 3`),
      "remarks after commas": `x,y,z,q\n${lines((ion) => `${ion} # an ion`)}`,
      "NumPy's commented header": `# q z y x\n${REVERSED}`,
      "a commented header with a lead-in": `# columns: q,z,y,x\n# run 5\n${REVERSED}`,
      "a header with another separator": `x, y, z, q\n${SPACED}`,
      "blank rows and bare separators": `\n${CLEAN.replaceAll("\n", "\n \n,,,\n\u00a0\n")}`,
      "a separator after each row": CLEAN.replaceAll("\n", ",\n"),
      "Fortran's exponents": lines((ion) => ion.map((v) => v.toExponential(8).replace("e", "D")).join(" ")),
      "typographic minus signs": CLEAN.replaceAll("-", "\u2212"),
    }),
  )("%s", async (_, content) => {
    for (const source of [content, inPieces(Buffer.from(content), 3)]) {
      const particles = await read(source);
      expect(rowsOf(particles)).toEqual(IONS);
      expect(particles.warnings).toEqual([]);
    }
  });
});

describe("a fault is refused with its line and cause:", () => {
  test.each([
    ["text for a number", `${CLEAN}1,abc,3,4`, 'line 5: y is "abc", which is not a number'],
    ["an empty cell", `${CLEAN}1,,3,4`, "line 5: y is empty"],
    ["NaN", `${CLEAN}1,2,3,NaN`, 'line 5: charge is "NaN", which is not a finite number'],
    ["a first row of NaN", "x,y,z,q\nnan,nan,nan,nan\n1,2,3,4", 'line 2: x is "nan"'],
    ["a first row of text", "x,y,z,q\nfoo,bar,baz,qux\n1,2,3,4", 'line 2: x is "foo"'],
    ["overflow", `${CLEAN}1e999,2,3,4`, "too large for double precision"],
    ["hexadecimal", `${CLEAN}0x10,2,3,4`, 'line 5: x is "0x10"'],
    ["a spreadsheet error that looks like a comment", `${CLEAN}#N/A,2,3,4`, 'line 5: x is "#N/A"'],
    ["the same between spaces", `${SPACED}#DIV/0! 2 3 4`, 'line 4: x is "#DIV/0!"'],
    ["a short row", `${CLEAN}1,2,3`, "line 5: the row has 3 cells, but line 1 has 4; it lacks charge"],
    ["a short row that would shift", "x y z q r\n1 2 3 4 5\n1 2 4 5", "line 3: the row has 4 cells"],
    ["a short first row", `1,2,3\n${BODY}`, "line 1: the row has 3 cells, but a later one has 4"],
    ["unquoted decimal commas", `${CLEAN}1,5,2,3,4`, "line 5: the row has 5 cells"],
    ["a faulty first row with no header", `1,2,x3,4\n${BODY}`, 'line 1: z is "x3"'],
    ["a first row that is mostly text", `a,b,c,4\n${BODY}`, 'line 1: x is "a"'],
    ["a repeated header", CLEAN + CLEAN, 'line 5: x is "x"'],
    ["data above the header", `1,2,3,4\n${CLEAN}`, "line 1: a row of data stands above the header on line 2"],
    ["an open quote", `${CLEAN}"1,2,3,4\n5,6,7,8`, "line 5: a quote opens and is not closed"],
    ["text after a quote", `${CLEAN}"1"2,2,3,4`, "line 5: text follows a closing quote"],
    ["a fault after a two-line cell", 'x,y,z,q,n\r\n1,2,3,4,"a\r\nb"\r\n\r\n1,?,3,4', 'line 5: y is "?"'],
    ["both decimal marks", `${GERMAN}1.5;2;3;4`, 'line 5: x is "1.5", but line 2 has "0,5"'],
    ["commas that may part thousands", "1,234\t2\t3\t4", 'line 1: "1,234" could be 1.234 or 1234'],
    ["marked thousands", `${GERMAN}1.234,5;2;3;4`, "set the decimal option"],
    ["no charge", "x,y,z,potential\n1,2,3,4", 'no column is named q, charge or mass among "x", "y", "z", "potential"'],
    ["no z", "x,y,q\n1,2,3", "no column is named z"],
    ["two columns of one name", "x,y,z,q,X\n1,2,3,4,5", 'columns 1 ("x") and 5 ("X") could both be x'],
    ["a half-known header", "mass,px,py,pz\n1,2,3,4", "no column is named x"],
    ["too few unnamed columns", "1 2 3", "3 unnamed columns of numbers cannot hold x, y, z, charge"],
    ["too many unnamed columns", "1 2 3 4 5 6 7", "not clear which of 7 unnamed columns"],
    ["a label that turns numeric", `${"a 1 2 3 4\n".repeat(10)}0 1 2 3 4`, "line 11: column 1 holds a number"],
    ["only a header", "x,y,z,q\n", "no rows follow the header"],
    ["only comments", "# nothing\n\n", "holds no points"],
    ["prose", "Dear reader\n", 'line 1 is "Dear reader"'],
    ["atoms", "ATOM 1 N ALA 1 1.0 2.0 3.0 0.5 1.8", "set the format option to pqr"],
    ["UTF-32", Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), "UTF-32"],
    ["an endless line", "1 ".repeat(600_000), "line 1: the line is longer than the limit of 1 MiB"],
  ])("%s", (_, content, message) => expectRefusal(read(content), message));
});

describe("what is skipped or assumed gets a warning:", () => {
  test.each([
    ["a title above unnamed columns", `Ions of run 5\n${BODY}`, 'line 1: "Ions of run 5" is skipped as a title'],
    ["unknown names", `east,north,up,w\n${BODY}`, "the columns are taken as x, y, z, charge"],
    ["a comment that is almost a header", `# mass and position\n${BODY}`, "line 1: this comment does not name"],
    ["both mass and charge", `mass,x,y,z,q\n${lines((ion) => `9,${ion}`)}`, '"q" is taken as charge, and not "mass"'],
    ["a label like a comment", `id,x,y,z,q\n${lines((ion) => `a,${ion}`)}#7,1,2,3,4`, "line 5: this line is skipped"],
  ])("%s", async (_, content, message) => {
    const particles = await read(content);
    expect(rowsOf(particles)).toEqual(IONS);
    expect(particles.warnings).toEqual([expect.stringContaining(message)]);
  });

  test("a first row that may be pandas' numbered header", async () => {
    expect((await read(`0,1,2,3\n${BODY}`)).warnings).toEqual([expect.stringContaining("is read as a point")]);
  });

  test("z in two dimensions", async () => {
    const particles = await read(CLEAN, { dimension: 2 });
    expect(rowsOf(particles)).toEqual(IONS.map(([x, y, , q]) => [x, y, q]));
    expect(particles.warnings).toEqual([expect.stringContaining("column z is left out")]);
  });
});

test("the decimal option settles thousands", async () => {
  expect(rowsOf(await read("1,234\t2,000.5\t3\t4", { decimal: "point" }))).toEqual([[1234, 2000.5, 3, 4]]);
  expect(rowsOf(await read("1,234\t2.000,5\t3.000\t4", { decimal: "comma" }))).toEqual([[1.234, 2000.5, 3000, 4]]);
  await expectRefusal(read("1;2;3;4.5", { decimal: "comma" }), "not a number with a decimal comma");
});

test("one unmistakable decimal comma settles the others", async () => {
  expect(rowsOf(await read("1,234\t2\t3\t0,500"))).toEqual([[1.234, 2, 3, 0.5]]);
});

test("Fortran's three-digit exponent needs no letter", async () => {
  expect(rowsOf(await read("1.5-100 2.5+101 3.d0 +.5E1"))).toEqual([[1.5e-100, 2.5e101, 3, 5]]);
});

test("columns are picked by name or by number", async () => {
  const named = `Title\nW,up,north,east\n${REVERSED}`;
  expect(rowsOf(await read(named, { columns: { x: "East", y: "north", z: 2, q: "w" } }))).toEqual(IONS);
  expect(rowsOf(await read(REVERSED, { columns: { x: 4, y: 3, z: 2, mass: 1 } }))).toEqual(IONS);
  expect(rowsOf(await read("1 2 3 4 5 6", { columns: { charge: 6 } }))).toEqual([[1, 2, 3, 6]]);
});

test("bad picks are refused", async () => {
  await expectRefusal(read(CLEAN, { columns: { charge: "w" } }), 'no column is named "w"');
  await expectRefusal(read(BODY, { columns: { charge: 9 } }), "there are only 4");
  await expectRefusal(read(BODY, { columns: { charge: 1 } }), "column 1 cannot be both x and charge");
  await expectRefusal(read(CLEAN, { columns: { spin: 1 } }), "it takes x, y, z, charge", "INVALID_ARGUMENT");
  await expectRefusal(read(CLEAN, { columns: { x: 0 } }), "its number, from 1", "INVALID_ARGUMENT");
});

test("inputs with components are found by their suffixes", async () => {
  const inputs = { charges: { components: ["re", "im"] }, dipoles: { components: ["x", "y", "z"] } };
  const both = await read("dipole_z,Dipole Y,dipoles_x,x,y,z,q_im,q_re\n1,2,3,4,5,6,7,8", { inputs });
  expect(both.inputs).toEqual({ charges: Float64Array.of(8, 7), dipoles: Float64Array.of(3, 2, 1) });
  const one = await read("x,y,z,dipole_x,dipole_y,dipole_z\n1,2,3,4,5,6", { inputs });
  expect(one.inputs).toEqual({ dipoles: Float64Array.of(4, 5, 6) });
  await expectRefusal(read("x,y,z,q_re,q_im,dipole_x\n1,2,3,4,5,6", { inputs }), "no column is named dipole_y");
});

test("targets need positions only, and a file of sources will do", async () => {
  const positions = IONS.map((ion) => ion.slice(0, 3));
  expect(rowsOf(await read(CLEAN, { inputs: {} }))).toEqual(positions);
  const unnamed = await read(BODY, { inputs: {} });
  expect(rowsOf(unnamed)).toEqual(positions);
  expect(unnamed.warnings).toEqual([expect.stringContaining("the first 3 are taken as x, y, z")]);
});

test("rows and line numbers survive the seams of a file of several megabytes", async () => {
  const count = 60_000;
  const rows = Array.from({ length: count }, (_, i) => `${i},${i / 7},0,1,"é\r\n${"é".repeat(i % 17)}"\r\n`);
  const text = `x,y,z,q,note\r\n${rows.join("")}`;
  for (const bytes of [Buffer.from(text), utf16(`\ufeff${text}`)]) {
    const { positions } = await read(inPieces(bytes, 65_521));
    expect(positions.length).toBe(3 * count);
    expect(rows.every((_, i) => positions[3 * i] === i && positions[3 * i + 1] === i / 7)).toBe(true);
  }
  await expectRefusal(read(`${text}1,2,3,oops`), `line ${2 * count + 2}: charge is "oops"`);
});
