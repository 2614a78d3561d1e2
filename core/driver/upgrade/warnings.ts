import type { FatalWarning } from "../report";

/**
 * The option that makes this kind of warning a note. Scala 2 did not give it, so the build has not been made to pass
 * it, and all other warnings stay fatal.
 */
export function optionSparing({ id, message }: FatalWarning): string {
  if (id !== "" && id !== "NoExplanation") return `-Wconf:name=${id}:i`;
  if (/\bis deprecated\b/.test(message)) return "-Wconf:cat=deprecation:i";
  // A comma, a colon or `&` would end the filter, and what is in backquotes differs from place to place.
  const phrases = message
    .split("\n")[0]
    .replace(/`[^`]*`/g, ".")
    .split(/[^A-Za-z -]+/);
  const longest = phrases.map((phrase) => phrase.trim()).sort((a, b) => b.length - a.length)[0];
  return `-Wconf:msg=${longest}:i`;
}
