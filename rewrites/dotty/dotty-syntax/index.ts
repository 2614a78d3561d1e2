import { defineRule, type FileContext } from "../../../core/engine";
import { type Node, type OldForm, walk } from "../../../core/syntax";
import { rewriteConstructorAlias } from "./aliases";
import {
  rewriteArguments,
  rewriteBarredArrow,
  rewriteClause,
  rewriteConstructorCall,
  rewriteFunction,
  rewriteImplicitLambda,
  rewritePlainCall,
} from "./contexts";
import { rewriteEnumMember } from "./enums";
import { GivenRewriter } from "./givens";
import { rewriteGivenImport } from "./imports";
import { LibraryNames } from "./library-names";
import { reportMacroCode, rewriteOldSplice, rewriteStaging } from "./macros";
import { reportDoubt, reportDropped, type PrereleaseContext } from "./reports";
import {
  rewriteGivenPattern,
  rewriteOpener,
  rewriteResultBound,
  rewriteSearchMatch,
  rewriteSpelling,
} from "./spellings";
import { rewriteEmptyTuple } from "./tuples";

export const dottySyntax = defineRule({
  name: "dotty-syntax",
  summary: "Write the syntax and names of pre-release Dotty as they are today.",
  description:
    "It covers Dotty 0.x and the milestones of 3.0.0: `implied`, `delegate` and `given .. as`, `given` clauses, " +
    "arguments and imports, context functions, templates with no opener, and renamed parts of the library such as " +
    "`the`, `Eql`, `@alpha` and `@infix`. Old extension methods belong to the rule `extension`.\n\n" +
    "The release comes from `--from`, the build, or the forms that the project uses. Where two releases that are " +
    "still possible read a place differently, the rule leaves it and asks for `--from`. Macros, `erased` and named " +
    "type arguments are reported.",
  presets: ["port"],
  minTarget: "3.0",
  looks: "once",
  phase: "prerelease",
  intends: ["reference"],
  repeats: true,
  examples: [
    {
      before: "implied many[A] given Ordering[A] for Ordering[List[A]] = the[Ordering[A]].on(_.head)",
      after: "given many[A](using Ordering[A]): Ordering[List[A]] = summon[Ordering[A]].on(_.head)",
      from: "0.14",
    },
    {
      before: "import given shows._\nval text = render(1) given plain",
      after: "import shows.given\nval text = render(1)(using plain)",
      from: "0.18",
    },
    {
      before: "trait Job\n  def run: (given Clock) => Unit",
      after: "trait Job:\n  def run: Clock ?=> Unit",
      from: "0.20",
    },
    { unchanged: "def the[A]: A = ???\nval n = the[Int]", why: "the project's own `the`", from: "0.14" },
  ],
  visit: {
    CompilationUnit(root, file) {
      const { prerelease } = file.source;
      if (prerelease === null) return;
      const context = withReleases(file, prerelease.releases);
      for (const form of prerelease.forms) rewriteForm(form, context);
      const givens = new GivenRewriter(context);
      const names = new LibraryNames(context);
      walk(root, (node) => {
        if (node.kind === "GivenDef") givens.rewrite(node);
        names.visit(node);
        rewriteLookalike(node, context);
      });
      names.report();
    },
  },
});

/** Not a copy, which would start the typer. */
function withReleases(context: FileContext, releases: PrereleaseContext["releases"]): PrereleaseContext {
  return Object.assign(Object.create(context) as FileContext, { releases });
}

function rewriteForm(form: OldForm, context: PrereleaseContext): void {
  switch (form.kind) {
    case "respelled":
      return rewriteSpelling(form, context);
    case "contextClause":
      return rewriteClause(form, context);
    case "contextArguments":
      return rewriteArguments(form, context);
    case "contextFunction":
      return rewriteFunction(form, context);
    case "opener":
      return rewriteOpener(form, context);
    case "resultBound":
      return rewriteResultBound(form, context);
    case "givenImport":
      return rewriteGivenImport(form, context);
    case "givenPattern":
      return rewriteGivenPattern(form, context);
    case "searchMatch":
      return rewriteSearchMatch(form, context);
    case "staging":
      return rewriteStaging(form, context);
    case "dropped":
      return reportDropped(form, form.feature, context);
    case "ambiguous":
      return reportDoubt(form, form.readings, context);
  }
}

/** Code that today's grammar reads, but that the library or the typer no longer takes. */
function rewriteLookalike(node: Node, context: PrereleaseContext): void {
  reportMacroCode(node, context);
  rewriteEmptyTuple(node, context);
  switch (node.kind) {
    case "Lambda":
      return rewriteImplicitLambda(node, context);
    case "Apply":
      return rewritePlainCall(node, context);
    case "Arguments":
      return rewriteConstructorCall(node, context);
    case "Prefix":
      return rewriteOldSplice(node, context);
    case "Ident":
    case "Select":
      return rewriteEnumMember(node, context);
    case "TypeDef":
      return rewriteConstructorAlias(node, context);
    case "TypeInfix":
      return rewriteBarredArrow(node, context);
    case "TypeNamed":
      if (context.source.tokens.after(node.name.end)?.text === "=") reportDropped(node, "named type argument", context);
  }
}
