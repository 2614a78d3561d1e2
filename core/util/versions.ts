/** The Scala 3 versions that output can be written for. */
export const TARGETS = ["3.3", "3.4", "3.5", "3.6", "3.7", "3.8", "3.9"] as const;

/** Compares dotted versions by number, so that 2.13 is after 2.9. */
export function isAtLeast(version: string, minimum: string): boolean {
  const parts = version.split(".");
  for (const [index, part] of minimum.split(".").entries()) {
    const difference = Number.parseInt(parts[index] ?? "0") - Number.parseInt(part);
    if (difference !== 0) return difference > 0;
  }
  return true;
}
