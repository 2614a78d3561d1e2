/**
 * What a library declares, as plain data. Class files, pickles, TASTy, Java sources and the shipped index all
 * produce this one model. Names are decoded (`::`, not `$colon$colon`) and an object's has no `$`.
 */

import type { EmptyLists } from "./empty-lists";

/** The modifiers and other properties of a symbol, for `sym.is`. Join several with `|`. */
export const enum Flag {
  None = 0,
  Private = 1 << 0,
  Protected = 1 << 1,
  /** `private[this]`, `protected[this]`, or a constructor parameter that is no member. */
  Local = 1 << 2,
  /** An abstract class, or a member with no body. */
  Abstract = 1 << 3,
  Final = 1 << 4,
  Sealed = 1 << 5,
  Case = 1 << 6,
  Implicit = 1 << 7,
  Given = 1 << 8,
  Lazy = 1 << 9,
  Override = 1 << 10,
  Mutable = 1 << 11,
  /** A trait or a Java interface. */
  Trait = 1 << 12,
  Enum = 1 << 13,
  Extension = 1 << 14,
  Inline = 1 << 15,
  Transparent = 1 << 16,
  Macro = 1 << 17,
  Opaque = 1 << 18,
  Infix = 1 << 19,
  /** Made by the compiler, yet usable from source: `apply`, `unapply`, `copy`, an implicit class's method. */
  Synthetic = 1 << 20,
  /** A parameter with a default value. */
  HasDefault = 1 << 21,
  /** A member that is a parameter of the primary constructor. */
  ParamAccessor = 1 << 22,
  Covariant = 1 << 23,
  Contravariant = 1 << 24,
  /** A forwarder made by `export`. */
  Exported = 1 << 25,
  Open = 1 << 26,
}

export type Language = "java" | "scala2" | "scala3";

/**
 * A type. Members are named, not linked: `List[A]` is `applied(typeRef(package scala.collection.immutable, "List"),
 * [param A])`. An object, seen from inside or outside, is a `termRef`. A member of a package object may have the
 * package or the object as its prefix. Java's `int[]` is `scala.Array[scala.Int]`, `void` is `scala.Unit`, and a
 * raw type has wildcard arguments.
 */
export type TypeSig =
  /** A package by its dotted name; the empty and the root package are "". */
  | { readonly kind: "package"; readonly name: string }
  /** `C.this`, where `of` is a `typeRef` to a class that is not an object. */
  | { readonly kind: "this"; readonly of: TypeSig }
  /** `prefix.name`, or `prefix#name` when the prefix is no path. */
  | { readonly kind: "typeRef"; readonly prefix: TypeSig; readonly name: string }
  /** `prefix.name.type` */
  | { readonly kind: "termRef"; readonly prefix: TypeSig; readonly name: string }
  /** A type parameter in scope, or `x.type` for a value parameter, by its `id`. */
  | { readonly kind: "param"; readonly id: number }
  | { readonly kind: "applied"; readonly constructor: TypeSig; readonly args: readonly TypeSig[] }
  | { readonly kind: "wildcard"; readonly lower: TypeSig | null; readonly upper: TypeSig | null }
  | { readonly kind: "and" | "or"; readonly parts: readonly TypeSig[] }
  | { readonly kind: "refined"; readonly base: TypeSig; readonly members: readonly Declaration[] }
  | { readonly kind: "lambda"; readonly params: readonly TypeParamDeclaration[]; readonly body: TypeSig }
  /** A literal type. `of` is the name of its class (`Int`, `String`), `value` its value as text, unquoted. */
  | { readonly kind: "constant"; readonly of: string; readonly value: string }
  | { readonly kind: "byName" | "repeated"; readonly type: TypeSig }
  /** What the model cannot say, a match type for one. */
  | { readonly kind: "unknown" };

/** A higher-kinded parameter has `params`, and its bounds speak of them. Null bounds are `Nothing` and `Any`. */
export interface TypeParamDeclaration {
  /** Unique among the parameters that are in scope together. */
  readonly id: number;
  readonly name: string;
  readonly flags: Flag;
  readonly params: readonly TypeParamDeclaration[];
  readonly lower: TypeSig | null;
  readonly upper: TypeSig | null;
}

export interface ParamDeclaration {
  readonly id: number;
  /** Empty where a class file does not record it. */
  readonly name: string;
  readonly flags: Flag;
  readonly type: TypeSig;
}

export type ClauseDeclaration =
  | { readonly kind: "types"; readonly params: readonly TypeParamDeclaration[] }
  | { readonly kind: "plain" | "implicit" | "using"; readonly params: readonly ParamDeclaration[] };

interface Declared {
  readonly name: string;
  readonly flags: Flag;
  /** The simple name of the `p` in `private[p]`. A package-private Java member is `Private` within its package. */
  readonly within: string | null;
  /** The dotted names of its annotations' classes. */
  readonly annotations: readonly string[];
}

/** What every declaration starts with. */
export type Heading = Declared;

/** A Java class comes with an object of its static members. Readers may compute `members` on first use. */
export interface ClassDeclaration extends Declared {
  readonly kind: "class" | "object";
  readonly language: Language;
  readonly typeParams: readonly TypeParamDeclaration[];
  readonly parents: readonly TypeSig[];
  readonly selfType: TypeSig | null;
  /** In declaration order, private ones included for Scala; no bridges, setters of vars, fields or default getters. */
  readonly members: readonly Declaration[];
}

/**
 * A constructor is named `<init>`, the primary one first; it has no clause for the class's type parameters, speaks
 * of the class's own, and its `result` is not read. An extension's clauses are in the order that the compiler stores.
 */
export interface MethodDeclaration extends Declared {
  readonly kind: "method";
  readonly clauses: readonly ClauseDeclaration[];
  readonly result: TypeSig;
}

/** A `val`, `var`, lazy val, enum value or Java field. */
export interface ValueDeclaration extends Declared {
  readonly kind: "value";
  readonly type: TypeSig;
}

/** An alias, or with a null `alias` an abstract or opaque type. The alias and bounds speak of `typeParams`. */
export interface TypeDeclaration extends Declared {
  readonly kind: "type";
  readonly typeParams: readonly TypeParamDeclaration[];
  readonly alias: TypeSig | null;
  readonly lower: TypeSig | null;
  readonly upper: TypeSig | null;
}

export type Declaration = ClassDeclaration | MethodDeclaration | ValueDeclaration | TypeDeclaration;

/** Somewhere that top-level classes are found. Nothing is read until it is asked for. */
export interface DeclarationSource {
  /** True also for a package that holds only other packages. */
  hasPackage(name: string): boolean;
  /** The class and the object of that name; "unreadable" if it is there but damaged or of a newer format. */
  lookup(packageName: string, name: string): readonly ClassDeclaration[] | "unreadable";
  /** The objects whose members count as the package's own: `package`, and Scala 3's `file$package`. */
  packageObjects(packageName: string): readonly string[];
  /** Null if there is too much to read for that. */
  emptyLists(): EmptyLists | null;
  /** The path of a Java source of the project that has this word in it. */
  javaSourceWith?(word: string): string | undefined;
}
