import {
  Flag,
  type ClassDeclaration,
  type ClauseDeclaration,
  type Declaration,
  type TypeParamDeclaration,
  type TypeSig,
} from "../../../classpath/declarations";
import { cached } from "../../../util/memo";
import { findMembers, typeRefOf, type Member } from "../../model/members";
import { CONSTRUCTOR, Sym } from "../../model/symbols";
import { applyType, mapParts } from "../../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  UNKNOWN,
  alias,
  bounds,
  junction,
  lambda,
  methodType,
  ownType,
  polyType,
  ref,
  singleton,
  thisTypeOf,
  type Bounds,
  type Type,
} from "../../model/types";
import { packageOf } from "./packages";
import type { Universe } from "./universe";

/** The parameters that a signature can speak of, by id. */
interface Params {
  readonly syms: ReadonlyMap<number, Sym>;
  readonly outer: Params | null;
}

/** Makes symbols and types of what jars, Java sources and the shipped index declare. */
export class Library {
  private readonly loaded = new Map<Sym, Map<string, readonly Sym[]>>();

  constructor(private readonly universe: Universe) {}

  /** The top-level class and object of a name; null if they cannot be read. */
  load(pkg: Sym, name: string): readonly Sym[] | null {
    const found = this.universe.libraries.lookup(pkg.fullName, name);
    if (found === "unreadable") return null;
    if (found.length === 0) return NONE;
    const known = cached(this.loaded, pkg, () => new Map<string, readonly Sym[]>());
    return cached(known, name, () => found.map((declaration) => this.symbol(declaration, pkg, null)));
  }

  private symbol(declaration: Declaration, owner: Sym, params: Params | null): Sym {
    const sym = new Sym(declaration.kind, declaration.name, owner, declaration.flags);
    sym.within = declaration.within;
    const annotations = (): readonly string[] => declaration.annotations;
    switch (declaration.kind) {
      case "class":
      case "object":
        this.completeClass(sym, declaration, params);
        break;
      case "value":
        sym.completer = { annotations, info: () => this.type(declaration.type, sym, params) };
        break;
      case "method": {
        const result = sym.name === CONSTRUCTOR ? null : declaration.result;
        sym.completer = { annotations, info: () => this.method(declaration.clauses, result, sym, params) };
        break;
      }
      case "type": {
        const { syms, scope } = this.typeParams(declaration.typeParams, sym, params);
        const info = (): Type =>
          declaration.alias === null
            ? this.bounds(declaration, syms, sym, scope)
            : alias(lambda(syms, this.type(declaration.alias, sym, scope)));
        sym.completer = { annotations, info, typeParams: () => syms };
        if (declaration.alias === null) sym.flags |= Flag.Abstract;
      }
    }
    return sym;
  }

  private completeClass(cls: Sym, declaration: ClassDeclaration, outer: Params | null): void {
    cls.language = declaration.language;
    const { syms, scope } = this.typeParams(declaration.typeParams, cls, outer);
    cls.completer = {
      annotations: () => declaration.annotations,
      typeParams: () => syms,
      parents: () =>
        this.universe.builtins.completeParents(
          cls,
          declaration.parents.map((sig) => this.type(sig, cls, scope)),
        ),
      selfType: () =>
        cls.kind === "class" && declaration.selfType ? this.type(declaration.selfType, cls, scope) : null,
      declare: (table) => {
        for (const each of declaration.members) {
          if (!this.universe.builtins.isLeftToAny(cls, each.name)) table.add(this.symbol(each, cls, scope));
        }
        this.universe.builtins.completeMembers(cls, table);
      },
    };
  }

  private typeParams(
    declarations: readonly TypeParamDeclaration[],
    owner: Sym,
    outer: Params | null,
  ): { syms: readonly Sym[]; scope: Params | null } {
    if (declarations.length === 0) return { syms: [], scope: outer };
    const byId = new Map<number, Sym>();
    const scope = { syms: byId, outer };
    const syms = declarations.map((declaration) => {
      const sym = new Sym("typeParam", declaration.name, owner, declaration.flags);
      const inner = this.typeParams(declaration.params, sym, scope);
      sym.completer = {
        typeParams: () => inner.syms,
        info: () => this.bounds(declaration, inner.syms, sym, inner.scope),
      };
      byId.set(declaration.id, sym);
      return sym;
    });
    return { syms, scope };
  }

