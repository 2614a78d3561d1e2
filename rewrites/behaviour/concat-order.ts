import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter, wrap } from "../../core/print";
import { classOf, isScala2 } from "../../core/semantics";
import { branchesOf, type Expr, type Infix, type Node } from "../../core/syntax";
import { footprintOf, isMutableType } from "./shared/footprint";

const POP = "def pop(stack: collection.mutable.Stack[Int]) = ";

export const concatOrder = defineRule({
  name: "concat-order",
  summary: "Turn a mutable value into text before a later part of the same string changes it.",
  description:
    "Scala 2 turns each part of a concatenation into text before it evaluates the next. Scala 3.8 and later " +
    "evaluate all parts first.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [
    {
      before: POP + 's"$stack gives ${stack.pop()}"',
      after: POP + 's"${stack.toString} gives ${stack.pop()}"',
      target: "3.8",
    },
    { unchanged: POP + 's"${stack.pop()} leaves $stack"', why: "the change comes first", target: "3.8" },
  ],
  visit: {
    Interpolation({ interpolator, args }, context) {
      if (args.length > 1 && /^(s|raw)$/.test(interpolator.value) && applies(context)) keepOrder(args, context);
    },
    Infix(node, context) {
      if (!isSum(node) || (node.parent !== null && isSum(node.parent)) || !applies(context)) return;
      if (classOf(context.types.typeOf(node))?.fullName === "java.lang.String") keepOrder(termsOf(node), context);
    },
  },
});

function applies({ targets, file }: FileContext): boolean {
  return targets("3.8") && isScala2(file);
}

function isSum(node: Node): node is Infix {
  return node.kind === "Infix" && node.operator.value === "+";
}

function termsOf(sum: Expr): Expr[] {
  const terms: Expr[] = [];
  for (; isSum(sum); sum = sum.left) terms.push(sum.right);
  return [sum, ...terms.reverse()];
}

function keepOrder(parts: readonly Expr[], { types, report }: FileContext): void {
  parts.slice(0, -1).forEach((part, index) => {
    const [value] = branchesOf(part);
    if ((value.kind !== "Ident" && value.kind !== "Select") || !isMutableType(types.typeOf(value))) return;
    const sym = types.symbolOf(value);
    if (sym === undefined || !footprintOf(parts.slice(index + 1), types).writes.has(sym)) return;
    const patch =
      value.parent?.kind === "Interpolation" ? wrap(value, "{", ".toString}") : insertAfter(value, ".toString");
    report.change(value, "turn it into text before it is changed", patch);
  });
}
