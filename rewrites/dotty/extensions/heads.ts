/** The extensions of pre-release files, and which of their type parameters stay before the receiver. */
import type { ProjectContext } from "../../../core/engine";
import { derivesFrom, type Semantics } from "../../../core/semantics";
import {
  type DefDef,
  type Extension,
  type ExtensionMethod,
  isRightAssociative,
  type Node,
  oldHeadOf,
  type ParamClause,
  type SourceFile,
  type TypeParam,
  type TypeParamClause,
  walk,
  type Wrapper,
} from "../../../core/syntax";

export interface Head {
  readonly node: Extension;
  readonly source: SourceFile;
  /** Null if it is spelled as today. */
  readonly form: ExtensionMethod | Wrapper | null;
  readonly methods: readonly DefDef[];
  readonly typeParams: readonly TypeParam[];
  /** The receiver, and the `using` lists beside it. */
  readonly clauses: readonly ParamClause[];
}

/** Extensions whose methods override each other, and so must divide their type parameters alike. */
export interface Family {
  readonly heads: readonly Head[];
  /** The positions of the type parameters that some receiver needs. */
  readonly needed: ReadonlySet<number>;
}

export function headsOf({ project }: ProjectContext): Head[] {
  const heads: Head[] = [];
  for (const { syntax: source } of project.files.filter(({ text }) => /\b(def|extension)\b/.test(text))) {
    if (source.prerelease === null) continue;
    walk(source.root, (node) => {
      if (node.kind !== "Extension") return;
      const form = oldHeadOf(node, source);
      heads.push({
        node,
        source,
        form: form?.kind === "instance" ? null : form,
        methods: node.body.statements.filter((each) => each.kind === "DefDef"),
        typeParams: typeClauseOf(node)?.params ?? [],
        clauses: node.clauses.filter((each) => each.kind === "ParamClause"),
      });
    });
  }
  return heads;
}

export function typeClauseOf({ clauses }: Extension | DefDef): TypeParamClause | undefined {
  return clauses.find((each) => each.kind === "TypeParamClause");
}

/** How many type arguments a call took when there was one list. */
export function arityOf(head: Head, method: DefDef): number {
  return head.typeParams.length + (typeClauseOf(method)?.params.length ?? 0);
}

/** Whether its type parameters are divided already. */
export function isDivided({ methods }: Head): boolean {
  return methods.some((method) => typeClauseOf(method) !== undefined);
}

export function familiesOf(heads: readonly Head[], context: ProjectContext): Family[] {
  const groups = new Groups(heads);
  const namesakes = new Map<string, [Head, DefDef][]>();
  for (const head of heads) {
    for (const method of head.methods.filter((each) => arityOf(head, each) > 0)) {
      const key = `${arityOf(head, method)} ${method.name.value}`;
      const earlier = namesakes.get(key) ?? [];
      for (const [other, its] of earlier)
        if (!groups.areJoined(head, other) && mayOverride(method, its, context.types)) groups.join(head, other);
      namesakes.set(key, [...earlier, [head, method]]);
    }
  }
  return groups.all().map((members) => ({ heads: members, needed: new Set(members.flatMap(neededBy)) }));
}

/** Too many in one family do no harm, so related classes are enough. */
function mayOverride(first: DefDef, second: DefDef, types: Semantics): boolean {
  const [a, b] = [first, second].map((method) => types.definedBy(method)?.owner);
  if (!a?.isTemplate || !b?.isTemplate || a === b) return false;
  if (derivesFrom(a, b) || derivesFrom(b, a)) return true;
  return a.kind === "class" && b.kind === "class" && types.usages.subclasses(a).some((cls) => derivesFrom(cls, b));
}

function neededBy(head: Head): number[] {
  const { typeParams, clauses, methods } = head;
  // The compiler reorders the lists of an operator that ends in `:`, and both operands may come first.
  const needsAll = isDivided(head) || methods.some(({ name }) => isRightAssociative(name.value));
  const needed = new Set(needsAll ? typeParams : clauses.flatMap((clause) => mentionedIn(clause, typeParams)));
  for (const param of needed) for (const other of mentionedIn(param, typeParams)) needed.add(other);
  return [...needed].map((param) => typeParams.indexOf(param));
}

function mentionedIn(node: Node, params: readonly TypeParam[]): TypeParam[] {
  const names = new Set<string>();
  walk(node, (part) => void (part.kind === "TypeName" && names.add(part.name)));
  return params.filter(({ name }) => names.has(name.value));
}

/** Disjoint sets, each in the order in which its items were given. */
export class Groups<Item> {
  private readonly sets: Map<Item, Item[]>;

  constructor(private readonly items: readonly Item[]) {
    this.sets = new Map(items.map((item) => [item, [item]]));
  }

  areJoined(first: Item, second: Item): boolean {
    return this.sets.get(first) === this.sets.get(second);
  }

  join(first: Item, second: Item): void {
    const [small, large] = [first, second].map((item) => this.sets.get(item) ?? []).sort((a, b) => a.length - b.length);
    if (small === large) return;
    for (const item of small) {
      large.push(item);
      this.sets.set(item, large);
    }
  }

  all(): Item[][] {
    const ordered = new Map<Item[] | undefined, Item[]>();
    for (const item of this.items) {
      const set = this.sets.get(item);
      if (ordered.get(set)?.push(item) === undefined) ordered.set(set, [item]);
    }
    return [...ordered.values()];
  }
}
