import { defineRule, type FileContext } from "../../core/engine";
import { appendLists, remove, span } from "../../core/print";
import { isReassignment } from "../../core/refactor";
import { CONSTRUCTOR, UNKNOWN, dealias, isRootedInJava, nameOf, type Project } from "../../core/semantics";
import { withoutTypeArgs, type Apply, type Expr } from "../../core/syntax";

export const autoApply = defineRule({
  name: "auto-apply",
  summary: "Call a method that is declared with `()` with `()`.",
  description:
    "Scala 2 supplies a missing empty argument list; Scala 3 does so only for methods that are defined in Java or " +
    "override one. The rule never changes a signature: that is the work of `override-parens`.\n\n" +
    "Where `() => T` is expected, a bare method is that function and stays as it is. So a call is left and reported " +
    "if its receiver's type or its expected type is unknown. `x.##()` loses its parentheses.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: 'def next() = 1\nval sum = next + next\nval text = s"got $next"',
      after: 'def next() = 1\nval sum = next() + next()\nval text = s"got ${next()}"',
    },
    { before: "val done = concurrent.Promise[Unit]", after: "val done = concurrent.Promise[Unit]()" },
    { unchanged: 'val size = "text".length', why: "defined in Java" },
    { unchanged: "def next() = 1\nval source: () => Int = next", why: "a function is expected" },
  ],
  visit: {
    Ident: supplyLists,
    Select: supplyLists,
    Postfix: supplyLists,
    TypeApply: supplyLists,
    Infix: supplyLists,
    Apply(node, context) {
      dropListOfHash(node, context);
      supplyLists(node, context);
    },
  },
});

function supplyLists(node: Expr, context: FileContext): void {
  if (!endsCall(node) || !context.types.mayLackEmptyList(node)) return;
  const { types, report, source, project } = context;
  const found = types.autoApplicationOf(node);
  if (found === undefined) {
    const head = withoutTypeArgs(node);
    const name = head.kind === "Infix" ? null : nameOf(head);
    if (name === null || types.symbolOf(head) !== undefined || !isDeclaredWithEmptyList(name, project)) return;
    return report.leave(
      node,
      "cannot tell which method this is",
      `pass --classpath, or check whether \`${name}\` needs \`()\``,
      "unknown",
    );
  }
  const { method, lists } = found;
  if (isRootedInJava(method) || method.name === CONSTRUCTOR) return;
  if (mayBeFunction(node, context)) {
    return report.leave(
      node,
      "a function may be expected here",
      `pass --classpath, or write \`${method.name}()\` if it is a call`,
      "unknown",
    );
  }
  if (node.parent?.kind === "Infix" && node.parent.left === node && isReassignment(node.parent, types)) {
    return report.leave(
      node,
      "with `()` it could no longer be assigned to",
      `declare \`${method.name}\` without \`()\``,
    );
  }
  const patch = appendLists(source, node, "()".repeat(lists));
  if (patch !== null) return report.change(node, `call \`${method.name}\` with \`()\``, patch);
  report.leave(node, "parentheses would end the reach of a placeholder", "name the lambda's parameter");
}

function dropListOfHash({ fun, args }: Apply, { report }: FileContext): void {
  if (nameOf(fun) !== "##" || args.values.length > 0) return;
  report.change(args, "`##` takes no `()`", remove(span(fun.end, args.end)));
}

/** Whether a value is wanted of `node`, and no more lists follow it. */
function endsCall(node: Expr): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "Apply":
      return isUpdated(node);
    case "Assign":
      return parent.target !== node;
    case "TypeApply":
    case "Eta":
    case "Importer":
    case "Macro":
    case "TypeSelect":
    case "TypeSingleton":
    case "PatExtract":
    case "PatInfix":
      return false;
    default:
      return true;
  }
}

/** `table` in `table(key) = value` is the receiver of `update`. */
function isUpdated({ parent }: Expr): boolean {
  return parent?.kind === "Apply" && parent.parent?.kind === "Assign" && parent.parent.target === parent;
}

function mayBeFunction(node: Expr, { types }: FileContext): boolean {
  return dealias(types.expectedTypeOf(node)) === UNKNOWN;
}

const EMPTY_LIST_DECLARATION = /\bdef\s+`?([^\s([`]+)`?\s*(?:\[[^(\n]*\])?\(\s*\)/g;
const JAVA_OBJECT_METHODS = new Set(["toString", "hashCode", "clone", "finalize"]);
const declaredNames = new WeakMap<Project, ReadonlySet<string>>();

/** Of the names that cannot be resolved, only those that the project declares with `()` are worth a report. */
function isDeclaredWithEmptyList(name: string, project: Project): boolean {
  let names = declaredNames.get(project);
  if (names === undefined) {
    names = new Set(
      project.files.flatMap(({ text }) => [...text.matchAll(EMPTY_LIST_DECLARATION)].map(([, each]) => each)),
    );
    declaredNames.set(project, names);
  }
  return names.has(name) && !JAVA_OBJECT_METHODS.has(name);
}
