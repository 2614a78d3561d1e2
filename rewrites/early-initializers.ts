import { defineRule, type FileContext } from "../core/engine";
import {
  type Code,
  group,
  indent,
  insertAbove,
  join,
  line,
  moved,
  type Patch,
  remove,
  replace,
  softline,
  type Span,
  span,
  wrap,
  hasFreePlaceholder,
} from "../core/print";
import {
  type Body,
  type ClassDef,
  findModifier,
  freshName,
  hasModifier,
  type LiteralForm,
  type New,
  type Param,
  type SourceFile,
  type Statement,
  type Template,
  type Expr,
  type TypeParam,
} from "../core/syntax";

export const earlyInitializers = defineRule({
  name: "early-initializers",
  summary: "Pass early definitions as constructor parameters of a new parent class.",
  description:
    "Scala 3 has no `extends { val x = .. } with T`. A class sets its parameters before it runs its parents' " +
    "constructors, so an abstract class between the two keeps the order of initialization.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "syntax",
  filter: /\}\s*with\b/,
  examples: [
    {
      before: 'class Cat extends { val name = "cat" } with Animal',
      after: 'sealed abstract class EarlyCat(val name: String) extends Animal\nclass Cat extends EarlyCat("cat")',
    },
    { unchanged: "class Cat extends { val name = pick() } with Animal", why: "a parameter needs a declared type" },
  ],
  visit: {
    Template(template, context) {
      const { early, parent: owner } = template;
      if (early === null || (owner?.kind !== "ClassDef" && owner?.kind !== "New")) return;
      const { report } = context;
      if (early.statements.length === 0) {
        return report.change(early, "drop the empty early block", remove(span(early.start, template.parents[0].start)));
      }
      const fields = early.statements.map(fieldOf);
      const obstacle =
        fields.find((field) => "reason" in field) ?? obstacleIn(owner, fields as Field[], context.source);
      if (obstacle) return report.leave(early, obstacle.reason, obstacle.remedy);
      report.change(
        early,
        "initialize the fields in a parent class",
        lift(owner, template, early, fields as Field[], context),
      );
    },
  },
});

interface Field {
  readonly name: string;
  readonly declaration: Code;
  readonly value: Expr;
}

interface Obstacle {
  readonly reason: string;
  readonly remedy: string;
}

const BY_HAND = "give the trait parameters, or pass the values to a parent class";

const LITERAL_TYPES: Partial<Record<LiteralForm, string>> = {
  int: "Int",
  long: "Long",
  float: "Float",
  double: "Double",
  char: "Char",
  string: "String",
  boolean: "Boolean",
};

function fieldOf(statement: Statement): Field | Obstacle {
  const [variable, ...others] = statement.kind === "ValDef" ? statement.patterns : [];
  if (statement.kind !== "ValDef" || statement.rhs === null || variable.kind !== "PatVar" || others.length > 0) {
    return { reason: "an early definition is not a simple field", remedy: BY_HAND };
  }
  if (hasModifier(statement, "private") || hasModifier(statement, "implicit")) {
    return { reason: "an early field is private or implicit", remedy: BY_HAND };
  }
  const { type, rhs } = statement;
  const written = type !== null ? moved(type) : rhs.kind === "Literal" ? LITERAL_TYPES[rhs.form] : undefined;
  if (written === undefined) {
    return { reason: "an early field has no declared type", remedy: `write the type of ${variable.name}` };
  }
  return { name: variable.name, declaration: [moved(span(statement.start, variable.end)), ": ", written], value: rhs };
}

function obstacleIn(owner: ClassDef | New, fields: readonly Field[], { tokens }: SourceFile): Obstacle | null {
  if (fields.some(({ value }) => fields.some(({ name }) => tokens.names(value).has(name)))) {
    return { reason: "an early value mentions the name of an early field", remedy: BY_HAND };
  }
  if (owner.kind === "New") {
    return hasFreePlaceholder(owner)
      ? { reason: "a block would end the reach of a placeholder", remedy: BY_HAND }
      : null;
  }
  if (owner.keyword !== "class" && owner.keyword !== "object") {
    return { reason: `a ${owner.keyword} cannot pass arguments to a new parent`, remedy: BY_HAND };
  }
  const hasImplicits =
    owner.paramClauses.some((clause) => clause.keyword !== null) ||
    owner.typeParams?.params.some((param) => param.contextBounds.length + param.viewBounds.length > 0);
  const forwardsPlainly = forwardedParams(owner, tokens).every(
    ({ type }) => type?.kind !== "TypeRepeated" && type?.kind !== "TypeByName",
  );
  return hasImplicits || !forwardsPlainly
    ? { reason: "the parents may need implicit, repeated or by-name parameters of the class", remedy: BY_HAND }
    : null;
}

function parentsOf({ parents }: Template): Span {
  return span(parents[0].start, parents[parents.length - 1].end);
}

/** The class's parameters that its parents' arguments use. */
function forwardedParams(owner: ClassDef | New, tokens: SourceFile["tokens"]): Param[] {
  if (owner.kind === "New") return [];
  const used = tokens.names(parentsOf(owner.template));
  return owner.paramClauses.flatMap((clause) => clause.params).filter(({ name }) => used.has(name?.value ?? ""));
}

function list(open: string, items: readonly Code[], close: string): Code {
  return items.length === 0 ? "" : group(open, indent(softline, join([",", line], items)), softline, close);
}

function lift(
  owner: ClassDef | New,
  template: Template,
  early: Body,
  fields: readonly Field[],
  { source }: FileContext,
): Patch {
  const name = freshName(
    owner.kind === "New" ? "Early" : `Early${owner.name.value.replace(/\W/g, "")}`,
    source.tokens.names(),
  );
  const forwarded = forwardedParams(owner, source.tokens);
  const typeParams: readonly TypeParam[] = (owner.kind === "ClassDef" && owner.typeParams?.params) || [];
  const params = [
    ...fields.map((field) => field.declaration),
    ...forwarded.map((param) => moved(span((param.name ?? param).start, (param.type ?? param).end))),
  ];
  const args = [...fields.map((field) => moved(field.value)), ...forwarded.map((param) => moved(param.name ?? param))];
  const parents = parentsOf(template);
  const definition = [
    `abstract class ${name}`,
    list(
      "[",
      typeParams.map((param) => moved(param)),
      "]",
    ),
    list("(", params, ")"),
    " extends ",
    moved(parents),
  ];
  const call = [
    name,
    list(
      "[",
      typeParams.map((param) => moved(param.name)),
      "]",
    ),
    list("(", args, ")"),
  ];
  const instantiate = replace(span(early.start, parents.end), call);
  if (owner.kind === "New") {
    const block = wrap(owner, ["{ ", definition, "; "], template.body === null ? " {} }" : " }");
    return [block, instantiate];
  }
  const access = findModifier(owner, "private") ?? findModifier(owner, "protected");
  const modifiers = access === null ? "" : [moved(access), " "];
  return [insertAbove(source, owner, [modifiers, "sealed ", definition]), instantiate];
}
