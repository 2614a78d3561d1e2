import type { FileContext } from "../../../core/engine";
import {
  group,
  indent,
  indentationAt,
  insertAbove,
  insertAfter,
  insertBefore,
  join,
  line,
  lineEndingAt,
  moved,
  onSameLine,
  removeWithSpace,
  replace,
  softline,
  span,
  startsLine,
  verbatim,
  wrap,
  type Code,
  type Patch,
  type Span,
} from "../../../core/print";
import { isNameUsed } from "../../../core/semantics";
import {
  type Body,
  type ClassDef,
  type Expr,
  findModifier,
  freshName,
  type New,
  type Param,
  type SourceFile,
  type Template,
  type TypeParam,
  walk,
} from "../../../core/syntax";
import type { Field } from "./fields";

/** Defines the parent class that holds the fields, and makes `owner` extend it. */
export function lift(owner: ClassDef | New, early: Body, fields: readonly Field[], context: FileContext): Patch {
  const { source } = context;
  const { template } = owner;
  const name = nameOfParent(owner, context);
  const forwarded = forwardedParams(owner, source.tokens);
  const passedParams = forwarded.map((param) => moved(span((param.name ?? param).start, (param.type ?? param).end)));
  const passedArgs = forwarded.map((param) => moved(param.name ?? param));
  const typeParams: readonly TypeParam[] = (owner.kind === "ClassDef" && owner.typeParams?.params) || [];
  const values = separateValues(early, fields, source);
  const parents = parentsOf(template);
  const declared =
    fields.length === 0 ? ["early: Unit"] : fields.map(({ head, name, type }) => [head, name, ": ", type]);
  const definition = [
    `abstract class ${name}`,
    list(
      "[",
      typeParams.map((param) => moved(param)),
      "]",
    ),
    list("(", [...padding(fields).map(() => "early: Unit"), ...declared, ...passedParams], ")"),
    " extends ",
    moved(parents),
    values === null && fields.length > 1 ? tupledConstructor(fields, passedParams, passedArgs, source) : "",
  ];
  const callee = [
    name,
    list(
      "[",
      typeParams.map((param) => moved(param.name)),
      "]",
    ),
  ];
  const instantiate =
    values === null
      ? [
          insertBefore(early, [callee, "(", fields.length === 1 ? padding(fields).map((unit) => `${unit}, `) : ""]),
          asBlock(early, fields, source),
          replace(span(early.end, parents.end), [passedArgs.map((arg) => [", ", arg]), ")"]),
        ]
      : replace(span(early.start, parents.end), [
          callee,
          list("(", [...padding(fields), ...values.map((value) => moved(value)), ...passedArgs], ")"),
        ]);
  if (owner.kind === "New") {
    // At the start of a statement, braces alone would be an argument of the line above.
    const isStatement = owner.parent?.kind === "Block" || owner.parent?.kind === "Body";
    const isFirst = source.tokens.before(owner.start)?.text === "{";
    const open = isStatement && !isFirst && startsLine(source.text, owner.start) ? "locally { " : "{ ";
    return [wrap(owner, [open, definition, "; "], template.body === null ? " {} }" : " }"), instantiate];
  }
  const access = findModifier(owner, "private") ?? findModifier(owner, "protected");
  const modifiers = access === null ? "" : [moved(access), " "];
  return [insertAbove(source, owner, [modifiers, "sealed ", definition]), instantiate];
}

function nameOfParent(owner: ClassDef | New, { source, project, types }: FileContext): string {
  const taken = source.tokens.names();
  if (owner.kind === "New") return freshName("Early", taken);
  const sym = owner.keyword === "object" ? types.definedBy(owner) : undefined;
  const companion = sym && types.companionOf(sym)?.node;
  const suffix = companion?.kind === "ClassDef" && companion.template.early !== null ? "Object" : "";
  const base = `Early${owner.name.value.replace(/\W/g, "")}${suffix}`;
  let name = freshName(base, taken);
  while (isNameUsed(name, project)) name = freshName(base, taken);
  return name;
}

/** An argument in front of a first field that is implicit, which would otherwise make the whole list implicit. */
function padding(fields: readonly Field[]): string[] {
  return fields.at(0)?.isImplicit ? ["()"] : [];
}

/** The class's parameters that its parents' arguments use. */
export function forwardedParams(owner: ClassDef | New, tokens: SourceFile["tokens"]): Param[] {
  if (owner.kind === "New") return [];
  const used = tokens.names(parentsOf(owner.template));
  return owner.paramClauses.flatMap((clause) => clause.params).filter(({ name }) => used.has(name?.value ?? ""));
}

function parentsOf({ parents }: Template): Span {
  return span(parents[0].start, parents[parents.length - 1].end);
}

/** The fields' values, if each can be an argument of its own: none needs another, and no comment stands between. */
function separateValues(early: Body, fields: readonly Field[], { tokens }: SourceFile): Expr[] | null {
  const simple = early.statements.flatMap((each) =>
    each.kind === "ValDef" && each.rhs !== null && each.patterns.length === 1 && each.patterns[0].kind === "PatVar"
      ? [{ name: each.patterns[0].name, value: each.rhs }]
      : [],
  );
  if (simple.length !== early.statements.length || simple.length !== fields.length) return null;
  const values = simple.map(({ value }) => value);
  let isDependent = fields.slice(0, -1).some(({ isImplicit }) => isImplicit);
  for (const value of values) {
    walk(value, (node) => !(isDependent ||= node.kind === "Ident" && simple.some(({ name }) => name === node.name)));
  }
  const comments = values.reduce((count, value) => count + tokens.commentsIn(value).length, 0);
  return isDependent || comments < tokens.commentsIn(early).length ? null : values;
}

/** Turns the early definitions into a block of local values that ends in the fields. */
function asBlock(early: Body, fields: readonly Field[], source: SourceFile): Patch {
  const modifiers = early.statements
    .flatMap((each) => (each.kind === "ValDef" ? each.modifiers : []))
    .filter((each) => each.kind === "Annotation" || each.keyword !== "implicit");
  const names = fields.map(({ name }) => name);
  const result = names.length === 1 ? names[0] : ["(", join(", ", names), ")"];
  const last = early.statements[early.statements.length - 1];
  const end = source.tokens.commentsIn(span(last.end, early.end)).at(-1) ?? last;
  const indentation = indentationAt(source.text, last.start);
  const separator = onSameLine(source.text, end.end, early.end)
    ? "; "
    : verbatim(`${lineEndingAt(source.text, end.end)}${indentation}`);
  return [modifiers.map((each) => removeWithSpace(source, each)), insertAfter(end, [separator, result])];
}

function tupledConstructor(
  fields: readonly Field[],
  params: readonly Code[],
  args: readonly Code[],
  source: SourceFile,
): Code {
  const tuple = freshName("fields", source.tokens.names());
  const type = list(
    "(",
    fields.map(({ type }) => type),
    ")",
  );
  const parts = fields.map((_, i) => `${tuple}._${i + 1}`);
  const call = group(
    "def this",
    list("(", [[`${tuple}: `, type], ...params], ")"),
    " =",
    indent(line, "this", list("(", [...padding(fields), ...parts, ...args], ")")),
  );
  return [" {", indent("\n", call), "\n}"];
}

function list(open: string, items: readonly Code[], close: string): Code {
  return items.length === 0 ? "" : group(open, indent(softline, join([",", line], items)), softline, close);
}
