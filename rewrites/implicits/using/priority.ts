/** From 3.7 the most general given wins, where the most specific implicit did. */
import type { ProjectContext } from "../../../core/engine";
import { callsIn, type Obstacle } from "../../../core/refactor";
import {
  argumentType,
  asSeenFrom,
  baseClassesOf,
  classesOf,
  clausesOf,
  derivesFrom,
  finalResult,
  Flag,
  hasGaps,
  hasUnknown,
  identical,
  isImplicit,
  isMethodic,
  rulesOfVersion,
  sameWitness,
  type SearchRules,
  type Semantics,
  type Sym,
  thisTypeOf,
  type Type,
} from "../../../core/semantics";
import { type Node, placeOf, sourceOf } from "../../../core/syntax";
import type { Signature } from "./signatures";
import { fieldsOf, type WildcardImports } from "./wildcard-imports";

const TODAY = rulesOfVersion("3.7");

/** Code in which a parameter is found at the same level of nesting as other implicits. */
interface Arena {
  readonly node: Node;
  readonly implicits: ReadonlyMap<Sym, Type>;
  readonly hasGaps: boolean;
}

export class Priority {
  private readonly types: Semantics;
  private readonly afterAll: SearchRules;
  private readonly isTargetAffected: boolean;

  constructor(
    signatures: readonly Signature[],
    private readonly imports: WildcardImports,
    { types, targets }: ProjectContext,
  ) {
    this.types = types;
    this.afterAll = withGivens(signatures.flatMap(({ list }) => list.params));
    this.isTargetAffected = targets("3.7");
  }

  obstacleFor(signature: Signature): Obstacle | undefined {
    const { params } = signature.list;
    for (const arena of this.arenasOf(signature)) {
      if (!this.isContested(params, arena)) continue;
      const obstacle = this.changeIn(arena.node, [withGivens(params), this.afterAll]);
      if (obstacle !== undefined) return obstacle;
    }
    return undefined;
  }

  private arenasOf(signature: Signature): Arena[] {
    const { definition, method } = signature;
    if (definition.kind === "DefDef" || method.owner === null) {
      const params = clausesOf(method.shape).flatMap((list) => list.params.filter(isImplicit));
      return [{ node: definition, implicits: new Map(params.map((sym) => [sym, sym.info])), hasGaps: false }];
    }
    const fields = fieldsOf(signature);
    const classes = [method.owner, ...(fields.length > 0 ? this.types.usages.subclasses(method.owner) : [])];
    const imported = [...new Set(fields.flatMap((field) => this.imports.importersOf(field)))].flatMap(
      ({ qualifier, parent }) =>
        qualifier && parent?.parent ? membersArena(parent.parent, this.types.typeOf(qualifier)) : [],
    );
    return [...classes.flatMap((cls) => (cls.node ? membersArena(cls.node, thisTypeOf(cls)) : [])), ...imported];
  }

  /** Whether the types of a parameter and another implicit are ordered, so that the rule can decide between them. */
  private isContested(params: readonly Sym[], { implicits, hasGaps }: Arena): boolean {
    if (hasGaps && this.isTargetAffected) return true;
    return params.some((param) => {
      const own = implicits.get(param);
      return (
        own &&
        [...implicits].some(
          ([rival, type]) => rival !== param && this.areOrdered(argumentType(own), argumentType(type)),
        )
      );
    });
  }

  private areOrdered(own: Type, rival: Type): boolean {
    if (clausesOf(rival).some(({ mode }) => mode === "plain")) return false;
    const result = finalResult(rival);
    if (hasUnknown(own) || hasUnknown(result)) return this.isTargetAffected;
    // Scala 3 ranks a number as if it were a subtype of those that it widens to.
    if ([own, result].every((type) => this.types.std.numericRank(type) > 0)) return true;
    if (!isMethodic(rival)) {
      return (
        !identical(own, rival) &&
        (this.types.conforms(own, rival) !== false || this.types.conforms(rival, own) !== false)
      );
    }
    return classesOf(own).some((a) => classesOf(result).some((b) => derivesFrom(a, b) || derivesFrom(b, a)));
  }

  private changeIn(arena: Node, futures: readonly SearchRules[]): Obstacle | undefined {
    const { types } = this;
    const unsure = (node: Node): Obstacle => ({
      reason: "it competes with another implicit in a search that we cannot follow",
      remedy: `pass --classpath, or name the implicit arguments in the call at ${placeOf(node)}`,
    });
    for (const use of types.implicitUsesIn(sourceOf(arena))) {
      if (use.node.start < arena.start || use.node.end > arena.end) continue;
      const before = use.searchWith(TODAY);
      const after = futures.map((rules) => use.searchWith(rules));
      if (before === "unknown" || after.includes("unknown")) return unsure(use.node);
      if (after.every((outcome) => sameWitness(before, outcome))) continue;
      return {
        reason: "from Scala 3.7 another instance would win, or none",
        remedy: `name the implicit arguments in the call at ${placeOf(use.node)}, then run again`,
      };
    }
    const lost = callsIn(arena).find(({ lists }) => lists.some(({ node }) => types.bindingOf(node) === undefined));
    return lost && unsure(lost.head);
  }
}

function membersArena(node: Node, prefix: Type): Arena {
  const members = classesOf(prefix)
    .flatMap(baseClassesOf)
    .flatMap((base) => base.declarations.all.filter(isImplicit));
  // The first of a name overrides the others.
  const visible = members.filter(
    (sym) => members.find(({ name }) => name === sym.name) === sym || sym.is(Flag.Private),
  );
  const implicits = new Map(visible.map((sym) => [sym, asSeenFrom(sym.info, prefix, sym.owner)]));
  return { node, implicits, hasGaps: hasGaps(prefix) };
}

function withGivens(params: readonly Sym[]): SearchRules {
  const givens = new Set(params);
  return { ...TODAY, becomes: (sym) => (givens.has(sym) ? "instance" : undefined) };
}
