/**
 * The shape of the tree. Nodes hold offsets into the file's text and never text of their own beyond names, so
 * punctuation, white space and comments are found through the file's tokens.
 */

interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  /** Unique among all the nodes that this process has parsed. */
  readonly id: number;
  /** Offset of the first token, modifiers and annotations included, comments not. */
  readonly start: number;
  /** Offset just past the last token. Trailing comments and `end` markers are outside. */
  readonly end: number;
  readonly parent: Node | null;
}

/** A name that is defined or selected. `value` has no backquotes; the span has. */
export interface Name extends NodeOf<"Name"> {
  readonly value: string;
}

/** Text that could not be parsed, or an empty span where something is missing. */
export interface Invalid extends NodeOf<"Invalid"> {
  readonly expected: string;
}

/** How a group of statements or cases is delimited. `bare` is the body of a `case` or of a lambda in a block. */
export type Delimiters = "braces" | "indented" | "bare";

// Expressions

export interface Ident extends NodeOf<"Ident"> {
  readonly name: string;
}

export type LiteralForm =
  "int" | "long" | "float" | "double" | "char" | "string" | "boolean" | "null" | "symbol" | "unit";

/** A sign belongs to its number, and `()` is the unit literal. */
export interface Literal extends NodeOf<"Literal"> {
  readonly form: LiteralForm;
  readonly text: string;
}

/** `s"$a ${b}"`: `$a` is an `Ident` (or `This`) without its `$`; `${b}` is a `Block` from brace to brace. */
export interface Interpolation extends NodeOf<"Interpolation"> {
  readonly interpolator: Name;
  readonly args: readonly Expr[];
}

export interface Xml extends NodeOf<"Xml"> {
  readonly args: readonly Expr[];
}

export interface This extends NodeOf<"This"> {
  readonly qualifier: Name | null;
}

/** `C.super[M]`, always the qualifier of a selection. */
export interface Super extends NodeOf<"Super"> {
  readonly qualifier: Name | null;
  readonly mixin: Name | null;
}

export interface Select extends NodeOf<"Select"> {
  readonly qualifier: Expr;
  readonly name: Name;
}

/** One argument list. With `braces` or `colon` its only value is a `Block`, `Cases` or `Lambda`. */
export interface Arguments extends NodeOf<"Arguments"> {
  readonly style: "parens" | "braces" | "colon";
  readonly using: boolean;
  readonly values: readonly Expr[];
}

/** Also a secondary constructor's `this(..)`, whose `fun` is `This`. */
export interface Apply extends NodeOf<"Apply"> {
  readonly fun: Expr;
  readonly args: Arguments;
}

export interface TypeApply extends NodeOf<"TypeApply"> {
  readonly fun: Expr;
  readonly typeArgs: readonly TypeNode[];
}

/** Nested by precedence and associativity. `a op (b, c)` has a `Tuple` on the right, `a op ()` the unit literal. */
export interface Infix extends NodeOf<"Infix"> {
  readonly left: Expr;
  readonly operator: Name;
  readonly typeArgs: readonly TypeNode[];
  readonly right: Expr;
}

export interface Prefix extends NodeOf<"Prefix"> {
  readonly operator: Name;
  readonly operand: Expr;
}

export interface Postfix extends NodeOf<"Postfix"> {
  readonly operand: Expr;
  readonly operator: Name;
}

/** `method _` */
export interface Eta extends NodeOf<"Eta"> {
  readonly method: Expr;
}

/** Also a named argument and an element of a named tuple. */
export interface Assign extends NodeOf<"Assign"> {
  readonly target: Expr;
  readonly value: Expr;
}

export interface Ascription extends NodeOf<"Ascription"> {
  readonly expr: Expr;
  readonly type: TypeNode;
}

/** `expr: @unchecked` */
export interface Annotated extends NodeOf<"Annotated"> {
  readonly expr: Expr;
  readonly annotations: readonly Annotation[];
}

/** `xs: _*` or `xs*` */
export interface Splat extends NodeOf<"Splat"> {
  readonly expr: Expr;
  readonly style: "ascription" | "postfix";
}

export interface Tuple extends NodeOf<"Tuple"> {
  readonly elements: readonly Expr[];
}

export interface Parens extends NodeOf<"Parens"> {
  readonly expr: Expr;
}

/** An indented or bare group of just one expression is that expression, not a block. */
export interface Block extends NodeOf<"Block"> {
  readonly style: Delimiters;
  readonly statements: readonly Statement[];
}

