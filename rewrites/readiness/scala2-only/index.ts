import { defineRule } from "../../../core/engine";
import { isScala2 } from "../../../core/semantics";
import { reportAnnotation, reportParent, reportProgramArguments } from "./library";
import { reportLibraryUses, reportMacroAnnotation } from "./library-names";
import { reportMacro } from "./macros";
import { reportImport, reportPath, reportTypeTag, reportTypeTagArguments } from "./reflection";
import { reportByNameArguments, reportDefaultVariance, reportProjection, reportUnrelatedMatches } from "./types";

export const scala2Only = defineRule({
  name: "scala2-only",
  summary: "List what Scala 3 has no equal for, and the build settings that must change.",
  description:
    "This rule changes nothing. It reports macros, macro annotations, calls of a library's macros that its Scala 3 build lacks, " +
    "`TypeTag` and runtime reflection, " +
    "`DelayedInit`, annotations that Scala 3 ignores, and types that it rejects as unsound, each with what to do. " +
    "On the command line it also reports the build's Scala version, compiler plugins, options and libraries. " +
    "[Porting](../../guide/porting.md) has the list.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [{ unchanged: "def twice(n: Int): Int = n * 2", why: "Scala 3 takes it" }],
  visit: {
    Macro: reportMacro,
    Importer: reportImport,
    Select: reportPath,
    TypeName: reportTypeTag,
    TypeSelect: reportTypeTag,
    TypeProject: reportProjection,
    Annotation(node, context) {
      if (!isScala2(context.file)) return;
      reportAnnotation(node, context);
      reportMacroAnnotation(node, context);
    },
    Template(node, context) {
      if (isScala2(context.file)) for (const parent of node.parents) reportParent(parent, context);
    },
    Ident: reportProgramArguments,
    Param: reportDefaultVariance,
    Arguments(node, context) {
      if (!isScala2(context.file)) return;
      reportByNameArguments(node, context);
      reportUnrelatedMatches(node, context);
    },
    CompilationUnit(_, context) {
      if (!isScala2(context.file)) return;
      reportLibraryUses(context);
      reportTypeTagArguments(context);
    },
  },
});
