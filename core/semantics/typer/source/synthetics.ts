import { Flag } from "../../../classpath/declarations";
import type { ClassDef, EnumCases, Name, TypeNode } from "../../../syntax";
import { hasSourceFeature } from "../../../syntax/source-features";
import { signaturesMatch } from "../../model/members";
import { Sym, symbolWithInfo, varianceOf, type SymbolTable } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import { NONE, UNKNOWN, argumentType, junction, ownPrefix, ownType, ref, refsTo, type Type } from "../../model/types";
import { classOf } from "../../model/views";
import type { Typer } from "../typer";
import type { SourceClause } from "./parameters";
import { isEnumCase } from "./scopes";

const KEPT_FLAGS = Flag.Private | Flag.Protected | Flag.Local | Flag.Implicit | Flag.Given;

/** The members that the compiler adds for case classes, enums, implicit classes and `derives`. */
export class Synthetics {
  constructor(private readonly t: Typer) {}

  /** The method that builds an implicit class or a given with parameters. */
  factory(cls: Sym, owner: Sym): Sym {
    const sym = this.method(cls.name, owner, cls, () =>
      this.generic(cls, this.t.templates.parameterClauses(cls), ownType(cls)),
    );
    sym.flags |= cls.flags & KEPT_FLAGS;
    sym.within = cls.within;
    return sym;
  }

  /** The companion of a class that needs one and has none written. */
  companion(cls: Sym): Sym | null {
    const { node } = cls;
    if (node?.kind !== "ClassDef" || !(cls.is(Flag.Case | Flag.Enum) || node.template.derives.length > 0)) return null;
    const sym = this.symbol("object", cls.name, cls.owner, cls);
    sym.flags |= cls.flags & (Flag.Private | Flag.Protected);
    sym.within = cls.within;
    sym.completer = {
      parents: () => [this.companionFunction(cls) ?? this.t.std.anyRef],
      declare: (table) => {
        this.declareEnumCases(sym, table);
        this.t.namer.pairCompanions(table);
        this.declareMembers(sym, table);
      },
    };
    return sym;
  }

  /** In Scala 2 the unwritten companion of a simple case class is a function. */
  private companionFunction(cls: Sym): Type | null {
    if (cls.file !== null && hasSourceFeature(cls.file.module, "case-companion-function")) return null;
    const clauses = this.t.templates.constructorClauses(cls);
    if (cls.language !== "scala2" || cls.is(Flag.Abstract) || cls.typeParams.length > 0 || clauses.length !== 1)
      return null;
    const params = clauses[0].syms.map(({ info }) => (info.kind === "repeated" ? this.t.std.seqOf(info.type) : info));
    return params.length > 22 ? null : this.t.std.functionOf(params, ownType(cls));
  }

  declareEnumCases(companion: Sym, table: SymbolTable): void {
    const node = this.t.companionOf(companion)?.node;
    if (node?.kind !== "ClassDef" || node.keyword !== "enum") return;
    for (const each of node.template.body?.statements ?? NONE)
      if (isEnumCase(each)) this.t.namer.define(each, companion, table);
  }

  enumValue(node: ClassDef | EnumCases, name: Name, owner: Sym): Sym {
    const info = (): Type => {
      const parents = node.kind === "ClassDef" ? node.template.parents : NONE;
      if (parents.length > 0)
        return junction(
          "and",
          parents.map((init) => this.t.templates.parentType(init)),
        );
      const cls = this.t.companionOf(owner);
      if (cls === null) return UNKNOWN;
      return ref(
        ownPrefix(cls),
        cls,
        cls.typeParams.map((param) => (varianceOf(param) > 0 ? param.bounds.lower : param.bounds.upper)),
      );
    };
    const flags = Flag.Enum | Flag.Case | Flag.Final;
    return this.t.namer.create(
      { kind: "value", name: name.value, owner, node, nameNode: name, modifiers: node.modifiers, flags },
      { info },
    );
  }

