import { defineRule, type FileContext } from "../../core/engine";
import { insertAt, insertBefore, wrap, type Patch } from "../../core/print";
import { spelled } from "../../core/refactor";
import { isScala2, thisTypeOf, type Sym } from "../../core/semantics";
import { ancestors, freshName, standsAsArgumentName, type Ident, type Node, type TypeName } from "../../core/syntax";

export const ambiguousInherited = defineRule({
  name: "ambiguous-inherited",
  summary: "Qualify an inherited name that is also defined further out.",
  description:
    "Where a class inherits `x` and an enclosing scope of the same file defines another `x`, Scala 2 takes the " +
    "inherited one and Scala 3 calls the name ambiguous. The rule writes `this.x`, or `Outer.this.x` from an inner " +
    "class. An anonymous class that must be named gets a self alias.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /\b(extends|new)\b|=>|⇒/,
  examples: [
    {
      before: "class Base { val size = 1 }\ndef make(size: Int) = new Base { def twice = size * 2 }",
      after: "class Base { val size = 1 }\ndef make(size: Int) = new Base { def twice = this.size * 2 }",
    },
    {
      unchanged: "class Base { def size = 1 }\ndef make(size: Int) = new Base { override def size = 2; val n = size }",
      why: "the class defines the name itself",
    },
  ],
  visit: { Ident: qualify, TypeName: qualify },
});

function qualify(node: Ident | TypeName, context: FileContext): void {
  const { types, report, file } = context;
  if (!isScala2(file)) return;
  const namespace = node.kind === "Ident" ? "term" : "type";
  const binding = types.resolve(node.name, namespace, node);
  if (binding?.scope.content.kind !== "class") return;
  const rival = types.rivalOf(node.name, namespace, node)?.members[0].sym;
  if (rival?.isType !== (namespace === "type")) return;
  if (isArgumentName(node, context)) return;
  const { parent } = node;
  if ((parent?.kind === "PatInfix" || parent?.kind === "TypeInfix") && parent.operator === node) {
    return report.leave(
      node,
      "an inherited operator is also defined further out",
      "write the call with a dot, and qualify the name with `this`",
    );
  }
  const self = selfOf(binding.scope.content.cls, node, context);
  if (self === null) {
    return report.leave(node, "an inherited name is also defined further out", `rename the outer \`${node.name}\``);
  }
  const qualifier = `${self.name}.`;
  const patch = parent?.kind === "Interpolation" ? wrap(node, `{${qualifier}`, "}") : insertBefore(node, qualifier);
  report.change(node, `say that the inherited \`${node.name}\` is meant`, [self.declaration, patch]);
}

function isArgumentName(node: Node, { types }: FileContext): boolean {
  const list = standsAsArgumentName(node) ? node.parent?.parent : null;
  return !!list && (types.symbolOf(node) === undefined || types.bindingOf(list) !== undefined);
}

function selfOf(cls: Sym, at: Node, { types, source }: FileContext): { name: string; declaration: Patch } | null {
  const path = types.printPath(thisTypeOf(cls), at);
  // In a refinement, `this` is the refinement.
  const isHidden = path === "this" && [...ancestors(at)].find(hasOwnThis)?.kind === "TypeRefined";
  if (path !== undefined && !isHidden) return { name: path, declaration: [] };
  if (isHidden && cls.node?.kind === "ClassDef") return { name: `${spelled(cls.name)}.this`, declaration: [] };
  const template = cls.node !== null && "template" in cls.node ? cls.node.template : cls.node;
  if (template?.kind !== "Template" || template.body?.style !== "braces" || template.body.self !== null) return null;
  const taken = source.tokens.names(source.root);
  // The anonymous classes further out may get their aliases in this same pass.
  for (const outer of ancestors(template.parent ?? template)) {
    if (outer.kind === "New" && outer.template.body?.self === null) freshName("self", taken);
  }
  const name = freshName("self", taken);
  return { name, declaration: insertAt(template.body.start + 1, ` ${name} =>`) };
}

function hasOwnThis({ kind }: Node): boolean {
  return kind === "TypeRefined" || kind === "Template";
}
