import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf } from "../errors";
import { decode, type DecodedText } from "./encoding";

const MAX_MEGABYTES = 32;

export interface SourceText extends DecodedText {
  readonly bytes: Buffer;
}

/** Throws an error whose message is the cause, without the file's name. */
export function readSource(path: string): SourceText {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  checkSize(stats.size);
  return sourceFrom(readFileSync(path));
}

export function sourceFrom(bytes: Buffer): SourceText {
  checkSize(bytes.length);
  return { bytes, ...decode(bytes) };
}

function checkSize(size: number): void {
  if (size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
}

/** Why the file that held `before` must not be replaced now, or null if it may be. */
export function obstacleToWriting(path: string, before: Uint8Array): string | null {
  try {
    // A rename would replace a read-only file, and root may write anything, so look at the mode as well.
    if ((statSync(path).mode & 0o222) === 0) return "it is read-only";
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return readFileSync(path).equals(before) ? null : "it was edited during the run";
  } catch (error) {
    return causeOf(error);
  }
}
