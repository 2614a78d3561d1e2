import type { FileContext } from "../../../core/engine";
import {
  type Code,
  group,
  indent,
  line,
  moved,
  movedOperand,
  Precedence,
  replace,
  replaceNode,
} from "../../../core/print";
import { type Apply, type Expr, freshName, type TypeNode } from "../../../core/syntax";
import { isLambdaKeyword } from "./explicit";
import { TypeParamNames } from "./names";

/** `λ[F ~> G](f)` and `λ[F ~> G].method(f)`, which stand for an instance with one polymorphic method. */
export function checkValue(call: Apply, context: FileContext): void {
  const { source, report } = context;
  const callee = call.fun.kind === "Select" ? call.fun.qualifier : call.fun;
  if (callee.kind !== "TypeApply" || callee.typeArgs.length !== 1 || !isLambdaKeyword(callee.fun, context)) return;
  const [type] = callee.typeArgs;
  const [from, to] =
    type.kind === "TypeInfix" ? [type.left, type.right] : type.kind === "TypeApplied" ? type.args.slice(-2) : [];
  if (to === undefined || call.args.values.length !== 1) {
    return report.leave(callee, "this `λ` value has a form that is not known", "write the instance by hand");
  }

  const element = new TypeParamNames(source, call).next(false);
  const { param, body } = implementation(call.args.values[0], freshName("value", source.tokens.names(call)));
  const applied = (constructor: TypeNode): Code => [movedOperand(constructor, Precedence.Simple), `[${element}]`];
  const name = call.fun.kind === "Select" ? moved(call.fun.name) : "apply";
  const method = [
    "def ",
    name,
    `[${element}](`,
    param,
    ": ",
    applied(from),
    "): ",
    applied(to),
    " =",
    group(indent(line, body)),
  ];
  const instance = group("new ", movedOperand(type, Precedence.Simple), " {", indent(line, method), line, "}");
  report.change(callee, "write the instance out", replaceNode(call, instance, Precedence.Operand));
}

function implementation(argument: Expr, fresh: string): { param: Code; body: Code } {
  const [only] = argument.kind === "Block" && argument.statements.length === 1 ? argument.statements : [argument];
  if (only.kind === "Cases") return { param: fresh, body: [fresh, " match ", moved(only)] };
  if (only.kind === "PlaceholderLambda" && only.placeholders.length === 1) {
    return { param: fresh, body: moved(only, replace(only.placeholders[0], fresh)) };
  }
  if (only.kind === "Lambda" && only.params.params.length === 1 && only.params.keyword === null) {
    const { name } = only.params.params[0];
    const isBare = only.body.kind === "Block" && only.body.style !== "braces";
    const body = isBare ? ["{", indent("\n", moved(only.body)), "\n}"] : moved(only.body);
    return { param: name === null || name.value === "_" ? fresh : moved(name), body };
  }
  return { param: fresh, body: [movedOperand(argument, Precedence.Simple), `(${fresh})`] };
}
