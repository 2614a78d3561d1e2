import type { ProjectContext } from "../../../core/engine";
import {
  Precedence,
  indentationAt,
  insertAfter,
  insertAt,
  insertBefore,
  lineEnd,
  lineEndingAt,
  moved,
  movedOperand,
  onSameLine,
  parenthesize,
  removeWithSpace,
  replace,
  span,
  startsLine,
  verbatim,
  type Code,
  type Patch,
} from "../../../core/print";
import {
  Flag,
  baseClassesOf,
  classOf,
  dealias,
  hasGaps,
  hasTypeMembers,
  isImplicit,
  type ProjectFile,
  type Sym,
} from "../../../core/semantics";
import {
  freshName,
  placeOf,
  type ClassDef,
  type DefDef,
  type Expr,
  type Node,
  type ValDef,
} from "../../../core/syntax";
import type { Evaluation } from "./evaluation";
import { declareType, inferredType, obstacleInAnnotations, writeGivenKeyword, writeUsing } from "./header";
import { Obstacle, type Implicit, type Rewrite } from "./migration";
import { isInPath } from "./places";

const RUNS_LATER = new Obstacle("its initializer may have effects, and a given would put them off");
const RUNS_ONCE = new Obstacle(
  "a given would run its body only once, which might be noticed",
  "from `--target 3.6` a given can run each time",
);

/** Chooses the form of given that is evaluated as the implicit was, and writes it. */
export class GivenWriter {
  private readonly namesByFile = new Map<ProjectFile, ReadonlySet<string>>();

  constructor(
    private readonly context: ProjectContext,
    private readonly evaluation: Evaluation,
  ) {}

  write(implicit: Implicit): Rewrite | Obstacle {
    const { node } = implicit;
    if (node.kind === "ClassDef") return this.object(implicit, node);
    return node.kind === "ValDef" ? this.value(implicit, node) : this.method(implicit, node);
  }

  private object(implicit: Implicit, { name, template }: ClassDef): Rewrite | Obstacle {
    const { sym, file } = implicit;
    const { parents, body } = template;
    if (sym.is(Flag.Case) || this.context.types.companionOf(sym) !== undefined || template.derives.length > 0)
      return new Obstacle("a given cannot be a case object or a companion");
    if (parents.length === 0 || template.early !== null) return new Obstacle("the object has no parent to be its type");
    const { text, tokens } = file.syntax;
    const lead = span(name.end, parents[0].start);
    const gaps = parents.slice(1).map((parent, i) => span(parents[i].end, parent.start));
    // In a given, a `with` at the end of a line opens the body.
    const joints = gaps.filter((gap) => !/with[ \t]+$/.test(text.slice(gap.start, gap.end)));
    if ([lead, ...joints].some((gap) => tokens.commentsIn(gap).length > 0))
      return new Obstacle("the rewrite would lose a comment");
    const last = parents[parents.length - 1];
    const opening =
      body === null || body.style === "braces"
        ? insertAfter(last, body === null ? " with {}" : body.start === last.end ? " with " : " with")
        : replace(span(body.start, body.start + 1), " with");
    const header = [writeGivenKeyword(implicit), replace(lead, ": "), joints.map((gap) => replace(gap, " with "))];
    return { form: "instance", patch: [header, opening] };
  }

  private value(implicit: Implicit, node: ValDef): Rewrite | Obstacle {
    const { sym } = implicit;
    if (node.keyword === "var") return new Obstacle("a given cannot be a variable");
    if (node.patterns.length > 1 || node.patterns[0].kind !== "PatVar" || sym.is(Flag.Inline))
      return new Obstacle("a given defines one plain name", "split the definition");
    if (this.followsDefault(implicit, node))
      return new Obstacle(
        "a call above it uses a default argument, and might find a given instead",
        "move it, or pass that argument",
      );
    if (sym.is(Flag.Lazy)) return this.lazyValue(implicit, node);
    const obstacle = this.obstacleToPath(sym) ?? obstacleInAnnotations(sym);
    if (obstacle !== null) return obstacle;
    if (node.rhs === null || this.evaluation.mayDefer(sym, node.rhs)) return this.lazyValue(implicit, node);
    if (!maySplit(sym, node)) return RUNS_LATER;
    return sym.owner?.isTemplate ? this.splitMember(implicit, node, node.rhs) : this.eagerLocal(implicit, node);
  }

  private lazyValue(implicit: Implicit, node: ValDef): Rewrite | Obstacle {
    const { sym } = implicit;
    const alias = this.alias(implicit, node);
    if (alias instanceof Obstacle || node.rhs === null || node.type === null) return alias;
    const apart = sym.owner?.isTemplate && maySplit(sym, node) ? this.splitMember(implicit, node, node.rhs) : null;
    return apart === null || apart instanceof Obstacle ? alias : { ...alias, apart };
  }

  private method(implicit: Implicit, node: DefDef): Rewrite | Obstacle {
    const { sym } = implicit;
    if (sym.is(Flag.Macro)) return new Obstacle("it is a Scala 2 macro");
    if (node.clauses.some((each) => each.kind === "ParamClause" && each.keyword === null))
      return new Obstacle("a given cannot have an empty parameter list");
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
    if (using instanceof Obstacle) return using;
    let type: Patch;
    if (node.type !== null) {
      const lead = condition === "" ? [] : insertAt(node.type.start, condition);
      type = [lead, parenthesize(node.type, Precedence.Operand)];
    } else {
      const inferred = inferredType(this.context, implicit.sym, node.rhs ?? node, true);
      if (inferred instanceof Obstacle) return inferred;
      type = declareType(node, condition + inferred);
    }
    return { form: "alias", patch: [writeGivenKeyword(implicit), using, type] };
  }

