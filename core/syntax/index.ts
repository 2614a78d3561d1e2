export type * from "./dotty/forms";
export { oldHeadOf, sharesReceiver } from "./dotty/lookup";
export { areWithin, M1, M2, M3, type Releases } from "./dotty/releases";
export { branchesOf } from "./branches";
export {
  calleeOf,
  callOf,
  isCallee,
  operandsOf,
  standsAsArgumentName,
  wholeCallOf,
  withoutTypeArgs,
  withTypeArgs,
} from "./calls";
export { freshName } from "./fresh";
export { codeFrame, isWithin, Lines, type Position, type Span } from "./lines";
export {
  isAssignmentOperator,
  isOperatorName,
  isPrefixOperator,
  isRightAssociative,
  isVariableName,
  needsBackquotes,
  NEW_KEYWORDS,
  precedenceOf,
} from "./names";
export { dispatchNodes, NODE_KINDS, nodesOf, nodesOfKind, scanNodes } from "./listing";
export { NodeSet, NodeTable } from "./node-table";
export type * from "./nodes";
export { isPlainNew, OTHER_PARENT, outlineOf, type FileOutline, type PackageOutline } from "./outline";
export { parse, placeOf, sourceOf, type Dialect, type ParseError, type ParseOptions, type SourceFile } from "./parse";
export { MAX_NESTING } from "./parser/parser";
export type { Token, TokenKind, Tokens } from "./tokens";
export {
  ancestors,
  children,
  findModifier,
  forEachChild,
  hasModifier,
  isDefinition,
  isExpr,
  isPartOf,
  isPattern,
  isTypeNode,
  walk,
} from "./tree";
export {
  commonPrerelease,
  detectDialect,
  mayBePrerelease,
  parseDetecting,
  parseFor,
  versionOfSource,
} from "./versions";
