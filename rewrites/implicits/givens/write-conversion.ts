import type { ProjectContext } from "../../../core/engine";
import { insertAfter, insertAt, moved, remove, span, wrap, type Patch } from "../../../core/print";
import { isObstacle, type Obstacle } from "../../../core/refactor";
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
import { walk, placeOf, withTypeArgs, type DefDef, type Expr, type Node, type ParamClause } from "../../../core/syntax";
import { isValueClass } from "../shared/classes";
import { KEEP_IT } from "../shared/remedies";
import { readByReflection, type Evaluation } from "./evaluation";
import { COMMENT_IN_THE_WAY, inferredType, obstacleInAnnotations, writeGivenKeyword, writeUsing } from "./header";
import type { Implicit, Rewrite } from "./migration";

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
      return { reason: "a `Conversion` takes exactly one argument", remedy: KEEP_IT };
    if (node.rhs === null || sym.is(Flag.Inline | Flag.Macro))
      return { reason: "a `Conversion` cannot be an abstract or inline method, or a macro", remedy: KEEP_IT };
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
    if (isObstacle(using)) return using;
    if (isObstacle(signature)) return signature;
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
      return COMMENT_IN_THE_WAY;
    const isStandard =
      this.context.types.resolve("Conversion", "type", body)?.members[0].sym.fullName === "scala.Conversion";
    const head = [isStandard ? "Conversion[" : "scala.Conversion[", moved(type), ", "];
    const lambda = insertAfter(
      equals,
      ` ${text.slice(name.start, name.end)} =>${equals.end === body.start ? " " : ""}`,
    );
    if (node.type !== null) return [remove(dropped), wrap(node.type, head, "]"), lambda];
    const result = inferredType(this.context, sym, body, false);
    if (isObstacle(result)) return result;
    const end = node.clauses[node.clauses.length - 1].end;
    return [remove(dropped), insertAt(end, [": ", head, `${result.text}]`]), lambda, result.imports];
  }

  private obstacleInSignature(sym: Sym, { params: [param] }: ParamClause, method: MethodType): Obstacle | null {
    const [from] = method.paramTypes;
    const to = finalResult(method);
    if (from.kind === "byName" || from.kind === "repeated" || param.default !== null || param.modifiers.length > 0)
      return { reason: "a `Conversion` takes its argument by value, with no default or annotation", remedy: KEEP_IT };
    if (mentions(method.result, method.params) || this.context.types.std.functionParts(to)?.contextual)
      return { reason: "the result of a `Conversion` cannot depend on its argument or its context", remedy: KEEP_IT };
    if (hasUnknown(sym.info)) return { reason: "a type in its signature is unknown", remedy: "pass --classpath" };
    if ([from, to].some(isValueClass) && [from, to].every((type) => erasesToObject(type)))
      return {
        reason: "with a generic value class, the `apply` of a `Conversion` clashes with its own bridge",
        remedy: KEEP_IT,
      };
    return null;
  }

  private obstacleInFamily(sym: Sym): Obstacle | null {
    const { types } = this.context;
    const { owner, name } = sym;
    const classes = owner?.isTemplate ? [owner, ...(owner.kind === "class" ? types.usages.subclasses(owner) : [])] : [];
    return classes.some((cls) => classMembers(cls, name).length > 1) ||
      types.usages.family(sym).certain.some((each) => each !== sym && !types.overriddenBy(each).includes(sym))
      ? { reason: "it is overloaded or overrides a method, and as a value it would not", remedy: KEEP_IT }
      : null;
  }

  /** `f(a)` goes on working as `f.apply(a)`, and `f` as a function. */
  private obstacleInCalls(sym: Sym): Obstacle | null {
    if (/^(apply|unapply|unapplySeq)$/.test(sym.name))
      return {
        reason: "syntax calls a method of its name, and would not call a `Conversion`",
        remedy: "rename it, then run again",
      };
    const java = sym.isLocal ? undefined : this.context.project.libraries.javaSourceWith?.(`.${sym.name}(`);
    if (java !== undefined)
      return { reason: "Java code may call it as a method", remedy: `keep it as it is while ${java} calls it` };
    const inspection = this.evaluation.reflection.showing(sym, "methods", "public methods");
    if (inspection !== undefined) return readByReflection(placeOf(inspection));
    const { certain, possible } = this.context.types.usages.of(sym);
    const call = [...certain, ...possible].find((each) => !this.keepsWorking(each, sym));
    return call === undefined
      ? null
      : {
          reason: "a direct call would not work on a `Conversion`",
          remedy: `keep it as it is, or let the compiler apply it at ${placeOf(call)}`,
        };
  }

  private keepsWorking(reference: Node, sym: Sym): boolean {
    if (reference.kind === "ImportSelector") return true;
    if (reference.kind === "Select" && reference.qualifier.kind === "Super") return false;
    const { types } = this.context;
    const callee = withTypeArgs(reference);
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
  return returns ? { reason: "its body uses `return`, which a function cannot", remedy: KEEP_IT } : null;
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
