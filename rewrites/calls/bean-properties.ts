import { defineRule, type FileContext } from "../../core/engine";
import {
  Precedence,
  hasFreePlaceholder,
  onSameLine,
  precedenceNeededAt,
  replace,
  span,
  wrap,
  type Patch,
} from "../../core/print";
import { replaceReference, spelled } from "../../core/refactor";
import { derivesFrom, nodesNamed, thisTypeOf, type Member, type Sym, type Type } from "../../core/semantics";
import { type Ident, type Select, type Span } from "../../core/syntax";

const ACCESSOR = /^(get|is|set)(\p{Lu})(.*)$/u;

export const beanProperties = defineRule({
  name: "bean-properties",
  summary: "Use a `@BeanProperty` field, not its Java accessors.",
  description: "Scala 3 still generates `getX` and `setX` for Java, but Scala code cannot see them.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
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
  const isProperty = ({ sym }: Member): boolean =>
    sym.annotations.includes(`scala.beans.${verb === "is" ? "Boolean" : ""}BeanProperty`) ||
    (verb === "set" && sym.annotations.includes("scala.beans.BooleanBeanProperty"));
  const found = [initial.toLowerCase(), initial]
    .flatMap((first) => membersNamed(first + rest, use, context))
    .find(isProperty);
  if (found === undefined) return;
  const field = found.sym;
  const name = isRedefined(accessor, field, context) ? undefined : pathTo(found, use, context);
  const patch = name === undefined ? null : verb === "set" ? assign(use, name, context) : read(use, name);
  if (patch !== null) return report.change(use, `use \`${field.name}\``, patch);
  report.leave(
    use,
    "Scala 3 hides the accessors of a bean property",
    `use \`${field.name}\`, or write \`${accessor}\` out`,
  );
}

function membersNamed(name: string, use: Ident | Select, { types }: FileContext): readonly Member[] {
  const membersOf = (type: Type): readonly Member[] => types.membersOf(type, name, "term", use) ?? [];
  if (use.kind === "Select") return membersOf(types.typeOf(use.qualifier));
  const enclosing = types.scopeAt(use).enclosingClasses.flatMap((cls) => membersOf(thisTypeOf(cls)));
  return [...(types.resolve(name, "term", use)?.members ?? []), ...enclosing];
}

/** A parameter often hides the field, as in `def rename(name: String) = setName(name)`. */
function pathTo({ sym, prefix }: Member, use: Ident | Select, { types }: FileContext): string | undefined {
  if (use.kind === "Select" || types.resolve(sym.name, "term", use)?.members[0].sym === sym) return spelled(sym.name);
  const self = prefix === null ? undefined : types.printPath(prefix, use);
  return self && `${self}.${spelled(sym.name)}`;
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

function read(use: Ident | Select, field: string): Patch | null {
  const { parent } = use;
  if (parent?.kind === "Eta") return null;
  if (parent?.kind === "Apply" && parent.args.values.length === 0)
    return replace(span(nameIn(use).start, parent.end), field);
  return use.kind === "Ident" ? replaceReference(use, field) : replace(use.name, field);
}

/** The places in which `x = 1` would name a parameter or an element. */
const NAMING_PLACES = new Set(["Arguments", "Tuple", "Parens", "Infix"]);

function assign(use: Ident | Select, field: string, { source }: FileContext): Patch | null {
  const call = use.parent;
  if (call?.kind !== "Apply" || call.args.values.length !== 1) return null;
  const [value] = call.args.values;
  if (value.kind === "Assign" || hasFreePlaceholder(call)) return null;
  // Outside parentheses, a line break could end the value.
  const keepsParentheses = call.args.style === "parens" && !onSameLine(source.text, value.start, value.end);
  const kept = keepsParentheses ? call.args : value;
  const wouldName = NAMING_PLACES.has(call.parent?.kind ?? "") && !field.includes(".") && use.kind === "Ident";
  return [
    replace(span(nameIn(use).start, kept.start), `${field} = `),
    replace(span(kept.end, call.end), ""),
    wouldName ? wrap(call, "{ ", " }") : precedenceNeededAt(call) > Precedence.Lowest ? wrap(call, "(", ")") : [],
  ];
}
