import { type ArgumentList, type Call } from "../../../core/refactor";
import {
  argumentType,
  classOf,
  clausesOf,
  CONSTRUCTOR,
  derivesFrom,
  findMembers,
  Flag,
  hasGaps,
  isVarargs,
  type MethodType,
  nameOf,
  ownPrefix,
  type ProjectFile,
  ref,
  type Semantics,
  type Sym,
  type Type,
  widen,
  WILD,
} from "../../../core/semantics";
import { ancestors, type Expr, type Node, sourceOf, type Statement, nodesOfKind } from "../../../core/syntax";
import { type Signature } from "./signatures";

/** Tells which signatures a call may pass arguments to by hand, where the typer could not follow it. */
export class Suspects {
  private readonly byName = new Map<string, Signature[]>();
  /** Those that a call can reach without a name: `apply` methods, and classes through their companions. */
  private readonly unnamed: readonly Signature[];
  private readonly fewestUnnamedLists: number;
  /** For each name that an import or export introduces, the names that it may stand for. */
  private readonly renames = new Map<string, Set<string>>();

  constructor(
    signatures: readonly Signature[],
    private readonly types: Semantics,
  ) {
    for (const signature of signatures) {
      for (const name of namesOf(signature)) this.byName.set(name, [...(this.byName.get(name) ?? []), signature]);
    }
    this.unnamed = signatures.filter(({ method }) => method.name === "apply" || method.name === CONSTRUCTOR);
    this.fewestUnnamedLists = this.unnamed.reduce((fewest, each) => Math.min(fewest, fewestListsOf(each)), Infinity);
  }

  /** The files of the project that can hold such a call. It notes what they rename. */
  reachedFrom(files: readonly ProjectFile[]): ProjectFile[] {
    const reached = new Set<ProjectFile>();
    for (let known = -1; known < this.renames.size;) {
      known = this.renames.size;
      const names = [...this.byName.keys(), ...this.renames.keys()];
      for (const file of files) {
        if (reached.has(file) || !(this.unnamed.length > 0 || names.some((name) => file.text.includes(name)))) continue;
        reached.add(file);
        this.noteRenames(file);
      }
    }
    return [...reached];
  }

  /** The signatures that a file names. */
  namedIn(file: ProjectFile): Signature[] {
    return [...file.syntax.tokens.names()].flatMap((name) => this.byName.get(name) ?? []);
  }

  /** Whether it is worth typing a call, to judge by its syntax. */
  hasAnyFor({ head, lists, usingLists }: Call): boolean {
    const count = usingLists.length > 0 ? Infinity : lists.length;
    return count >= this.fewestUnnamedLists || this.named(head).some((signature) => count >= fewestListsOf(signature));
  }

  of(chain: Call): Signature[] {
    const { head, lists } = chain;
    const firstLost = lists.findIndex(({ node }) => this.types.bindingOf(node) === undefined);
    if (firstLost < 0) return [];
    const found = this.named(head).filter(
      (signature) =>
        this.mayName(head, signature) && startsOf(signature).some((skip) => this.fits(signature, lists, skip)),
    );
    for (const signature of head.kind === "Init" || head.kind === "This" ? this.unnamed : []) {
      if (this.mayConstruct(head, signature) && this.fits(signature, lists, 0)) found.push(signature);
    }
    lists.forEach(({ receiver }, index) => {
      if (receiver === null || this.goesToMethod(head, index) || index < firstLost - 1) return;
      const isCalled = (signature: Signature): boolean =>
        this.mayApply(receiver, signature) &&
        this.fits(signature, lists.slice(index), signature.method.is(Flag.Extension) ? 1 : 0);
      found.push(...this.unnamed.filter(isCalled));
    });
    return found.filter((signature) => isVisible(signature, head));
  }

  private noteRenames({ syntax }: ProjectFile): void {
    for (const node of nodesOfKind(syntax.root, "ImportSelector")) {
      if (node.name === null || node.rename === null) continue;
      const { value } = node.rename;
      if (value !== "_") this.renames.set(value, (this.renames.get(value) ?? new Set()).add(node.name.value));
    }
  }

  private spellings(node: Node): string[] {
    const name = nameOf(node);
    return name === null ? [] : [name, ...(this.renames.get(name) ?? [])];
  }

  private named(head: Node): Signature[] {
    return this.spellings(head).flatMap((name) => (name === "apply" ? [] : (this.byName.get(name) ?? [])));
  }

  private mayName(head: Node, signature: Signature): boolean {
    return this.meaningsOf(head)?.some((sym) => standsFor(sym, signature)) ?? true;
  }

  private meaningsOf(head: Node): readonly Sym[] | undefined {
    const sym = this.types.symbolOf(head);
    return sym === undefined ? this.types.alternativesOf(head) : [sym];
  }

  /** Whether the list at this index belongs to the method that is named, whichever overload that is. */
  private goesToMethod(head: Node, index: number): boolean {
    const plainLists = (sym: Sym): number =>
      sym.kind === "method" ? clausesOf(sym.shape).filter(({ mode }) => mode !== "using").length : 0;
    const receivers = (sym: Sym): number => (sym.is(Flag.Extension) ? 1 : 0);
    return (
      nameOf(head) !== "apply" &&
      (this.meaningsOf(head)?.every((sym) => plainLists(sym) - receivers(sym) > index) ?? false)
    );
  }

