import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openCompiled } from "../dist/cache.js";
import { findCompiler } from "../dist/compiler.js";
import { nativeBackend } from "../dist/index.js";

const unit = (answer) => ({ source: `const char answer[] = "the answer is ${answer}";`, flags: [] });
const open = (answer) => openCompiled(unit(answer), (path) => ({ path, text: readFileSync(path, "latin1") }));

describe.runIf(findCompiler())("the cache of compiled code", () => {
  let [root, folder] = ["", ""];
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), "farfield test "));
    folder = join(root, "native-v1");
    vi.stubEnv("FARFIELD_CACHE_DIR", root);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });

  test("is private, keyed by content, and needs no compiler the second time", () => {
    const [first, other] = [open(1), open(2)];
    expect(other.text).toContain("the answer is 2");
    expect(statSync(folder).mode & 0o777).toBe(0o700);
    expect(readdirSync(folder)).toHaveLength(4);
    vi.stubEnv("CC", join(root, "missing"));
    expect(open(1)).toEqual(first);
    expect(() => open(3)).toThrow(expect.objectContaining({ code: "BACKEND_UNAVAILABLE" }));
  });

  test("replaces a damaged library", () => {
    const { path } = open(1);
    writeFileSync(path, readFileSync(path).subarray(0, 100));
    expect(open(1)).toEqual({ path, text: expect.stringContaining("the answer is 1") });
  });

  test("is passed over if others can write to it", () => {
    mkdirSync(folder);
    chmodSync(folder, 0o777);
    expect(open(1).text).toContain("the answer is 1");
    expect(readdirSync(folder)).toEqual([]);
  });

  test("is passed over if it cannot be made", () => {
    writeFileSync(folder, "a file in the way");
    expect(open(1).text).toContain("the answer is 1");
  });

  test("passes on the compiler's complaint", () => {
    expect(() => openCompiled({ source: "#error no such luck", flags: [] }, String)).toThrow(/no such luck/);
  });

  test("an instruction set that the processor lacks is refused", () => {
    expect(() => nativeBackend({ instructionSet: "sve" })).toThrow(/"sve", but this processor runs only "portable"/);
  });
});
