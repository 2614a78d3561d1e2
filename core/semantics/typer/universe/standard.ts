import { typeRefOf } from "../../model/members";
import { Sym } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import { UNKNOWN, singleton, type Ref, type Type } from "../../model/types";
import { baseType, classOf, classView, dealias } from "../../model/views";
import type { Packages } from "./packages";

const NUMERIC_RANKS = new Map([
  ["Byte", 1],
  ["Short", 2],
  ["Char", 2],
  ["Int", 3],
  ["Long", 4],
  ["Float", 5],
  ["Double", 6],
]);

export interface FunctionParts {
  readonly params: readonly Type[];
  readonly result: Type;
  readonly contextual: boolean;
}

/** The standard classes that the language itself speaks of. */
export class Standard {
  private readonly types = new Map<string, Type>();
  private readonly classes = new Map<string, Sym>();

  constructor(
    private readonly packages: Packages,
    private readonly scala: Sym,
  ) {}

  /** The top-level type of that dotted name, or unknown. */
  type(fullName: string): Type {
    let type = this.types.get(fullName);
    if (type === undefined) {
      const [pkg, name] = this.split(fullName);
      const found = this.packages.members(pkg, name, true, null)?.[0];
      this.types.set(fullName, (type = found === undefined ? UNKNOWN : typeRefOf(found)));
    }
    return type;
  }

  /** The top-level class of that dotted name. If it is missing, one that nothing derives from. */
  cls(fullName: string): Sym {
    let cls = this.classes.get(fullName);
    if (cls === undefined) {
      const [pkg, name] = this.split(fullName);
      cls = this.packages.classesNamed(pkg, name)?.find((sym) => sym.isType) ?? new Sym("class", name, pkg);
      this.classes.set(fullName, cls);
    }
    return cls;
  }

  /** The type of the top-level object of that dotted name, or unknown. */
  object(fullName: string): Type {
    const [pkg, name] = this.split(fullName);
    const sym = this.packages.classesNamed(pkg, name)?.find((each) => !each.isType);
    return sym === undefined ? UNKNOWN : singleton(null, sym);
  }

  get anyClass(): Sym {
    return this.cls("scala.Any");
  }
  get objectClass(): Sym {
    return this.cls("java.lang.Object");
  }
  get anyRef(): Type {
    return this.type("java.lang.Object");
  }
  get string(): Type {
    return this.type("java.lang.String");
  }
  get boolean(): Type {
    return this.type("scala.Boolean");
  }
  get int(): Type {
    return this.type("scala.Int");
  }
  get unit(): Type {
    return this.type("scala.Unit");
  }

  isUnit(type: Type): boolean {
    const view = dealias(type);
    return view.kind === "ref" && view.sym === this.cls("scala.Unit");
  }

  /** The type of a repeated parameter's value, which is immutable from 2.13 on. */
  seqOf(element: Type): Type {
    return dealias(applyType(this.type("scala.Seq"), [element]));
  }

  tupleOf(elements: readonly Type[]): Type {
    return applyType(this.type(`scala.Tuple${elements.length}`), elements);
  }

  functionOf(params: readonly Type[], result: Type, contextual = false): Type {
    return applyType(this.type(`scala.${contextual ? "Context" : ""}Function${params.length}`), [...params, result]);
  }

  /** The parts of a type that is itself a function type, not of one that only extends it. */
  functionParts(type: Type): FunctionParts | null {
    let view = dealias(type);
    while (view.kind === "refined") view = dealias(view.base);
    if (view.kind !== "ref" || view.sym.owner !== this.scala || view.args.length === 0) return null;
    const contextual = view.sym.name.startsWith("ContextFunction");
    if (!contextual && !view.sym.name.startsWith("Function")) return null;
    return { params: view.args.slice(0, -1), result: view.args[view.args.length - 1], contextual };
  }

  tupleElements(type: Type): readonly Type[] | null {
    const view = classView(type);
    if (view.kind !== "ref" || view.sym.owner !== this.scala) return null;
    if (view.sym.name === "EmptyTuple") return [];
    if (view.sym.name !== "*:") return /^Tuple\d+$/.test(view.sym.name) ? view.args : null;
    const tail = view.args.length === 2 ? this.tupleElements(view.args[1]) : null;
    return tail && [view.args[0], ...tail];
  }

  /** The type as an instance of the named top-level class. */
  as(type: Type, fullName: string): Ref | null {
    return baseType(type, this.cls(fullName));
  }

  isNumeric(cls: Sym | null): boolean {
    return cls !== null && cls.owner === this.scala && cls.kind === "class" && NUMERIC_RANKS.has(cls.name);
  }

  /** Numbers widen to those of a higher rank. Other types have rank 0. */
  numericRank(type: Type): number {
    const cls = classOf(type);
    return cls !== null && this.isNumeric(cls) ? (NUMERIC_RANKS.get(cls.name) ?? 0) : 0;
  }

  private split(fullName: string): [Sym, string] {
    const dot = fullName.lastIndexOf(".");
    return [this.packages.named(fullName.slice(0, dot)), fullName.slice(dot + 1)];
  }
}
