import { defineRule, type FileContext } from "../../../core/engine";
import type { Derivation, Instance } from "../../../core/libraries";
import { removeWithSpace, span } from "../../../core/print";
import { isObstacle, type Obstacle } from "../../../core/refactor";
import { isScala2, nodesNamed } from "../../../core/semantics";
import { type Annotation, type ClassDef, hasModifier, type ImportSelector } from "../../../core/syntax";
import { ImportEdits } from "../shared/imports";
import { instanceName } from "../shared/instances";
import { isSimpleName, LibraryNames, librariesNamedIn, simpleNameOf } from "../shared/names";
import { addToCompanion, companionOf, type Member } from "./companion";

export const derivingAnnotations = defineRule({
  name: "deriving-annotations",
  summary: "Write out the instances that a library's macro annotation puts in a companion.",
  description:
    "A Scala 3 annotation cannot add members. Where the [library's data](../libraries.md) says what one derives, those " +
    "instances are written at the end of the companion, under the names that the annotation gave them.",
  presets: ["port"],
  minTarget: "2.12",
  // Early, so that later rules see the instances.
  phase: "syntax",
  looks: "once",
  filter: /@/,
  examples: [
    {
      before: "import io.circe.generic.JsonCodec\n\n@JsonCodec case class Point(x: Int)",
      after:
        "import io.circe.Codec\nimport io.circe.generic.semiauto.deriveCodec\n\ncase class Point(x: Int)\n\n" +
        "object Point {\n  implicit val codecForPoint: Codec.AsObject[Point] = deriveCodec[Point]\n}",
    },
  ],
  intends: ["implicit-argument", "conversion"],
  visit: { CompilationUnit: (_, context) => rewriteFile(context) },
});

/** It is one change, so that the annotation's import goes with its last use. */
function rewriteFile(context: FileContext): void {
  const derivations = librariesNamedIn(context, (library) => library.derivations)
    .flatMap((library) => library.derivations ?? [])
    .filter(({ kind, name }) => kind === "annotation" && context.file.text.includes(simpleNameOf(name)));
  if (!isScala2(context.file) || derivations.length === 0) return;
  const known = [...new Set(derivations.map(({ name }) => name))];
  const names = new LibraryNames(context, known);
  const imports = new ImportEdits(context);
  const rewrites = known.flatMap((fullName) =>
    nodesNamed(context.source, simpleNameOf(fullName)).flatMap((name) => {
      const annotation = name.parent?.parent;
      if (annotation?.kind !== "Annotation" || names.of(name) !== fullName) return [];
      const plan = planFor(
        annotation,
        derivations.filter((each) => each.name === fullName),
        context,
      );
      if (isObstacle(plan)) {
        context.report.leave(annotation, plan.reason, plan.remedy);
        return [];
      }
      const selector = isSimpleName(name) ? (names.meaningOf(name)?.selector ?? null) : null;
      imports.release(selector, name);
      const definitions = plan.instances.map((instance) => define(instance, plan.cls, selector, imports, context));
      return [
        {
          annotation,
          patch: [removeWithSpace(context.source, annotation), addToCompanion(plan.cls, definitions, context)],
        },
      ];
    }),
  );
  if (rewrites.length === 0) return;
  const patch = [rewrites.map((each) => each.patch), imports.patch()];
  context.report.change(rewrites[0].annotation, "write out the instances that the annotation derives", patch);
}

function planFor(
  { parent: cls, init }: Annotation,
  forms: readonly Derivation[],
  { textOf }: FileContext,
): { cls: ClassDef; instances: readonly Instance[] } | Obstacle {
  const written = init.argLists.flatMap(({ values }) => values.map(textOf)).join(",");
  const form = forms.find((each) => (each.arguments ?? "") === written.replace(/\s/g, ""));
  const remedy = `remove it, and define the \`${forms[0].instances[0].typeClass}\` in the companion`;
  if (form === undefined) return { reason: "a macro annotation has arguments that we do not know", remedy };
  if (cls?.kind !== "ClassDef" || !isDerivable(cls, textOf)) {
    return { reason: "Scala 3 cannot derive what a macro annotation derives for this class", remedy };
  }
  return { cls, instances: form.instances };
}

/** Scala 3 describes the shape of sealed types and of case classes with one parameter list, but not of value classes. */
function isDerivable(cls: ClassDef, textOf: FileContext["textOf"]): boolean {
  const hasPlainParams = (cls.typeParams?.params ?? []).every(
    (param) => textOf(span(param.name.start, param.end)) === param.name.value,
  );
  const isValueClass = cls.template.parents.some(({ type }) => /(^|\.)AnyVal$/.test(textOf(type)));
  const isProduct = cls.keyword === "class" && hasModifier(cls, "case") && cls.paramClauses.length === 1;
  return hasPlainParams && !isValueClass && (isProduct || hasModifier(cls, "sealed"));
}

function define(
  instance: Instance,
  cls: ClassDef,
  beside: ImportSelector | null,
  imports: ImportEdits,
  { textOf }: FileContext,
): Member {
  const at = companionOf(cls)?.template.body?.statements.at(-1) ?? cls;
  const typeName = (fullName: string): string => imports.nameFor(fullName, "type", beside, at);
  const params = cls.typeParams?.params.map(({ name }) => name.value) ?? [];
  const type = textOf(cls.name) + (params.length === 0 ? "" : `[${params.join(", ")}]`);
  const name = instanceName(instance, cls.name.value);
  const bounded = params.map((param) =>
    [param, ...(instance.evidence ?? [instance.typeClass]).map(typeName)].join(": "),
  );
  const head = params.length === 0 ? `val ${name}` : `def ${name}[${bounded.join(", ")}]`;
  const method = imports.nameFor(instance.method, "term", beside, at);
  return { head: `implicit ${head}: ${typeName(instance.typeClass)}[${type}]`, body: `${method}[${type}]` };
}
