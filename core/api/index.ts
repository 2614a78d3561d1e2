// What plugins import as `scala-migrate`. `npm run generate:reference` makes docs/reference/api.md from this file, with
// a section for each heading below.

export type * from "../syntax/nodes";

// # Rules
export {
  defineRule,
  type RuleDefinition,
  type Rule,
  type Preset,
  type Phase,
  type Impact,
  type Intent,
  type Aspect,
  type Example,
  type ExampleOptions,
  type Visitor,
  type FileContext,
  type ProjectContext,
  type Reporter,
  type ChangeOptions,
  type Options,
  isAtLeast,
} from "../engine";
export { type Project, type ProjectFile, type Module, isScala2 } from "../semantics";

// # Trees
export {
  type SourceFile,
  type Span,
  type Token,
  type Tokens,
  walk,
  children,
  ancestors,
  nodesOfKind,
  isPartOf,
  isWithin,
  sourceOf,
  placeOf,
  isExpr,
  isPattern,
  isTypeNode,
  isDefinition,
  hasModifier,
  findModifier,
  needsBackquotes,
  freshName,
} from "../syntax";
export { nameOf } from "../semantics";

// # Calls
export { callOf, calleeOf, isCallee, wholeCallOf, operandsOf } from "../syntax";
export { callAt, callsOf, type Call, type Calls, type ArgumentList } from "../refactor";

// # Patches
export {
  type Patch,
  replace,
  remove,
  insertBefore,
  insertAfter,
  insertAt,
  wrap,
  claim,
  span,
  replaceNode,
  Precedence,
  parenthesize,
  asReceiver,
  removeWithSpace,
  removeStatement,
  reindent,
  addImport,
} from "../print";

// # New code
export { type Code, moved, verbatim, indent, group, line, softline, join } from "../print";

// # Refactorings
export { rename, replaceReference, writeType, type WrittenType, type Obstacle, isObstacle } from "../refactor";

// # Symbols and types
export {
  Semantics,
  Sym,
  type SymKind,
  Flag,
  type Type,
  UNKNOWN,
  WILD,
  type ImplicitUse,
  type Witness,
  type ArgumentBinding,
  widen,
  dealias,
  classOf,
  derivesFrom,
  hasUnknown,
  isPublic,
  isImplicit,
  isStable,
  isRepeatable,
} from "../semantics";

// # Testing
export { testRule, type RuleTests, checkExample, checkCase, type RewriteCase, type Texts, rewrite } from "../testing";
export {
  type Result,
  type RewrittenFile,
  type AppliedChange,
  type Finding,
  type Location,
  type RunError,
} from "../engine";
