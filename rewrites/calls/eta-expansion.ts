import { defineRule, type FileContext, isAtLeast } from "../../core/engine";
import {
  Precedence,
  hasFreePlaceholder,
  insertAfter,
  insertBefore,
  precedenceNeededAt,
  remove,
  replace,
  skipSpacesBack,
  span,
  wrap,
  type Patch,
  type Span,
} from "../../core/print";
import { isObstacle, type Obstacle } from "../../core/refactor";
import {
  clausesOf,
  finalResult,
  hasUnknown,
  isMethodic,
  isRepeatable,
  isVarargs,
  mayConvertWithEffect,
  widen,
  type EtaExpansion,
  type MethodType,
} from "../../core/semantics";
import {
  calleeOf,
  freshName,
  isOperatorName,
  withoutTypeArgs,
  type Arguments,
  type Eta,
  type Expr,
} from "../../core/syntax";

export const etaExpansion = defineRule({
  name: "eta-expansion",
  summary: "Make a function of a method without the trailing `_`.",
  description:
    "Scala 3 turns a method with parameters into a function by itself, so `m _` becomes `m`; with a repeated " +
    "parameter and no expected type it becomes `m(_*)`. A method without parameters, or a by-name parameter, needs " +
    "a lambda. A receiver that was evaluated once, when the function was made, still is. A bare method " +
    "with `()` that is an argument of an overloaded method needs one too.\n\n" +
    "The `port` preset writes only the lambdas, which Scala 2 takes too.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "def area(w: Int, h: Int) = w * h\nval f = area _\nval g = (area _).tupled",
      after: "def area(w: Int, h: Int) = w * h\nval f = area\nval g = area.tupled",
      target: "3.3",
    },
    { before: "def next() = 1\nval f = next _", after: "def next() = 1\nval f = () => next()" },
    { before: "def defer(cost: => Int) = cost _", after: "def defer(cost: => Int) = () => cost" },
    {
      before: "def sum(xs: Int*) = xs.sum\nval f = sum _",
      after: "def sum(xs: Int*) = xs.sum\nval f = sum(_*)",
      target: "3.3",
    },
    {
      unchanged: "def inc(n: Int) = n + 1\nval f = inc _",
      why: "Scala 2 needs the `_`",
      preset: "port",
      target: "3.3",
    },
  ],
  visit: {
    Eta(eta, context) {
      const verdict = rewrite(eta, context);
      if (verdict === null) return;
      if (isObstacle(verdict)) return context.report.leave(eta, verdict.reason, verdict.remedy, verdict.impact);
      context.report.change(eta, verdict.message, verdict.patch);
    },
    Arguments(list, context) {
      if (context.source.dialect === "scala2")
        for (const value of list.values) expandForOverloads(value, list, context);
    },
  },
});

/** Null where the code may stay as it is. */
type Verdict = { message: string; patch: Patch } | Obstacle | null;

const OPERAND_HOLDERS = new Set(["Select", "Apply", "Infix", "Ascription"]);
const NEVER_USED: Obstacle = {
  reason: "the function is never used",
  remedy: "call the method, or delete it",
  impact: "optional",
};
const WRITE_A_LAMBDA = "write the lambda by hand";

/** Scala 3 makes no function of a bare method with `()` while it chooses among overloads. */
function expandForOverloads(argument: Expr, { parent: call }: Arguments, { types, report }: FileContext): void {
  const callee = withoutTypeArgs(argument);
  if ((callee.kind !== "Ident" && callee.kind !== "Select") || call === null) return;
  const found = types.etaExpansionOf(argument);
  if (found === undefined || clausesOf(found.type)[0]?.params.length !== 0) return;
  const method = types.bindingOf(argument.parent ?? call)?.method;
  const head = call.kind === "Apply" ? calleeOf(call.fun) : call;
  const alternatives = types.alternativesOf(head) ?? (method ? types.overloadsOf(method) : []);
  if (alternatives.length < 2) return;
  if (isRepeatable(argument, types)) return report.change(argument, "write a lambda", wrap(argument, "() => ", "()"));
  report.leave(argument, "the receiver must be evaluated once", "put it in a val, and write a lambda");
}

