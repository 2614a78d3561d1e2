import { dirname } from "node:path";

/** `FILE:LINE:COLUMN` of the innermost call in an error's stack that is neither in our bundle nor in Node. */
export function foreignFrameOf(error: unknown): string | undefined {
  const [own] = framesOf(new Error());
  return framesOf(error).find((frame) => !frame.startsWith("node:") && dirname(frame) !== dirname(own ?? ""));
}

function framesOf(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  return [...stack.matchAll(/^ +at (?:.*? \()?(.+:\d+:\d+)\)?$/gm)].map(([, place]) => place.replace(/^file:\/\//, ""));
}
