import { defineRule, type FileContext } from "../../core/engine";
import { addImport } from "../../core/print";
import { clausesOf, isScala2, rootedPath, type Sym } from "../../core/semantics";
import { ancestors, type Expr, hasModifier } from "../../core/syntax";

export const structuralCalls = defineRule({
  name: "structural-calls",
  summary: "Import `reflectiveCalls` where a member of a structural type is used.",
  description:
    "In Scala 2 the import only silences a warning, and a compiler option does as well. In Scala 3 it supplies the " +
    "conversion that makes the call.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "object Files { def shut(file: { def close(): Unit }) = file.close() }",
      after:
        "import scala.language.reflectiveCalls\n\nobject Files { def shut(file: { def close(): Unit }) = file.close() }",
    },
  ],
  visit: {
    Select: (use, context) => enable(use, use.qualifier, context),
    Infix: (use, context) => enable(use, use.left, context),
    Postfix: (use, context) => enable(use, use.operand, context),
  },
});

const UNREFLECTED = new Set(["repeated", "byName"]);

/** `extension` gives a name to the class in `implicit def f(x: T) = new { .. }`, or says why it cannot. */
function isLeftToExtension({ node, file }: Sym, { isEnabled, isWritable, oldestCompilerOf }: FileContext): boolean {
  const method = node && [...ancestors(node)].find(({ kind }) => kind === "DefDef");
  const isConversion = method?.kind === "DefDef" && method.rhs?.kind === "New" && hasModifier(method, "implicit");
  return (
    isConversion &&
    file !== null &&
    isEnabled("extension") &&
    isWritable(file) &&
    oldestCompilerOf(file).startsWith("3")
  );
}

function enable(use: Expr, receiver: Expr, context: FileContext): void {
  const { file, source, types, report } = context;
  if (!isScala2(file) || receiver.kind === "This" || receiver.kind === "Super") return;
  const found = types.memberOf(use);
  if (!found?.refined || (found.sym.owner?.isTemplate && found.sym.owner.node?.kind === "ClassDef")) return;
  if (found.sym.file === null && found.sym.owner?.isTemplate) return;
  if (use.parent?.kind === "Assign" && use.parent.target === use) {
    return report.leave(use, "Scala 3 cannot assign to a member of a structural type", "declare the member in a trait");
  }
  if (clausesOf(found.refined).some(({ paramTypes }) => paramTypes.some(({ kind }) => UNREFLECTED.has(kind)))) {
    if (isLeftToExtension(found.sym, context)) return;
    const reason = "in Scala 3 a structural call with a repeated or by-name parameter throws";
    return report.leave(use, reason, "declare the member in a trait");
  }
  if (["reflectiveCalls", "reflectiveSelectable"].some((name) => types.resolve(name, "term", use) !== undefined))
    return;
  const path = rootedPath(types, "scala.language.reflectiveCalls", use);
  report.change(use, "import `reflectiveCalls`", addImport(source, use, path));
}
