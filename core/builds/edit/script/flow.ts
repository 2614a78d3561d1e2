import type { Apply, Expr, Interpolation, Literal, Node, Param, Ident, Select, TypeApply } from "../../../syntax";
import { ancestors, sourceOf, walk } from "../../../syntax";
import { isCollection } from "../../script/builtins";
import { textOf } from "./edits";
import { type Binding, lastName, type Scripts, valueOf } from "./scripts";

export type StringNode = Literal | Interpolation;

export function isString(node: Node): node is StringNode {
  return node.kind === "Interpolation" || (node.kind === "Literal" && node.form === "string");
}

/** The text between the quotes, as it is written. */
export function contentOf(node: StringNode): string {
  return /^\w*("""|")(.*)\1$/s.exec(textOf(node))?.[2] ?? "";
}

/** `Seq(a, b)` and the like. */
export type ListNode = Apply & { readonly fun: Ident | Select | TypeApply };

export function isList(node: Node | null | undefined): node is ListNode {
  return node?.kind === "Apply" && isCollection(lastName(node.fun)) && node.fun.kind !== "Apply";
}

/** Calls that give their argument as it is: a task's body, a setting's, or a default. */
const PASSING = /^(T|Task|setting|task|getOrElse|getProperty|Some|Option)$/;
const SAME_ELEMENTS = /^(toSeq|toList|toVector|distinct|reverse|sorted|filter|filterNot|tail|init|drop|take|diff)$/;

/** Where the values in a build's scripts are written. It follows every branch, and every call of a helper. */
export class Flow {
  constructor(
    readonly scripts: Scripts,
    /** What the build assigns to one of its own keys, for `key.value`. */
    readonly assignedTo: (key: string) => Expr[] = () => [],
  ) {}

  /** The expressions that make the node's value, and do not merely pass it on. */
  originsOf(node: Expr, seen = new Set<Node>()): Expr[] {
    if (seen.has(node)) return [];
    seen.add(node);
    const steps = this.stepsFrom(node, seen);
    return steps === null ? [node] : steps.flatMap((step) => this.originsOf(step, seen));
  }

  /** The lists that are written out and give the node its elements. */
  listsOf(node: Expr, seen = new Set<Node>()): Apply[] {
    return this.originsOf(node, seen).flatMap((origin): Apply[] => {
      if (isList(origin)) return [origin];
      if (origin.kind === "Infix") return [origin.left, origin.right].flatMap((side) => this.listsOf(side, seen));
      const callee = origin.kind === "Apply" ? origin.fun : origin;
      return callee.kind === "Select" && SAME_ELEMENTS.test(callee.name.value)
        ? this.listsOf(callee.qualifier, seen)
        : [];
    });
  }

  /** The texts that the node may have. Those with a part that is not known are left out. */
  stringsOf(node: Expr, open: readonly Node[] = []): string[] {
    if (open.includes(node)) return [];
    return this.originsOf(node).flatMap((origin) => {
      const parts = partsOf(origin);
      if (parts === null) return [];
      return parts.reduce<string[]>(
        (starts, part) => {
          const ends = typeof part === "string" ? [part] : this.stringsOf(part, [...open, node]);
          return starts.flatMap((start) => ends.map((end) => start + end));
        },
        [""],
      );
    });
  }

  /** The literals with that text from which the node may have its value. */
  literalsOf(node: Expr, text: string): Literal[] {
    return this.originsOf(node).filter((origin): origin is Literal => {
      return origin.kind === "Literal" && isString(origin) && contentOf(origin) === text;
    });
  }

  /** Every node below this one, and below the definitions that those name. */
  reachedFrom(root: Node, reached = new Set<Node>()): Set<Node> {
    walk(root, (node) => {
      if (reached.has(node)) return false;
      reached.add(node);
      const binding = this.scripts.bindingOf(node);
      const values = binding ? [valueOf(binding) ?? []].flat() : [];
      if (node.kind === "Select" && node.name.value === "value")
        values.push(...this.assignedTo(lastName(node.qualifier)));
      for (const value of values) this.reachedFrom(value, reached);
      return true;
    });
    return reached;
  }

  /** What a name may stand for, one step back. Null if that is not known. */
  valuesOf(binding: Binding, seen = new Set<Node>()): Expr[] | null {
    if (binding.kind === "Param") return this.argumentsFor(binding, seen);
    if (binding.parent?.kind === "Generator") return this.elementsOf(binding.parent.rhs, seen);
    const value = valueOf(binding);
    return value && [value];
  }

  private elementsOf(node: Expr, seen: Set<Node>): Expr[] {
    return this.listsOf(node, seen).flatMap(({ args }) => args.values);
  }

  private stepsFrom(node: Expr, seen: Set<Node>): Expr[] | null {
    switch (node.kind) {
      case "Parens":
      case "Ascription":
      case "Splat":
        return [node.expr];
      case "Block":
        return node.statements.slice(-1) as Expr[];
      case "If":
        return node.elseBranch ? [node.thenBranch, node.elseBranch] : [node.thenBranch];
      case "Match":
        return node.cases.cases.map(({ body }) => body);
      case "Placeholder": {
        const lambda = [...ancestors(node)].find(({ kind }) => kind === "PlaceholderLambda");
        return lambda ? this.mappedBy(lambda, seen) : null;
      }
      case "Ident":
      case "Select":
        return this.stepsFromName(node, seen);
      case "Apply":
        return this.stepsFromCall(node, seen);
      default:
        return null;
    }
  }

  private stepsFromName(node: Expr, seen: Set<Node>): Expr[] | null {
    const binding = this.scripts.bindingOf(node);
    if (binding) return this.valuesOf(binding, seen);
    if (node.kind !== "Select") return null;
    const { qualifier, name } = node;
    if (name.value === "head" || name.value === "last") {
      return this.listsOf(qualifier, seen).flatMap(({ args }) => args.values.at(name.value === "head" ? 0 : -1) ?? []);
    }
    if (name.value === "revision") return this.originsOf(qualifier, seen).flatMap((origin) => versionIn(origin) ?? []);
    if (name.value !== "value") return null;
    const assigned = this.assignedTo(lastName(qualifier));
    return assigned.length > 0 ? assigned : this.scripts.bindingOf(qualifier) ? [qualifier] : null;
  }

  private stepsFromCall({ fun, args }: Apply, seen: Set<Node>): Expr[] | null {
    const binding = this.scripts.bindingOf(fun);
    if (binding?.kind === "DefDef") return this.valuesOf(binding, seen);
    if (binding === null) return PASSING.test(lastName(fun)) ? args.values.slice(-1) : null;
    // A map of versions, by name.
    const key = args.values[0] && isString(args.values[0]) ? contentOf(args.values[0]) : null;
    return this.elementsOf(fun, new Set()).flatMap((entry) => {
      return entry.kind === "Infix" && isString(entry.left) && contentOf(entry.left) === key ? [entry.right] : [];
    });
  }

  private argumentsFor(param: Param, seen: Set<Node>): Expr[] | null {
    const clause = param.parent;
    const owner = clause?.parent;
    if (clause?.kind !== "ParamClause" || !owner) return null;
    if (owner.kind === "Lambda") return this.mappedBy(owner, seen);
    if (owner.kind !== "DefDef") return null;
    const given = this.scripts.referencesTo(owner).flatMap((reference) => {
      let call: Node | null = reference;
      for (let list = 0; list <= owner.clauses.indexOf(clause); list++) call = call?.parent ?? null;
      if (call?.kind !== "Apply") return this.mappedBy(reference, seen) ?? [];
      const { values } = call.args;
      const named = values.find((value) => value.kind === "Assign" && lastName(value.target) === param.name?.value);
      return named?.kind === "Assign" ? [named.value] : (values[clause.params.indexOf(param)] ?? []);
    });
    return [...given, ...(param.default ? [param.default] : [])];
  }

  /** The elements that a function is called with, in `list.map(function)`. */
  private mappedBy(fun: Node, seen: Set<Node>): Expr[] | null {
    const call = [...ancestors(fun)].find(({ kind }) => !["Block", "Parens", "Arguments"].includes(kind));
    const [receiver, method] =
      call?.kind === "Infix"
        ? [call.left, call.operator.value]
        : call?.kind === "Apply" && call.fun.kind === "Select"
          ? [call.fun.qualifier, call.fun.name.value]
          : [];
    return receiver && /^(map|flatMap)$/.test(method ?? "") ? this.elementsOf(receiver, seen) : null;
  }
}

/** The version in sbt's `group %% name % version`, whatever follows it. */
function versionIn(node: Expr): Expr | null {
  if (node.kind === "Parens") return versionIn(node.expr);
  if (node.kind === "Apply" && node.fun.kind === "Select") return versionIn(node.fun.qualifier);
  if (node.kind !== "Infix" || node.left.kind !== "Infix") return null;
  return node.left.left.kind === "Infix" ? versionIn(node.left) : node.right;
}

/** A string as its fixed texts and the expressions between them. Null if the node is not known to be a string. */
export function partsOf(node: Expr): (string | Expr)[] | null {
  if (node.kind === "Infix") return node.operator.value === "+" ? [node.left, node.right] : null;
  if (!isString(node)) return null;
  if (node.kind === "Literal") return [contentOf(node)];
  const { text } = sourceOf(node);
  const quotes = text.startsWith('"""', node.interpolator.end) ? 3 : 1;
  let offset = node.interpolator.end + quotes;
  const parts = node.args.flatMap((arg) => {
    const before = text.slice(offset, text.lastIndexOf("$", arg.start));
    offset = arg.end;
    return [before, arg];
  });
  return [...parts, text.slice(offset, node.end - quotes)];
}
