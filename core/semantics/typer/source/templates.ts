import { Flag } from "../../../classpath/declarations";
import type { Init, Template } from "../../../syntax";
import { CONSTRUCTOR, type Completer, type Sym, type SymbolTable } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import { NONE, ownPrefix, ownType, ref, refsTo, type Type } from "../../model/types";
import { classOf } from "../../model/views";
import type { Typer } from "../typer";
import type { SourceClause } from "./parameters";

/** The parents and members of source classes and objects. */
export class Templates {
  constructor(private readonly t: Typer) {}

  completer(cls: Sym, template: Template): Completer {
    return {
      typeParams: () => this.clauses(cls).find(({ mode }) => mode === "types")?.syms ?? NONE,
      parents: () => this.parents(cls, template),
      selfType: () => {
        const type = template.body?.self?.type;
        return type && cls.kind === "class" ? this.t.typeTrees.typeOf(type) : null;
      },
      declare: (table) => this.declare(cls, template, table),
    };
  }

  private clauses({ node }: Sym): readonly SourceClause[] {
    return node?.kind === "ClassDef" || node?.kind === "GivenDef"
      ? this.t.namer.parameters.signatureOf(node).clauses
      : NONE;
  }

  /** The primary constructor's parameter lists. One that is plain is always among them. */
  constructorClauses(cls: Sym): readonly SourceClause[] {
    const clauses = this.parameterClauses(cls);
    const empty: SourceClause = { mode: "plain", syms: NONE, node: null };
    if (clauses.some(({ mode }) => mode === "plain")) return clauses;
    return clauses[0]?.mode === "using" ? [...clauses, empty] : [empty, ...clauses];
  }

  parameterClauses(cls: Sym): readonly SourceClause[] {
    return this.clauses(cls).filter(({ mode }) => mode !== "types");
  }

  private parents(cls: Sym, template: Template): readonly Type[] {
    const { std, universe } = this.t;
    const parents = template.parents.map((init) => this.parentType(init));
    const enumClass =
      cls.is(Flag.Enum) && cls.is(Flag.Case) && cls.owner !== null ? this.t.companionOf(cls.owner) : null;
    if (enumClass !== null && parents.length === 0)
      parents.push(applyType(ref(ownPrefix(enumClass), enumClass), refsTo(cls.typeParams)));
    const first = parents.length === 0 ? null : classOf(parents[0]);
    const isUniversal = first === null ? parents.length > 0 : !first.is(Flag.Trait);
    if (!isUniversal) parents.unshift(std.anyRef);
    if (cls.is(Flag.Case)) parents.push(std.type("scala.Product"), std.type("java.io.Serializable"));
    else if (cls.is(Flag.Enum)) parents.push(std.type("scala.reflect.Enum"));
    return universe.builtins.completeParents(cls, cls === std.cls("scala.AnyVal") ? parents.slice(-1) : parents);
  }

  /** A parent with no type arguments written has them inferred from its constructor's arguments. */
  parentType(init: Init): Type {
    const type = this.t.typeTrees.typeOf(init.type);
    return type.kind === "ref" && type.args.length === 0 && type.sym.typeParams.length > 0
      ? this.t.roots.typeParent(init)
      : type;
  }

  private declare(cls: Sym, template: Template, table: SymbolTable): void {
    const { namer, signatures, synthetics } = this.t;
    const { node, nameNode } = cls;
    if (cls.kind === "class" && node !== null) {
      const modifiers = node.kind === "ClassDef" ? node.constructorModifiers : NONE;
      const info = (): Type => signatures.signature(this.constructorClauses(cls), ownType(cls));
      table.add(namer.create({ kind: "method", name: CONSTRUCTOR, owner: cls, node, nameNode, modifiers }, { info }));
    }
    for (const { syms } of this.parameterClauses(cls)) for (const sym of syms) table.add(sym);
    if (cls.kind === "object") synthetics.declareEnumCases(cls, table);
    namer.declare([...(template.early?.statements ?? NONE), ...(template.body?.statements ?? NONE)], cls, table);
    synthetics.declareMembers(cls, table);
  }
}
