import { Flag } from "../../classpath/declarations";
import {
  isAssignmentOperator,
  isCallee,
  isExpr,
  nodesOfKind,
  standsAsArgumentName,
  type Node,
  type NodeKind,
} from "../../syntax";
import { cached } from "../../util/memo";
import { inheritsEmptyList } from "../model/empty-lists";
import { classMembers, isInherited, matchIn, overriddenBy } from "../model/members";
import { CONSTRUCTOR, type Sym } from "../model/symbols";
import { UNKNOWN, clausesOf, isVarargs, ownType, thisTypeOf } from "../model/types";
import { baseClassesOf, baseType, classOf, hasGaps } from "../model/views";
import type { ProjectFile } from "../project";
import type { Semantics } from "../semantics";
import { Meanings } from "./meanings";
import { ProjectNames, nameOf, nodesNamed } from "./name-index";
import { Subclasses } from "./subclasses";

export interface Found<T> {
  readonly certain: readonly T[];
  /** Places that we could not resolve and that may belong here. A change to the definition must wait for them. */
  readonly possible: readonly Node[];
}

/** The project's members of one name. */
interface Namesakes {
  readonly byOverridden: Map<Sym, Sym[]>;
  /** Those whose class has a parent that we cannot see. */
  readonly withGaps: (readonly [Sym, Node])[];
}

const DEFINING = new Set(["DefDef", "PatVar", "Param", "GivenDef", "TypeDef", "ClassDef"]);
const TYPE_REFERENCES = new Set(["TypeName", "TypeSelect", "TypeProject"]);

/** The methods that syntax calls without naming them. */
const IMPLIED = new Set([
  CONSTRUCTOR,
  "apply",
  "update",
  "unapply",
  "unapplySeq",
  "map",
  "flatMap",
  "foreach",
  "withFilter",
]);

/** Finds uses and overrides across the project. A file is parsed only if its text has the name. */
export class Usages {
  private readonly index: ProjectNames;
  private readonly meanings = new Map<string, Meanings>();
  private readonly namesakes = new Map<string, Namesakes>();
  private knownCallees: readonly Node[] | null = null;
  private knownSubclasses: Subclasses | null = null;

  constructor(private readonly types: Semantics) {
    this.index = new ProjectNames(types.project.files);
  }

  /** References to a symbol, import selectors and calls that do not name it included. */
  of(sym: Sym): Found<Node> {
    const named = this.byName(sym);
    const [certain, possible] = [[...named.certain], [...named.possible]];
    for (const node of this.implied(sym)) {
      const found = this.impliedBy(node);
      if (found === sym) certain.push(node);
      else if (found === undefined && this.mayImply(node, sym)) possible.push(node);
    }
    return { certain, possible };
  }

  /** Those of `of` that name the symbol. For an `apply` or a constructor this types far less. */
  byName(sym: Sym): Found<Node> {
    const certain: Node[] = [];
    const possible: Node[] = [];
    const names = new Set([sym.name]);
    for (const name of names) {
      for (const node of this.candidates(name, sym)) {
        if (node.kind === "ImportSelector") {
          const imported = this.types.symbolsOf(node);
          if (imported?.includes(sym)) certain.push(node);
          if (node.rename !== null && (imported?.includes(sym) ?? true)) names.add(node.rename.value);
        } else {
          const found = this.types.symbolOf(node);
          if (found === sym) certain.push(node);
          else if (found === undefined && this.mayMean(node, sym)) possible.push(node);
        }
      }
    }
    return { certain, possible };
  }

  /** The members of the project that override or implement a member, directly or not. */
  overriding(sym: Sym): Found<Sym> {
    if (sym.owner?.kind !== "class") return { certain: [], possible: [] };
    const { byOverridden, withGaps } = cached(this.namesakes, sym.name, () => this.membersNamed(sym.name));
    const mayOverride = ([other]: readonly [Sym, Node]): boolean =>
      other.isType === sym.isType &&
      other.owner !== sym.owner &&
      !overriddenBy(other).includes(sym) &&
      !overriddenBy(sym).includes(other);
    return { certain: byOverridden.get(sym) ?? [], possible: withGaps.filter(mayOverride).map(([, node]) => node) };
  }

