import { type Patch, Precedence, hasFreePlaceholder, precedenceOfNode, wrap } from "../../print";
import { hasUnknown, type Semantics, type Type } from "../../semantics";
import {
  calleeOf,
  type Expr,
  isCallee,
  isExpr,
  isPattern,
  isTypeNode,
  type Node,
  type SourceFile,
  standsAsArgumentName,
} from "../../syntax";
import { writeType, writeTypeInPattern } from "../written-type";

/** The forms in which an inference can be written out, from the innermost to the outermost round one expression. */
export const FORMS = [
  "qualified-name",
  "apply",
  "type-arguments",
  "argument-list",
  "implicit-arguments",
  "parameter-types",
  "ascription",
  "conversion",
  "cast",
  "result-type",
  "import",
  "declaration",
  "bound",
] as const;
export type Form = (typeof FORMS)[number];

/** A patch that says in the source what the compiler inferred, and so keeps the code's meaning. */
export interface Elaboration {
  readonly form: Form;
  readonly node: Node;
  readonly message: string;
  readonly patch: Patch;
}

export interface Writer {
  readonly types: Semantics;
  readonly source: SourceFile;
  /** `shared` writes only what Scala 2 reads too. */
  readonly syntax: "shared" | "scala3";
  /** Scala 2 must go on compiling the file, so a form that it lacks is not written at all. */
  readonly isCrossBuilt?: boolean;
}

export interface Written {
  readonly text: string;
  readonly imports: Patch;
}

/** Types with commas between them. A wildcard that was captured is written as its bound. */
export function writeTypes({ types, syntax }: Writer, list: readonly Type[], at: Node): Written | undefined {
  if (list.some(hasUnknown)) return undefined;
  const write = isPattern(at) && !isExpr(at) ? writeTypeInPattern : writeType;
  const written = list.map((type) => write(types, type.kind === "bounds" ? type.upper : type, at, { syntax }));
  if (!written.every((each) => each !== undefined)) return undefined;
  return { text: written.map(({ text }) => text).join(", "), imports: written.map(({ imports }) => imports) };
}

/** Whether a node is an expression whose value is used, so that another expression could stand in its place. */
export function isValue(node: Node): node is Expr {
  const { parent } = node;
  if (!isExpr(node) || parent === null || isCallee(node) || standsAsArgumentName(node)) return false;
  if (node.kind === "Super" || node.kind === "Splat" || node.kind === "Assign" || node.kind === "Invalid") return false;
  if (node.kind === "Apply" && calleeOf(node).kind === "This") return false;
  if (parent.kind === "Assign") return parent.value === node;
  if (parent.kind === "Match" || parent.kind === "Try") return node.kind !== "Cases";
  if (parent.kind === "Infix" && parent.right === node && node.kind === "Tuple") return false;
  if (parent.kind === "Eta" || parent.kind === "PlaceholderLambda") return false;
  if (node.kind === "Block" && node.style !== "braces") return false;
  if (node.kind === "Lambda" && parent.kind !== "Arguments" && node.body.kind === "Block" && node.body.style === "bare")
    return false;
  return !isInPath(node);
}

/** Whether a name or selection is part of a pattern, a type or an import. */
export function isInPath(node: Node): boolean {
  let path = node;
  while (path.parent?.kind === "Select") path = path.parent;
  const holder = path.parent;
  if (holder === null) return false;
  if (holder.kind === "Importer" || (holder.kind === "Case" && holder.pattern === path)) return true;
  return !isExpr(holder) && (isTypeNode(holder) || isPattern(holder));
}

/** Puts text round a value, with the brackets that its place needs. Null if they would cut a placeholder lambda short. */
export function surround(value: Expr, open: string, close: string, result: "simple" | "loose"): Patch | null {
  const { parent } = value;
  if (value.kind !== "Placeholder" && hasFreePlaceholder(value)) return null;
  const isLoose = precedenceOfNode(value) === Precedence.Lowest || value.kind === "PlaceholderLambda";
  const isBareLambda = value.kind === "Lambda" && parent?.kind === "Arguments" && parent.style !== "parens";
  if (isBareLambda) return null;
  const [before, after] = isLoose ? [`${open}(`, `)${close}`] : [open, close];
  if (parent?.kind === "Interpolation") return wrap(value, `{${before}`, `${after}}`);
  const isInList = parent?.kind === "Arguments" && parent.style === "parens";
  const isInBraces = parent?.kind === "Arguments" && !isInList;
  const standsAlone = result === "simple" || isInList || parent?.kind === "Parens";
  return standsAlone && !isInBraces ? wrap(value, before, after) : wrap(value, `(${before}`, `${after})`);
}
