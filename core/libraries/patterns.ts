import { cached } from "../util/memo";

const compiled = new Map<string, RegExp>();

/** In a pattern, `*` stands for any text without a dot, and `{a,b}` for either word. */
export function matchesName(pattern: string, fullName: string): boolean {
  return cached(compiled, pattern, () => {
    const source = escape(pattern)
      .replaceAll("*", "[^.]*")
      .replace(/\{([^}]*)\}/g, (_, words: string) => `(?:${words.replaceAll(",", "|")})`);
    return new RegExp(`^${source}$`);
  }).test(fullName);
}

/** What the pattern's `*` stands for in `group:artifact`, which is "" if it has none. Null if it does not match. */
export function matchArtifact(pattern: string, artifact: string): string | null {
  const [start, end] = pattern.split("*");
  if (end === undefined) return pattern === artifact ? "" : null;
  const fits = artifact.length >= start.length + end.length && artifact.startsWith(start) && artifact.endsWith(end);
  return fits ? artifact.slice(start.length, artifact.length - end.length) : null;
}

/** `cats-core` for `cats-core_2.13`, `cats-core_sjs1_3` and `cats-core_2.13.18`. */
export function withoutScalaSuffix(artifact: string): string {
  return artifact.replace(/(_(sjs|native)[\d.]+)?_(2\.1\d(\.\d+)?|3)$/, "");
}

/** Whether a dotted name is `outer` or lies inside it. */
export function isWithinName(fullName: string, outer: string): boolean {
  return fullName.startsWith(outer) && (fullName.length === outer.length || fullName[outer.length] === ".");
}

function escape(text: string): string {
  return text.replace(/[.+?^$()|[\]\\]/g, "\\$&");
}
