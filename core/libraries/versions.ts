const PRERELEASE = /^(alpha|a|beta|b|m|rc|snap|snapshot|pre|dev)$/i;

/** Orders the versions of a library: 1.0.0-M2 < 1.0.0-RC1 < 1.0.0 = 1.0 < 1.0.0.1 < 1.10. */
export function compareVersions(first: string, second: string): number {
  const [left, right] = [partsOf(first), partsOf(second)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const order = compareParts(left[index] ?? "0", right[index] ?? "0");
    if (order !== 0) return order;
  }
  return 0;
}

export function hasReached(version: string, minimum: string): boolean {
  return compareVersions(version, minimum) >= 0;
}

function partsOf(version: string): string[] {
  return version.match(/\d+|[a-z]+/gi) ?? [];
}

function compareParts(first: string, second: string): number {
  const difference = rankOf(first) - rankOf(second);
  return difference !== 0 || /\d/.test(first) ? difference : first.localeCompare(second, "en", { sensitivity: "base" });
}

/** A word for a pre-release comes before the release, and any other word just after it. */
function rankOf(part: string): number {
  if (/\d/.test(part)) return Number(part);
  return PRERELEASE.test(part) ? -1 : 0.5;
}
