// Reduces our tree and scalameta's to the same terms: a category and a span for each node that both have.
import { walk, type Node, type NodeKind, type SourceFile, type Span } from "../../core/syntax";

export interface Shape extends Span {
  readonly category: string;
}

export interface ScalametaNode {
  readonly type: string;
  readonly pos: Span;
  readonly [field: string]: unknown;
}

/** Our kind names the category. */
const COUNTERPARTS: Partial<Record<NodeKind, readonly string[]>> = {
  DefDef: ["Defn.Def", "Decl.Def", "Defn.Macro", "Ctor.Secondary"],
  ValDef: ["Defn.Val", "Defn.Var", "Decl.Val", "Decl.Var"],
  TypeDef: ["Defn.Type", "Decl.Type"],
  ClassDef: ["Defn.Class", "Defn.Trait", "Defn.Object", "Defn.Enum", "Pkg.Object"],
  GivenDef: ["Defn.Given", "Defn.GivenAlias", "Decl.Given", "Decl.GivenAnonymous"],
  Extension: ["Defn.ExtensionGroup"],
  Import: ["Import", "Export"],
  EndMarker: ["Term.EndMarker"],
  Apply: ["Term.Apply", "Term.ApplyUsing"],
  TypeApply: ["Term.ApplyType"],
  Infix: ["Term.ApplyInfix"],
  Prefix: ["Term.ApplyUnary"],
  Postfix: ["Term.SelectPostfix"],
  Assign: ["Term.Assign"],
  Ascription: ["Term.Ascribe"],
  Eta: ["Term.Eta"],
  Block: ["Term.Block"],
  Lambda: ["Term.Function", "Term.ContextFunction"],
  If: ["Term.If"],
  While: ["Term.While"],
  DoWhile: ["Term.Do"],
  For: ["Term.For", "Term.ForYield"],
  Try: ["Term.Try", "Term.TryWithHandler"],
  Match: ["Term.Match", "Term.SelectMatch"],
  Case: ["Case"],
  New: ["Term.New", "Term.NewAnonymous"],
  Throw: ["Term.Throw"],
  Return: ["Term.Return"],
  Interpolation: ["Term.Interpolate"],
  Xml: ["Term.Xml"],
  PatExtract: ["Pat.Extract"],
  PatInfix: ["Pat.ExtractInfix"],
  TypeApplied: ["Type.Apply"],
  TypeInfix: ["Type.ApplyInfix"],
  TypeFunction: ["Type.Function", "Type.ContextFunction"],
  TypeMatch: ["Type.Match"],
};

const CATEGORY_OF = new Map(
  Object.entries(COUNTERPARTS).flatMap(([category, types]) => types.map((type) => [type, category] as const)),
);

/** The parsers differ in whether a lone expression is a block, and in whether its delimiters are inside. */
function shapeOf(file: SourceFile, category: string, span: Span): Shape {
  let { start, end } = span;
  for (;;) {
    const first = file.tokens.after(start);
    const last = file.tokens.before(end);
    if (first === null || last === null || first.start >= last.start) return { category, start, end };
    const isOpening = "({:".includes(first.text);
    const isClosing = ")};".includes(last.text);
    if (!isOpening && !isClosing) return { category, start: first.start, end: last.end };
    if (isOpening) start = first.end;
    if (isClosing) end = last.start;
  }
}

function isCompared(node: Node): boolean {
  if (node.kind === "Block") return node.statements.length > 1;
  // For scalameta the `this(..)` of a secondary constructor is neither a call nor part of a block.
  if (node.kind === "Apply" && isConstructorCall(node)) return false;
  // It also folds `~1` into a literal, and has one kind for all enum cases.
  if (node.kind === "Prefix" && node.operand.kind === "Literal") return false;
  return node.kind === "ClassDef" ? node.keyword !== "case" : node.kind in COUNTERPARTS;
}

function isConstructorCall(node: Node): boolean {
  let callee = node;
  while (callee.kind === "Apply") callee = callee.fun;
  let owner = node.parent;
  while (owner?.kind === "Apply" || owner?.kind === "Block") owner = owner.parent;
  return callee.kind === "This" && owner?.kind === "DefDef" && owner.name.value === "this";
}

export function ourShapes(file: SourceFile): Shape[] {
  const shapes: Shape[] = [];
  walk(file.root, (node) => {
    const isConstructorBody = node.kind === "Block" && node.statements.some(isConstructorCall);
    if (isCompared(node) && !isConstructorBody) shapes.push(shapeOf(file, node.kind, node));
    if (node.kind === "Extension" && node.body.statements.length > 1) shapes.push(shapeOf(file, "Block", node.body));
  });
  return shapes;
}

export function scalametaShapes(file: SourceFile, root: ScalametaNode): Shape[] {
  const shapes: Shape[] = [];
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    for (const child of Object.values(value)) pending.push(child);
    const node = value as ScalametaNode;
    const category = CATEGORY_OF.get(node.type);
    if (category === undefined || (category === "Block" && (node.stats as unknown[]).length < 2)) continue;
    shapes.push(shapeOf(file, category, node.pos));
  }
  return shapes;
}
