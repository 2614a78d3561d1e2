/** Which of two scopes that bind one name is heard. */
import { classOf, identical, type Member, type Scope } from "../../../core/semantics";

/** A scope with a member that it offers. */
export interface Offer {
  readonly scope: Scope;
  readonly member: Member;
}

/** Whether `inner` hides `outer`, rather than losing to it or being ambiguous with it. */
export function beats({ scope: inner, member }: Offer, { scope: outer }: Offer): boolean {
  if (inner.depth <= outer.depth || !encloses(outer, inner)) return false;
  const { content } = outer;
  switch (inner.content.kind) {
    case "import":
      return content.kind === "import" && content.importer.selectors.every(({ form }) => form !== "named");
    case "class":
      return member.sym.owner === inner.content.cls || (content.kind !== "class" && content.kind !== "locals");
    case "package":
      return content.kind !== "import";
    default:
      return true;
  }
}

export function encloses(outer: Scope, inner: Scope | null): boolean {
  while (inner !== null && inner !== outer) inner = inner.outer;
  return inner !== null;
}

/** Two ways to one member of one object are no ambiguity. */
export function isSameReference(a: Member, b: Member): boolean {
  if (a.sym !== b.sym) return false;
  if (!a.sym.needsPrefix || a.prefix === null || b.prefix === null) return true;
  const cls = classOf(a.prefix);
  return identical(a.prefix, b.prefix) || (cls !== null && cls.isStaticOwner && cls === classOf(b.prefix));
}

/** `import Syntax.given` brings a conversion, but no extension method. */
export function bringsMethods({ scope: { content } }: Offer): boolean {
  return content.kind !== "import" || content.importer.selectors.some(({ form }) => form !== "given");
}