/** `{ case .. }`: a function literal, or the cases of a `match` or `catch`. */
export interface Cases extends NodeOf<"Cases"> {
  readonly style: Delimiters;
  readonly cases: readonly Case[];
}

/** An empty body is an empty bare block at the end of the arrow. */
export interface Case extends NodeOf<"Case"> {
  readonly pattern: Pattern;
  readonly guard: Expr | null;
  readonly body: Expr;
}

/** `contextual` is the arrow `?=>`. In `implicit x => ..` the clause has the keyword. */
export interface Lambda extends NodeOf<"Lambda"> {
  readonly params: ParamClause;
  readonly contextual: boolean;
  readonly body: Expr;
}

export interface PolyLambda extends NodeOf<"PolyLambda"> {
  readonly typeParams: TypeParamClause;
  readonly body: Expr;
}

/** `_` in an expression, also the initial value in `var x: T = _`. */
export type Placeholder = NodeOf<"Placeholder">;

/** The function that placeholders stand for. It has no tokens of its own: its span is its body's. */
export interface PlaceholderLambda extends NodeOf<"PlaceholderLambda"> {
  readonly body: Expr;
  /** The `_`s that it binds, in order. They are descendants of `body`, not children of this node. */
  readonly placeholders: readonly Placeholder[];
}

/** In `if (c) ..` the condition is a `Parens`; so too in `While` and `DoWhile`. */
export interface If extends NodeOf<"If"> {
  readonly inline: boolean;
  readonly condition: Expr;
  readonly thenBranch: Expr;
  readonly elseBranch: Expr | null;
}

export interface While extends NodeOf<"While"> {
  readonly condition: Expr;
  readonly body: Expr;
}

export interface DoWhile extends NodeOf<"DoWhile"> {
  readonly body: Expr;
  readonly condition: Expr;
}

export interface For extends NodeOf<"For"> {
  readonly enumerators: readonly Enumerator[];
  readonly yields: boolean;
  readonly body: Expr;
}

export interface Generator extends NodeOf<"Generator"> {
  readonly hasCase: boolean;
  readonly pattern: Pattern;
  readonly rhs: Expr;
}

export interface ForValue extends NodeOf<"ForValue"> {
  readonly pattern: Pattern;
  readonly rhs: Expr;
}

export interface ForGuard extends NodeOf<"ForGuard"> {
  readonly condition: Expr;
}

export type Enumerator = Generator | ForValue | ForGuard;

export interface Try extends NodeOf<"Try"> {
  readonly body: Expr;
  readonly handler: Expr | null;
  readonly finalizer: Expr | null;
}

export interface Match extends NodeOf<"Match"> {
  readonly inline: boolean;
  readonly scrutinee: Expr;
  readonly cases: Cases;
}

export interface Throw extends NodeOf<"Throw"> {
  readonly expr: Expr;
}

export interface Return extends NodeOf<"Return"> {
  readonly expr: Expr | null;
}

/** `new C(a)(b)`: all of its argument lists belong to the template's first parent. */
export interface New extends NodeOf<"New"> {
  readonly template: Template;
}

/** `'{ .. }` or `'x`. In a pattern the block may begin with type definitions. */
export interface Quote extends NodeOf<"Quote"> {
  readonly body: Expr;
}

/** `'[T]`, or in a pattern `'[type t; List[t]]`. */
export interface TypeQuote extends NodeOf<"TypeQuote"> {
  readonly definitions: readonly TypeDef[];
  readonly type: TypeNode;
}

/** `${ .. }`, or `$x` inside a quote. Inside a quoted pattern its body is a pattern. */
export interface Splice extends NodeOf<"Splice"> {
  readonly body: Expr | Pattern;
}

/** Scala 2's `macro impl` */
export interface Macro extends NodeOf<"Macro"> {
  readonly implementation: Expr;
}

export type Expr =
  | Ident
  | Literal
  | Interpolation
  | Xml
  | This
  | Super
  | Select
  | Apply
  | TypeApply
  | Infix
  | Prefix
  | Postfix
  | Eta
  | Assign
  | Ascription
  | Annotated
  | Splat
  | Tuple
  | Parens
  | Block
  | Cases
  | Lambda
  | PolyLambda
  | Placeholder
  | PlaceholderLambda
  | If
  | While
  | DoWhile
  | For
  | Try
  | Match
  | Throw
  | Return
  | New
  | Quote
  | TypeQuote
  | Splice
  | Macro
  | Invalid;

// Patterns

export type PatWildcard = NodeOf<"PatWildcard">;

