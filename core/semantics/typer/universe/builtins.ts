import { Flag } from "../../../classpath/declarations";
import { cached } from "../../../util/memo";
import { Sym, symbolWithInfo, type SymbolTable } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  NULL,
  UNBOUNDED,
  alias,
  bounds,
  junction,
  lambda,
  methodType,
  polyType,
  ref,
  refsTo,
  thisTypeOf,
  type Type,
} from "../../model/types";
import type { Universe } from "./universe";

const ATOMS = new Map([
  ["Any", ANY],
  ["Nothing", NOTHING],
  ["Null", NULL],
]);

/**
 * The types and members that no class file has, because the compiler makes them. They outlive a typer, so their
 * completers must not hold on to its `std`.
 */
export class Builtins {
  private readonly known = new Map<string, Sym | null>();

  constructor(private readonly universe: Universe) {}

  /** The built-in member of the package `scala` with this name, if there is one. */
  named(scala: Sym, name: string): Sym | null {
    return cached(this.known, name, () => this.create(scala, name));
  }

  private create(scala: Sym, name: string): Sym | null {
    const atom = ATOMS.get(name);
    if (atom !== undefined) {
      const cls = new Sym("class", name, scala, Flag.Abstract);
      cls.atom = atom;
      if (atom === ANY) cls.completer = { declare: (table) => this.declareAny(cls, table) };
      return cls;
    }
    switch (name) {
      case "AnyRef":
        return this.typeAlias(name, scala, () => this.universe.std.type("java.lang.Object"));
      case "AnyKind":
      case "Matchable":
        return this.typeAlias(name, scala, () => ANY);
      case "Singleton": {
        const cls = new Sym("class", name, scala, Flag.Trait);
        cls.completer = { parents: () => [this.anyAsParent] };
        return cls;
      }
      case "&":
      case "|": {
        const params = ["A", "B"].map((param) => typeParam(param, null, Flag.Covariant));
        return this.typeAlias(name, scala, () => lambda(params, junction(name === "&" ? "and" : "or", refsTo(params))));
      }
    }
    const [, context, arity] = /^(Context)?Function(\d{1,3})$/.exec(name) ?? [];
    if (arity === undefined || (context === undefined && Number(arity) <= 22)) return null;
    return this.functionClass(name, scala, Number(arity), context !== undefined);
  }

  /** A class's parents, with `Any` as a class rather than a constant, so that its members are inherited. */
  completeParents(cls: Sym, declared: readonly Type[]): readonly Type[] {
    const parents = declared.map((parent) => (parent === ANY ? this.anyAsParent : parent));
    if (parents.length === 0)
      return [cls === this.universe.std.objectClass ? this.anyAsParent : this.universe.std.anyRef];
    if (this.universe.usesScala3 && cls.kind === "class" && /^scala\.Tuple\d+$/.test(cls.fullName)) {
      const cons = (tail: Type, head: Type): Type => applyType(this.universe.std.type("scala.*:"), [head, tail]);
      return [...parents, refsTo(cls.typeParams).reduceRight(cons, this.universe.std.type("scala.EmptyTuple"))];
    }
    return parents;
  }

  /** Scala 3 reads the methods that `Object` shares with `Any` as `Any`'s. */
  isLeftToAny(cls: Sym, name: string): boolean {
    return (
      cls.name === "Object" &&
      this.universe.usesScala3 &&
      cls === this.universe.std.objectClass &&
      this.universe.std.anyClass.declarations.get(name, false).length > 0
    );
  }

  completeMembers(cls: Sym, table: SymbolTable): void {
    if (cls.kind !== "class" || (cls.name !== "Object" && cls.name !== "String")) return;
    const { universe } = this;
    if (cls.fullName === "java.lang.String") table.add(method(cls, "+", () => unary(ANY, universe.std.string)));
    if (cls !== universe.std.objectClass) return;
    for (const name of ["eq", "ne"])
      table.add(method(cls, name, () => unary(universe.std.anyRef, universe.std.boolean)));
    table.add(method(cls, "synchronized", () => generic((param) => unary(param, param))));
  }

  private get anyAsParent(): Type {
    return { kind: "ref", prefix: null, sym: this.universe.std.anyClass, args: NONE };
  }

  private declareAny(cls: Sym, table: SymbolTable): void {
    const { universe } = this;
    const nullary = (result: Type): Type => methodType("plain", NONE, NONE, result);
    for (const name of ["==", "!="]) table.add(method(cls, name, () => unary(ANY, universe.std.boolean)));
    table.add(method(cls, "##", () => universe.std.int));
    table.add(method(cls, "isInstanceOf", () => generic(() => universe.std.boolean)));
    table.add(method(cls, "asInstanceOf", () => generic((param) => param)));
    const fromJava = [
      method(cls, "equals", () => unary(ANY, universe.std.boolean)),
      method(cls, "hashCode", () => nullary(universe.std.int)),
      method(cls, "toString", () => nullary(universe.std.string)),
      method(cls, "getClass", () =>
        nullary(applyType(universe.std.type("java.lang.Class"), [bounds(NOTHING, thisTypeOf(cls))])),
      ),
    ];
    for (const sym of fromJava) table.add(sym).language = "java";
  }

  private typeAlias(name: string, owner: Sym, target: () => Type): Sym {
    const sym = new Sym("type", name, owner);
    sym.completer = { info: () => alias(target()) };
    return sym;
  }

  private functionClass(name: string, owner: Sym, arity: number, contextual: boolean): Sym {
    const cls = new Sym("class", name, owner, Flag.Trait);
    const params = Array.from({ length: arity }, (_, i) => typeParam(`T${i + 1}`, cls, Flag.Contravariant));
    const result = typeParam("R", cls, Flag.Covariant);
    const values = params.map((param, i) => symbolWithInfo("param", `v${i + 1}`, null, ref(null, param)));
    const apply = methodType(contextual ? "using" : "plain", values, refsTo(params), ref(null, result));
    cls.completer = {
      typeParams: () => [...params, result],
      parents: () => [this.universe.std.anyRef],
      declare: (table) => table.add(symbolWithInfo("method", "apply", cls, apply, Flag.Abstract)),
    };
    return cls;
  }
}

function typeParam(name: string, owner: Sym | null, flags = Flag.None): Sym {
  return symbolWithInfo("typeParam", name, owner, UNBOUNDED, flags);
}

function method(owner: Sym, name: string, info: () => Type): Sym {
  const sym = new Sym("method", name, owner);
  sym.language = "scala2";
  sym.completer = { info };
  return sym;
}

function unary(param: Type, result: Type): Type {
  return methodType("plain", [symbolWithInfo("param", "that", null, param)], [param], result);
}

function generic(signature: (param: Type) => Type): Type {
  const param = typeParam("T", null);
  return polyType([param], [UNBOUNDED], signature(ref(null, param)));
}