  declareMembers(owner: Sym, table: SymbolTable): void {
    const cls = owner.kind === "class" ? owner : this.t.companionOf(owner);
    if (cls?.node?.kind !== "ClassDef" || cls.kind !== "class") return;
    const add = (name: string, info: () => Type): void => {
      const sym = this.method(name, owner, cls, info);
      if (!table.get(name, false).some((written) => name !== "apply" || signaturesMatch(written.shape, sym.info)))
        table.add(sym);
    };
    if (owner === cls) return this.declareInstanceMembers(cls, add);
    const { std, templates } = this.t;
    if (cls.is(Flag.Case)) {
      if (!cls.is(Flag.Abstract))
        add("apply", () => this.generic(cls, templates.constructorClauses(cls), ownType(cls)));
      add("unapply", () => this.generic(cls, [unary(ownType(cls))], this.unapplyResult(cls)));
    } else if (cls.is(Flag.Enum)) {
      const instance = (): Type =>
        ref(
          ownPrefix(cls),
          cls,
          cls.typeParams.map((param) => param.bounds),
        );
      add("values", () => applyType(std.type("scala.Array"), [instance()]));
      add("valueOf", () => this.t.signatures.signature([unary(std.string)], instance()));
      add("fromOrdinal", () => this.t.signatures.signature([unary(std.int)], instance()));
    }
    for (const typeClass of cls.node.template.derives) table.add(this.derived(cls, typeClass, owner));
  }

  private declareInstanceMembers(cls: Sym, add: (name: string, info: () => Type) => void): void {
    if (!cls.is(Flag.Case)) return;
    const [first, ...rest] = this.t.templates.constructorClauses(cls);
    add("copy", () => {
      const syms = first.syms.map((field) =>
        Object.assign(this.symbol("param", field.name, null, field), { flags: Flag.HasDefault, info: field.info }),
      );
      return this.generic(cls, [{ ...first, syms }, ...rest], ownType(cls));
    });
    if (cls.language === "scala3") first.syms.forEach((field, i) => add(`_${i + 1}`, () => field.info));
  }

  private unapplyResult(cls: Sym): Type {
    const { std, templates } = this.t;
    if (cls.language === "scala3") return ownType(cls);
    const fields = templates
      .constructorClauses(cls)[0]
      .syms.map(({ info }) => (info.kind === "repeated" ? std.seqOf(info.type) : argumentType(info)));
    return fields.length === 0
      ? std.boolean
      : applyType(std.type("scala.Option"), [fields.length === 1 ? fields[0] : std.tupleOf(fields)]);
  }

  private derived(cls: Sym, node: TypeNode, owner: Sym): Sym {
    const name = node.kind === "TypeName" ? node.name : node.kind === "TypeSelect" ? node.name.value : "";
    const sym = this.method(`derived$${name}`, owner, cls, () => {
      const typeClass = this.t.typeTrees.typeOf(node);
      const params = classOf(typeClass)?.typeParams ?? NONE;
      if (params.length === 1 && params[0].typeParams.length > 0)
        return applyType(typeClass, [ref(ownPrefix(cls), cls)]);
      const of = (type: Type): Type =>
        applyType(
          typeClass,
          params.map(() => type),
        );
      const syms = refsTo(cls.typeParams).map((param) => symbolWithInfo("param", "x", null, of(param), Flag.Given));
      return this.generic(cls, syms.length === 0 ? [] : [{ mode: "using", syms, node: null }], of(ownType(cls)));
    });
    sym.flags |= Flag.Given;
    return sym;
  }

  /** A signature with the class's type parameters in front. */
  private generic(cls: Sym, clauses: readonly SourceClause[], result: Type): Type {
    return this.t.signatures.signature([{ mode: "types", syms: cls.typeParams, node: null }, ...clauses], result);
  }

  private method(name: string, owner: Sym, origin: Sym, info: () => Type): Sym {
    const sym = this.symbol("method", name, owner, origin);
    sym.completer = { info };
    return sym;
  }

  private symbol(kind: Sym["kind"], name: string, owner: Sym | null, { node, nameNode, file, language }: Sym): Sym {
    return Object.assign(new Sym(kind, name, owner, Flag.Synthetic), { node, nameNode, file, language });
  }
}

function unary(type: Type): SourceClause {
  return { mode: "plain", syms: [symbolWithInfo("param", "x", null, type)], node: null };
}