/** A variable. At the top of a `val` or left of `<-`, a name in any case is one. */
export interface PatVar extends NodeOf<"PatVar"> {
  readonly name: string;
}

export interface PatBind extends NodeOf<"PatBind"> {
  readonly variable: PatVar | PatWildcard;
  readonly pattern: Pattern;
}

export interface PatTyped extends NodeOf<"PatTyped"> {
  readonly pattern: Pattern;
  readonly type: TypeNode;
}

export interface PatExtract extends NodeOf<"PatExtract"> {
  readonly extractor: Expr;
  readonly typeArgs: readonly TypeNode[];
  readonly args: readonly Pattern[];
}

export interface PatInfix extends NodeOf<"PatInfix"> {
  readonly left: Pattern;
  readonly operator: Ident;
  readonly right: Pattern;
}

export interface PatTuple extends NodeOf<"PatTuple"> {
  readonly elements: readonly Pattern[];
}

export interface PatParens extends NodeOf<"PatParens"> {
  readonly pattern: Pattern;
}

export interface PatAlternative extends NodeOf<"PatAlternative"> {
  readonly alternatives: readonly Pattern[];
}

/** The rest of a sequence: `_*` and `xs*` (`postfix`), `xs @ _*` (`bind`) or `xs: _*` (`ascription`). */
export interface PatRest extends NodeOf<"PatRest"> {
  readonly variable: PatVar | PatWildcard;
  readonly style: "postfix" | "bind" | "ascription";
}

export interface PatGiven extends NodeOf<"PatGiven"> {
  readonly type: TypeNode;
}

export interface PatNamed extends NodeOf<"PatNamed"> {
  readonly name: Name;
  readonly pattern: Pattern;
}

/** An interpolated string, or with no interpolator an XML literal, as a pattern. */
export interface PatInterpolation extends NodeOf<"PatInterpolation"> {
  readonly interpolator: Name | null;
  readonly args: readonly Pattern[];
}

export type Pattern =
  | PatWildcard
  | PatVar
  | PatBind
  | PatTyped
  | PatExtract
  | PatInfix
  | PatTuple
  | PatParens
  | PatAlternative
  | PatRest
  | PatGiven
  | PatNamed
  | PatInterpolation
  | Ident
  | Select
  | This
  | Literal
  | Quote
  | TypeQuote
  | Invalid;

// Types

/** Also kind-projector's `*`, `+*` and `-*`, and in Scala 2 its `?`, `+?` and `-?`. */
export interface TypeName extends NodeOf<"TypeName"> {
  readonly name: string;
}

export interface TypeSelect extends NodeOf<"TypeSelect"> {
  readonly qualifier: Expr;
  readonly name: Name;
}

/** `T#name` */
export interface TypeProject extends NodeOf<"TypeProject"> {
  readonly qualifier: TypeNode;
  readonly name: Name;
}

/** `path.type` */
export interface TypeSingleton extends NodeOf<"TypeSingleton"> {
  readonly path: Expr;
}

export interface TypeApplied extends NodeOf<"TypeApplied"> {
  readonly constructor: TypeNode;
  readonly args: readonly TypeNode[];
}

/** Also `A & B` and `A | B`. */
export interface TypeInfix extends NodeOf<"TypeInfix"> {
  readonly left: TypeNode;
  readonly operator: TypeName;
  readonly right: TypeNode;
}

export interface TypeWith extends NodeOf<"TypeWith"> {
  readonly parts: readonly TypeNode[];
}

export interface TypeRefined extends NodeOf<"TypeRefined"> {
  readonly base: TypeNode | null;
  readonly members: readonly Statement[];
}

export interface TypeExistential extends NodeOf<"TypeExistential"> {
  readonly type: TypeNode;
  readonly members: readonly Statement[];
}

/** The parentheses round the parameters belong to this node. A dependent function's are `TypeNamed`. */
export interface TypeFunction extends NodeOf<"TypeFunction"> {
  readonly params: readonly TypeNode[];
  readonly contextual: boolean;
  readonly result: TypeNode;
}

export interface TypePolyFunction extends NodeOf<"TypePolyFunction"> {
  readonly typeParams: TypeParamClause;
  readonly result: TypeNode;
}

export interface TypeLambda extends NodeOf<"TypeLambda"> {
  readonly typeParams: TypeParamClause;
  readonly body: TypeNode;
}

export interface TypeTuple extends NodeOf<"TypeTuple"> {
  readonly elements: readonly TypeNode[];
}

