import { defineRule, kindProjectorOf } from "../../core/engine";
import { replace, span } from "../../core/print";
import { ancestors, type TypeWildcard } from "../../core/syntax";

export const wildcards = defineRule({
  name: "wildcards",
  summary: "Write a wildcard type as `?`.",
  description: "`_` for a wildcard argument is deprecated from Scala 3.4. It stays in `F[_]` and in match types.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "always",
  phase: "cleanup",
  examples: [
    { before: "def size(xs: Map[_, _ <: AnyRef]) = xs.size", after: "def size(xs: Map[?, ? <: AnyRef]) = xs.size" },
    { unchanged: "trait Functor[F[_]]", why: "the parameter of a type constructor" },
    {
      unchanged: "type Attempt = Functor[Either[String, _]]",
      why: "a placeholder under this option",
      compilerOptions: ["-Ykind-projector:underscores"],
    },
  ],
  visit: {
    TypeWildcard(wildcard, { source, file, report }) {
      if (source.text[wildcard.start] !== "_" || isNoWildcard(wildcard)) return;
      if (kindProjectorOf(file.module) === "underscores") return;
      report.change(wildcard, "write `?`", replace(span(wildcard.start, wildcard.start + 1), "?"));
    },
  },
});

/** In the pattern of a match type it binds; in kind-projector's `*[_]` and `λ[F[_] => ..]` it gives a kind. */
function isNoWildcard(wildcard: TypeWildcard): boolean {
  for (const node of ancestors(wildcard)) {
    if (node.kind === "TypeCase") return wildcard.start < node.body.start;
    if (!node.kind.startsWith("Type")) return false;
    if (node.kind !== "TypeApplied" || node.constructor.kind !== "TypeName") continue;
    const [argument] = node.args;
    if (/^[+-]?[*?]$/.test(node.constructor.name)) return true;
    const isLambda = node.constructor.name === "λ" || node.constructor.name === "Lambda";
    if (isLambda && argument.kind === "TypeFunction" && wildcard.start < argument.result.start) return true;
  }
  return false;
}
