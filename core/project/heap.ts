import { setFlagsFromString } from "node:v8";

/** In characters of source: about half a million lines. */
const LARGE_PROJECT = 16_000_000;

/** V8 lets the heap grow to four times what is alive. That saves time, but for a large project it is gigabytes. */
export function fitHeapTo(files: readonly { readonly text: string }[]): void {
  const size = files.reduce((total, { text }) => total + text.length, 0);
  if (size > LARGE_PROJECT) setFlagsFromString("--heap-growing-percent=15");
}
