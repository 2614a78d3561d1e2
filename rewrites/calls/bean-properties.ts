import { defineRule, type FileContext } from "../../core/engine";
import { Precedence, hasFreePlaceholder, precedenceNeededAt, replace, span, wrap, type Patch } from "../../core/print";
import { spelled } from "../../core/refactor";
import { derivesFrom, nodesNamed, type Member, type Sym } from "../../core/semantics";
import { type Ident, type Select, type Span } from "../../core/syntax";

const ACCESSOR = /^(get|is|set)(\p{Lu})(.*)$/u;

export const beanProperties = defineRule({
  name: "bean-properties",
  summary: "Use a `@BeanProperty` field, not its Java accessors.",
  description: "Scala 3 still generates `getX` and `setX` for Java, but Scala code cannot see them.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  filter: /\b(get|is|set)\p{Lu}/u,
  examples: [
    {
      before:
        'class User { @scala.beans.BeanProperty var name = "" }\ndef copy(a: User, b: User) = b.setName(a.getName())',
      after: 'class User { @scala.beans.BeanProperty var name = "" }\ndef copy(a: User, b: User) = b.name = a.name',
    },
  ],
  repeats: "if-changed",
  visit: {
    Ident: (use, context) => useField(use, use.name, context),
    Select: (use, context) => useField(use, use.name.value, context),
  },
});

function useField(use: Ident | Select, accessor: string, context: FileContext): void {
  const { types, report } = context;
  const parts = ACCESSOR.exec(accessor);
  if (parts === null || types.symbolOf(use) !== undefined || types.alternativesOf(use) !== undefined) return;
  const [, verb, initial, rest] = parts;
  const field = [initial.toLowerCase(), initial]
    .flatMap((first) => membersNamed(first + rest, use, context))
    .find(
      ({ sym }) =>
        sym.annotations.includes(`scala.beans.${verb === "is" ? "Boolean" : ""}BeanProperty`) ||
        (verb === "set" && sym.annotations.includes("scala.beans.BooleanBeanProperty")),
    )?.sym;
  if (field === undefined) return;
  const patch = isRedefined(accessor, field, context) ? null : verb === "set" ? assign(use, field) : read(use, field);
  if (patch !== null) return report.change(use, `use \`${field.name}\``, patch);
  report.leave(
    use,
    "Scala 3 hides the accessors of a bean property",
    `use \`${field.name}\`, or write \`${accessor}\` out`,
  );
}

function membersNamed(name: string, use: Ident | Select, { types }: FileContext): readonly Member[] {
  if (use.kind === "Ident") return types.resolve(name, "term", use)?.members ?? [];
  return types.membersOf(types.typeOf(use.qualifier), name, "term", use) ?? [];
}

/** A subclass's own accessor may do more than the field does. */
function isRedefined(accessor: string, { owner }: Sym, { project, types }: FileContext): boolean {
  return project.files
    .filter(({ text }) => text.includes(accessor))
    .flatMap(({ syntax }) => nodesNamed(syntax, accessor))
    .some((node) => {
      const heir = node.kind === "DefDef" ? types.definedBy(node)?.owner : null;
      return !!heir?.isTemplate && owner !== null && derivesFrom(heir, owner);
    });
}

function nameIn(use: Ident | Select): Span {
  return use.kind === "Ident" ? use : use.name;
}

function read(use: Ident | Select, field: Sym): Patch | null {
  const { parent } = use;
  if (parent?.kind === "Eta") return null;
  const end = parent?.kind === "Apply" && parent.args.values.length === 0 ? parent.end : use.end;
  return replace(span(nameIn(use).start, end), spelled(field.name));
}

function assign(use: Ident | Select, field: Sym): Patch | null {
  const call = use.parent;
  if (call?.kind !== "Apply" || call.args.values.length !== 1) return null;
  const [value] = call.args.values;
  if (value.kind === "Assign" || hasFreePlaceholder(call)) return null;
  // Among arguments, `x = 1` would name a parameter.
  const isArgument = call.parent?.kind === "Arguments" && use.kind === "Ident";
  return [
    replace(span(nameIn(use).start, value.start), `${spelled(field.name)} = `),
    replace(span(value.end, call.end), ""),
    isArgument ? wrap(call, "{ ", " }") : precedenceNeededAt(call) > Precedence.Lowest ? wrap(call, "(", ")") : [],
  ];
}
