import type { Node } from "../../syntax";
import type { Semantics } from "../semantics";

/** A dotted name that starts at a top-level package, with `_root_` in front where something hides that package. */
export function rootedPath(types: Semantics, fullName: string, at: Node): string {
  const [first] = fullName.split(".");
  const found = types.resolve(first, "term", at)?.members[0]?.sym;
  return found === undefined || found.fullName === first ? fullName : `_root_.${fullName}`;
}

/** How to write a static term at a node: by its simple name if that surely means it, else in full. */
export function pathToTerm(types: Semantics, fullName: string, at: Node): string {
  const name = fullName.slice(fullName.lastIndexOf(".") + 1);
  return types.resolve(name, "term", at)?.members[0]?.sym.fullName === fullName
    ? name
    : rootedPath(types, fullName, at);
}
