import type { ClassDeclaration, Declaration, MethodDeclaration } from "./declarations";

/** The names of the methods that Scala code declares with `()`. It may hold more, but never fewer. */
export interface EmptyLists {
  /** As the first plain list: `def next()`. */
  readonly first: readonly string[];
  /** After another plain list: `def run(times: Int)()`. */
  readonly later: readonly string[];
}

export const NO_EMPTY_LISTS: EmptyLists = { first: [], later: [] };

export function joinEmptyLists(all: readonly (EmptyLists | null)[]): EmptyLists | null {
  if (!all.every((each) => each !== null)) return null;
  return { first: all.flatMap(({ first }) => first), later: all.flatMap(({ later }) => later) };
}

/** `lists` has the length of each plain parameter list of a method. */
export function addEmptyLists(
  { first, later }: { first: string[]; later: string[] },
  name: string,
  lists: readonly number[],
): void {
  if (lists[0] === 0) first.push(name);
  if (lists.includes(0, 1)) later.push(name);
}

export function emptyListsOf(classes: readonly ClassDeclaration[]): EmptyLists {
  const found = { first: [], later: [] };
  // A refinement can declare a method inside any type, so this looks at every part of the data.
  const visit = (data: unknown): void => {
    if (typeof data !== "object" || data === null) return;
    if ((data as Declaration).kind === "method") {
      const { name, clauses } = data as MethodDeclaration;
      addEmptyLists(
        found,
        name,
        clauses.flatMap(({ kind, params }) => (kind === "plain" ? [params.length] : [])),
      );
    }
    Object.values(data).forEach(visit);
  };
  classes.filter(({ language }) => language !== "java").forEach(visit);
  return found;
}
