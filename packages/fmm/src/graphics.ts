// When a call gets a graphics card. Finding one is asynchronous, so it comes before the job.
import { hasCode } from "./backend-choice.js";
import { expect } from "./expect.js";
import type { Request } from "./request.js";

/** Single precision reaches no further. */
const TIGHTEST = 1e-5;

/** With fewer points, `"auto"` does not wait for a card and its compiler. */
const LEAST_POINTS = 1e5;

/** Whether a request's pairs go to a graphics card. */
export const usesGpu = ({ gpu, backend }: Request): boolean =>
  gpu !== undefined || backend === "webgpu" || (typeof backend === "object" && backend.hasDevice === true);

const suitsFloats = ({ tolerance }: Request) => tolerance >= TIGHTEST * (1 - 1e-9);

function checkPrecision(request: Request): void {
  const { tolerance, absoluteTolerance, method } = request;
  const reason = "a graphics card sums in single precision";
  const other = 'or use the backend "auto"';
  expect(
    absoluteTolerance === undefined,
    "absoluteTolerance",
    absoluteTolerance,
    `${reason}, so give a tolerance, ${other}`,
    "UNSUPPORTED",
  );
  const isWithin = method.order !== undefined || suitsFloats(request);
  expect(isWithin, "tolerance", tolerance, `${reason}, so give 1e-5 or more, ${other}`, "UNSUPPORTED");
}

/** A plan keeps to doubles, in which it is exactly linear. */
const mayTakeGpu = (request: Request) =>
  request.backend === "auto" &&
  !request.isReused &&
  suitsFloats(request) &&
  Math.max(request.sourceCount, request.targetCount) >= LEAST_POINTS &&
  globalThis.navigator?.gpu !== undefined;

/** The request, with a graphics card if it names one, or if `"auto"` finds a real one that can meet its tolerance. */
export async function withGpu(request: Request): Promise<Request> {
  if (usesGpu(request)) checkPrecision(request);
  const isNamed = request.backend === "webgpu";
  if (!isNamed && !mayTakeGpu(request)) return request;
  try {
    const gpu = await (await import("@farfield/backend-webgpu")).webgpuBackend();
    return isNamed || !gpu.isSoftware ? { ...request, gpu } : request;
  } catch (error) {
    if (isNamed || !hasCode(error, "BACKEND_UNAVAILABLE")) throw error;
    return request;
  }
}
