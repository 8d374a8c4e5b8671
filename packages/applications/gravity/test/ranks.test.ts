import { fileURLToPath } from "node:url";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import { expect, test } from "vitest";

test.skipIf(!hasMpi())("three ranks each get the whole result, and fail together", async () => {
  const { status, stdout, stderr } = await mpirun(3, [fileURLToPath(new URL("./ranks.mjs", import.meta.url))]).ended;
  expect(status, stderr).toBe(0);
  const { errors, refusals } = JSON.parse(stdout);
  expect(errors.map((error) => error < 1e-6)).toEqual([true, true, true, true]);
  expect(refusals).toEqual(
    [/differ in the densities/, /densities\[5\] is NaN/, /one process only/].map((text) => expect.stringMatching(text)),
  );
});
