import type { ProjectContext } from "../../../core/engine";
import { insertAfter, insertAt, moved, remove, span, wrap, type Patch } from "../../../core/print";
import {
  CONSTRUCTOR,
  Flag,
  classMembers,
  classOf,
  clausesOf,
  dealias,
  finalResult,
  hasUnknown,
  mentions,
  type MethodType,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { walk, placeOf, type DefDef, type Expr, type Node, type ParamClause } from "../../../core/syntax";
import { derivesFromClass, type Evaluation } from "./evaluation";
import { inferredType, obstacleInAnnotations, writeGivenKeyword, writeUsing } from "./header";
import { Obstacle, type Implicit, type Rewrite } from "./migration";
import { withTypeArguments } from "./places";

/** Writes `implicit def f(a: A): B = body` as `given f: Conversion[A, B] = a => body`. */
export class ConversionWriter {
  constructor(
    private readonly context: ProjectContext,
    private readonly evaluation: Evaluation,
  ) {}

  write(implicit: Implicit): Rewrite | Obstacle {
    const { node, sym } = implicit;
    const clauses = node.kind === "DefDef" ? node.clauses.filter(isPlainClause) : [];
    const method = clausesOf(sym.info).find(({ mode }) => mode === "plain");
    if (node.kind !== "DefDef" || method === undefined || clauses.length > 1 || clauses[0].params.length > 1)
      return new Obstacle("a `Conversion` takes exactly one argument");
    if (node.rhs === null || sym.is(Flag.Inline | Flag.Macro))
      return new Obstacle("a `Conversion` cannot be an abstract or inline method, or a macro");
    const obstacle =
      this.obstacleInSignature(sym, clauses[0], method) ??
      obstacleInBody(node.rhs) ??
      obstacleInAnnotations(sym) ??
      this.obstacleInFamily(sym) ??
      (node.clauses.length === 1 ? this.evaluation.obstacleToField(sym, null) : null) ??
      this.obstacleInCalls(sym);
    if (obstacle !== null) return obstacle;
    const using = writeUsing(this.context, implicit);
    const signature = this.signature(implicit, node, clauses[0], node.rhs);
    if (using instanceof Obstacle) return using;
    if (signature instanceof Obstacle) return signature;
    return { form: "conversion", patch: [writeGivenKeyword(implicit), using, signature] };
  }

  private signature({ sym, file }: Implicit, node: DefDef, clause: ParamClause, body: Expr): Patch | Obstacle {
    const { text, tokens } = file.syntax;
    const [{ name, type }] = clause.params;
    const index = node.clauses.indexOf(clause);
    const previous = node.clauses[index - 1] ?? node.name;
    const dropped = span(previous.end, node.clauses.at(index + 1)?.start ?? clause.end);
    const equals = tokens.before(body.start);
    if (name === null || type === null || equals === null || tokens.commentsIn(dropped).length > 0)
      return new Obstacle("the rewrite would lose a comment");
    const isStandard =
      this.context.types.resolve("Conversion", "type", body)?.members[0].sym.fullName === "scala.Conversion";
    const head = [isStandard ? "Conversion[" : "scala.Conversion[", moved(type), ", "];
    const lambda = insertAfter(
      equals,
      ` ${text.slice(name.start, name.end)} =>${equals.end === body.start ? " " : ""}`,
    );
    if (node.type !== null) return [remove(dropped), wrap(node.type, head, "]"), lambda];
    const result = inferredType(this.context, sym, body, false);
    if (result instanceof Obstacle) return result;
    const end = node.clauses[node.clauses.length - 1].end;
    return [remove(dropped), insertAt(end, [": ", head, `${result}]`]), lambda];
  }

  private obstacleInSignature(sym: Sym, { params: [param] }: ParamClause, method: MethodType): Obstacle | null {
    const [from] = method.paramTypes;
    const to = finalResult(method);
    if (from.kind === "byName" || from.kind === "repeated" || param.default !== null || param.modifiers.length > 0)
      return new Obstacle("a `Conversion` takes its argument by value, with no default or annotation");
    if (mentions(method.result, method.params) || this.context.types.std.functionParts(to)?.contextual)
      return new Obstacle("the result of a `Conversion` cannot depend on its argument or its context");
    if (hasUnknown(sym.info)) return new Obstacle("a type in its signature is unknown", "pass --classpath");
    if ([from, to].some(isValueClass) && [from, to].every((type) => erasesToObject(type)))
      return new Obstacle("with a generic value class, the `apply` of a `Conversion` clashes with its own bridge");
    return null;
  }

  private obstacleInFamily(sym: Sym): Obstacle | null {
    const { types } = this.context;
    const { owner, name } = sym;
    const classes = owner?.isTemplate ? [owner, ...(owner.kind === "class" ? types.usages.subclasses(owner) : [])] : [];
    return classes.some((cls) => classMembers(cls, name).length > 1) ||
      types.usages.family(sym).certain.some((each) => each !== sym && !types.overriddenBy(each).includes(sym))
      ? new Obstacle("it is overloaded or overrides a method, and as a value it would not")
      : null;
  }

  /** `f(a)` goes on working as `f.apply(a)`, and `f` as a function. */
  private obstacleInCalls(sym: Sym): Obstacle | null {
    if (/^(apply|unapply|unapplySeq)$/.test(sym.name))
      return new Obstacle("syntax calls a method of its name, and would not call a `Conversion`", "rename it");
    const java = sym.isLocal ? undefined : this.context.project.libraries.javaSourceWith?.(`.${sym.name}(`);
    if (java !== undefined) return new Obstacle("Java code may call it as a method", `see ${java}`);
    const { certain, possible } = this.context.types.usages.of(sym);
    const call = [...certain, ...possible].find((each) => !this.keepsWorking(each, sym));
    return call === undefined
      ? null
      : new Obstacle("a direct call would not work on a `Conversion`", `see ${placeOf(call)}`);
  }

  private keepsWorking(reference: Node, sym: Sym): boolean {
    if (reference.kind === "ImportSelector") return true;
    if (reference.kind === "Select" && reference.qualifier.kind === "Super") return false;
    const { types } = this.context;
    const callee = withTypeArguments(reference);
    const { parent } = callee;
    const needsContext = clausesOf(sym.info).length > 1;
    const isInferred = sym.info.kind === "poly" && callee === reference;
    // Its context would be resolved before the argument has fixed the type arguments.
    if (needsContext && isInferred) return false;
    if (parent?.kind !== "Apply" || parent.fun !== callee)
      return (
        parent?.kind !== "Eta" &&
        !isInferred &&
        types.std.functionParts(types.expectedTypeOf(callee))?.params.length === 1
      );
    const isCurried = parent.parent?.kind === "Apply" && parent.parent.fun === parent;
    const [argument, ...others] = parent.args.values;
    return others.length === 0 && argument?.kind !== "Assign" && !(needsContext && isCurried);
  }
}

function isPlainClause(clause: DefDef["clauses"][number]): clause is ParamClause {
  return clause.kind === "ParamClause" && clause.keyword === null;
}

function obstacleInBody(body: Expr): Obstacle | null {
  let returns = false;
  walk(body, (node) => {
    returns ||= node.kind === "Return";
    return node.kind !== "DefDef";
  });
  return returns ? new Obstacle("its body uses `return`, which a function cannot") : null;
}

function isValueClass(type: Type): boolean {
  const cls = classOf(type);
  return cls !== null && cls.owner?.fullName !== "scala" && derivesFromClass(cls, "scala.AnyVal");
}

function erasesToObject(type: Type): boolean {
  const view = dealias(type);
  const cls = classOf(view);
  if (cls === null || /^(scala\.Any(Val)?|java\.lang\.Object)$/.test(cls.fullName)) return true;
  if (cls.fullName === "scala.Array") return view.kind !== "ref" || view.args.some(erasesToObject);
  if (!isValueClass(view)) return false;
  const [constructor] = cls.declarations.get(CONSTRUCTOR, false);
  const field = constructor && clausesOf(constructor.info).at(0)?.paramTypes.at(0);
  return field === undefined || erasesToObject(field);
}
