import { defineRule } from "../../core/engine";
import { removeWithSpace, replace } from "../../core/print";
import { CONSTRUCTOR, Flag, isScala2, mentions, type Semantics, type Sym } from "../../core/semantics";
import { ancestors, findModifier, isTypeNode, type Node } from "../../core/syntax";

export const privateTypes = defineRule({
  name: "private-types",
  summary: "Qualify a private class that a less private signature mentions.",
  description:
    "Scala 2 lets a class mention its companion's private classes in any signature, and so may a `private[p]` member " +
    "of a private class. Scala 3 does not. The class becomes `private[Owner]`, which the same code can reach. In an anonymous class it loses `private`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /\bprivate\b[^=\n]*\b(class|trait)\b/,
  examples: [
    {
      before: "val task: Runnable = new Runnable { private class Step; val first = new Step; def run() = () }",
      after: "val task: Runnable = new Runnable { class Step; val first = new Step; def run() = () }",
    },
    {
      before: "class Tree(root: Tree.Node)\nobject Tree { private class Node }",
      after: "class Tree(root: Tree.Node)\nobject Tree { private[Tree] class Node }",
    },
    {
      unchanged: "class Tree private (root: Tree.Node)\nobject Tree { private class Node }",
      why: "the constructor is private too",
    },
  ],
  visit: {
    ClassDef(node, { file, source, types, report }) {
      const modifier = findModifier(node, "private");
      if (modifier?.within !== null || node.keyword === "object" || !isScala2(file)) return;
      const cls = types.definedBy(node);
      const owner = cls?.owner;
      if (cls && owner && node.parent?.parent?.parent?.kind === "New") {
        // Scala 2 makes the other members of an anonymous class private too.
        const shows = (member: Sym): boolean =>
          !member.isType && !member.is(Flag.Private) && mentions(member.info, [cls]);
        if (owner.declarations.all.some(shows))
          report.change(modifier, "drop `private`", removeWithSpace(source, modifier));
        return;
      }
      if (!cls || owner?.node?.kind !== "ClassDef" || owner.isPackageObject) return;
      const homes = [owner, types.companionOf(owner) ?? owner];
      const escapes = (use: Node): boolean => {
        const user = signatureHolding(use, types);
        return user !== undefined && !homes.some((home) => boundaryOf(user).isInside(home));
      };
      if (!types.usages.of(cls).certain.some(escapes)) return;
      const within = file.text.slice(owner.node.name.start, owner.node.name.end);
      report.change(modifier, `make it \`private[${within}]\``, replace(modifier, `private[${within}]`));
    },
  },
});

const SIGNATURE_PARTS = new Set(["Param", "ParamClause", "TypeParamClause", "ContextBound", "Init", "Template"]);

/** The definition in whose written signature a type stands. */
function signatureHolding(use: Node, types: Semantics): Sym | undefined {
  const path = [use, ...ancestors(use)];
  const at = path.findIndex(
    (node) => !isTypeNode(node) && node.kind !== "TypeParam" && !SIGNATURE_PARTS.has(node.kind),
  );
  const [holder, part] = [path[at], path[at - 1]];
  if (holder.kind === "ValDef") return part === holder.type ? types.definedBy(holder.patterns[0]) : undefined;
  if (holder.kind === "DefDef" || holder.kind === "TypeDef") return types.definedBy(holder);
  const cls = holder.kind === "ClassDef" ? types.definedBy(holder) : undefined;
  if (part?.kind !== "ParamClause") return cls;
  const field = types.definedBy(path.find(({ kind }) => kind === "Param") ?? holder);
  const isVisible = field !== undefined && !field.is(Flag.Private | Flag.Local);
  return isVisible ? field : cls?.declarations.get(CONSTRUCTOR, false)[0];
}

/** The scope outside which nothing can refer to the symbol. */
function boundaryOf(sym: Sym): Sym {
  const { owner, within } = sym;
  if (owner === null || sym.kind === "package") return sym;
  if (within === null) return sym.is(Flag.Private) || !owner.isTemplate ? owner : boundaryOf(owner);
  let named = owner;
  while (named.name !== within && named.owner !== null) named = named.owner;
  return named;
}