  /** The given keeps the name, and a private `val` below it keeps the time of evaluation. */
  private splitMember(implicit: Implicit, node: ValDef, body: Expr): Rewrite | Obstacle {
    const { sym, file } = implicit;
    const alias = this.alias(implicit, node);
    const type = node.type === null ? inferredType(this.context, sym, body, false) : moved(node.type);
    if (alias instanceof Obstacle) return alias;
    if (type instanceof Obstacle) return type;
    const { text, tokens } = file.syntax;
    const equals = tokens.before(body.start);
    if (equals === null) return RUNS_LATER;
    const name = this.unusedName(implicit, "Value");
    const separator = startsLine(text, node.start) ? newLineAt(text, node) : "; ";
    const field = insertBefore(equals, [
      `= ${name}`,
      separator,
      `private ${sym.is(Flag.Lazy) ? "lazy " : ""}val ${name}: `,
      type,
      " ",
    ]);
    return { form: "instance", patch: [alias.patch, field] };
  }

  /** The `val` stays, and a given after it refers to it. */
  private eagerLocal(implicit: Implicit, node: ValDef): Rewrite | Obstacle {
    const { sym, file, keyword } = implicit;
    const { text, tokens } = file.syntax;
    const own = text.slice(node.patterns[0].start, node.patterns[0].end);
    const declared = (): Code | Obstacle =>
      node.type === null ? inferredType(this.context, sym, node, true) : movedOperand(node.type, Precedence.Operand);
    const type = hasTypeMembers(sym.info) ? `${own}.type` : declared();
    if (type instanceof Obstacle) return type;
    const name = this.hasSiblingOfItsClass(sym, node) ? `${this.unusedName(implicit, "Given")}: ` : "";
    const given = [`given ${name}`, type, ` = ${own}`];
    const next = tokens.after(node.end);
    const standsAlone = startsLine(text, node.start) && (next === null || !onSameLine(text, node.end, next.start));
    const comment = tokens
      .commentsIn(span(node.end, next?.start ?? text.length))
      .findLast(({ start }) => onSameLine(text, node.end, start));
    const insertion = standsAlone
      ? insertAt(lineEnd(text, comment?.end ?? node.end), [newLineAt(text, node), given])
      : insertAfter(node, ["; ", given]);
    return { form: "instance", patch: [removeWithSpace(file.syntax, keyword), insertion] };
  }

  /** Two anonymous givens of one class may get the same name. */
  private hasSiblingOfItsClass(sym: Sym, node: Node): boolean {
    const siblings = statementsAround(node).flatMap((each) => this.context.types.definedBy(each) ?? []);
    const cls = classOf(sym.info);
    return siblings.some(
      (other) => other !== sym && isImplicit(other) && (cls === null || classOf(other.info) === cls),
    );
  }

  private unusedName({ sym, file }: Implicit, suffix: string): string {
    let names = this.namesByFile.get(file);
    if (names === undefined) this.namesByFile.set(file, (names = file.syntax.tokens.names()));
    const bases = sym.owner?.isTemplate ? baseClassesOf(sym.owner) : [];
    const members = bases.flatMap(({ declarations }) => declarations.all.map(({ name }) => name));
    const isPlain = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(sym.name);
    const stem = `${isPlain ? sym.name : `implicitAt${sym.node?.start}`}${suffix}`;
    return freshName(stem, new Set([...names, ...members].filter((name) => name.startsWith(stem))));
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
      return new Obstacle("an abstract given is not a stable path, which a quote needs of a `Type`");
    if (isAbstract && (classOf(type) === null || hasGaps(type) || hasTypeMembers(type)))
      return new Obstacle("an abstract given is not a stable path, and its type may have type members");
    const { certain, possible } = this.context.types.usages.of(sym);
    const path = [...certain, ...possible].find(isInPath);
    return path === undefined ? null : new Obstacle("as a given it would not be a stable path", `see ${placeOf(path)}`);
  }

  private obstacleInSuperCalls(sym: Sym): Obstacle | null {
    if (sym.owner?.kind !== "class") return null;
    const { certain, possible } = this.context.types.usages.of(sym);
    const call = [...certain, ...possible].find((each) => each.kind === "Select" && each.qualifier.kind === "Super");
    return call === undefined ? null : new Obstacle("`super` cannot select a cached given", `see ${placeOf(call)}`);
  }
}

function newLineAt(text: string, node: Node): Code {
  return verbatim(lineEndingAt(text, node.start) + indentationAt(text, node.start));
}

function statementsAround({ parent }: Node): readonly Node[] {
  return parent !== null && "statements" in parent ? parent.statements : [];
}

/** An annotation or an end marker could not belong to both the given and its value. */
function maySplit({ annotations }: Sym, node: Node): boolean {
  const statements = statementsAround(node);
  return annotations.length === 0 && statements[statements.indexOf(node) + 1]?.kind !== "EndMarker";
}