  private mayConstruct(head: Node, { method }: Signature): boolean {
    if (method.name !== CONSTRUCTOR) return false;
    if (head.kind !== "Init") return [...ancestors(head)].some((node) => node === method.owner?.node);
    const cls = classOf(this.types.typeOf(head.type));
    if (cls !== null) return cls === method.owner;
    const type = head.type.kind === "TypeApplied" ? head.type.constructor : head.type;
    return this.spellings(type).includes(method.owner?.name ?? "");
  }

  /** Whether arguments after an expression may go to this `apply`, or to this class by way of its companion. */
  private mayApply(written: Expr, signature: Signature): boolean {
    const bare = written.kind === "TypeApply" ? written.fun : written;
    const receiver = bare.kind === "Select" && bare.name.value === "apply" ? bare.qualifier : bare;
    const { method } = signature;
    const known = nameOf(bare) === "apply" ? this.meaningsOf(bare) : undefined;
    if (known !== undefined) return known.some((sym) => standsFor(sym, signature));
    if (bare.kind === "Ident" && bare.name === "apply") return method.name === "apply" || !!method.owner?.is(Flag.Case);
    const type = this.types.typeOf(receiver);
    const own = findMembers(type, "apply", false);
    if (own.length > 0) return own.some(({ sym }) => standsFor(sym, signature));
    // An object is called by its name, or by an alias whose type we know.
    const isNamed = this.spellings(receiver).includes(method.owner?.name ?? "");
    if (method.name === CONSTRUCTOR) return isNamed;
    return method.owner?.kind === "class" || method.is(Flag.Extension) || (isNamed && hasGaps(type));
  }

  /** Whether the lists suit the signature, and the one that would be implicit is not known to go elsewhere. */
  private fits({ leading, list }: Signature, lists: readonly ArgumentList[], skip: number): boolean {
    const expected = [...leading.slice(skip), list];
    const last = lists[expected.length - 1];
    if (last === undefined || this.types.bindingOf(last.node) !== undefined) return false;
    if (!expected.every((clause, index) => takes(clause, lists[index].values.length))) return false;
    const { values } = last;
    return (
      values.length > list.params.length || values.every((value, index) => this.mayPass(value, list.paramTypes[index]))
    );
  }

  /** False if the value's class cannot be the parameter's, even with a conversion. */
  private mayPass(value: Expr, param: Type): boolean {
    const { types } = this;
    const wanted = classOf(argumentType(param));
    if (wanted === null || wanted.atom !== null || value.kind === "Assign") return true;
    if (isFunctionLiteral(value) || types.etaExpansionOf(value) !== undefined)
      return hasGaps(param) || types.takesLambda(argumentType(param));
    const type = types.typeOf(value);
    const actual = classOf(type);
    if (actual === null || actual.atom !== null || hasGaps(type) || derivesFrom(actual, wanted)) return true;
    if (wanted.owner?.fullName === "scala" && types.std.numericRank(type) > 0) return true;
    const target = ref(
      ownPrefix(wanted),
      wanted,
      wanted.typeParams.map(() => WILD),
    );
    return types.searchImplicit(types.std.functionOf([widen(type)], target), value) !== "none";
  }
}

function isFunctionLiteral(value: Statement): boolean {
  if (value.kind === "Block") return value.statements.slice(-1).some(isFunctionLiteral);
  return value.kind === "Lambda" || value.kind === "PlaceholderLambda" || value.kind === "Cases";
}

function namesOf({ definition, method }: Signature): string[] {
  const cls = method.owner;
  if (definition.kind === "ClassDef") return [definition.name.value, ...(cls?.is(Flag.Case) ? ["copy"] : [])];
  return [definition.name.value === "this" ? (cls?.name ?? "") : definition.name.value];
}

/** How many of the leading lists a call may leave out: an extension's receiver can stand before the dot. */
function startsOf({ method }: Signature): number[] {
  return method.is(Flag.Extension) ? [0, 1] : [0];
}

/** How many lists a call writes if it passes the implicit arguments. */
function fewestListsOf(signature: Signature): number {
  return signature.leading.length + 1 - Math.max(...startsOf(signature));
}

/** Forwarders, and the members that the compiler makes for a class, stand for the definition that they come from. */
function standsFor(sym: Sym, signature: Signature): boolean {
  return sym.node === signature.definition || (sym.original !== null && standsFor(sym.original, signature));
}

function takes(clause: MethodType, count: number): boolean {
  const { params } = clause;
  if (isVarargs(clause) || params.length === 1) return true;
  return count <= params.length && count >= params.filter((param) => !param.is(Flag.HasDefault)).length;
}

function isVisible({ method, definition }: Signature, place: Node): boolean {
  const isNarrow = (method.is(Flag.Private) && method.within === null) || definition.parent?.kind === "Block";
  return !isNarrow || sourceOf(definition) === sourceOf(place);
}
