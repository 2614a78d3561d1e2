/** Evens out what Scala 2 and Scala 3 record differently about the same source. */
import { Flag } from "./declarations";
import type { ClassDeclaration, ClauseDeclaration, Declaration, ParamDeclaration } from "./declarations";
import { isTopLevel, OBJECT } from "./sigs";

export function scalaClass(declaration: ClassDeclaration): ClassDeclaration {
  const { kind, flags, parents, members } = declaration;
  const isObject = kind === "object";
  const isTrait = !!(flags & Flag.Trait);
  const isCallable = (member: Declaration): boolean =>
    member.kind !== "method" ||
    member.name !== "<init>" ||
    !(isObject || (isTrait && member.clauses.every(({ params }) => params.length === 0)));
  return {
    ...declaration,
    flags: isObject ? flags & ~(Flag.Final | Flag.Lazy) : isTrait ? flags | Flag.Abstract : flags,
    parents: parents.map((parent) => (isTopLevel(parent, "scala", "AnyRef") ? OBJECT : parent)),
    members: members.filter(isCallable),
  };
}

/** False for what the compiler adds for its own use, such as `writeReplace`. */
export function isSourceMember({ flags, within }: Declaration): boolean {
  return !(
    flags & Flag.Synthetic &&
    flags & Flag.Private &&
    within === null &&
    !(flags & (Flag.ParamAccessor | Flag.Implicit | Flag.Given))
  );
}

export function valueClause(params: readonly ParamDeclaration[]): ClauseDeclaration {
  const flags = params[0]?.flags ?? Flag.None;
  return { kind: flags & Flag.Given ? "using" : flags & Flag.Implicit ? "implicit" : "plain", params };
}
