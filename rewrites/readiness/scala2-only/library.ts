/** Parts of the standard library that still compile, but that Scala 3 gives no meaning. */
import type { FileContext } from "../../../core/engine";
import { isScala2, nameOf, nodesNamed } from "../../../core/semantics";
import type { Annotation, Ident, Init, Node } from "../../../core/syntax";

export function reportParent(parent: Init, { types, report }: FileContext): void {
  if (types.symbolOf(parent.type)?.fullName !== "scala.DelayedInit") return;
  report.todo(
    parent,
    "Scala 3 never calls `delayedInit`",
    "pass the body as a by-name argument, or put it in a method",
    "behaviour",
  );
}

export function reportProgramArguments(use: Ident, { file, types, report }: FileContext): void {
  if (use.name !== "args" || !isScala2(file) || types.symbolOf(use)?.fullName !== "scala.App.args") return;
  report.todo(
    use,
    "in Scala 3 an `App`'s body runs before `args` is set",
    "define `main(args: Array[String])`",
    "behaviour",
  );
}

export function reportAnnotation(node: Annotation, { types, source, report }: FileContext): void {
  const name = types.symbolOf(node.init.type)?.fullName;
  if (name === "scala.annotation.elidable") {
    report.todo(node, "Scala 3 ignores `@elidable`", "guard the body with `inline if`", "behaviour");
  }
  const isFirst = (): boolean => nodesNamed(source, nameOf(node.init.type) ?? "").find(isAnnotation) === node.init.type;
  if (name === "scala.specialized" && isFirst()) {
    report.todo(
      node,
      "Scala 3 ignores `@specialized`, so values are boxed",
      "measure; use `inline` where it matters",
      "optional",
    );
  }
}

function isAnnotation({ parent }: Node): boolean {
  return parent?.parent?.kind === "Annotation";
}
