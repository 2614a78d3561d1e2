import { defineRule, type FileContext } from "../../core/engine";
import {
  insertAfter,
  insertBefore,
  onSameLine,
  type Patch,
  remove,
  removeWithSpace,
  replace,
  skipSpacesBack,
  span,
  type Span,
  wrap,
} from "../../core/print";
import type { Clause, GivenDef, SourceFile, TypeDef, TypeNode, TypeParam } from "../../core/syntax";

export const givenSyntax = defineRule({
  name: "given-syntax",
  summary: "Write givens and context bounds in the syntax of Scala 3.6.",
  description:
    "A given's type parameters and `using` lists become conditions before `=>`, its body opens with `:` or a brace " +
    "instead of `with`, and several context bounds stand in braces. Names stay the same, also those that the " +
    "compiler makes up. The rule runs after `given`, so it covers the givens of the same run.",
  presets: ["modern"],
  minTarget: "3.6",
  looks: "always",
  phase: "cleanup",
  examples: [
    {
      before: "given many[A](using one: Ordering[A]): Ordering[Seq[A]] = ???",
      after: "given many: [A] => (one: Ordering[A]) => Ordering[Seq[A]] = ???",
      from: "3.3",
    },
    {
      before: "given Runnable with\n  def run(): Unit = ()",
      after: "given Runnable:\n  def run(): Unit = ()",
      from: "3.3",
    },
    {
      before: "def top[A: Ordering: Numeric](all: List[A]) = all.max",
      after: "def top[A: {Ordering, Numeric}](all: List[A]) = all.max",
      from: "3.3",
    },
  ],
  visit: {
    GivenDef(given, { source, report }) {
      const colon = oldColonOf(given, source);
      const head = colon === null ? [] : conditions(given, colon, source);
      if (head === null) {
        return report.leave(given, "a comment stands before the given's type", "move the comment out of the way");
      }
      report.change(given, "write the given in the syntax of 3.6", [head, bodyOpening(given, source)]);
    },
    TypeParam: groupBounds,
    TypeDef: groupBounds,
  },
});

/** The `:` that ends the clauses in the old syntax. */
function oldColonOf({ clauses }: GivenDef, { tokens }: SourceFile): Span | null {
  const last = clauses.at(-1);
  const next = last && tokens.after(last.end);
  return next?.text === ":" ? next : null;
}

function conditions(given: GivenDef, colon: Span, source: SourceFile): Patch | null {
  const { name, clauses, type, template } = given;
  const { tokens } = source;
  const result = type ?? template?.parents[0].type;
  const head = tokens.before(clauses[0].start) ?? given;
  const gaps = [head, ...clauses].map((part, index) => span(part.end, (clauses[index] ?? result ?? colon).start));
  if (gaps.some((gap) => tokens.commentsIn(gap).length > 0)) return null;
  // An indented line cannot follow `=>`, so the parts stand on one line.
  return [
    gaps.map((gap, index) => replace(gap, index > 0 ? " => " : name === null ? " " : ": ")),
    clauses.map((clause) => condition(clause, source)),
    result !== undefined && needsParentheses(result) ? wrap(result, "(", ")") : [],
  ];
}

function condition(clause: Clause, source: SourceFile): Patch {
  if (clause.kind === "TypeParamClause") return [];
  const [first] = clause.params;
  const keyword = source.tokens.find(clause.keyword ?? "using", clause);
  if (keyword === null) return [];
  const isBare =
    clause.params.length === 1 &&
    first.name === null &&
    first.modifiers.length === 0 &&
    ["TypeName", "TypeApplied", "TypeSelect"].includes(first.type?.kind ?? "") &&
    source.tokens.commentsIn(clause).length === 0;
  if (!isBare) return removeWithSpace(source, keyword);
  return [remove(span(clause.start, first.start)), remove(span(first.end, clause.end))];
}

function needsParentheses({ kind }: TypeNode): boolean {
  return ["TypeFunction", "TypePolyFunction", "TypeWith", "TypeRefined", "TypeLambda"].includes(kind);
}

function bodyOpening({ clauses, start, template }: GivenDef, { text, tokens }: SourceFile): Patch {
  if (!template?.body) return [];
  const { body, parents } = template;
  const { end } = parents[parents.length - 1];
  const keyword = tokens.after(end);
  if (keyword?.text !== "with" || tokens.commentsIn(span(end, keyword.start)).length > 0) return [];
  if (body.style !== "braces") {
    const colon = replace(span(end, keyword.end), ":");
    if (clauses.length > 0 || onSameLine(text, start, parents[0].start)) return colon;
    // A type on a line of its own opens an indented region, which the body would have to be deeper than.
    const gap = span((tokens.before(parents[0].start) ?? keyword).end, parents[0].start);
    return tokens.commentsIn(gap).length > 0 ? [] : [replace(gap, " "), colon];
  }
  // Without `with`, a brace on the next line is no longer the given's body.
  const gap = span(end, body.start);
  if (onSameLine(text, end, body.start)) return remove(span(end, keyword.end));
  return tokens.commentsIn(gap).length > 0 ? [] : replace(gap, " ");
}

function groupBounds({ contextBounds: bounds }: TypeParam | TypeDef, { source, report }: FileContext): void {
  const colons = bounds.flatMap(({ start }) => source.tokens.before(start) ?? []);
  if (bounds.length < 2 || colons.some(({ text }) => text !== ":")) return;
  const commas = colons.slice(1).map((colon, index) => {
    const before = bounds[index];
    if (onSameLine(source.text, before.end, colon.start)) {
      const start = skipSpacesBack(source.text, colon.start);
      return replace(span(start, colon.end), source.text[colon.end] === " " ? "," : ", ");
    }
    return [insertAfter(before, ","), removeWithSpace(source, colon)];
  });
  const whole = span(bounds[0].start, bounds[bounds.length - 1].end);
  report.change(whole, "put the context bounds in braces", [insertBefore(whole, "{"), commas, insertAfter(whole, "}")]);
}
