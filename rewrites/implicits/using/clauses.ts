import type { ProjectContext } from "../../../core/engine";
import { insertAt, type Patch } from "../../../core/print";
import { implicitAsUsing, type Obstacle } from "../../../core/refactor";
import { isPublic, type ProjectFile } from "../../../core/semantics";
import { type Annotation, findModifier, type ParamClause, placeOf, nodesOfKind } from "../../../core/syntax";
import { type ExplicitCall, reportCall, withoutLeadingParens } from "./explicit-calls";
import { Hazards } from "./hazards";
import { Priority } from "./priority";
import {
  constructorsOf,
  familiesOf,
  hasUnwrittenParens,
  type Signature,
  signatureOf,
  writtenClauseOf,
} from "./signatures";
import { survey } from "./survey";
import { WildcardImports } from "./wildcard-imports";

/** Gives `using` to every call that passes implicit arguments, and to each clause whose calls are all known. */
export function planClauses(context: ProjectContext): void {
  const { types, report, isWritable, fileOf } = context;
  const families = familiesOf(signaturesIn(context), types);
  const signatures = families.flat();
  const { calls, doubts, files } = survey(signatures, context);
  const callsTo = new Map<ParamClause | undefined, ExplicitCall[]>();
  for (const call of calls) {
    if (isWritable(call.file)) reportCall(call, context);
    const clause = writtenClauseOf(call.binding.clause);
    callsTo.set(clause, [...(callsTo.get(clause) ?? []), call]);
  }

  const hazards = new Hazards(files, types);
  const imports = new WildcardImports(types);
  const priority = new Priority(signatures, imports, context);
  const obstacleFor = (signature: Signature): Obstacle | undefined => {
    const doubt = doubts.get(signature.clause);
    if (doubt !== undefined) {
      const remedy = `pass --classpath, or write \`using\` or more types at ${placeOf(doubt)}`;
      return { reason: "a call that we cannot resolve may pass its arguments by hand", remedy };
    }
    const stuck = callsTo.get(signature.clause)?.find(({ patch }) => patch === null);
    if (stuck !== undefined) {
      const remedy = `write the call at ${placeOf(stuck.list)} as \`a.f(using x)\`, or pass nothing`;
      return { reason: "a call passes its arguments in a form that has no `using`", remedy };
    }
    return hazards.of(signature) ?? imports.obstacleFor(signature) ?? priority.obstacleFor(signature);
  };

  for (const family of families) {
    const obstacle = family.reduce<Obstacle | undefined>((found, each) => found ?? obstacleFor(each), undefined);
    const own = family.filter(({ clause }) => isWritable(fileOf(clause)));
    if (obstacle !== undefined) {
      for (const { clause } of own) report.leave(clause, obstacle.reason, obstacle.remedy);
      continue;
    }
    const elsewhere = family.flatMap((each) => [
      ...patchesFor(each, callsTo.get(each.clause) ?? [], context),
      ...imports.repairsFor(each),
    ]);
    const publicDefinitions = family.filter(({ method }) => isPublic(method)).length;
    // Each member reports the whole change, so that each is counted, and explained if it is held back.
    for (const { clause } of own) {
      report.change(clause, "write `using` for `implicit`", [], {
        elsewhere,
        publicDefinitions: publicDefinitions && 1,
      });
    }
  }
}

function signaturesIn({ files, types, report }: ProjectContext): Signature[] {
  const signatures: Signature[] = [];
  for (const file of files.filter(({ text }) => text.includes("implicit"))) {
    for (const node of nodesOfKind(file.syntax.root, "Param", "ParamClause")) {
      if (node.kind === "Param" && node.parent?.parent?.kind === "ClassDef" && findModifier(node, "implicit")) {
        const remedy = "move it to a `using` list, or define a given that refers to it";
        report.leave(node, "only a whole list can say `using`, and this is one member of a plain list", remedy);
      }
      if (node.kind !== "ParamClause" || node.keyword !== "implicit" || node.parent?.kind === "Lambda") continue;
      const signature = node.parent?.parent?.kind === "TypeRefined" ? undefined : signatureOf(node, types);
      if (signature !== undefined) signatures.push(signature);
      else report.leave(node, "we cannot find the calls of this definition", "change it and its calls by hand");
    }
  }
  return signatures;
}

/** The annotation of `class C @Inject() (using x: X)` would take that list as its arguments, and so its first `()`. */
function annotationBefore(clause: ParamClause): Annotation | null {
  const { parent } = clause;
  const last = parent?.kind === "ClassDef" && parent.paramClauses[0] === clause && parent.constructorModifiers.at(-1);
  return last && last.kind === "Annotation" ? last : null;
}

function patchesFor(
  { clause, definition, method }: Signature,
  calls: readonly ExplicitCall[],
  { fileOf }: ProjectContext,
): [ProjectFile, Patch][] {
  const annotation = annotationBefore(clause);
  // Among several constructors, only a written `()` keeps calls such as `new C()` on this one.
  const keepsParens =
    hasUnwrittenParens(definition) && (constructorsOf(method.owner).length > 1 || annotation !== null);
  const parens = annotation?.init.argLists.length === 0 ? "()()" : "()";
  return [
    [fileOf(clause), [keepsParens ? insertAt(clause.start, parens) : [], implicitAsUsing(clause)]],
    ...calls.map((call): [ProjectFile, Patch] => [
      call.file,
      [call.patch ?? [], keepsParens ? [] : withoutLeadingParens(call)],
    ]),
  ];
}
