import { defineRule, type FileContext } from "../../core/engine";
import { addImport, insertAfter } from "../../core/print";
import { isScala2, rootedPath, varianceOf, type Sym } from "../../core/semantics";
import {
  findModifier,
  hasModifier,
  type ClassDef,
  type Node,
  type Statement,
  type Template,
  type TypeNode,
  type TypeAnnotated,
  type Clause,
} from "../../core/syntax";

const NAME = "uncheckedVariance";

export const uncheckedVariance = defineRule({
  name: "unchecked-variance",
  summary: "Mark the places that Scala 2 left out of its variance checks.",
  description:
    "Scala 3 also checks the constructors of inner classes, and `protected[this]` members. A type parameter that " +
    "stands against its variance there gets `@uncheckedVariance`, which keeps what Scala 2 did.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  // It does not wait for the compiler (`predicts`): one error may need several marks, and repairs are tried singly.
  // `result-types` may write more of them.
  repeats: true,
  filter: /[[,]\s*(@\w+(\([^)]*\))?\s+)*[+-]\s*\w/,
  examples: [
    {
      before: "class Stack[+A] { class Cell(value: A) }",
      after:
        "import scala.annotation.unchecked.uncheckedVariance\n\nclass Stack[+A] { class Cell(value: A @uncheckedVariance) }",
    },
    { unchanged: "class Stack[+A] { private[this] def put(a: A) = 1 }", why: "Scala 3 exempts `private[this]` too" },
  ],
  visit: {
    ClassDef(cls, context) {
      if (!isScala2(context.file) || !cls.typeParams?.params.some(({ variance }) => variance !== null)) return;
      const owner = context.types.definedBy(cls);
      if (owner !== undefined) new Check(owner, context).members(cls.template, false);
    },
  },
});

/** 1 for a covariant position, -1 for a contravariant one and 0 for an invariant one. */
type Position = number;

/** Scala 3's check of one class's type parameters, on the types that Scala 2 skipped. */
class Check {
  constructor(
    private readonly owner: Sym,
    private readonly context: FileContext,
  ) {}

  members(template: Template, wasSkipped: boolean): void {
    for (const member of template.body?.statements ?? []) {
      if (member.kind === "ClassDef") this.constructors(member);
      if (isOnlyFor(member, "private")) continue;
      const isSkipped = wasSkipped || isOnlyFor(member, "protected");
      if (isSkipped) this.signature(member);
      if (member.kind === "ClassDef") this.members(member.template, isSkipped);
      if (member.kind === "DefDef" && member.rhs?.kind === "Block") {
        for (const local of member.rhs.statements) if (local.kind === "ClassDef") this.constructors(local);
      }
    }
  }

  private constructors(cls: ClassDef): void {
    const secondary = (cls.template.body?.statements ?? []).flatMap((member) =>
      member.kind === "DefDef" && member.name.value === "this" ? member.clauses : [],
    );
    for (const clause of [...cls.paramClauses, ...secondary]) this.clause(clause);
    if (cls.typeParams !== null) this.clause(cls.typeParams);
  }

  private signature(member: Statement): void {
    if (member.kind === "ValDef") this.type(member.type, member.keyword === "var" ? 0 : 1);
    if (member.kind === "DefDef") {
      for (const clause of member.clauses) this.clause(clause);
      this.type(member.type, 1);
    }
    if (member.kind === "TypeDef") {
      this.type(member.rhs, 0);
      this.bounds(member, 1);
    }
    if (member.kind !== "ClassDef") return;
    for (const parent of member.template.parents) this.type(parent.type, 1);
    for (const param of member.paramClauses.flatMap(({ params }) => params)) {
      const isField = hasModifier(param, "val") || hasModifier(param, "var") || hasModifier(member, "case");
      if (isField && !isOnlyFor(param, "private")) this.type(param.type, hasModifier(param, "var") ? 0 : 1);
    }
  }

  private clause(clause: Clause): void {
    if (clause.kind === "ParamClause") for (const param of clause.params) this.type(param.type, -1);
    else for (const param of clause.params) this.bounds(param, -1);
  }

  private bounds({ lower, upper }: Record<"lower" | "upper", TypeNode | null>, position: Position): void {
    this.type(lower, -position);
    this.type(upper, position);
  }

  private type(node: TypeNode | null, position: Position): void {
    switch (node?.kind) {
      case "TypeName":
        return void this.mark(node, node, position);
      case "TypeApplied":
        return this.application(node, node.constructor, node.args, position);
      case "TypeInfix":
        return this.application(node, node.operator, [node.left, node.right], position);
      case "TypeFunction":
        for (const param of node.params) this.type(param, -position);
        return this.type(node.result, position);
      case "TypeTuple":
        return node.elements.forEach((element) => this.type(element, position));
      case "TypeWith":
        return node.parts.forEach((part) => this.type(part, position));
      case "TypeParens":
      case "TypeByName":
      case "TypeRepeated":
        return this.type(node.type, position);
      case "TypeAnnotated":
        return this.isUnchecked(node) ? undefined : this.type(node.type, position);
    }
  }

  private isUnchecked({ annotations }: TypeAnnotated): boolean {
    return annotations.some(({ init }) => (this.context.types.symbolOf(init.type)?.name ?? NAME) === NAME);
  }

  private application(node: TypeNode, constructor: TypeNode, args: readonly TypeNode[], position: Position): void {
    if (node.kind === "TypeApplied" && this.mark(node, constructor, position)) return;
    const params = this.context.types.symbolOf(constructor)?.typeParams ?? [];
    if (params.length !== args.length) return;
    args.forEach((arg, i) => {
      if (arg.kind === "TypeWildcard") this.bounds(arg, position);
      else this.type(arg, position * varianceOf(params[i]));
    });
  }

  /** Annotates `node` if `name` is a parameter of the class that may not stand there. */
  private mark(node: TypeNode, name: TypeNode, position: Position): boolean {
    const { types, source, report } = this.context;
    const sym = types.symbolOf(name);
    if (sym === undefined || !this.owner.typeParams.includes(sym)) return false;
    if (varianceOf(sym) === 0 || varianceOf(sym) === position) return false;
    const path = rootedPath(types, `scala.annotation.unchecked.${NAME}`, node);
    const isImported = types.resolve(NAME, "type", node) !== undefined;
    report.change(node, "exempt it from the variance check", [
      insertAfter(node, ` @${NAME}`),
      isImported ? [] : addImport(source, node, path),
    ]);
    return true;
  }
}

/** `private[this]` or `protected[this]` */
function isOnlyFor(member: Node, keyword: "private" | "protected"): boolean {
  return "modifiers" in member && findModifier(member, keyword)?.within?.value === "this";
}
