import { Flag } from "../classpath/declarations";
import { cached } from "../classpath/memo";
import { isAssignmentOperator, isExpr, nodesOfKind, walk, type Node, type NodeKind } from "../syntax";
import { Meanings } from "./meanings";
import { classMembers, isInherited, matchIn, overriddenBy } from "./model/members";
import { CONSTRUCTOR, type Sym } from "./model/symbols";
import { UNKNOWN, clausesOf, isVarargs, ownType, thisTypeOf } from "./model/types";
import { baseClassesOf, baseType, classOf, hasGaps } from "./model/views";
import { ProjectNames, nameOf, nodesNamed } from "./name-index";
import type { ProjectFile } from "./project";
import type { Semantics } from "./semantics";
import { Subclasses } from "./subclasses";

export interface Found<T> {
  readonly certain: readonly T[];
  /** Places that we could not resolve and that may belong here. A change to the definition must wait for them. */
  readonly possible: readonly Node[];
}

const DEFINING = new Set(["DefDef", "PatVar", "Param", "GivenDef", "TypeDef", "ClassDef"]);
const TYPE_REFERENCES = new Set(["TypeName", "TypeSelect", "TypeProject"]);
const FUNCTION_LITERALS = new Set(["Lambda", "PlaceholderLambda", "Cases", "Eta"]);
/** The methods that syntax calls without naming them. */
const IMPLIED = new Set(["apply", "update", "unapply", "unapplySeq", "map", "flatMap", "foreach", "withFilter"]);

/** Finds uses and overrides across the project. A file is parsed only if its text has the name. */
export class Usages {
  private readonly index: ProjectNames;
  private readonly meanings = new Map<string, Meanings>();
  private knownCallees: readonly Node[] | null = null;
  private knownSubclasses: Subclasses | null = null;

  constructor(private readonly types: Semantics) {
    this.index = new ProjectNames(types.project.files);
  }

  /** References to a symbol, import selectors and calls that do not name it included. */
  of(sym: Sym): Found<Node> {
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
    for (const node of this.implied(sym)) {
      const found =
        node.kind === "Init" || node.kind === "This" ? this.types.symbolOf(node) : this.types.impliedMemberOf(node);
      if (found === sym) certain.push(node);
      else if (found === undefined && this.mayImply(node, sym)) possible.push(node);
    }
    return { certain, possible };
  }

  /** The members of the project that override or implement a member, directly or not. */
  overriding(sym: Sym): Found<Sym> {
    const certain: Sym[] = [];
    const possible: Node[] = [];
    for (const node of sym.owner?.kind === "class" ? this.named(sym.name, null) : []) {
      const other = DEFINING.has(node.kind) ? this.types.definedBy(node) : undefined;
      const owner = other?.owner;
      if (other === undefined || other === sym || !owner?.isTemplate || other.isType !== sym.isType) continue;
      if (overriddenBy(other).includes(sym)) certain.push(other);
      else if (hasGaps(thisTypeOf(owner)) && !overriddenBy(sym).includes(other) && owner !== sym.owner)
        possible.push(node);
    }
    return { certain, possible };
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
      walk(file.syntax.root, (node) => {
        if (!FUNCTION_LITERALS.has(node.kind)) return;
        const cls = classOf(this.types.expectedTypeOf(node));
        if (cls !== null && classes.includes(cls)) found.push(node);
      });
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
      node.kind === "ImportSelector" ? undefined : this.types.symbolOf(node);
    return cached(this.meanings, `${sym.isType} ${name}`, () => new Meanings(uses(), resolve)).candidatesFor(sym);
  }

  private named(name: string, sym: Sym | null): Node[] {
    const names = isAssignmentOperator(`${name}=`) ? [name, `${name}=`] : [name];
    const file = sym?.isLocal && !sym.owner?.isTemplate ? sym.file : null;
    return names.flatMap((each) => (file === null ? this.index.nodesNamed(each) : nodesNamed(file.syntax, each)));
  }

  /** The nodes that may call a method without its name. */
  private implied(sym: Sym): readonly Node[] {
    const { name, kind } = sym;
    if (name === CONSTRUCTOR) return [...this.nodesOfKind("Init"), ...this.callees];
    if (kind !== "method" || !(IMPLIED.has(name) || name.endsWith("_="))) return [];
    if (name.endsWith("_=")) return this.nodesOfKind("Assign");
    if (name === "update") return this.callees.filter(({ parent }) => parent?.parent?.kind === "Assign");
    if (name === "apply") return this.callees.filter((callee) => mayTakeArguments(sym, callee));
    return name.startsWith("unapply") ? this.nodesOfKind("PatExtract", "PatInfix") : this.nodesOfKind("Generator");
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

/** Whether the number of arguments after a callee could suit a method. Any number can be passed as one tuple. */
function mayTakeArguments(method: Sym, { parent }: Node): boolean {
  const [clause] = clausesOf(method.shape);
  if (parent?.kind !== "Apply" || clause?.mode !== "plain" || isVarargs(clause) || method.is(Flag.Extension))
    return true;
  const required = clause.params.filter((param) => !param.is(Flag.HasDefault)).length;
  const count = parent.args.values.length;
  return (clause.params.length > 0 && required <= 1) || (count >= required && count <= clause.params.length);
}
