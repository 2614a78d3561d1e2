import { defineRule, failsOnWarnings, type FileContext, isAtLeast } from "../../../core/engine";
import {
  asReceiver,
  insertAfter,
  insertBefore,
  parenthesize,
  type Patch,
  Precedence,
  span,
  indentationAt,
  lineEndingAt,
  verbatim,
} from "../../../core/print";
import { isIrrefutable, testsLength } from "../../../core/refactor";
import { libraryFactsOf } from "../../../core/semantics";
import type { Expr, Generator, Pattern } from "../../../core/syntax";

export const refutablePatterns = defineRule({
  name: "refutable-patterns",
  summary: "Mark the patterns of generators and definitions that can fail.",
  description:
    "A generator filters only with `case`: without it, Scala 3.3 warns and 3.4 refuses, or for a sequence pattern silently stops filtering. A definition whose " +
    "pattern can fail draws a warning until its value has `: @unchecked`, or from 3.8 `.runtimeChecked`; `port` " +
    "leaves those, unless the build makes warnings fatal. A tuple pattern is taken to fit a value whose type is unknown.",
  presets: ["port"],
  minTarget: "2.13",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "val ns = for (Some(n) <- List(Option(1))) yield n",
      after: "val ns = for (case Some(n) <- List(Option(1))) yield n",
    },
    {
      before: "val ns = for (List(n) <- List(List(1))) yield n",
      after: "val ns = for (case List(n) <- List(List(1))) yield n",
    },
    { before: "val first :: rest = List(1)", after: "val first :: rest = List(1): @unchecked" },
    { before: "val Some(n) = Option(1)", after: "val Some(n) = Option(1).runtimeChecked", target: "3.8" },
    {
      before: "val Some(n) = Option(1)",
      after: "val Some(n) = Option(1): @unchecked",
      preset: "port",
      compilerOptions: ["-Werror"],
    },
    { unchanged: "val ns = for ((n, _) <- List(1 -> 2)) yield n", why: "it cannot fail" },
  ],
  visit: {
    Generator: checkGenerator,
    ForValue: ({ pattern, rhs }, context) => checkDefinition([pattern], rhs, context),
    ValDef: ({ patterns, rhs }, context) => rhs !== null && checkDefinition(patterns, rhs, context),
  },
});

/** A variable with a type is a declaration, not a test, in a generator as in a definition. */
function isVariable(pattern: Pattern): boolean {
  if (pattern.kind === "PatBind" || pattern.kind === "PatTyped") return isVariable(pattern.pattern);
  return pattern.kind === "PatVar" || pattern.kind === "PatWildcard";
}

function checkGenerator({ hasCase, pattern }: Generator, context: FileContext): void {
  const { file, report } = context;
  if (hasCase || isVariable(pattern) || isAtLeast(file.module.scalaVersion, "3.4")) return;
  const { compilerOptions } = file.module;
  const hasPlugin = libraryFactsOf(context.project).stopsFiltering(compilerOptions);
  if (hasPlugin && context.isEnabled("unfiltered-patterns")) return;
  const verdict = !testsLength(pattern, context.types) && isIrrefutable(pattern, context.types);
  if (verdict === true) return;
  // The old compiler filtered whether or not it had to, so `case` is right in any event, unless the build stopped that.
  const alwaysFiltered = !hasPlugin && !compilerOptions.some((option) => option.includes("source:future"));
  if (verdict === false && !alwaysFiltered) {
    const remedy = "match in the body to go on failing, or write `case` to skip the values that do not match";
    report.leave(
      pattern,
      "the old build threw where this pattern fails, and Scala 3 would filter",
      remedy,
      "behaviour",
    );
  } else if (verdict === false || (alwaysFiltered && context.targets("3.4"))) {
    report.change(pattern, "add `case`", insertBefore(pattern, "case "));
  } else {
    leaveUnknown(pattern, context);
  }
}

function checkDefinition(patterns: readonly Pattern[], rhs: Expr, context: FileContext): void {
  if ((context.options.preset === "port" && !failsOnWarnings(context.file.module)) || isMarked(rhs)) return;
  const tests = patterns.filter((pattern) => !isVariable(pattern));
  const verdicts = tests.map((pattern) => isIrrefutable(pattern, context.types));
  if (verdicts.includes(false))
    context.report.change(tests[0], "say that the match is checked at run time", mark(rhs, context));
  else if (verdicts.includes(undefined)) leaveUnknown(tests[0], context);
}

function leaveUnknown(pattern: Pattern, { report }: FileContext): void {
  const remedy = "pass --classpath, or write the type of the value";
  report.leave(pattern, "cannot tell whether the pattern can fail", remedy, "unknown");
}

function isMarked(rhs: Expr): boolean {
  if (rhs.kind === "Parens") return isMarked(rhs.expr);
  if (rhs.kind === "Select") return rhs.name.value === "runtimeChecked";
  return rhs.kind === "Annotated" || (rhs.kind === "Ascription" && rhs.type.kind === "TypeAnnotated");
}

function mark(rhs: Expr, { source, targets, options }: FileContext): Patch {
  // What `port` writes, Scala 2 may have to compile too.
  const hasMethod = targets("3.8") && options.preset !== "port";
  const suffix = hasMethod ? ".runtimeChecked" : ": @unchecked";
  if (rhs.kind === "Block" && rhs.style !== "braces") {
    const { text, tokens } = source;
    const equals = tokens.before(rhs.start) ?? rhs;
    const closing = `${lineEndingAt(text, rhs.end)}${indentationAt(text, equals.start)}}${suffix}`;
    return [insertAfter(equals, " {"), insertAfter(rhs, verbatim(closing))];
  }
  const parentheses = hasMethod ? asReceiver(rhs) : parenthesize(rhs, Precedence.Infix);
  // It sticks to a longer span, so that it comes after the parenthesis.
  return [parentheses ?? [], insertAfter(span(rhs.start - 1, rhs.end), suffix)];
}