  private bounds(
    { lower, upper }: { lower: TypeSig | null; upper: TypeSig | null },
    typeParams: readonly Sym[],
    owner: Sym,
    params: Params | null,
  ): Bounds {
    const bound = (sig: TypeSig | null, extreme: Type): Type => {
      const type = sig === null ? extreme : this.openToAny(this.type(sig, owner, params), owner);
      return type === extreme ? type : lambda(typeParams, type);
    };
    return bounds(bound(lower, NOTHING), bound(upper, ANY));
  }

  private method(
    clauses: readonly ClauseDeclaration[],
    result: TypeSig | null,
    owner: Sym,
    outer: Params | null,
  ): Type {
    if (clauses.length === 0) return result === null ? ownType(owner.owner ?? owner) : this.type(result, owner, outer);
    const [clause, ...rest] = clauses;
    if (clause.kind === "types") {
      const { syms, scope } = this.typeParams(clause.params, owner, outer);
      return polyType(
        syms,
        syms.map((sym) => sym.bounds),
        this.method(rest, result, owner, scope),
      );
    }
    const byId = new Map<number, Sym>();
    const scope = { syms: byId, outer };
    const syms = clause.params.map(({ id, name, flags, type }) => {
      const sym = new Sym("param", name, owner, flags);
      sym.completer = { info: () => this.openToAny(this.type(type, owner, scope), owner) };
      byId.set(id, sym);
      return sym;
    });
    return methodType(
      clause.kind,
      syms,
      syms.map((sym) => sym.info),
      this.method(rest, result, owner, scope),
    );
  }

  /** Where Java takes an `Object`, Scala may pass any value. */
  private openToAny(type: Type, owner: Sym): Type {
    if (owner.language !== "java") return type;
    if (type.kind === "repeated") return mapParts(type, (element) => this.openToAny(element, owner));
    return type.kind === "ref" && type.sym === this.universe.std.objectClass ? ANY : type;
  }

  private type(sig: TypeSig, owner: Sym, params: Params | null): Type {
    const convert = (part: TypeSig): Type => this.type(part, owner, params);
    switch (sig.kind) {
      case "package":
        return thisTypeOf(this.universe.packageNamed(sig.name));
      case "this": {
        const cls = convert(sig.of);
        return cls.kind === "ref" ? thisTypeOf(cls.sym) : UNKNOWN;
      }
      case "typeRef": {
        const found = this.select(convert(sig.prefix), sig.name, true);
        return found === undefined ? UNKNOWN : typeRefOf(found);
      }
      case "termRef": {
        const found = this.select(convert(sig.prefix), sig.name, false);
        return found === undefined ? UNKNOWN : singleton(found.prefix, found.sym);
      }
      case "param":
        for (let scope = params; scope !== null; scope = scope.outer) {
          const sym = scope.syms.get(sig.id);
          if (sym !== undefined) return sym.isType ? ref(null, sym) : singleton(null, sym);
        }
        return UNKNOWN;
      case "applied":
        return applyType(convert(sig.constructor), sig.args.map(convert));
      case "wildcard":
        return this.bounds(sig, [], owner, params);
      case "and":
      case "or":
        return junction(sig.kind, sig.parts.map(convert));
      case "refined": {
        const members = sig.members
          .map((each) => this.symbol(each, owner, params))
          .map((sym) => ({ sym, info: sym.info }));
        return { kind: "refined", base: convert(sig.base), members };
      }
      case "lambda": {
        const { syms, scope } = this.typeParams(sig.params, new Sym("type", "<lambda>", owner), params);
        return lambda(syms, this.type(sig.body, owner, scope));
      }
      case "constant":
        return {
          kind: "constant",
          value: sig.value,
          underlying: this.universe.std.type(sig.of === "String" ? "java.lang.String" : `scala.${sig.of}`),
        };
      case "byName":
      case "repeated":
        return { kind: sig.kind, type: convert(sig.type) };
      case "unknown":
        return UNKNOWN;
    }
  }

  private select(prefix: Type, name: string, isType: boolean): Member | undefined {
    const pkg = packageOf(prefix);
    if (pkg !== null) return this.universe.select(pkg, name, isType);
    // A declared member is found without the parents, which may be what is being read.
    const holder =
      prefix.kind === "this" ? prefix.cls : prefix.kind === "singleton" && prefix.sym.isTemplate ? prefix.sym : null;
    const declared = holder?.declarations.get(name, isType).find((sym) => sym.kind !== "method");
    if (declared !== undefined) return { sym: declared, prefix, refined: null };
    const found = findMembers(prefix, name, isType);
    return found.find(({ sym }) => sym.kind !== "method") ?? found[0];
  }
}
