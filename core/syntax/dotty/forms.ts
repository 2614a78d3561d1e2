// The tree of a pre-release file has today's nodes, with today's meaning. These tell how they were spelled.
import type { Span } from "../lines";
import type {
  Arguments,
  Body,
  Cases,
  DefDef,
  Expr,
  Extension,
  GivenDef,
  Import,
  Lambda,
  ParamClause,
  PatTyped,
  Quote,
  Splice,
  TypeFunction,
  TypeNode,
} from "../nodes";
import type { Releases } from "./releases";

/** Its span is the keyword or sign that gives the form away. */
interface FormOf<Kind extends string> extends Span {
  readonly kind: Kind;
  /** The releases that have the form; null if it says nothing, since today's Scala takes the same text. */
  readonly releases: Releases | null;
}

/** Text that only has another spelling today. Either may be empty. */
export interface Respelled extends FormOf<"respelled"> {
  readonly today: string;
  /** Where the old text is, if the new one belongs elsewhere. */
  readonly movedFrom: Span | null;
  /** What needs parentheses then, so that the old releases would not read it otherwise. */
  readonly parenthesizes: Span | null;
}

/** `given (c: C)`, `given C, D` or `with (c: C)` among parameters. */
export interface ContextClause extends FormOf<"contextClause"> {
  readonly node: ParamClause;
}

/** `f given c`, `f with c` or `f.with(c)`. For a parent there is no `fun`, and there may be `parentheses` round it. */
export interface ContextArguments extends FormOf<"contextArguments"> {
  readonly node: Arguments;
  readonly fun: Expr | null;
  readonly parentheses: Span | null;
}

/** A type or lambda with `given`, `implicit` or `using` before or among its parameters. */
export interface ContextFunction extends FormOf<"contextFunction"> {
  readonly node: TypeFunction | Lambda;
  readonly arrow: Span;
}

/** An instance with a head that today's grammar cannot read.  */
export interface Instance extends FormOf<"instance"> {
  readonly node: GivenDef;
  /** `for`, `of`, `as`, `:`, `<:` or `as _ <:`. */
  readonly separator: Span;
  readonly contextClauses: readonly ContextClause[];
}

/** A `with` that opens a body, or the empty span after a head where nothing does. */
export interface Opener extends FormOf<"opener"> {
  readonly node: Body;
}

/** The `<:` of `inline def f <: T`. */
export interface ResultBound extends FormOf<"resultBound"> {
  readonly node: TypeNode;
}

/** `implied`, `delegate` or `given` after `import` or `export`. */
export interface GivenImport extends FormOf<"givenImport"> {
  readonly node: Import;
}

/** `given c: C`, which is read as the pattern `given c` with a type. */
export interface GivenPattern extends FormOf<"givenPattern"> {
  readonly node: PatTyped;
}

/** `implicit match`, `delegate match` or `given match`, read as a call of `summonFrom`. */
export interface SearchMatch extends FormOf<"searchMatch"> {
  readonly node: Cases;
}

/** `'(e)`, or `~t` as a type. */
export interface OldStaging extends FormOf<"staging"> {
  readonly node: Quote | Splice;
}

/** `def (x: T) m` and its kin, read as an extension of one method. All type parameters but a second list are its. */
export interface ExtensionMethod extends FormOf<"extensionMethod"> {
  readonly node: Extension;
  readonly method: DefDef;
}

/** A given that only holds extension methods. If its head names their receiver, its only member is `collective`. */
export interface Wrapper extends FormOf<"wrapper"> {
  readonly node: GivenDef;
  readonly collective: Extension | null;
  readonly contextClauses: readonly ContextClause[];
}

/** The colon of `extension (x: T):`. */
export type ExtensionColon = FormOf<"extensionColon">;

/** What has no counterpart in today's Scala, or only an experimental one. */
export interface Dropped extends FormOf<"dropped"> {
  readonly feature: "erased" | "import by type";
}

/** The possible releases read the code here differently. The tree has today's reading. */
export interface Ambiguous extends FormOf<"ambiguous"> {
  readonly readings: string;
}

export type OldForm =
  | Respelled
  | ContextClause
  | ContextArguments
  | ContextFunction
  | Instance
  | Opener
  | ResultBound
  | GivenImport
  | GivenPattern
  | SearchMatch
  | OldStaging
  | ExtensionMethod
  | Wrapper
  | ExtensionColon
  | Dropped
  | Ambiguous;

export interface Prerelease {
  readonly releases: Releases;
  /** In source order. */
  readonly forms: readonly OldForm[];
}
