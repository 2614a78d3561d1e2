/** What Java declares without its being written. */
import type { JavaClass, JavaMember, JavaMethod, JavaModifiers, JavaParam, JavaType } from "../../../syntax/java";

function named(dotted: string, ...args: JavaType[]): JavaType {
  const path = dotted.split(".");
  return {
    kind: "named",
    segments: path.map((name, index) => ({ name, args: index === path.length - 1 ? args : [] })),
  };
}

function primitive(name: string): JavaType {
  return { kind: "primitive", name };
}

function method(keywords: readonly string[], name: string, params: readonly JavaParam[], result: JavaType): JavaMethod {
  const modifiers = { keywords: new Set(keywords), annotations: [] };
  return { kind: "method", modifiers, name, typeParams: [], params, result, hasBody: true };
}

export function isInterface({ form }: JavaClass): boolean {
  return form === "interface" || form === "annotation";
}

export function allParents({ form, name, superclass, interfaces }: JavaClass): JavaType[] {
  const object = named("java.lang.Object");
  if (form === "enum") return [named("java.lang.Enum", named(name)), ...interfaces];
  if (form === "record") return [named("java.lang.Record"), ...interfaces];
  if (form === "annotation") return [object, named("java.lang.annotation.Annotation")];
  return [superclass ?? object, ...interfaces];
}

/** The members that are written and those that are not, each with all the modifiers that hold for it. */
export function allMembers(owner: JavaClass): JavaMember[] {
  const written = owner.members.map((member) => withImpliedModifiers(member, owner));
  const methods = written.filter((member) => member.kind === "method");
  const isWritten = (implied: JavaMethod): boolean => methods.some((other) => signature(other) === signature(implied));
  return [...written, ...impliedMethods(owner).filter((implied) => !isWritten(implied))];
}

export function withImpliedModifiers<M extends JavaMember>(member: M, owner: JavaClass | null): M {
  const keywords = new Set([...member.modifiers.keywords, ...impliedKeywords(member, owner)]);
  return { ...member, modifiers: { ...member.modifiers, keywords } satisfies JavaModifiers };
}

function impliedKeywords(member: JavaMember, owner: JavaClass | null): string[] {
  const inInterface = owner !== null && isInterface(owner);
  const access = inInterface && !member.modifiers.keywords.has("private") ? ["public"] : [];
  switch (member.kind) {
    case "enumConstant":
      return ["public", "static", "final"];
    case "field":
      return inInterface ? ["public", "static", "final"] : [];
    case "method":
      if (owner?.form === "enum" && member.name === "<init>") return ["private"];
      return inInterface && !member.hasBody ? [...access, "abstract"] : access;
    case "class":
      if (member.form === "class") return inInterface ? [...access, "static"] : [];
      return [...access, "static", isInterface(member) ? "abstract" : "final"];
  }
}

function impliedMethods({ form, name, modifiers, components, members }: JavaClass): JavaMethod[] {
  const access = ["public", "protected", "private"].filter((keyword) => modifiers.keywords.has(keyword));
  const constructor = method(access, "<init>", components, primitive("void"));
  switch (form) {
    case "class":
      return members.some((member) => member.name === "<init>") ? [] : [constructor];
    case "enum":
      return [
        method(["public", "static"], "values", [], { kind: "array", element: named(name) }),
        method(["public", "static"], "valueOf", [{ name: "name", type: named("java.lang.String") }], named(name)),
      ];
    case "record":
      return [
        constructor,
        method(["public", "final"], "toString", [], named("java.lang.String")),
        method(["public", "final"], "hashCode", [], primitive("int")),
        method(["public", "final"], "equals", [{ name: "o", type: named("java.lang.Object") }], primitive("boolean")),
        ...components.map(({ name, type }) =>
          method(["public"], name, [], type.kind === "varargs" ? { kind: "array", element: type.element } : type),
        ),
      ];
    default:
      return [];
  }
}

/** Enough to tell whether a written method stands in for an implied one. */
function signature({ name, params }: JavaMethod): string {
  return `${name}(${params.map(({ type }) => erasedName(type)).join()})`;
}

function erasedName(type: JavaType): string {
  if (type.kind === "named") return type.segments[type.segments.length - 1].name;
  if (type.kind === "primitive") return type.name;
  return type.kind === "wildcard" ? "?" : `${erasedName(type.element)}[]`;
}
