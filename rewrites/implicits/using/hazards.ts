/** Ways in which an implicit list is used, other than by a call, that a `using` list does not allow. */
import { type Obstacle, scala3Files } from "../../../core/refactor";
import {
  classOf,
  clausesOf,
  CONSTRUCTOR,
  finalResult,
  findMembers,
  Flag,
  hasGaps,
  isScala2,
  type MethodType,
  nodesNamed,
  type ProjectFile,
  type Semantics,
  thisTypeOf,
  type Type,
  UNKNOWN,
} from "../../../core/semantics";
import { type Node, type ParamClause, placeOf } from "../../../core/syntax";
import type { Signature } from "./signatures";

/** The methods to which syntax passes a first list. */
const DESUGARED = new Set(["update", "unapply", "unapplySeq", "map", "flatMap", "foreach", "withFilter"]);

export class Hazards {
  private knownExpansions: Map<ParamClause, Node> | null = null;

  constructor(
    private readonly files: readonly ProjectFile[],
    private readonly types: Semantics,
  ) {}

  of(signature: Signature): Obstacle | undefined {
    return (
      this.passedBySyntax(signature) ??
      this.competesAsOverload(signature) ??
      this.usedAsFunction(signature) ??
      this.implementedByLambda(signature)
    );
  }

  private passedBySyntax({ method, leading }: Signature): Obstacle | undefined {
    const isFirst = leading.length === (method.is(Flag.Extension) ? 1 : 0);
    if (!isFirst || !(method.name.endsWith("_=") || DESUGARED.has(method.name))) return undefined;
    const { certain, possible } = this.types.usages.of(method);
    const isImplied = (node: Node): boolean =>
      ["Assign", "Generator", "PatExtract", "PatInfix"].includes(node.kind) ||
      (node.parent?.parent?.kind === "Assign" && node.parent.parent.target === node.parent);
    const use = [...certain, ...possible].find(isImplied);
    return (
      use && {
        reason: "an assignment, a pattern or a `for` passes the argument, and cannot say `using`",
        remedy: `make the parameter a plain one; see ${placeOf(use)}`,
      }
    );
  }

  /** Overloading passes over a `using` list, and offers the arguments that stand in its place to the result. */
  private competesAsOverload({ method, leading }: Signature): Obstacle | undefined {
    if (!method.owner?.isTemplate || method.name === CONSTRUCTOR) return undefined;
    const hasListThere = findMembers(thisTypeOf(method.owner), method.name, false).some(({ sym }) => {
      const theirs = clausesOf(sym.shape).filter(({ mode }) => mode === "plain");
      return theirs.length > leading.length && leading.every((list, index) => mayTie(list, theirs[index]));
    });
    if (!hasListThere) return undefined;
    const result = finalResult(method.info);
    if (!hasGaps(result) && findMembers(result, "apply", false).length === 0) return undefined;
    const isRival = (node: Node): boolean => {
      const chosen = this.types.symbolOf(node) ?? this.types.impliedMemberOf(node);
      return chosen !== method && !!this.types.alternativesOf(node)?.includes(method);
    };
    const isCalled =
      method.name === "apply" || this.files.some(({ syntax }) => nodesNamed(syntax, method.name).some(isRival));
    if (!isCalled) return undefined;
    return {
      reason: "with `using`, a call of another overload could mean the `apply` of this one's result",
      remedy: `give the overloads of ${method.name} different names`,
    };
  }

  private usedAsFunction({ clause }: Signature): Obstacle | undefined {
    const use = (this.knownExpansions ??= this.findExpansions()).get(clause);
    return (
      use && {
        reason: "the method is used as a function of its implicit parameters",
        remedy: `write a lambda at ${placeOf(use)}`,
      }
    );
  }

  /** Where a function is expected and the result is none, Scala 3 makes a plain function of an implicit list. */
  private findExpansions(): Map<ParamClause, Node> {
    const { types } = this;
    const found = new Map<ParamClause, Node>();
    for (const file of this.files.filter((each) => !isScala2(each))) {
      for (const use of types.implicitUsesIn(file.syntax)) {
        const { node, param, method } = use;
        const clause = param?.node?.parent;
        if (clause?.kind !== "ParamClause" || clause.keyword !== "implicit" || method === null) continue;
        const expected = this.afterExpansion(node, types.expectedTypeOf(node));
        const isFunction =
          expected === UNKNOWN
            ? node.parent?.kind === "Arguments" && use.outcome === "none"
            : types.std.functionParts(expected)?.contextual === false;
        if (isFunction && this.yieldsNoFunction(finalResult(method.info))) found.set(clause, node);
      }
    }
    return found;
  }

  /** What is expected of a method's result once its plain lists have become parameters. */
  private afterExpansion(node: Node, expected: Type): Type {
    const lists = clausesOf(this.types.etaExpansionOf(node)?.type ?? UNKNOWN).filter(({ mode }) => mode === "plain");
    return lists.reduce((type) => this.types.std.functionParts(type)?.result ?? UNKNOWN, expected);
  }

  private yieldsNoFunction(result: Type): boolean {
    const cls = classOf(result);
    return cls !== null && cls.atom === null && !hasGaps(result) && findMembers(result, "apply", false).length === 0;
  }

  private implementedByLambda({ method, leading }: Signature): Obstacle | undefined {
    if (leading.length > 0) return undefined;
    const files = scala3Files(this.types.project).filter((each) => !isScala2(each));
    const [lambda] = this.types.usages.lambdasImplementing(method, files);
    return (
      lambda && {
        reason: "a lambda implements the method",
        remedy: `write \`?=>\` and \`using\` by hand; see ${placeOf(lambda)}`,
      }
    );
  }
}

/** Whether neither of two lists may be the more specific, so that overloading goes on to the next one. */
function mayTie(first: MethodType, second: MethodType): boolean {
  return (
    first.params.length === second.params.length &&
    first.paramTypes.every((type, index) => classOf(type) === classOf(second.paramTypes[index]))
  );
}
