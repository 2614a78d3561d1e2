/** Token kinds. The order matters: the predicates below compare ranges. */
export const enum T {
  EOF,

  Ident,
  /** A name made of operator characters alone. */
  Operator,
  Backquoted,

  Int,
  Long,
  Float,
  Double,
  Char,
  String,
  /** `'x`: a symbol literal, or a quoted name inside a splice. */
  Symbol,
  True,
  False,
  Null,

  Abstract,
  Final,
  Implicit,
  Lazy,
  Override,
  Private,
  Protected,
  Sealed,

  Class,
  Def,
  Object,
  Trait,
  Type,
  Val,
  Var,

  Case,
  Catch,
  Do,
  Else,
  Extends,
  Finally,
  For,
  ForSome,
  If,
  Import,
  Match,
  New,
  Package,
  Return,
  Super,
  Then,
  This,
  Throw,
  Try,
  While,
  With,
  Yield,

  // Each closing bracket is its opening one plus three.
  LParen,
  LBracket,
  LBrace,
  RParen,
  RBracket,
  RBrace,
  Comma,
  Semi,
  Dot,
  Colon,
  Equals,
  Arrow,
  ContextArrow,
  LeftArrow,
  Subtype,
  Supertype,
  ViewBound,
  Hash,
  At,
  Underscore,
  /** The `'` before `{` or `[`. */
  Quote,

  Interpolator,
  /** Text of an interpolated string up to and with the `$` of an argument. */
  StringPart,
  StringEnd,
  /** Text of an XML literal up to the `{` of an argument. */
  XmlPart,
  XmlEnd,
  Unknown,
  /** The infix `given` of pre-release Dotty. The scanner never makes it. */
  InfixGiven,

  // These have no text. The parser sees them in place of the token that follows.
  Newline,
  Indent,
  Outdent,
}

/** `enum`, `export`, `given` and the soft keywords are names: the grammar tells by their place what they mean. */
export const RESERVED: Readonly<Record<string, T>> = {
  abstract: T.Abstract,
  case: T.Case,
  catch: T.Catch,
  class: T.Class,
  def: T.Def,
  do: T.Do,
  else: T.Else,
  extends: T.Extends,
  false: T.False,
  final: T.Final,
  finally: T.Finally,
  for: T.For,
  forSome: T.ForSome,
  if: T.If,
  implicit: T.Implicit,
  import: T.Import,
  lazy: T.Lazy,
  match: T.Match,
  new: T.New,
  null: T.Null,
  object: T.Object,
  override: T.Override,
  package: T.Package,
  private: T.Private,
  protected: T.Protected,
  return: T.Return,
  sealed: T.Sealed,
  super: T.Super,
  then: T.Then,
  this: T.This,
  throw: T.Throw,
  trait: T.Trait,
  true: T.True,
  try: T.Try,
  type: T.Type,
  val: T.Val,
  var: T.Var,
  while: T.While,
  with: T.With,
  yield: T.Yield,
  _: T.Underscore,
  ":": T.Colon,
  "=": T.Equals,
  "=>": T.Arrow,
  "⇒": T.Arrow,
  "?=>": T.ContextArrow,
  "<-": T.LeftArrow,
  "←": T.LeftArrow,
  "<:": T.Subtype,
  ">:": T.Supertype,
  "<%": T.ViewBound,
  "#": T.Hash,
  "@": T.At,
};

export function isName(kind: T): boolean {
  return kind >= T.Ident && kind <= T.Backquoted;
}

export function isNumber(kind: T): boolean {
  return kind >= T.Int && kind <= T.Double;
}

export function isLiteral(kind: T): boolean {
  return kind >= T.Int && kind <= T.Null;
}

export function isModifier(kind: T): boolean {
  return kind >= T.Abstract && kind <= T.Sealed;
}

export function isModifierOrDefinitionKeyword(kind: T): boolean {
  return kind >= T.Abstract && kind <= T.Var;
}

export function isKeyword(kind: T): boolean {
  return kind >= T.True && kind <= T.Yield;
}

export function isOpening(kind: T): boolean {
  return kind >= T.LParen && kind <= T.LBrace;
}

export function isClosing(kind: T): boolean {
  return kind >= T.RParen && kind <= T.RBrace;
}

export function isArrow(kind: T): boolean {
  return kind === T.Arrow || kind === T.ContextArrow;
}

/** Indexed by kind: 1 for members, else 0. */
export type KindSet = Readonly<Uint8Array>;

export function kindSet(kinds: readonly T[], includes?: (kind: T) => boolean): KindSet {
  const set = new Uint8Array(T.Outdent + 1);
  if (includes) for (let kind = T.EOF; kind <= T.Outdent; kind++) set[kind] = includes(kind) ? 1 : 0;
  for (const kind of kinds) set[kind] = 1;
  return set;
}

const isAtom = (kind: T): boolean => isName(kind) || isLiteral(kind);

export const ENDS_STATEMENT = kindSet(
  [T.This, T.Return, T.Type, T.Underscore, T.RParen, T.RBracket, T.RBrace, T.StringEnd, T.XmlEnd, T.Unknown],
  isAtom,
);

export const STARTS_SIMPLE_EXPR = kindSet(
  [T.This, T.Super, T.New, T.Underscore, T.LParen, T.LBrace, T.Quote, T.Interpolator, T.XmlPart, T.XmlEnd],
  isAtom,
);

export const STARTS_EXPR = kindSet(
  [T.If, T.For, T.While, T.Do, T.Try, T.Throw, T.Return],
  (kind) => STARTS_SIMPLE_EXPR[kind] === 1,
);

export const STARTS_STATEMENT = kindSet(
  [T.Case, T.Import, T.Package, T.At, T.Unknown],
  (kind) => STARTS_EXPR[kind] === 1 || isModifierOrDefinitionKeyword(kind),
);

export const STARTS_TYPE = kindSet([T.This, T.Super, T.Underscore, T.LParen, T.LBrace], isAtom);