  private membersNamed(name: string): Namesakes {
    const found: Namesakes = { byOverridden: new Map(), withGaps: [] };
    for (const node of this.named(name, null)) {
      const member = DEFINING.has(node.kind) ? this.types.definedBy(node) : undefined;
      if (!member?.owner?.isTemplate) continue;
      for (const overridden of overriddenBy(member)) cached(found.byOverridden, overridden, () => []).push(member);
      if (hasGaps(thisTypeOf(member.owner))) found.withGaps.push([member, node]);
    }
    return found;
  }

  /**
   * All the members that must keep one signature: what a member overrides, what overrides those, and what meets any of
   * them in a class of the project that inherits both.
   */
  family(sym: Sym): Found<Sym> {
    const members = new Set([sym]);
    const possible = new Set<Node>();
    for (const each of members) {
      const below = each.file === null ? null : this.overriding(each);
      for (const other of [...overriddenBy(each), ...(below?.certain ?? []), ...this.mixedWith(each)])
        members.add(other);
      for (const node of below?.possible ?? []) possible.add(node);
    }
    return {
      certain: [...members],
      possible: [...possible].filter((node) => !members.has(this.types.definedBy(node) as Sym)),
    };
  }

  /** The classes and objects of the project, anonymous ones too, that derive from a class. */
  subclasses(cls: Sym): Sym[] {
    return [...(this.knownSubclasses ??= new Subclasses(this.types)).of(cls)];
  }

  /** The function literals of some files that may be the body of an abstract method. */
  lambdasImplementing(sym: Sym, files: readonly ProjectFile[]): Node[] {
    const { owner } = sym;
    if (owner === null || !sym.is(Flag.Abstract) || sym.shape.kind === "poly") return [];
    const classes = [owner, ...this.subclasses(owner)].filter((cls) => this.types.takesLambda(ownType(cls)));
    const found: Node[] = [];
    for (const file of classes.length === 0 ? [] : files) {
      for (const node of nodesOfKind(file.syntax.root, "Lambda", "PlaceholderLambda", "Cases", "Eta")) {
        const cls = classOf(this.types.expectedTypeOf(node));
        if (cls !== null && classes.includes(cls)) found.push(node);
      }
    }
    return found;
  }

  private mixedWith(sym: Sym): Sym[] {
    const { owner } = sym;
    if (owner?.kind !== "class" || sym.file === null || sym.name === CONSTRUCTOR) return [];
    return this.subclasses(owner)
      .filter((cls) => cls.parents.length > 1 && classMembers(cls, sym.name).length > 0)
      .flatMap((cls) =>
        baseClassesOf(cls).flatMap((base) =>
          base === owner
            ? []
            : base.declarations
                .get(sym.name, sym.isType)
                .filter((other) => isInherited(other) && matchIn(cls, sym, other)),
        ),
      );
  }

  /** The import selectors of a name, and the references by it that are not known to mean something else. */
  private candidates(name: string, sym: Sym): Node[] {
    const isUse = ({ kind }: Node): boolean =>
      kind === "ImportSelector" || (!DEFINING.has(kind) && TYPE_REFERENCES.has(kind) === sym.isType);
    const uses = (): Node[] => this.named(name, sym).filter(isUse);
    if (sym.isLocal) return uses();
    const resolve = (node: Node): Sym | undefined =>
      node.kind === "ImportSelector" ? undefined : (this.localNamedBy(node) ?? this.types.symbolOf(node));
    return cached(this.meanings, `${sym.isType} ${name}`, () => new Meanings(uses(), resolve)).candidatesFor(sym);
  }

  /** Most bare names are those of parameters and locals, and the scopes tell that with no typing. */
  private localNamedBy(node: Node): Sym | undefined {
    if (node.kind !== "Ident" || standsAsArgumentName(node)) return undefined;
    const sym = this.types.resolve(node.name, "term", node)?.members[0]?.sym;
    return sym?.isLocal && !sym.owner?.isTemplate ? sym : undefined;
  }

  private named(name: string, sym: Sym | null): Node[] {
    const names = isAssignmentOperator(`${name}=`) ? [name, `${name}=`] : [name];
    const file = sym?.isLocal && !sym.owner?.isTemplate ? sym.file : null;
    return names.flatMap((each) => (file === null ? this.index.nodesNamed(each) : nodesNamed(file.syntax, each)));
  }

