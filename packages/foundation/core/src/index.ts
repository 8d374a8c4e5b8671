export { type ErrorCode, FarfieldError, quote } from "./errors.js";
