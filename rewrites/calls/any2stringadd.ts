import { defineRule, type FileContext } from "../../core/engine";
import {
  hasFreePlaceholder,
  insertBefore,
  operatorPrecedence,
  parenthesize,
  precedenceOfNode,
  wrap,
} from "../../core/print";
import { Flag, classOf, nameOf, type Semantics, type Sym } from "../../core/semantics";
import { branchesOf, callOf, calleeOf, type Expr, type Node, type Span } from "../../core/syntax";

export const any2stringadd = defineRule({
  name: "any2stringadd",
  summary: "Start a concatenation with a string.",
  description:
    'Scala 2 lets any value be followed by `+ "text"`. Scala 3 does not, so the rule puts `"" +` in front, which ' +
    "also prints `null` as before.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  intends: [{ was: /^scala\.Predef\.any2stringadd\b/ }],
  filter: /\+/,
  examples: [
    { before: 'val text = List(1) + " left"', after: 'val text = "" + List(1) + " left"' },
    { unchanged: 'val more = Set("a") + "b"', why: "the set's own `+`" },
  ],
  visit: {
    Infix(node, context) {
      const { left, operator, right } = node;
      if (!operator.value.startsWith("+") || !isStringAddition(node, left, right, context)) return;
      const needed = operatorPrecedence("+") + 1;
      const endsPlaceholder = precedenceOfNode(left) < needed && hasFreePlaceholder(left);
      if (operator.value !== "+" || endsPlaceholder || mayChange(right, left, context)) return leave(operator, context);
      context.report.change(operator, MESSAGE, [insertBefore(node, '"" + '), parenthesize(left, needed)]);
    },
    Select(node, context) {
      const call = callOf(node);
      const argument = call?.kind === "Apply" ? call.args.values.at(0) : undefined;
      if (node.name.value !== "+" || !isStringAddition(node, node.qualifier, argument, context)) return;
      if (hasFreePlaceholder(node)) return leave(node, context);
      context.report.change(node, MESSAGE, wrap(node.qualifier, '("" + ', ")"));
    },
  },
});

const MESSAGE = "start the concatenation with a string";

function leave(at: Span, { report }: FileContext): void {
  report.leave(at, "`+` needs a string on its left", 'write `"" + left + right`');
}

/** The typer also takes this `+` for a value whose class it knows too little of. */
function isStringAddition(node: Node, left: Expr, right: Expr | undefined, { types }: FileContext): boolean {
  if (types.symbolOf(node)?.fullName !== "scala.Predef.any2stringadd.+") return false;
  return !(right !== undefined && types.isMismatch(right)) && !mayBeNarrower(left, types);
}

/** Whether a value comes from a macro or a transparent method, whose result may have a narrower type than it declares. */
function mayBeNarrower(value: Expr, types: Semantics, seen = new Set<Sym>()): boolean {
  return branchesOf(value).some((branch) => {
    const callee = calleeOf(branch);
    const sym = types.impliedMemberOf(callee) ?? types.symbolOf(callee);
    if (sym === undefined || seen.has(sym)) return false;
    seen.add(sym);
    const definition = sym.node?.kind === "PatVar" ? sym.node.parent : sym.node;
    const isValueOrMethod = definition?.kind === "ValDef" || definition?.kind === "DefDef";
    if (sym.is(Flag.Transparent | Flag.Macro)) return true;
    return (
      isValueOrMethod && definition.type === null && !!definition.rhs && mayBeNarrower(definition.rhs, types, seen)
    );
  });
}

/** Scala 2 made the left side's text only after it had evaluated the right side, as in `queue + queue.dequeue()`. */
function mayChange(right: Expr, left: Expr, { source, types }: FileContext): boolean {
  const name = left.kind === "Ident" || left.kind === "Select" ? nameOf(left) : null;
  if (name === null || !source.tokens.names(right).has(name)) return false;
  return !/^scala\.(collection\.immutable\.|Option|Some|Tuple|Symbol|Boolean)/.test(
    classOf(types.typeOf(left))?.fullName ?? "",
  );
}
