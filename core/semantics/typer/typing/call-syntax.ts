import { Flag } from "../../../classpath/declarations";
import {
  wholeCallOf,
  isAssignmentOperator,
  isRightAssociative,
  type Arguments,
  type Assign,
  type Eta,
  type Expr,
  type Infix,
  type Node,
  type TypeNode,
  operandsOf,
} from "../../../syntax";
import { infoOf, type Member } from "../../model/members";
import { NONE, UNKNOWN, WILD, clausesOf, type Type } from "../../model/types";
import { widen } from "../../model/views";
import type { Typer } from "../typer";
import { Argument, literalShape, unwrittenStep, type Step, type ValueStep } from "./arguments";
import { memberCallee, valueCallee, type Callee } from "./callees";

/** Reads the many ways to write a call as one thing: a callee and its lists of arguments. */
export class CallSyntax {
  constructor(private readonly t: Typer) {}

  typeCall(node: Expr, expected: Type, eta: Eta | null = null): Type {
    const since = this.t.constraints.varCount;
    const steps: Step[] = [];
    let head = node;
    for (; head.kind === "Apply" || head.kind === "TypeApply"; head = calleeIn(head.fun)) {
      steps.unshift(head.kind === "Apply" ? this.valueStep(head.args, head) : this.typeStep(head.typeArgs, head));
    }
    const callee = this.callee(head, steps);
    const type = this.t.calls.call({ node: eta ?? node, callee, steps, expected, isEta: eta !== null, since });
    return callee.reassigns === null ? type : this.reassign(node, callee.reassigns, type);
  }

  /** The value that a pattern's name means. A method of the same name is passed over, as `::` is inside `List`. */
  typeExtractor(node: Expr): Type {
    if (node.kind === "Ident") {
      let binding = this.t.names.resolve(node.name, false, this.t.scopes.at(node));
      while (binding?.scope.outer && binding.members.every(takesArguments))
        binding = this.t.names.resolve(node.name, false, binding.scope.outer);
      return this.typeValueAmong(memberCallee(node, "reference", binding?.members ?? NONE));
    }
    return node.kind === "Select" ? this.typeValueAmong(this.callee(node, [])) : this.t.expressions.infer(node, WILD);
  }

  typeValueAmong(callee: Callee): Type {
    const members = callee.members.filter((each) => !takesArguments(each));
    const since = this.t.constraints.varCount;
    return this.t.calls.call({
      node: callee.site,
      callee: { ...callee, members },
      steps: NONE,
      expected: WILD,
      isEta: false,
      since,
    });
  }

  /** The callee that `head` names. An operator's operand is put in front of `steps`. */
  private callee(head: Expr, steps: Step[]): Callee {
    const { callees, expressions, std } = this.t;
    const select = (qualifier: Expr, name: string): Callee =>
      callees.select(this.receiver(qualifier), name, head, "reference");
    switch (head.kind) {
      case "Ident":
        return callees.identifier(head, steps.length > 0);
      case "Select":
        if (head.qualifier.kind === "Super") return callees.inherited(head.qualifier, head);
        return callees.select(this.receiver(head.qualifier), head.name.value, head, "reference", steps.length > 0);
      case "Prefix":
        return select(head.operand, `unary_${head.operator.value}`);
      case "Postfix":
        return select(head.operand, head.operator.value);
      case "Infix":
        return this.operator(head, steps);
      case "Interpolation":
        steps.unshift(
          unwrittenStep(
            head,
            head.args.map((arg) => this.argument(arg)),
          ),
        );
        return callees.select(
          { node: head, type: std.type("scala.StringContext") },
          head.interpolator.value,
          head,
          "reference",
        );
      case "This":
        if (steps.length > 0 && isSelfConstructorCall(head)) return this.t.constructors.ownConstructors(head, steps);
    }
    return valueCallee(head, expressions.infer(head, WILD));
  }

  private receiver(node: Expr): { node: Expr; type: Type } {
    return { node, type: this.t.expressions.infer(node, WILD) };
  }

  private operator(node: Infix, steps: Step[]): Callee {
    const { callees } = this.t;
    const name = node.operator.value;
    const swapped = isRightAssociative(name);
    const receiver = this.receiver(swapped ? node.right : node.left);
    steps.unshift(this.step(operandsOf(node), node, node, false));
    if (node.typeArgs.length > 0) steps.unshift(this.typeStep(node.typeArgs, node));
    const callee = callees.select(receiver, name, node, "reference");
    if (callee.members.length > 0 || !isAssignmentOperator(name)) return callee;
    return { ...callees.select(receiver, name.slice(0, -1), node, "reference"), reassigns: widen(receiver.type) };
  }

