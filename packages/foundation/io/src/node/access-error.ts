import { FarfieldError } from "@farfield/core";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
};

/** The code of an error from the operating system, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

/** An error from the operating system in plain words. Any other error is returned as it is. */
export function accessError(error: unknown, action: "read" | "write", path: string): unknown {
  const code = systemCode(error);
  if (code === undefined) return error;
  const missing = action === "read" ? "there is no such file" : "its folder does not exist";
  const cause = code === "ENOENT" ? missing : (CAUSES[code] ?? `the system reports ${code}`);
  return new FarfieldError("FILE_ACCESS", `Cannot ${action} ${path}: ${cause}.`, { cause: error });
}
