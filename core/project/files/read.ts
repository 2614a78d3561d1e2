import { accessSync, closeSync, constants, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf } from "../../util/errors";
import { decode, type DecodedText } from "../../util/encoding";

const MAX_MEGABYTES = 32;
const SCRATCH_SIZE = 2 ** 20;

/** Serves file after file: only the text is kept, and `encode` gives the bytes back. */
let scratch = Buffer.alloc(0);

/** Throws an error whose message is the cause, without the file's name. */
export function readSource(path: string): DecodedText {
  // Opening a named pipe would otherwise wait for a writer.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    checkSize(stats.size);
    if (scratch.length < stats.size) scratch = Buffer.allocUnsafeSlow(Math.max(stats.size, SCRATCH_SIZE));
    let length = 0;
    for (let count = 1; count > 0 && length < stats.size; length += count) {
      count = readSync(file, scratch, length, stats.size - length, null);
    }
    return decode(scratch.subarray(0, length));
  } finally {
    closeSync(file);
  }
}

export function sourceFrom(bytes: Buffer): DecodedText {
  checkSize(bytes.length);
  return decode(bytes);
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
