import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter } from "../../core/print";
import { writeType } from "../../core/refactor";
import { NOTHING, clausesOf, finalResult, isScala2, mentions, type Semantics, type Sym } from "../../core/semantics";
import { branchesOf, calleeOf, type Expr, type If, type Match, type Try } from "../../core/syntax";
import { isStatement, valueTakerOf, wholeValueOf } from "./shared/results";

const STORE = "def put[T](key: String): T = key.asInstanceOf[T]\n";

export const discardedResults = defineRule({
  name: "discarded-results",
  summary: "Keep an unused result from being cast to `Nothing`.",
  description:
    "A type parameter that occurs only in a method's result is inferred as `Nothing` where nothing is expected. In " +
    "the branches of a conditional whose value is not used, Scala 2 drops the result, and Scala 3 throws a " +
    "`ClassCastException`. The rule writes the parameter's upper bound as the type argument.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [
    {
      before: `${STORE}def save(isNew: Boolean) = { if (isNew) put("a") else put("b"); 1 }`,
      after: `${STORE}def save(isNew: Boolean) = { if (isNew) put[Any]("a") else put[Any]("b"); 1 }`,
    },
    { unchanged: `${STORE}def save() = { put("a"); 1 }`, why: "both versions drop the result of a plain statement" },
  ],
  visit: { If: checkBranches, Match: checkBranches, Try: checkBranches },
});

function checkBranches(node: If | Match | Try, context: FileContext): void {
  if (!isScala2(context.file) || (node.kind === "If" && node.elseBranch === null) || isBranch(node)) return;
  const { types } = context;
  const branches = branchesOf(node);
  const calls = branches.flatMap((branch) => {
    const callee = calleeOf(branch);
    const isNamed = (callee.kind === "Ident" || callee.kind === "Select") && callee.parent?.kind !== "TypeApply";
    const method = isNamed ? types.symbolOf(callee) : undefined;
    return method !== undefined && returnsAnything(method, types) ? { branch, callee, method } : [];
  });
  if (calls.length === 0) return;
  // Scala 3 hands an expected `Unit` on to the branches of an `if` and a `try`, but not to those of a match.
  const isDropped = node.kind === "Match" && types.std.isUnit(types.expectedTypeOf(wholeValueOf(node)));
  const others = branches.filter((branch) => !calls.some((call) => call.branch === branch));
  if ((!isStatement(node) && !isDropped) || others.some((other) => types.std.isUnit(types.typeOf(other)))) return;
  for (const { callee, method } of calls) writeBounds(callee, method, context);
}

/** Whether it is part of a larger conditional, which is looked at as a whole. */
function isBranch(node: Expr): boolean {
  for (let taker = valueTakerOf(node); taker !== null; taker = valueTakerOf(taker))
    if (taker.kind !== "Block" && taker.kind !== "Parens") return true;
  return false;
}

/** Its result is a type parameter of which no argument says anything, and it may return. */
function returnsAnything({ shape, node, info }: Sym, types: Semantics): boolean {
  if (shape.kind !== "poly" || info.kind !== "poly") return false;
  const result = finalResult(info);
  const index = result.kind === "ref" ? info.params.indexOf(result.sym) : -1;
  if (index < 0 || info.bounds[index].lower !== NOTHING) return false;
  if (clausesOf(info).some(({ paramTypes }) => paramTypes.some((type) => mentions(type, [info.params[index]]))))
    return false;
  const body = node?.kind === "DefDef" ? node.rhs : null;
  return body === null || branchesOf(body).some((branch) => types.typeOf(branch) !== NOTHING);
}

function writeBounds(callee: Expr, { info }: Sym, { types, report }: FileContext): void {
  if (info.kind !== "poly") return;
  const result = finalResult(info);
  const inferred = types.typeArgumentsOf(callee) ?? [];
  const written = info.params.flatMap((param, i) => {
    const type = result.kind === "ref" && result.sym === param ? info.bounds[i].upper : inferred[i];
    return (type && !mentions(type, info.params) && writeType(types, type, callee)) || [];
  });
  if (written.length < info.params.length)
    return report.leave(
      callee,
      "Scala 3 casts the unused result to `Nothing`, which throws",
      "write the type arguments",
    );
  report.change(callee, "write the type argument", [
    insertAfter(callee, `[${written.map(({ text }) => text).join(", ")}]`),
    written.map(({ imports }) => imports),
  ]);
}