function rewrite(eta: Eta, context: FileContext): Verdict {
  const found = context.types.etaExpansionOf(eta);
  if (found === undefined || !isKnown(found)) {
    if (expectsParameters(eta, context)) return isModern(context) ? dropUnderscore(eta, context) : null;
    return {
      reason: "cannot tell which method this is",
      remedy: "pass --classpath, or write the function's type",
      impact: "unknown",
    };
  }
  const clauses = clausesOf(found.type).filter(({ mode }) => mode === "plain");
  if (clauses.length === 0) return isValue(found, context) ? dropUnderscore(eta, context) : lambda(eta, "", context);
  if (clauses[0].params.length === 0) return nullary(eta, clauses, context);
  return withParameters(eta, found, clauses, context);
}

/** No list is left of a method that has none, but also of a call whose arguments the typer could not follow. */
function isKnown({ method, type }: EtaExpansion): boolean {
  return isMethodic(type) || (method !== null && clausesOf(method.shape).length === 0);
}

/** The `_` does nothing after a method that has only an implicit list, nor in the newest Scala after a function. */
function isValue({ type }: EtaExpansion, { file, types }: FileContext): boolean {
  if (clausesOf(type).length > 0) return true;
  return isAtLeast(file.module.scalaVersion, "3.8") && types.std.functionParts(widen(finalResult(type))) !== null;
}

function isModern(context: FileContext): boolean {
  return context.options.preset === "modern" && context.targets("3.0");
}

/** Scala 3 reads `m _` and `m` alike where a function with parameters is expected, whatever `m` is. */
function expectsParameters(eta: Eta, { types }: FileContext): boolean {
  return (types.std.functionParts(types.expectedTypeOf(eta))?.params.length ?? 0) > 0;
}

function withParameters(eta: Eta, found: EtaExpansion, clauses: readonly MethodType[], context: FileContext): Verdict {
  const { types } = context;
  if (expectsParameters(eta, context)) {
    // With the `_`, Scala 3 chooses among overloads without looking at the expected type.
    const isOverloaded = (types.alternativesOf(calleeOf(eta.method))?.length ?? 0) > 1;
    return isModern(context) || isOverloaded ? dropUnderscore(eta, context) : null;
  }
  if (clauses.slice(1).some((clause) => clause.params.length === 0 || isVarargs(clause))) {
    return {
      reason: "Scala 3 does not expand a later list that is empty or repeated",
      remedy: "write the function's type",
    };
  }
  if (!isModern(context)) return null;
  const head = calleeOf(eta.method);
  if (types.symbolOf(head) !== found.method || (types.alternativesOf(head)?.length ?? 0) > 1) {
    return {
      reason: "without `_` it could mean another method",
      remedy: "write the function's type",
      impact: "optional",
    };
  }
  if (isVarargs(clauses[0])) return withPlaceholders(eta, clauses, context);
  if (isDiscarded(eta, context)) return NEVER_USED;
  const { parent } = eta;
  const args = parent?.kind === "Parens" && parent.parent?.kind === "Apply" ? parent.parent.args.values : null;
  if (args !== null && clausesOf(found.type).some(({ mode }) => mode !== "plain")) {
    return {
      reason: "without `_` the arguments could go to an implicit list",
      remedy: WRITE_A_LAMBDA,
      impact: "optional",
    };
  }
  if (args?.some(({ kind }) => kind === "Assign"))
    return {
      reason: "without `_` the parameters have other names",
      remedy: "call the method itself",
      impact: "optional",
    };
  return dropUnderscore(eta, context);
}

