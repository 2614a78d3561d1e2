import { isRightAssociative, precedenceOf } from "../syntax";
import type { Expr, Node, TypeNode } from "../syntax/nodes";
import { type Code, moved } from "./code";
import { type Patch, replace, wrap } from "./patch";

/** How tightly an expression or a type holds together. Infix operators lie between `Postfix` and `Prefix`. */
export const Precedence = {
  /** Lambdas, `if`, ascriptions; function types and type lambdas. */
  Lowest: 0,
  Postfix: 1,
  /** The loosest infix operation. */
  Infix: 2,
  /** Also `A with B` and refinements. */
  Prefix: 13,
  /** `new C`, blocks and annotated types: operands, but not receivers. */
  Operand: 14,
  Simple: 15,
} as const;

export function operatorPrecedence(operator: string): number {
  return Precedence.Infix + precedenceOf(operator);
}

const BY_KIND: Partial<Record<Node["kind"], number>> = {
  ...atLevel(Precedence.Lowest, ["Lambda", "PolyLambda", "Assign", "Ascription", "Annotated", "Splat", "Match"]),
  ...atLevel(Precedence.Lowest, ["If", "While", "DoWhile", "For", "Try", "Throw", "Return", "Macro"]),
  ...atLevel(Precedence.Lowest, ["TypeFunction", "TypePolyFunction", "TypeLambda", "TypeExistential", "TypeMatch"]),
  ...atLevel(Precedence.Lowest, ["TypeByName", "TypeRepeated"]),
  ...atLevel(Precedence.Postfix, ["Postfix", "Eta"]),
  ...atLevel(Precedence.Prefix, ["Prefix", "TypeWith", "TypeRefined"]),
  ...atLevel(Precedence.Operand, ["New", "Block", "Cases", "TypeAnnotated"]),
};

function atLevel(level: number, kinds: readonly Node["kind"][]): Record<string, number> {
  return Object.fromEntries(kinds.map((kind) => [kind, level]));
}

export function precedenceOfNode(node: Expr | TypeNode): number {
  switch (node.kind) {
    case "Infix":
      return operatorPrecedence(node.operator.value);
    case "TypeInfix":
      return operatorPrecedence(node.operator.name);
    case "PlaceholderLambda":
      return precedenceOfNode(node.body);
    case "Apply":
      return node.args.style === "colon" ? Precedence.Lowest : Precedence.Simple;
    case "New": {
      const { parents, body } = node.template;
      const endsInArguments = body === null && parents.length === 1 && parents[0].argLists.length > 0;
      return endsInArguments ? Precedence.Simple : Precedence.Operand;
    }
    default:
      return BY_KIND[node.kind] ?? Precedence.Simple;
  }
}

function operandPrecedence(operator: string, isLeft: boolean): number {
  return operatorPrecedence(operator) + (isLeft === isRightAssociative(operator) ? 1 : 0);
}

/** The least precedence that can stand where `node` stands, without parentheses. */
export function precedenceNeededAt(node: Node): number {
  const { parent } = node;
  switch (parent?.kind) {
    case "Select":
    case "Apply":
    case "TypeApply":
    case "Eta":
    case "TypeProject":
    case "TypeAnnotated":
    case "Init":
      return parent.start === node.start ? Precedence.Simple : Precedence.Lowest;
    case "TypeApplied":
      return parent.constructor === node ? Precedence.Simple : Precedence.Lowest;
    case "Prefix":
    case "TypeWith":
      return Precedence.Operand;
    case "TypeRefined":
      return parent.base === node ? Precedence.Prefix : Precedence.Lowest;
    case "Infix":
      return operandPrecedence(parent.operator.value, parent.left === node);
    case "TypeInfix":
      return operandPrecedence(parent.operator.name, parent.left === node);
    case "TypeFunction":
      return parent.start === node.start ? Precedence.Infix : Precedence.Lowest;
    case "PatTyped":
      return Precedence.Prefix;
    case "Postfix":
    case "TypeRepeated":
    case "TypeExistential":
    case "SelfType":
      return Precedence.Infix;
    case "Ascription":
    case "Annotated":
    case "Splat":
    case "Match":
      return parent.start === node.start ? Precedence.Postfix : Precedence.Lowest;
    case "Case":
      return parent.guard === node ? Precedence.Postfix : Precedence.Lowest;
    case "ForGuard":
      return Precedence.Postfix;
    case "PlaceholderLambda":
      return precedenceNeededAt(parent);
    default:
      return Precedence.Lowest;
  }
}

/** Puts code of the given precedence in the place of `node`, in parentheses if that place needs them. */
export function replaceNode(node: Expr | TypeNode, code: Code, precedence: number): Patch {
  return replace(node, precedence < precedenceNeededAt(node) ? ["(", code, ")"] : code);
}

/** Puts parentheses round `node` if it is looser than what will surround it. */
export function parenthesize(node: Expr | TypeNode, needed: number): Patch {
  return precedenceOfNode(node) < needed ? wrap(node, "(", ")") : [];
}

/** As `moved`, in parentheses if `node` is looser than its new place needs. */
export function movedOperand(node: Expr | TypeNode, needed: number): Code {
  return precedenceOfNode(node) < needed ? ["(", moved(node), ")"] : moved(node);
}
