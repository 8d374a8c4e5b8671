import { FarfieldError } from "@farfield/core";

export const unavailable = (reason: string, cause?: unknown): FarfieldError =>
  new FarfieldError("BACKEND_UNAVAILABLE", `WebGPU cannot run here: ${reason}, or use the backend "auto".`, { cause });
