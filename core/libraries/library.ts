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
  /** What a person must know or do, as a sentence. */
  readonly advice?: string;
  readonly macros?: Macros;
  readonly moved?: readonly Move[];
  readonly internals?: readonly Internal[];
  /** Methods and constructors (`C.<init>`) that only build a value. They are name patterns. */
  readonly builders?: readonly string[];
}

export interface Releases {
  /** The first version that is published for Scala 3. */
  readonly since: string;
  /** Versions that Scala 3.3 can read, oldest first. */
  readonly versions: readonly string[];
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
}

export interface Dropped {
  readonly isCompilerPlugin: boolean;
  /** The options that replace it. The last entry whose `since` the target has reached counts. */
  readonly options?: readonly { readonly since: string; readonly add: readonly string[] }[];
}

export interface Macros {
  /** Whether the Scala 3 build has the macros of the Scala 2 build, apart from the `exceptions`. */
  readonly ported: boolean;
  readonly exceptions?: readonly { readonly name: string; readonly remedy: string }[];
}

export interface Move {
  /** A class, an object, a member of an object, or a package. */
  readonly from: string;
  readonly to: string;
  /** The first version that has the new name. */
  readonly since: string;
  /** The first version that lacks the old name. */
  readonly removed: string;
  /** A further dependency that the new name is in. */
  readonly needs?: { readonly artifact: string; readonly versions: readonly string[] };
}

/** An implicit or a helper that only the Scala 2 build has. Code must never be made to name it. */
export interface Internal {
  /** A name pattern. */
  readonly name: string;
  /** What to import where it was used: a dotted name, or one that ends in `._`. */
  readonly import?: string;
  readonly remedy?: string;
}
