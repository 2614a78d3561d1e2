import { defineRule } from "../../core/engine";
import { replace } from "../../core/print";
import { nodesNamed } from "../../core/semantics";
import { ancestors, freshName, type Node, type TypeParam } from "../../core/syntax";

export const typeParamNames = defineRule({
  name: "type-param-names",
  summary: "Give a name to a type parameter that is called `_`, `+` or `-`.",
  description: "Scala 3 takes none of these as the name of a method's or a class's type parameter.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /[[,]\s*[+-]?[_+-]\s*[\],:<>[]/,
  examples: [
    { before: "def digit[_: Ordering] = 1", after: "def digit[T: Ordering] = 1" },
    { before: "def same[+](x: +): + = x", after: "def same[T](x: T): T = x" },
    { unchanged: "def lift[F[_]] = 1", why: "a parameter's own parameter needs no name" },
  ],
  visit: {
    TypeParamClause(clause, { source, report }) {
      const owner = clause.parent;
      if (owner?.kind !== "DefDef" && owner?.kind !== "ClassDef") return;
      const unnamed = clause.params.filter(({ name }) => /^[_+-]$/.test(source.text.slice(name.start, name.end)));
      if (unnamed.length === 0) return;
      const taken = source.tokens.names(owner);
      const patch = unnamed.map((param) => {
        const name = freshName("T", taken);
        const uses = param.name.value === "_" ? [] : nodesNamed(source, param.name.value);
        return [param.name, ...uses.filter((use) => refersTo(use, param))].map((node) => replace(node, name));
      });
      report.change(unnamed[0], "name the type parameter", patch);
    },
  },
});

function refersTo(use: Node, param: TypeParam): boolean {
  if (use.kind !== "TypeName") return false;
  const binder = [...ancestors(use)]
    .flatMap((node): readonly (Node | null)[] =>
      node.kind === "DefDef" ? node.clauses : node.kind === "ClassDef" ? [node.typeParams] : [],
    )
    .flatMap((clause) => (clause?.kind === "TypeParamClause" ? clause.params : []))
    .find(({ name }) => name.value === use.name);
  return binder === param;
}