function dropUnderscore(eta: Eta, context: FileContext): Verdict {
  const { tokens } = context.source;
  if (tokens.after(eta.end)?.text === "{") {
    return { reason: "without `_` the next block would be an argument", remedy: WRITE_A_LAMBDA, impact: "optional" };
  }
  const { parent } = eta;
  const isOperand = parent?.kind === "Parens" && OPERAND_HOLDERS.has(parent.parent?.kind ?? "");
  const hugs = isOperand && parent.start + 1 === eta.start && eta.end + 1 === parent.end;
  const isSimple = eta.method.kind !== "Infix" && !(eta.method.kind === "Ident" && isOperatorName(eta.method.name));
  const parentheses =
    hugs && isSimple && !hasFreePlaceholder(eta)
      ? [remove(span(parent.start, eta.start)), remove(span(eta.end, parent.end))]
      : [];
  return { message: "drop the `_`", patch: [remove(underscoreOf(eta, context)), parentheses] };
}

/** Placeholders evaluate the receiver and the earlier arguments at each call, and infer no type arguments. */
function withPlaceholders(eta: Eta, clauses: readonly MethodType[], context: FileContext): Verdict {
  const method = context.types.symbolOf(calleeOf(eta.method));
  const isGeneric = method?.shape.kind === "poly" && eta.method.kind !== "TypeApply";
  if (isGeneric || clauses.length > 1 || hasUnknown(clauses[0]) || !isRepeatable(eta.method, context.types)) {
    return {
      reason: "Scala 3 expands a repeated parameter only where a function is expected",
      remedy: "write the function's type",
      impact: "optional",
    };
  }
  const list = `(${clauses[0].params.map(() => "_").join(", ")}*)`;
  const needsParentheses = !["ValDef", "DefDef", "Parens", "Arguments", "Block", "Case"].includes(
    eta.parent?.kind ?? "",
  );
  return {
    message: "write the parameters as placeholders",
    patch: [replace(underscoreOf(eta, context), list), needsParentheses ? wrap(eta, "(", ")") : []],
  };
}

function nullary(eta: Eta, clauses: readonly MethodType[], context: FileContext): Verdict {
  if (clauses.slice(1).some((clause) => clause.params.length === 0 || isVarargs(clause))) {
    return { reason: "Scala 3 does not expand a later list that is empty or repeated", remedy: WRITE_A_LAMBDA };
  }
  const lists = clauses.length > 1 && !isModern(context) ? "() _" : "()";
  if (isDiscarded(eta, context)) return NEVER_USED;
  if (isRepeatable(eta.method, context.types)) return lambda(eta, lists, context);
  const callee = withoutTypeArgs(eta.method);
  if (callee.kind !== "Select" || hasFreePlaceholder(eta)) {
    return { reason: "the earlier arguments must be evaluated once", remedy: "put them in vals" };
  }
  if (mayConvertWithEffect(callee, context.types))
    return {
      reason: "the receiver's conversion must be evaluated once",
      remedy: "put the converted receiver in a val",
    };
  const name = freshName("receiver", context.source.tokens.names());
  const isResult = eta.parent?.kind === "Block" && eta.parent.statements.at(-1) === eta;
  return {
    message: "write a lambda that keeps its receiver",
    patch: [
      insertBefore(eta, `${isResult ? "" : "{ "}val ${name} = `),
      insertAfter(callee.qualifier, `; () => ${name}`),
      replace(underscoreOf(eta, context), isResult ? lists : `${lists} }`),
    ],
  };
}

function lambda(eta: Eta, lists: string, context: FileContext): Verdict {
  if (hasFreePlaceholder(eta)) {
    return { reason: "a lambda would end the reach of a placeholder", remedy: "name the outer lambda's parameter" };
  }
  if (isDiscarded(eta, context)) return NEVER_USED;
  const [open, close] = precedenceNeededAt(eta) > Precedence.Lowest ? ["(", ")"] : ["", ""];
  return {
    message: "write a lambda",
    patch: [insertBefore(eta, `${open}() => `), replace(underscoreOf(eta, context), lists + close)],
  };
}

function underscoreOf(eta: Eta, { source }: FileContext): Span {
  return span(skipSpacesBack(source.text, eta.end - 1), eta.end);
}

function isDiscarded(eta: Eta, { types }: FileContext): boolean {
  const { parent } = eta;
  if (parent?.kind === "Block" && parent.statements.at(-1) !== eta) return true;
  return parent?.kind === "Body" || types.std.isUnit(types.expectedTypeOf(eta));
}
