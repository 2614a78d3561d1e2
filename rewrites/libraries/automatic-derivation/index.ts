import { defineRule, type FileContext } from "../../../core/engine";
import { type Derivation, isWithinName } from "../../../core/libraries";
import { attempt, isObstacle } from "../../../core/refactor";
import { isScala2 } from "../../../core/semantics";
import { type ImportSelector, nodesOfKind } from "../../../core/syntax";
import { LibraryNames, librariesNamedIn, qualifierOf, simpleNameOf } from "../shared/names";
import { derivedIn } from "./derived";
import { writeInstances } from "./write";

export const automaticDerivation = defineRule({
  name: "automatic-derivation",
  summary: "Define the instances that a library's import derives in Scala 2 only.",
  description:
    "Some libraries derive instances wherever they are needed, through an import that their Scala 3 build lacks. The " +
    "import goes, and each instance that it derived is defined beside the code that needs it, where the same hints " +
    "and instances are in scope. The [library's data](../libraries.md) names the import. It needs the library's jar.",
  presets: ["port"],
  minTarget: "2.12",
  // Early, so that later rules see the instances.
  phase: "syntax",
  looks: "once",
  examples: [{ unchanged: "import io.circe.generic.auto._", why: "its Scala 3 build has this import" }],
  intends: ["implicit-argument"],
  visit: {
    CompilationUnit(_, context) {
      if (!isScala2(context.file)) return;
      const derivations = librariesNamedIn(context, (library) => library.derivations)
        .flatMap((library) => library.derivations ?? [])
        .filter(({ kind, name }) => kind === "import" && context.file.text.includes(simpleNameOf(name)));
      for (const derivation of derivations) replaceImports(derivation, context);
    },
  },
});

function replaceImports(derivation: Derivation, context: FileContext): void {
  const names = new LibraryNames(context, [derivation.name]);
  const isDeriving = (selector: ImportSelector): boolean => {
    const qualifier = qualifierOf(selector);
    return qualifier !== null && isWithinName(names.of(qualifier) ?? "", derivation.name);
  };
  const selectors = nodesOfKind(context.source.root, "ImportSelector").filter(isDeriving);
  if (selectors.length === 0) return;
  const patch = attempt(() => writeInstances(derivedIn(derivation, selectors, context), selectors, context));
  if (isObstacle(patch)) context.report.leave(selectors[0], patch.reason, patch.remedy);
  else context.report.change(selectors[0], "define the instances that the import derives", patch);
}
