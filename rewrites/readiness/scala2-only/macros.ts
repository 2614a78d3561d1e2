import type { FileContext } from "../../../core/engine";
import type { Macro } from "../../../core/syntax";
import { ANNOTATION_ENTRY } from "./library-names";

export function reportMacro(node: Macro, { report }: FileContext): void {
  if (node.parent?.kind === "DefDef" && node.parent.name.value === ANNOTATION_ENTRY) {
    return report.todo(
      node,
      "a macro annotation is defined",
      "Scala 3's cannot add visible members: generate the code in the build",
    );
  }
  report.todo(node, "a Scala 2 macro is defined", "write it again with `inline` and `scala.quoted`");
}
