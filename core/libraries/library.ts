/** One file of data/libraries, as library.schema.json describes it. Names are dotted, with package objects left out. */
export interface LibraryData {
  readonly name: string;
  /** `group:artifact`, without a Scala suffix. `*` stands for any text. */
  readonly artifacts: readonly string[];
  readonly packages?: readonly string[];
  /** Absent if none of the artifacts is published for Scala 3. */
  readonly scala3?: Releases;
  /** What is published for Scala 3 in the place of the artifacts. */
  readonly successors?: readonly Successor[];
  /** Present if a Scala 3 build drops the artifacts, as it does a compiler plugin. */
  readonly dropped?: Dropped;
  /** What a person must know who has to bump or replace it, in sentences. */
  readonly advice?: string;
  /** What may go wrong on Scala 3 with any version, in sentences. */
  readonly caveat?: string;
  readonly macros?: Macros;
  readonly moved?: readonly Move[];
  readonly internals?: readonly Internal[];
  readonly derivations?: readonly Derivation[];
  /** Functions that make a plain function of an `unapply`. */
  readonly unlifts?: readonly string[];
  /** Methods and constructors (`C.<init>`) that only build a value. They are name patterns. */
  readonly builders?: readonly string[];
}

export interface Releases {
  /** The first version that is published for Scala 3. */
  readonly since: string;
  /** Versions that Scala 3.3 can read, oldest first. */
  readonly versions: readonly string[];
  /** Later lines that began without Scala 3: the versions from `from` up to, but not including, `before`. */
  readonly gaps?: readonly { readonly from: string; readonly before: string }[];
  /** The last version that is also published for 2.12. Absent: all of `versions` are. Null: none is. */
  readonly lastFor212?: string | null;
}

export interface Successor {
  /** One of the library's artifacts, or a pattern for several. */
  readonly of: string;
  /** `group:artifact`. A `*` stands for what the `*` of `of` matched. */
  readonly artifact: string;
  readonly versions: readonly string[];
  /** Code compiles against it as it is, or once the `moved` names are rewritten. */
  readonly compatible: boolean;
  /** A Scala 2 build keeps the old artifact. */
  readonly scala3Only?: boolean;
}

export interface Dropped {
  readonly isCompilerPlugin: boolean;
  /** The options that replace it. The last entry whose `since` the target has reached counts. */
  readonly options?: readonly { readonly since: string; readonly add: readonly string[] }[];
  /** With the plugin, a generator's pattern does not filter, unless the build has the option `unless`. */
  readonly unfilteredPatterns?: { readonly unless?: string };
  /** The name of its pattern that binds an implicit, as in `NAME(x: T)`. */
  readonly implicitPattern?: string;
}

export interface Macros {
  /** Whether the Scala 3 build has the macros of the Scala 2 build, apart from the `exceptions`. */
  readonly ported: boolean;
  readonly exceptions?: readonly { readonly name: string; readonly remedy: string }[];
}

export interface Move {
  /** A class, an object, a member of an object, or a package. */
  readonly from: string;
  /** The same as `from` if the name only moved to another artifact. */
  readonly to: string;
  /** The first version that lacks the old name. Absent: every Scala 3 build does. */
  readonly removed?: string;
  /** For an annotation: what goes in front of the text of its string argument. */
  readonly argumentPrefix?: string;
  /** A further dependency that the new name is in. */
  readonly needs?: { readonly artifact: string; readonly versions: readonly string[] };
}

/** An implicit or a helper that only the Scala 2 build has. Code must never be made to name it. */
export interface Internal {
  /** A name pattern. */
  readonly name: string;
  /** What to import where it was used: a dotted name, or one that ends in `._`. */
  readonly import?: string;
  /** It is a conversion from `Symbol`, and a string does in the symbol's place. */
  readonly takesString?: boolean;
  readonly remedy?: string;
}

/** A way to get type class instances that only the Scala 2 build has. */
export interface Derivation {
  /** A macro annotation that puts instances in the companion, or an object whose import derives them where needed. */
  readonly kind: "annotation" | "import";
  readonly name: string;
  /** The annotation's arguments, without spaces. */
  readonly arguments?: string;
  readonly instances: readonly Instance[];
}

export interface Instance {
  readonly typeClass: string;
  /** It takes the type as its one type argument, and both Scala versions have it. */
  readonly method: string;
  /** `*` stands for the name of the type. */
  readonly name: string;
  /** What each type parameter of the type must have. The default is the type class itself. */
  readonly evidence?: readonly string[];
}
