/** Evens out what Scala 2 and Scala 3 record differently about the same source. */
import { Flag } from "./declarations";
import type { ClassDeclaration, ClauseDeclaration, Declaration, ParamDeclaration, TypeSig } from "./declarations";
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
    members: withImplicitClasses(members.filter(isCallable)),
  };
}

/** An implicit class is `Implicit` and its method also `Synthetic`; each compiler version leaves out one or the other. */
function withImplicitClasses(members: readonly Declaration[]): Declaration[] {
  const classNames = new Set(members.filter(({ kind }) => kind === "class").map(({ name }) => name));
  const isConversion = ({ kind, flags }: Declaration): boolean => kind === "method" && !!(flags & Flag.Implicit);
  const isTelling = (member: Declaration): boolean =>
    member.kind === "class"
      ? !!(member.flags & Flag.Implicit)
      : isConversion(member) && !!(member.flags & Flag.Synthetic);
  const names = new Set(
    members.filter((member) => classNames.has(member.name) && isTelling(member)).map(({ name }) => name),
  );
  return members.map((member) => {
    if (!names.has(member.name)) return member;
    if (member.kind === "class") return { ...member, flags: member.flags | Flag.Implicit };
    return isConversion(member) ? { ...member, flags: (member.flags & ~Flag.Final) | Flag.Synthetic } : member;
  });
}

/** One refinement for all members, where Scala 3 nests one for each, and without the modifiers that compilers infer. */
export function refined(base: TypeSig, declared: readonly Declaration[]): TypeSig {
  if (declared.length === 0) return base;
  const members = declared.map((member) => ({ ...member, flags: member.flags & (Flag.Abstract | Flag.Mutable) }));
  if (base.kind !== "refined") return { kind: "refined", base, members };
  return { kind: "refined", base: base.base, members: [...base.members, ...members] };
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