  /** The nodes that may call a method without its name, and are not known to call another. */
  private implied(sym: Sym): readonly Node[] {
    const { name, kind } = sym;
    if (kind !== "method" || !(IMPLIED.has(name) || name.endsWith("_="))) return [];
    const arity = name === "apply" ? arityOf(sym) : null;
    const sites = (): readonly Node[] => this.impliedSites(name).filter((site) => arity === null || suits(arity, site));
    const resolve = (node: Node): Sym | undefined => this.impliedBy(node) ?? this.boundMethod(node);
    const key = `${name.endsWith("_=") ? "_=" : name} ${arity?.join()}`;
    return cached(this.meanings, key, () => new Meanings(sites(), resolve)).candidatesFor(sym);
  }

  private impliedSites(name: string): readonly Node[] {
    if (name === CONSTRUCTOR) return [...this.nodesOfKind("Init"), ...this.callees];
    if (name.endsWith("_=")) return this.nodesOfKind("Assign");
    if (name === "update") return this.callees.filter(({ parent }) => parent?.parent?.kind === "Assign");
    if (name === "apply") return this.callees;
    return name.startsWith("unapply") ? this.nodesOfKind("PatExtract", "PatInfix") : this.nodesOfKind("Generator");
  }

  private impliedBy(node: Node): Sym | undefined {
    return node.kind === "Init" || node.kind === "This" ? this.types.symbolOf(node) : this.types.impliedMemberOf(node);
  }

  /** The method that the arguments after a callee went to. */
  private boundMethod(callee: Node): Sym | undefined {
    const { parent } = callee;
    const call = parent?.kind === "TypeApply" ? parent.parent : parent;
    return (isCallee(callee) && call?.kind === "Apply" && this.types.bindingOf(call.args)?.method) || undefined;
  }

  private nodesOfKind(...kinds: NodeKind[]): readonly Node[] {
    return kinds.flatMap((kind) => this.types.project.files.flatMap(({ syntax }) => nodesOfKind(syntax.root, kind)));
  }

  /** Whatever is followed by arguments. */
  private get callees(): readonly Node[] {
    return (this.knownCallees ??= this.nodesOfKind("Apply", "TypeApply").flatMap((call) =>
      "fun" in call ? call.fun : [],
    ));
  }

  private mayMean(node: Node, sym: Sym): boolean {
    const alternatives = this.types.alternativesOf(node);
    if (alternatives !== undefined) return alternatives.includes(sym);
    if (!isInherited(sym) || (sym.isLocal && !sym.owner?.isTemplate)) return this.types.fileOf(node) === sym.file;
    return true;
  }

  private mayImply(node: Node, sym: Sym): boolean {
    if (node.kind === "Init" || node.kind === "This") {
      const cls = classOf(this.types.typeOf(node.kind === "Init" ? node.type : node));
      return cls === null || cls === sym.owner;
    }
    if (node.kind === "Assign")
      return nameOf(node.target) === sym.name.slice(0, -2) && this.types.symbolOf(node.target) === undefined;
    if (!isExpr(node)) return true;
    const alternatives = this.types.alternativesOf(node);
    if (alternatives !== undefined && alternatives.includes(sym)) return true;
    if (sym.name === CONSTRUCTOR) return nameOf(node) === sym.owner?.name && this.types.symbolOf(node) === undefined;
    // Arguments that went to a method went to no `apply`.
    const { parent } = node;
    const call = parent?.kind === "TypeApply" && parent.parent?.kind === "Apply" ? parent.parent : parent;
    if (call?.kind === "Apply" && this.types.bindingOf(call.args) !== undefined) return false;
    if (
      this.types.symbolOf(node)?.kind === "method" &&
      clausesOf(this.types.symbolOf(node)?.shape ?? UNKNOWN).length > 0
    )
      return false;
    const type = this.types.typeOf(node);
    return hasGaps(type) || (sym.owner !== null && baseType(type, sym.owner) !== null);
  }
}

/** The fewest and the most arguments that a method takes; null if any number may do, as one tuple or otherwise. */
function arityOf(method: Sym): readonly [number, number] | null {
  if (inheritsEmptyList(method)) return [0, 0];
  const [clause] = clausesOf(method.shape);
  if (clause?.mode !== "plain" || isVarargs(clause) || method.is(Flag.Extension)) return null;
  const required = clause.params.filter((param) => !param.is(Flag.HasDefault)).length;
  return clause.params.length > 0 && required <= 1 ? null : [required, clause.params.length];
}

function suits([fewest, most]: readonly [number, number], { parent }: Node): boolean {
  return parent?.kind !== "Apply" || (parent.args.values.length >= fewest && parent.args.values.length <= most);
}
