import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter, span } from "../../core/print";
import { callsOf } from "../../core/refactor";
import {
  classMembers,
  inheritsEmptyList,
  isRootedInJava,
  isScala2,
  type Semantics,
  type Sym,
} from "../../core/semantics";
import { branchesOf, walk, type DefDef } from "../../core/syntax";

export const javaOverrideParens = defineRule({
  name: "java-override-parens",
  summary: "Give `()` to an override of a Java method where Scala 3 needs it.",
  description:
    "Scala 3 lets `def toString` override Java's `toString()`, but does not treat it as having the list. So it " +
    "inherits no result type, which it needs if it is recursive or its value is discarded, and an overloaded one cannot be called with `()`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // It writes after the parameter lists.
  precedes: ["result-types"],
  phase: "syntax",
  examples: [
    {
      before: "class Doc { def toString(width: Int): String = ???; override def toString = toString(80) }",
      after: "class Doc { def toString(width: Int): String = ???; override def toString() = toString(80) }",
    },
    {
      before: "def later[A](work: => A) = new Runnable { def run = work }",
      after: "def later[A](work: => A) = new Runnable { def run() = work }",
    },
    { unchanged: 'class Doc { override def toString = "doc" }', why: "Scala 3 takes it" },
  ],
  visit: {
    DefDef(method, context) {
      const { types, file, report } = context;
      if (method.clauses.length > 0 || method.parent?.parent?.kind !== "Template" || !isScala2(file)) return;
      const sym = types.definedBy(method);
      if (sym === undefined || !lacksJavaList(sym)) return;
      const needsResult = isAdapted(method, types) || reaches(sym, sym, new Set(), types);
      if (!needsResult && !isCalledAmongOverloads(sym, context)) return;
      // Sticking to the last character puts `()` before whatever another rule inserts after the name.
      report.change(method.name, "add `()`", insertAfter(span(method.name.end - 1, method.name.end), "()"));
    },
  },
});

const FUNCTION_LITERALS = new Set(["Lambda", "PlaceholderLambda", "Cases"]);

function lacksJavaList(sym: Sym): boolean {
  return inheritsEmptyList(sym) && isRootedInJava(sym);
}

/** Whether the body fits the inherited result type only because that was expected: it is discarded or converted. */
function isAdapted({ type, rhs, procedure }: DefDef, types: Semantics): boolean {
  if (type !== null || rhs === null || procedure) return false;
  const inherited = types.expectedTypeOf(rhs);
  return branchesOf(rhs).some(
    (branch) => FUNCTION_LITERALS.has(branch.kind) || types.conforms(types.typeOf(branch), inherited) === false,
  );
}

/** Whether inferring the result type of `from` asks for that of `goal`. */
function reaches(from: Sym, goal: Sym, seen: Set<Sym>, types: Semantics): boolean {
  const { node } = from;
  if (node?.kind !== "DefDef" || node.type !== null || node.rhs === null || seen.has(from)) return false;
  seen.add(from);
  let isFound = false;
  walk(node.rhs, (use) => {
    if (isFound || (use.kind !== "Ident" && use.kind !== "Select")) return;
    const meant = types.alternativesOf(use) ?? [types.symbolOf(use)];
    isFound = meant.some((sym) => sym !== undefined && (sym === goal || reaches(sym, goal, seen, types)));
  });
  return isFound;
}

function isCalledAmongOverloads(sym: Sym, { types }: FileContext): boolean {
  const { owner } = sym;
  if (owner === null) return false;
  const heirs = owner.kind === "class" ? types.usages.subclasses(owner) : [];
  if (![owner, ...heirs].some((cls) => classMembers(cls, sym.name).length > 1)) return false;
  return callsOf(sym, types).certain.some(
    ({ head, lists }) => lists[0]?.values.length === 0 && (types.alternativesOf(head)?.length ?? 0) > 1,
  );
}