/** `name: T` in a named tuple or a dependent function type; `name = T` as a named type argument. */
export interface TypeNamed extends NodeOf<"TypeNamed"> {
  readonly name: Name;
  readonly type: TypeNode;
}

export interface TypeParens extends NodeOf<"TypeParens"> {
  readonly type: TypeNode;
}

export interface TypeByName extends NodeOf<"TypeByName"> {
  readonly type: TypeNode;
}

export interface TypeRepeated extends NodeOf<"TypeRepeated"> {
  readonly type: TypeNode;
}

/** `_` or `?` with its bounds. */
export interface TypeWildcard extends NodeOf<"TypeWildcard"> {
  readonly lower: TypeNode | null;
  readonly upper: TypeNode | null;
}

export interface TypeAnnotated extends NodeOf<"TypeAnnotated"> {
  readonly type: TypeNode;
  readonly annotations: readonly Annotation[];
}

export interface TypeMatch extends NodeOf<"TypeMatch"> {
  readonly scrutinee: TypeNode;
  readonly cases: readonly TypeCase[];
}

export interface TypeCase extends NodeOf<"TypeCase"> {
  readonly pattern: TypeNode;
  readonly body: TypeNode;
}

export type TypeNode =
  | TypeName
  | TypeSelect
  | TypeProject
  | TypeSingleton
  | TypeApplied
  | TypeInfix
  | TypeWith
  | TypeRefined
  | TypeExistential
  | TypeFunction
  | TypePolyFunction
  | TypeLambda
  | TypeTuple
  | TypeNamed
  | TypeParens
  | TypeByName
  | TypeRepeated
  | TypeWildcard
  | TypeAnnotated
  | TypeMatch
  | Literal
  | Splice
  | Invalid;

// Parts of definitions

/** `case` before a class or object, and `val` or `var` before a parameter, are modifiers too. */
export type ModifierKeyword =
  | "abstract"
  | "case"
  | "erased"
  | "final"
  | "implicit"
  | "infix"
  | "inline"
  | "into"
  | "lazy"
  | "opaque"
  | "open"
  | "override"
  | "private"
  | "protected"
  | "sealed"
  | "tracked"
  | "transparent"
  | "val"
  | "var";

/** `within` is the `p` or `this` of `private[p]`. */
export interface Modifier extends NodeOf<"Modifier"> {
  readonly keyword: ModifierKeyword;
  readonly within: Name | null;
}

export interface Annotation extends NodeOf<"Annotation"> {
  readonly init: Init;
}

/** Annotations and modifiers, in source order. */
export type Modifiers = readonly (Modifier | Annotation)[];

/** A constructor call: a parent, an annotation, or what follows `new`. */
export interface Init extends NodeOf<"Init"> {
  readonly type: TypeNode;
  readonly argLists: readonly Arguments[];
}

/** `name` is null in `(using T)`, and has the value `_` in a lambda that ignores it. */
export interface Param extends NodeOf<"Param"> {
  readonly modifiers: Modifiers;
  readonly name: Name | null;
  readonly type: TypeNode | null;
  readonly default: Expr | null;
}

/** The conditions of a given in the syntax of 3.6 (`given [A] => Ord[A] => ..`) are `using` clauses. */
export interface ParamClause extends NodeOf<"ParamClause"> {
  readonly keyword: "implicit" | "using" | null;
  readonly parenthesized: boolean;
  readonly params: readonly Param[];
}

/** One `: Ord`, `: Ord as ord` or member of `: {Ord, Show}`, without the colon. */
export interface ContextBound extends NodeOf<"ContextBound"> {
  readonly type: TypeNode;
  readonly name: Name | null;
}

export interface TypeParam extends NodeOf<"TypeParam"> {
  readonly modifiers: Modifiers;
  readonly variance: "+" | "-" | null;
  readonly name: Name;
  readonly typeParams: TypeParamClause | null;
  readonly lower: TypeNode | null;
  readonly upper: TypeNode | null;
  readonly viewBounds: readonly TypeNode[];
  readonly contextBounds: readonly ContextBound[];
}

export interface TypeParamClause extends NodeOf<"TypeParamClause"> {
  readonly params: readonly TypeParam[];
}

export type Clause = ParamClause | TypeParamClause;

/** `self: T =>`, arrow included. The name may be `this` or `_`. */
export interface SelfType extends NodeOf<"SelfType"> {
  readonly name: Name;
  readonly type: TypeNode | null;
}

