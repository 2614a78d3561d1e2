import { defineRule } from "../../core/engine";
import { classOf, isScala2, type Semantics, type Sym } from "../../core/semantics";
import { hasModifier, placeOf, type Expr, type Node } from "../../core/syntax";
import { calleesAt, trace } from "./shared/execution";

export const lazyCycles = defineRule({
  name: "lazy-cycles",
  summary: "Report a lazy member that is read while it is computed.",
  description:
    "This rule changes nothing. Scala 2 computes such a value again, and Scala 3 waits for it for ever. The rule " +
    "follows the calls that the initializer makes on the same instance. A function or a by-name argument counts " +
    "only where it is seen to run at once.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /\blazy\b/,
  examples: [{ unchanged: "object Ones { lazy val all: LazyList[Int] = 1 #:: all }", why: "the tail is read later" }],
  visit: {
    ValDef(node, context) {
      if (node.rhs === null || node.parent?.kind !== "Body" || !hasModifier(node, "lazy") || !isScala2(context.file))
        return;
      const { types, report } = context;
      const sym = types.definedBy(node) ?? types.definedBy(node.patterns[0]);
      const read = sym && readDuring(node.rhs, sym, types);
      if (!read) return;
      report.todo(
        node.patterns[0],
        "in Scala 3 a lazy value that is read while it is computed never returns",
        `it may be read at ${placeOf(read)}; move the recursion into a method, and let the lazy value call that`,
      );
    },
  },
});

function readDuring(initializer: Expr, lazy: Sym, types: Semantics): Node | undefined {
  let read: Node | undefined;
  trace([initializer], types, {
    follows: (callee, reference) =>
      read === undefined && !callee.isTemplate && staysInInstance(reference, callee, types),
    visit(node) {
      if (calleesAt(node, types).includes(lazy) && staysInInstance(node, lazy, types)) read ??= node;
    },
  });
  return read;
}

/** `parent.depth` in `depth` is the member of another instance. */
function staysInInstance(reference: Node, sym: Sym, types: Semantics): boolean {
  if (reference.kind === "Init") return false;
  if (sym.owner?.isStaticOwner || !sym.owner?.isTemplate) return true;
  const found = types.memberOf(reference);
  const prefix = found?.sym === sym ? found.prefix : null;
  return prefix !== null && (prefix.kind === "this" || classOf(prefix)?.kind === "object");
}
