const LISTED_NAMES = 4;

/** The first few of some names, each once. */
export function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length - LISTED_NAMES;
  return distinct.slice(0, LISTED_NAMES).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
