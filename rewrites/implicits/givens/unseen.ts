import type { ProjectContext } from "../../../core/engine";
import {
  isConversionMethod,
  CONSTRUCTOR,
  Derivation,
  Flag,
  baseClassesOf,
  classMembers,
  classesOf,
  clausesOf,
  derivesFrom,
  finalResult,
  hasGaps,
  hasUnknown,
  infoOf,
  rulesOfVersion,
  thisTypeOf,
  varianceOf,
  type Candidate,
  type Doubt,
  type Scope,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { placeOf, type Node } from "../../../core/syntax";
import { rulesToKeep, supposing } from "./choice";
import type { Migration, Planning } from "./migration";
import { definitionsAround } from "../shared/places";

/** Two implicits that one search could find together, and a place where such a search may run. */
interface Rivalry {
  readonly first: Candidate;
  readonly second: Candidate;
  readonly at: Node;
}

/** Holds what could matter to a search that we cannot run. It may ask for any type, so what counts is who could meet. */
export class UnseenSearches {
  private readonly rivalries: Rivalry[] = [];
  private readonly visible = new Map<Scope, readonly Candidate[]>();
  private readonly levels = new Set<Scope | null>();

  constructor(
    private readonly context: ProjectContext,
    doubts: readonly Doubt[],
    private readonly plan: Planning,
  ) {
    if (doubts.length === 0) return;
    for (const doubt of doubts) this.holdAliasesAround(doubt);
    const companions = this.companionGroups();
    const inCompanions = new Set(companions.flat().map(({ member }) => member.sym));
    for (const migration of plan.migrations.values())
      if (migration.form === "conversion") this.holdIfFragile(migration, doubts, inCompanions.has(migration.sym));
    for (const { node } of doubts) this.noteContext(node);
    for (const group of companions) this.noteRivals(group, doubts[0].node);
  }

  check(): void {
    const { types } = this.context;
    const versions = rulesToKeep(this.context);
    for (const { first, second, at } of this.rivalries) {
      const syms = [first, second].map(({ member }) => member.sym).filter((sym) => this.plan.migrations.has(sym));
      if (syms.length === 0) continue;
      const changes = versions.some((rules) => {
        const before = Math.sign(types.rank(first, second, at, rules));
        return (
          before !== 0 && before !== Math.sign(types.rank(first, second, at, supposing(rules, this.plan.migrations)))
        );
      });
      if (!changes && !isOrderUnknown(first, second)) continue;
      const names = `\`${first.member.sym.name}\` and \`${second.member.sym.name}\``;
      const obstacle = {
        reason: "as a given it may rank differently in a search that cannot be followed",
        remedy: `pass --classpath, or check by hand that ${names} do not compete at ${placeOf(at)}`,
      };
      for (const sym of syms) this.plan.hold(sym, obstacle);
    }
  }

  tieRivals(): void {
    for (const { first, second } of this.rivalries) this.plan.tie([first.member.sym, second.member.sym]);
  }

  private holdAliasesAround(doubt: Doubt): void {
    for (const node of definitionsAround(doubt.node)) {
      const sym = this.context.types.definedBy(node);
      const migration = sym && this.plan.migrations.get(sym);
      if (migration === undefined || (migration.form === "instance" && !isUntyped(migration))) continue;
      // An inline method is expanded, and searches, where it is called.
      if (migration.sym.is(Flag.Inline) && this.context.types.symbolOf(doubt.node)?.is(Flag.Inline)) continue;
      if (!mayNeedLaterSibling(doubt, migration, this.context.types)) continue;
      const remedy = `pass --classpath, or write the given by hand and see if ${placeOf(doubt.node)} compiles`;
      const reason = "its body may need itself or a later implicit, which a given does not see from Scala 3.6";
      this.plan.holdBody(migration.sym, { reason, remedy });
    }
  }

  /** A `Conversion` widens no number, and resolves its context before its argument has fixed the type arguments. */
  private holdIfFragile({ sym }: Migration, doubts: readonly Doubt[], isInCompanion: boolean): void {
    const clauses = clausesOf(sym.info);
    const takesNumber = clauses.some(({ paramTypes }) =>
      paramTypes.some((type) => this.context.types.std.numericRank(type) > 0),
    );
    if (!takesNumber && (clauses.length === 1 || sym.info.kind !== "poly")) return;
    const results = classesOf(finalResult(sym.info));
    // A number has no companion of ours, so only the result's implicit scope can offer the conversion.
    const isOffered = (holder: Sym): boolean => sym.owner !== null && derivesFrom(holder, sym.owner);
    const isInScope =
      isInCompanion &&
      (!takesNumber || this.context.types.enrichments.holdersFor(finalResult(sym.info)).some(isOffered));
    const doubt = doubts.find(({ node, member, use }) => {
      if (member !== null && results.length > 0 && results.every((cls) => classMembers(cls, member).length === 0))
        return false;
      if (use?.kind === "argument") return false;
      return isInScope || this.visibleAt(node).some((each) => each.member.sym === sym);
    });
    if (doubt === undefined) return;
    const remedy = `pass --classpath, or write the \`Conversion\` by hand and see if ${placeOf(doubt.node)} compiles`;
    this.plan.hold(sym, {
      reason: "it may be applied in code that cannot be typed, where a `Conversion` might not be",
      remedy,
    });
  }

  private visibleAt(node: Node): readonly Candidate[] {
    const { types } = this.context;
    const scope = types.scopeAt(node);
    let found = this.visible.get(scope);
    if (found === undefined) this.visible.set(scope, (found = types.implicitsAt(node)));
    return found;
  }

  /** Only implicits at one level of nesting are ranked by their types. */
  private noteContext(node: Node): void {
    const visible = this.visibleAt(node);
    for (const [index, { level, scope }] of visible.entries()) {
      if (visible[index - 1]?.level === level || this.levels.has(scope)) continue;
      this.levels.add(scope);
      this.noteRivals(
        visible.filter((each) => each.level === level),
        node,
      );
    }
  }

  /** The implicits of each object that has a planned one and may be in the implicit scope of a type. */
  private companionGroups(): (readonly Candidate[])[] {
    const { types } = this.context;
    const owners = new Set([...this.plan.migrations.keys()].flatMap(({ owner }) => (owner?.isTemplate ? owner : [])));
    const holders = new Set(
      [...owners].flatMap((owner) => (owner.kind === "object" ? owner : types.usages.subclasses(owner))),
    );
    const hasTypes = (holder: Sym): boolean =>
      types.companionOf(holder) !== undefined || holder.declarations.all.some(({ isType }) => isType);
    return [...holders]
      .filter((holder) => holder.kind === "object" && hasTypes(holder))
      .map((holder) => types.implicitsOf(thisTypeOf(holder)));
  }

  private noteRivals(group: readonly Candidate[], at: Node): void {
    const isPlanned = ({ member }: Candidate): boolean => this.plan.migrations.has(member.sym);
    if (!group.some(isPlanned)) return;
    const entries = group.map((candidate) => ({
      candidate,
      result: resultOf(candidate),
      converts: this.converts(candidate),
    }));
    const isNumber = ({ result }: { result: Type }): boolean => this.context.types.std.numericRank(result) > 0;
    for (const [index, first] of entries.entries()) {
      for (const second of entries.slice(index + 1)) {
        if (first.converts !== second.converts || !(isPlanned(first.candidate) || isPlanned(second.candidate)))
          continue;
        const compete = first.converts
          ? (mayBeRelated(first.result, second.result) || shareMember(first.result, second.result)) &&
            this.context.types.takeSameArgument(first.candidate, second.candidate, at)
          : mayBeRelated(first.result, second.result) || [first, second].every(isNumber);
        if (compete) this.rivalries.push({ first: first.candidate, second: second.candidate, at });
      }
    }
  }

  private converts({ member: { sym } }: Candidate): boolean {
    return isConversionMethod(sym) || this.context.types.std.as(finalResult(sym.info), "scala.Conversion") !== null;
  }
}

/** Its own body cannot find it while its type is being inferred, and could once that is written. */
function isUntyped({ node }: Migration): boolean {
  return node.kind !== "ClassDef" && node.type === null;
}

/** A search whose type is known cannot need a sibling that does not fit it. */
function mayNeedLaterSibling({ use, node: at }: Doubt, { sym, node }: Migration, types: Semantics): boolean {
  const isLater = ({ member: { sym: other }, scope }: Candidate): boolean =>
    scope !== null && other.owner === sym.owner && (other.node?.start ?? -1) >= node.start;
  // The expressions in an XML literal are typed. What is left to the compiler is to convert an attribute's value.
  if (at.kind === "Xml") return types.implicitsAt(at).some((it) => isLater(it) && isConversionMethod(it.member.sym));
  const derivation = Derivation.at(at, types);
  if (derivation !== null) return types.implicitsAt(at).some((it) => isLater(it) && derivation.mayFind(it.member));
  if (use === null || use.kind !== "argument" || hasUnknown(use.wanted)) return true;
  let needs = false;
  use.searchWith({ ...rulesOfVersion("3.3"), watch: (contenders) => void (needs ||= contenders.some(isLater)) });
  return needs;
}

function resultOf({ member }: Candidate): Type {
  const { sym } = member;
  return sym.kind === "object" ? { kind: "and", parts: sym.parents } : finalResult(infoOf(member));
}

function mayBeRelated(first: Type, second: Type): boolean {
  const mayExtend = (a: Type, b: Type): boolean => {
    const [own, theirs] = [classesOf(a), classesOf(b)];
    // A class that we cannot see is in a library, and extends nothing of the project.
    if (hasGaps(a) && theirs.every(({ file }) => file === null)) return true;
    return !hasGaps(b) && theirs.every((base) => own.some((cls) => derivesFrom(cls, base)));
  };
  return mayExtend(first, second) || mayExtend(second, first);
}

function shareMember(first: Type, second: Type): boolean {
  const isOwn = (sym: Sym): boolean => !sym.isType && !sym.is(Flag.Private) && sym.name !== CONSTRUCTOR;
  const members = classesOf(first)
    .flatMap(baseClassesOf)
    .filter(({ fullName }) => !/^(scala\.Any|java\.lang\.Object)/.test(fullName))
    .flatMap((base) => base.declarations.all.filter(isOwn));
  return members.some(({ name }) => classesOf(second).some((cls) => classMembers(cls, name).length > 0));
}

/** With unknown parts, one type may be below the other. Two instances of one invariant class never are. */
function isOrderUnknown(first: Candidate, second: Candidate): boolean {
  const results = [first, second].map(resultOf);
  if (!results.some((type) => hasUnknown(type) || hasGaps(type))) return false;
  const [own, theirs] = results.map((type) => classesOf(type));
  return !(
    own.length === 1 &&
    theirs.length === 1 &&
    own[0] === theirs[0] &&
    own[0].typeParams.every((param) => varianceOf(param) === 0)
  );
}
