/** The declarations of a Java file, as written: no bodies, no positions, and no names resolved. */

export type JavaType =
  | { readonly kind: "primitive"; readonly name: string }
  /** `java.util.Map<K, V>.Entry` has four segments. */
  | { readonly kind: "named"; readonly segments: readonly JavaSegment[] }
  | { readonly kind: "array" | "varargs"; readonly element: JavaType }
  | { readonly kind: "wildcard"; readonly lower: JavaType | null; readonly upper: JavaType | null };

export interface JavaSegment {
  readonly name: string;
  readonly args: readonly JavaType[];
}

export interface JavaTypeParam {
  readonly name: string;
  readonly bounds: readonly JavaType[];
}

export interface JavaParam {
  readonly name: string;
  readonly type: JavaType;
}

export interface JavaModifiers {
  /** Only those that are written. */
  readonly keywords: ReadonlySet<string>;
  /** Each name, split at its dots. */
  readonly annotations: readonly (readonly string[])[];
}

export interface JavaField {
  readonly kind: "field";
  readonly modifiers: JavaModifiers;
  readonly name: string;
  readonly type: JavaType;
  /** The initializer's value, where it is one literal. A character is its code, and a boolean 0 or 1. */
  readonly literal: string | bigint | number | null;
}

export interface JavaEnumConstant {
  readonly kind: "enumConstant";
  readonly modifiers: JavaModifiers;
  readonly name: string;
}

/** A constructor is named `<init>`. */
export interface JavaMethod {
  readonly kind: "method";
  readonly modifiers: JavaModifiers;
  readonly name: string;
  readonly typeParams: readonly JavaTypeParam[];
  readonly params: readonly JavaParam[];
  readonly result: JavaType;
  readonly hasBody: boolean;
}

export interface JavaClass {
  readonly kind: "class";
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  readonly modifiers: JavaModifiers;
  readonly name: string;
  readonly typeParams: readonly JavaTypeParam[];
  readonly components: readonly JavaParam[];
  readonly superclass: JavaType | null;
  readonly interfaces: readonly JavaType[];
  readonly members: readonly JavaMember[];
}

export type JavaMember = JavaField | JavaEnumConstant | JavaMethod | JavaClass;

export interface JavaImport {
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export interface JavaFile {
  readonly packageName: string;
  readonly imports: readonly JavaImport[];
  /** With an `error`, the classes that end before it. */
  readonly classes: readonly JavaClass[];
  readonly error: { readonly line: number; readonly message: string } | null;
}
