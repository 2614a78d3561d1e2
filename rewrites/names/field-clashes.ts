import { defineRule, type FileContext } from "../../core/engine";
import { isObstacle, rename } from "../../core/refactor";
import { Flag, clausesOf, isPublic, isScala2, thisTypeOf, type Sym } from "../../core/semantics";
import { findModifier, freshName, hasModifier, type ClassDef, type Node, type Param } from "../../core/syntax";

export const fieldClashes = defineRule({
  name: "field-clashes",
  summary: "Rename a field that has the name of a method without arguments.",
  description:
    "Scala 2 lets a class have `def size()` beside a parameter or a `private[this]` field `size`. Scala 3 calls them " +
    "conflicting definitions. The field becomes `_size`, in named arguments too.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They could turn a call of the method into a use of the field.
  precedes: ["override-parens", "auto-apply"],
  phase: "layout",
  examples: [
    {
      before: "class Box(size: Int) { def size(): Int = size }\nval box = new Box(size = 1)",
      after: "class Box(_size: Int) { def size(): Int = _size }\nval box = new Box(_size = 1)",
    },
    { unchanged: "class Box(size: Int) { def size(scale: Int): Int = size * scale }", why: "an ordinary overload" },
  ],
  visit: {
    ClassDef(node, context) {
      const methods = new Set(
        node.template.body?.statements.flatMap((each) => (each.kind === "DefDef" ? each.name.value : [])),
      );
      if (methods.size === 0 || !isScala2(context.file)) return;
      for (const [name, definition] of hiddenFields(node)) {
        const field = methods.has(name) ? context.types.definedBy(definition) : undefined;
        if (field !== undefined && context.types.overloadsOf(field).some(takesNoArguments))
          renameField(field, node, context);
      }
    },
  },
});

/** The fields that have no accessor in Scala 2. */
function hiddenFields({ paramClauses, template }: ClassDef): [string, Node][] {
  const isPlain = (param: Param): boolean => !hasModifier(param, "val") && !hasModifier(param, "var");
  const params = paramClauses
    .flatMap((clause) => clause.params)
    .filter((param) => isPlain(param) || findModifier(param, "private")?.within?.value === "this");
  const variables = (template.body?.statements ?? []).flatMap((each) =>
    each.kind === "ValDef" && findModifier(each, "private")?.within?.value === "this" ? each.patterns : [],
  );
  return [
    ...params.map((param): [string, Node] => [param.name?.value ?? "", param]),
    ...variables.flatMap((each): [string, Node][] => (each.kind === "PatVar" ? [[each.name, each]] : [])),
  ];
}

function takesNoArguments(sym: Sym): boolean {
  return (
    sym.kind === "method" && !sym.is(Flag.Synthetic) && clausesOf(sym.shape).every(({ params }) => params.length === 0)
  );
}

function renameField(field: Sym, cls: ClassDef, { types, report, source }: FileContext): void {
  const { nameNode, owner } = field;
  if (nameNode === null || owner === null) return;
  const taken = source.tokens.names();
  let name = freshName(`_${field.name}`, taken);
  while (types.membersOf(thisTypeOf(owner), name, "term", cls)?.length) name = freshName(name, taken);
  const patch = /^\w+$/.test(field.name) ? rename([field], name, types) : null;
  if (patch === null || isObstacle(patch)) {
    return report.leave(nameNode, "a field has the name of a method", `rename the field \`${field.name}\``);
  }
  report.change(nameNode, `rename the field to \`${name}\``, patch, {
    publicDefinitions: Number(field.node?.kind === "Param" && isPublic(owner)),
  });
}
