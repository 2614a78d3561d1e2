import leven from "leven";
import { UserError } from "../core/util/errors";

/** " Did you mean X?" for the nearest candidate, or "" when none is near. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const typed = word.toLowerCase();
  const distance = (candidate: string): number => {
    const known = candidate.toLowerCase();
    return typed.length >= 4 && known.startsWith(typed) ? 1 : leven(typed, known);
  };
  const [nearest] = candidates.toSorted((a, b) => distance(a) - distance(b));
  const isNear = nearest !== undefined && distance(nearest) <= Math.max(2, Math.floor(word.length / 3));
  return isNear ? ` Did you mean ${nearest}?` : "";
}

export function unknownRule(name: string, names: readonly string[]): UserError {
  return new UserError(`there is no rule "${name}".${didYouMean(name, names) || " `migrate rules` lists them."}`);
}
