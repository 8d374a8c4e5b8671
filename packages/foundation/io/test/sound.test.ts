import { expect, test } from "vitest";
import { encodeWav } from "../dist/index.js";

test("a .wav file has the header of plain samples, and its channels in turn", () => {
  const bytes = Buffer.concat([
    ...encodeWav({
      sampleRate: 8000,
      channels: [
        [0, 1],
        [-1, 0.5],
      ],
    }),
  ]);
  const header = "52494646 2c000000 57415645 666d7420 10000000 0100 0200 401f0000 007d0000 0400 1000 64617461 08000000";
  expect(bytes.toString("hex")).toBe(`${header} 0000 0180 ff7f 0040`.replaceAll(" ", ""));
});

test.each([
  [{ sampleRate: 0.5, channels: [[0]] }, "sampleRate is 0.5"],
  [{ sampleRate: 8000, channels: [[0], []] }, "channels[1] has length 0"],
  [{ sampleRate: 8000, channels: [[0, 1.5]] }, "channels[0][1] is 1.5"],
])("bad sound %# is refused", (sound, message) => expect(() => encodeWav(sound)).toThrow(message));
