/** How Scala sees Java's declarations, whether they come from class files or from sources. */
import { once } from "../util/memo";
import { Flag } from "./declarations";
import type {
  ClassDeclaration,
  ClauseDeclaration,
  Declaration,
  Heading,
  TypeParamDeclaration,
  TypeSig,
} from "./declarations";
import { simpleName } from "./names";
import { applied, isTopLevel, junction, OBJECT, WILDCARD } from "./sigs";

export type Visibility = "public" | "protected" | "package";

/** Java's `protected` also opens a member to its package. */
export function javaAccess(visibility: Visibility, packageName: string): Pick<Heading, "flags" | "within"> {
  if (visibility === "public") return { flags: Flag.None, within: null };
  return { flags: visibility === "protected" ? Flag.Protected : Flag.Private, within: simpleName(packageName) };
}

export function javaUpperBound(bounds: readonly TypeSig[]): TypeSig | null {
  const telling = bounds.filter((bound) => !isTopLevel(bound, "java.lang", "Object"));
  return telling.length === 0 ? null : junction("and", telling);
}

export function javaTypeParam(id: number, name: string, bounds: readonly TypeSig[]): TypeParamDeclaration {
  return { id, name, flags: Flag.None, params: [], lower: null, upper: javaUpperBound(bounds) };
}

export function rawType(constructor: TypeSig, arity: number): TypeSig {
  return applied(constructor, Array<TypeSig>(arity).fill(WILDCARD));
}

export function javaClauses(
  typeParams: readonly TypeParamDeclaration[],
  params: readonly { readonly name: string; readonly type: TypeSig }[],
  firstId: number,
): ClauseDeclaration[] {
  const values: ClauseDeclaration = {
    kind: "plain",
    params: params.map(({ name, type }, index) => ({ id: firstId + index, name, flags: Flag.None, type })),
  };
  return typeParams.length > 0 ? [{ kind: "types", params: typeParams }, values] : [values];
}

export interface JavaClassBody {
  typeParams(): readonly TypeParamDeclaration[];
  parents(): readonly TypeSig[];
  members(statics: boolean): readonly Declaration[];
}

/** The class, and the object of its static members. Each part of `body` is asked for once, on first use. */
export function javaClassAndObject(heading: Heading, body: JavaClassBody): ClassDeclaration[] {
  const accessOnly = { ...heading, flags: heading.flags & (Flag.Private | Flag.Protected), annotations: [] };
  return [
    lazyClass("class", heading, body),
    lazyClass("object", accessOnly, { typeParams: () => [], parents: () => [OBJECT], members: body.members }),
  ];
}

function lazyClass(kind: ClassDeclaration["kind"], heading: Heading, body: JavaClassBody): ClassDeclaration {
  const typeParams = once(body.typeParams);
  const parents = once(body.parents);
  const members = once(() => body.members(kind === "object"));
  return {
    kind,
    ...heading,
    language: "java",
    get typeParams() {
      return typeParams();
    },
    get parents() {
      return parents();
    },
    selfType: null,
    get members() {
      return members();
    },
  };
}