/** From `{` to `}`, or from the `:` or `with` that opens it (else its first statement) to its last statement. */
export interface Body extends NodeOf<"Body"> {
  readonly style: Delimiters;
  readonly self: SelfType | null;
  readonly statements: readonly Statement[];
}

/** All that follows `extends` or `new`, or the body alone. It is an empty span when there is nothing. */
export interface Template extends NodeOf<"Template"> {
  readonly early: Body | null;
  readonly parents: readonly Init[];
  readonly derives: readonly TypeNode[];
  readonly body: Body | null;
}

// Definitions

export interface ValDef extends NodeOf<"ValDef"> {
  readonly modifiers: Modifiers;
  readonly keyword: "val" | "var";
  readonly patterns: readonly Pattern[];
  readonly type: TypeNode | null;
  readonly rhs: Expr | null;
}

/** A secondary constructor is named `this`. `procedure` marks a body with no `=`, or no body and no type. */
export interface DefDef extends NodeOf<"DefDef"> {
  readonly modifiers: Modifiers;
  readonly name: Name;
  readonly clauses: readonly Clause[];
  readonly type: TypeNode | null;
  readonly procedure: boolean;
  readonly rhs: Expr | null;
}

export interface TypeDef extends NodeOf<"TypeDef"> {
  readonly modifiers: Modifiers;
  readonly name: Name;
  readonly typeParams: TypeParamClause | null;
  readonly lower: TypeNode | null;
  readonly upper: TypeNode | null;
  readonly contextBounds: readonly ContextBound[];
  readonly rhs: TypeNode | null;
}

/** `case` is an enum case; `case A, B` is `EnumCases`. */
export interface ClassDef extends NodeOf<"ClassDef"> {
  readonly modifiers: Modifiers;
  readonly keyword: "class" | "trait" | "object" | "package object" | "enum" | "case";
  readonly name: Name;
  readonly typeParams: TypeParamClause | null;
  readonly constructorModifiers: Modifiers;
  readonly paramClauses: readonly ParamClause[];
  readonly template: Template;
}

/** Enum cases with neither parameters nor parents: `case A` or `case A, B`. */
export interface EnumCases extends NodeOf<"EnumCases"> {
  readonly modifiers: Modifiers;
  readonly names: readonly Name[];
}

/** An alias or abstract given has a `type`; a structural one has a `template` instead. */
export interface GivenDef extends NodeOf<"GivenDef"> {
  readonly modifiers: Modifiers;
  readonly name: Name | null;
  readonly clauses: readonly Clause[];
  readonly type: TypeNode | null;
  readonly rhs: Expr | null;
  readonly template: Template | null;
}

export interface Extension extends NodeOf<"Extension"> {
  readonly clauses: readonly Clause[];
  readonly body: Body;
}

/** `a`, `a => b`, `a as _` (named); `_`, `*` (wildcard); `given`, `given T` (given). */
export interface ImportSelector extends NodeOf<"ImportSelector"> {
  readonly form: "named" | "wildcard" | "given";
  readonly name: Name | null;
  readonly rename: Name | null;
  readonly bound: TypeNode | null;
}

/** `qualifier` is null in `import a as b`. */
export interface Importer extends NodeOf<"Importer"> {
  readonly qualifier: Expr | null;
  readonly braces: boolean;
  readonly selectors: readonly ImportSelector[];
}

export interface Import extends NodeOf<"Import"> {
  readonly keyword: "import" | "export";
  readonly importers: readonly Importer[];
}

/** A package clause with no braces or colon has a bare body: the rest of the file. */
export interface Package extends NodeOf<"Package"> {
  readonly path: readonly Name[];
  readonly body: Body;
}

/** `end name`, a statement of its own after what it closes. The name may be a keyword. */
export interface EndMarker extends NodeOf<"EndMarker"> {
  readonly name: Name;
}

export interface CompilationUnit extends NodeOf<"CompilationUnit"> {
  readonly statements: readonly Statement[];
}

export type Definition = ValDef | DefDef | TypeDef | ClassDef | EnumCases | GivenDef;

export type Statement = Definition | Extension | Import | Package | EndMarker | Expr;

export type Node =
  | Statement
  | Pattern
  | TypeNode
  | Enumerator
  | Clause
  | Name
  | Arguments
  | Case
  | TypeCase
  | Modifier
  | Annotation
  | Init
  | Param
  | ContextBound
  | TypeParam
  | SelfType
  | Body
  | Template
  | ImportSelector
  | Importer
  | CompilationUnit;

export type NodeKind = Node["kind"];

export type NodeOfKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;