  private reassign(node: Node, variable: Type, value: Type): Type {
    this.t.adaptation.conform(node, value, variable);
    return this.t.std.unit;
  }

  typeAssignment(node: Assign): Type {
    const { callees, calls, constraints, expressions, facts, std } = this.t;
    const { target, value } = node;
    const since = constraints.varCount;
    const call = (callee: Callee, args: readonly Argument[], list: Node | null): Type =>
      calls.call({
        node,
        callee,
        steps: [{ ...unwrittenStep(node, args), list }],
        expected: WILD,
        isEta: false,
        since,
      });
    if (target.kind === "Apply") {
      const update = callees.select(this.receiver(target.fun), "update", target.fun, "implied");
      return call(
        update,
        [...target.args.values, value].map((arg) => this.argument(arg)),
        node,
      );
    }
    if (target.kind !== "Ident" && target.kind !== "Select") return UNKNOWN;
    const callee = this.callee(target, []);
    const getter = callee.members.find(({ sym }) => sym.kind !== "method") ?? callee.members.at(0);
    facts.of(target).reference = getter ?? null;
    if (getter === undefined || getter.sym.kind !== "method" || getter.sym.is(Flag.Mutable)) {
      expressions.check(value, getter === undefined ? UNKNOWN : infoOf(getter));
      return std.unit;
    }
    const receiver = callee.receiver ?? (getter.prefix && { node: target, type: getter.prefix });
    const name = `${getter.sym.name}_=`;
    return call(
      receiver === null ? callees.named(name, node, "implied") : callees.select(receiver, name, node, "implied"),
      [this.argument(value)],
      node,
    );
  }

  valueStep(list: Arguments, call: Node): ValueStep {
    return this.step(list.values, list, call, list.using);
  }

  private typeStep(args: readonly TypeNode[], call: Node): Step {
    return { kind: "types", call, args: args.map((arg) => this.t.typeTrees.typeOf(arg)) };
  }

  private step(values: readonly Expr[], list: Node, call: Node, using: boolean): ValueStep {
    const { expressions, std } = this.t;
    const args = values.map((value) => this.argument(value, list.kind !== "Arguments" || list.style === "parens"));
    const asTuple = (expected: Type): Type => {
      if (args.length === 0) return std.unit;
      return args.some(({ type }) => type !== null)
        ? std.tupleOf(args.map((arg) => widen(arg.typed(WILD))))
        : expressions.tuple(values, expected);
    };
    const canTuple = args.length !== 1 && args.every(({ name, isSplat }) => name === null && !isSplat);
    let tuple: Argument | undefined;
    return {
      kind: "values",
      list,
      call,
      args,
      using,
      tupled: canTuple ? () => (tuple ??= new Argument(list, asTuple)) : null,
    };
  }

  private argument(written: Expr, mayBeNamed = false): Argument {
    const name = mayBeNamed && written.kind === "Assign" && written.target.kind === "Ident" ? written.target : null;
    const value = name !== null && written.kind === "Assign" ? written.value : written;
    const node = value.kind === "Splat" ? value.expr : value;
    const argument = new Argument(node, (expected) => this.t.expressions.infer(node, expected));
    argument.name = name;
    argument.isSplat = value !== node;
    argument.shape = literalShape(node);
    return argument;
  }
}

/** Parentheses do not end a call: in `(a op b)(c)`, `c` may go to the next list of `op`. */
function calleeIn(fun: Expr): Expr {
  return fun.kind === "Parens" && ["Infix", "Apply", "TypeApply"].includes(fun.expr.kind) ? fun.expr : fun;
}

function isSelfConstructorCall(head: Node): boolean {
  const call = wholeCallOf(head);
  const isFirst = call.parent?.kind === "Block" && call.parent.statements[0] === call;
  const definition = isFirst ? call.parent?.parent : call.parent;
  return definition?.kind === "DefDef" && definition.name.value === "this";
}

function takesArguments({ sym }: Member): boolean {
  return (
    sym.kind === "method" &&
    !sym.is(Flag.Extension) &&
    clausesOf(sym.shape).some(({ mode, params }) => mode === "plain" && params.length > 0)
  );
}
