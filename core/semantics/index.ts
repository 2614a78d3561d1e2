export { isConversionMethod } from "./typer/implicits/implicit-index";
export { Flag, type Language } from "../classpath/declarations";
export { canPassByHand, implicitArgumentsByNode } from "./typer/implicits/lists";
export { Effects } from "./analysis/effects/effects";
export { Derivation } from "./analysis/derivations";
export { isPlainData } from "./analysis/plain-data";
export { Initialization } from "./analysis/effects/initialization";
export type { Candidate } from "./typer/implicits/context";
export type { Doubt } from "./analysis/doubts";
export {
  rulesOfVersion,
  type GivenForm,
  type ImplicitUse,
  type Outcome,
  type SearchOutcome,
  type SearchRules,
  type Witness,
} from "./typer/implicits/witness";
export { hasOnlyEmptyList, inheritsEmptyList, isRootedInJava } from "./model/empty-lists";
export {
  classMembers,
  findMembers,
  hasTypeMembers,
  identical,
  infoOf,
  matchIn,
  member,
  shapeOf,
  type Member,
} from "./model/members";
export { CONSTRUCTOR, Sym, isImplicit, isPublic, isStable, varianceOf, type SymKind } from "./model/symbols";
export {
  applyType,
  hasAnyForConstructor,
  hasUnknown,
  mapParts,
  mentions,
  somePart,
  substitute,
} from "./model/type-map";
export * from "./model/types";
export { goesAgainstVariance } from "./model/variance";
export {
  asSeenFrom,
  baseClassesOf,
  baseType,
  classOf,
  classView,
  classesOf,
  dealias,
  derivesFrom,
  hasGaps,
  widen,
} from "./model/views";
export { hasName, isNameUsed, nameOf, nodesNamed, nodesNamedWithin } from "./indexes/name-index";
export type { PrintOptions } from "./printing/type-printer";
export { isConversion, sameWitness } from "./printing/witnesses";
export { libraryFactsOf, type Module, type Project, type ProjectFile } from "./project";
export { isConstant, isRepeatable, mayConvertWithEffect } from "./analysis/repeatable";
export { Semantics } from "./semantics";
export { implicitBoundBy } from "./typer/source/implicit-patterns";
export { inventedName } from "./typer/source/definitions";
export { isScala2, type Binding, type Layer, type Scope } from "./typer/source/scope";
export type { ArgumentBinding, AutoApplication, EtaExpansion } from "./typer/typing/facts";
export type { Found } from "./indexes/usages";
export { pathToTerm, rootedPath } from "./printing/paths";
