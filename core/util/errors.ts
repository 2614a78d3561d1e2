/** A fault in what the user gave us. It is printed without a stack trace, and the exit status is 2. */
export class UserError extends Error {
  override readonly name = "UserError";
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would exceed the size limit of this process",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** The cause of an error in plain words, to follow a file's name. */
export function causeOf(error: unknown): string {
  const message = (error as Error | null)?.message ?? String(error);
  if (message === "Maximum call stack size exceeded") return "the code is nested too deeply";
  return SYSTEM_CAUSES[codeOf(error) ?? ""] ?? message;
}

export const EXIT = { done: 0, found: 1, failed: 2 } as const;
