import type { ProjectContext } from "../../../core/engine";
import { Precedence, insertAt, parenthesize, type Patch } from "../../../core/print";
import { isObstacle, type Obstacle } from "../../../core/refactor";
import { Flag, classOf, dealias, hasGaps, hasTypeMembers, type Sym } from "../../../core/semantics";
import { placeOf, type DefDef, type ValDef } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";
import { AnonymousNames } from "./anonymous-names";
import type { Evaluation } from "./evaluation";
import { declareType, inferredType, obstacleInAnnotations, writeGivenKeyword, writeUsing } from "./header";
import type { Implicit, Rewrite } from "./migration";
import { isInPath } from "../shared/places";
import { writeAnonymous } from "./write-anonymous";
import { writeObject } from "./write-object";

const RUNS_ONCE: Obstacle = {
  reason: "a given would run its body only once, which might be noticed",
  remedy: "make it a `val` if one instance will do, or pass `--target 3.6`, where a given can run each time",
};

/** With the jars, most such values turn out to need one definition. Two could not be taken back. */
const MISSING_JARS: Obstacle = {
  reason: "its value depends on a library that is missing, so we cannot tell whether it may be lazy",
  remedy: "pass --classpath",
};

/** Chooses the form of given that is evaluated as the implicit was, and writes it. */
export class GivenWriter {
  private readonly names: AnonymousNames;

  constructor(
    private readonly context: ProjectContext,
    private readonly evaluation: Evaluation,
  ) {
    this.names = new AnonymousNames(context.types);
  }

  /** `staysValue`: it implements a `val`, which a given cannot. */
  write(implicit: Implicit, staysValue: boolean): Rewrite | Obstacle {
    const { node } = implicit;
    if (node.kind === "ClassDef") return writeObject(implicit, node, this.context);
    return node.kind === "ValDef" ? this.value(implicit, node, staysValue) : this.method(implicit, node);
  }

  private value(implicit: Implicit, node: ValDef, staysValue: boolean): Rewrite | Obstacle {
    const { sym } = implicit;
    const { rhs } = node;
    if (node.keyword === "var") return { reason: "a given cannot be a variable", remedy: KEEP_IT };
    if (node.patterns.length > 1 || node.patterns[0].kind !== "PatVar" || sym.is(Flag.Inline))
      return { reason: "a given defines one plain name", remedy: "give each name a `val` of its own, then run again" };
    if (this.followsDefault(implicit, node)) {
      return {
        reason: "a call above it uses a default argument, and might find a given instead",
        remedy: "pass that argument in the call, then run again",
      };
    }
    const obstacle = sym.is(Flag.Lazy) ? null : (this.obstacleToPath(sym) ?? obstacleInAnnotations(sym));
    if (rhs === null) return obstacle ?? this.alias(implicit, node);
    const { evaluation, context } = this;
    const kept = writeAnonymous(implicit, node, context, evaluation, this.names);
    if (staysValue || obstacle !== null) return kept;
    if (!sym.is(Flag.Lazy) && !evaluation.mayDefer(sym, rhs))
      return evaluation.needsMissingJars(sym, rhs) ? MISSING_JARS : kept;
    const alias = this.alias(implicit, node);
    if (isObstacle(alias) || isObstacle(kept) || node.type === null) return alias;
    return context.types.enrichments.hasGapsAt(rhs) ? alias : { ...alias, fallback: kept };
  }

  private method(implicit: Implicit, node: DefDef): Rewrite | Obstacle {
    const { sym } = implicit;
    if (sym.is(Flag.Macro)) return { reason: "it is a Scala 2 macro", remedy: "rewrite it as an `inline given`" };
    if (node.clauses.some((each) => each.kind === "ParamClause" && each.keyword === null))
      return { reason: "a given cannot have an empty parameter list", remedy: "remove the `()`, then run again" };
    if (node.rhs === null || node.clauses.length > 0 || sym.is(Flag.Inline)) return this.alias(implicit, node);
    const obstacle =
      obstacleInAnnotations(sym) ??
      this.obstacleInSuperCalls(sym) ??
      this.evaluation.obstacleToField(sym, sym.info) ??
      (this.evaluation.mayCache(sym, node.rhs) ? null : RUNS_ONCE);
    if (obstacle === null) return this.alias(implicit, node);
    return this.context.targets("3.6") ? this.alias(implicit, node, "() => ") : obstacle;
  }

  private alias(implicit: Implicit, node: ValDef | DefDef, condition = ""): Rewrite | Obstacle {
    const using = writeUsing(this.context, implicit);
    if (isObstacle(using)) return using;
    let type: Patch;
    if (node.type !== null) {
      const lead = condition === "" ? [] : insertAt(node.type.start, condition);
      type = [lead, parenthesize(node.type, Precedence.Operand)];
    } else {
      const inferred = inferredType(this.context, implicit.sym, node.rhs ?? node, true);
      if (isObstacle(inferred)) return inferred;
      type = [declareType(node, condition + inferred.text), inferred.imports];
    }
    return { form: "alias", patch: [writeGivenKeyword(implicit), using, type] };
  }

  /** With no written type, a local implicit is hidden from the code above it. A given is not. */
  private followsDefault({ sym, file }: Implicit, node: ValDef): boolean {
    const block = node.parent;
    if (sym.owner?.isTemplate || node.type !== null || block === null) return false;
    return this.context.types
      .implicitUsesIn(file.syntax)
      .some((use) => use.node.start >= block.start && use.node.end <= node.start && use.outcome === "none");
  }

  /** An abstract given is a method, so no path. A lazy value is a path only if its type is a class. */
  private obstacleToPath(sym: Sym): Obstacle | null {
    const type = dealias(sym.info);
    const isAbstract = sym.is(Flag.Abstract);
    if (!isAbstract && type.kind === "ref" && type.sym.isTemplate) return null;
    if (isAbstract && classOf(type)?.fullName === "scala.quoted.Type")
      return { reason: "an abstract given is not a stable path, which a quote needs of a `Type`", remedy: KEEP_IT };
    if (isAbstract && (classOf(type) === null || hasGaps(type) || hasTypeMembers(type)))
      return { reason: "an abstract given is not a stable path, and its type may have type members", remedy: KEEP_IT };
    const { certain, possible } = this.context.types.usages.of(sym);
    const path = [...certain, ...possible].find(isInPath);
    if (path === undefined) return null;
    return {
      reason: "an import, a type or a pattern starts with it, and an abstract given is not a stable path",
      remedy: `keep it as it is, since ${placeOf(path)} needs a \`val\``,
    };
  }

  private obstacleInSuperCalls(sym: Sym): Obstacle | null {
    if (sym.owner?.kind !== "class") return null;
    const { certain, possible } = this.context.types.usages.of(sym);
    const call = [...certain, ...possible].find((each) => each.kind === "Select" && each.qualifier.kind === "Super");
    if (call === undefined) return null;
    return { reason: "`super` cannot select a cached given", remedy: `remove \`super.\` at ${placeOf(call)}` };
  }
}
