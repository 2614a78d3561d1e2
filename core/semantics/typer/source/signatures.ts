import { Flag } from "../../../classpath/declarations";
import {
  isRightAssociative,
  type DefDef,
  type Expr,
  type Modifiers,
  type TypeDef,
  type TypeNode,
  type ValDef,
} from "../../../syntax";
import { hasSourceFeature } from "../../../syntax/source-features";
import { infoOf, member, overriddenBy, type Member } from "../../model/members";
import { CONSTRUCTOR, copyParam, type Completer, type Sym } from "../../model/symbols";
import { isTooLarge, substitute } from "../../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  UNKNOWN,
  WILD,
  alias,
  bounds,
  isMethodic,
  lambda,
  methodType,
  ownType,
  polyType,
  refsTo,
  singleton,
  thisTypeOf,
  type Bounds,
  type Type,
} from "../../model/types";
import { asSeenFrom, classOf, widen } from "../../model/views";
import type { Typer } from "../typer";
import type { SourceClause } from "./parameters";

/** The types of source values, methods and type members, declared or inferred. */
export class Signatures {
  constructor(private readonly t: Typer) {}

  method(sym: Sym, node: DefDef): Completer {
    const { typeTrees, std } = this.t;
    const withResult = (result: Type): Type => this.signature(this.clausesOf(node), result);
    if (sym.name === CONSTRUCTOR) return { info: () => withResult(sym.owner === null ? UNKNOWN : ownType(sym.owner)) };
    const { type, rhs } = node;
    if (type !== null) return { info: () => withResult(typeTrees.typeOf(type)) };
    if (rhs === null || node.procedure) return { info: () => withResult(std.unit) };
    return { shape: () => withResult(UNKNOWN), info: () => withResult(this.inferred(sym, rhs, this.clausesOf(node))) };
  }

  /** An extension's clauses come first. A right-associative one takes its right operand first, as the compiler has it. */
  private clausesOf(node: DefDef): readonly SourceClause[] {
    const { parameters } = this.t.namer;
    const own = parameters.signatureOf(node).clauses;
    const extension = node.parent?.parent;
    if (extension?.kind !== "Extension") return own;
    const shared = parameters.signatureOf(extension).clauses;
    const isPlain = ({ mode }: SourceClause): boolean => mode === "plain";
    const [receiver, operand] = [shared.findIndex(isPlain), own.findIndex(isPlain)];
    const isSwapped = isRightAssociative(node.name.value) && receiver >= 0 && operand >= 0;
    const merged = isSwapped
      ? [
          ...shared.slice(0, receiver),
          ...own.slice(0, operand + 1),
          ...shared.slice(receiver),
          ...own.slice(operand + 1),
        ]
      : [...shared, ...own];
    return parameters.withEvidenceLast(merged, node);
  }

  /** The signature binds copies of the type parameters, so that a recursive call cannot capture the body's own. */
  signature(clauses: readonly SourceClause[], result: Type): Type {
    return clauses.reduceRight((inner: Type, { mode, syms }): Type => {
      if (mode !== "types")
        return methodType(
          mode,
          syms,
          syms.map(({ info }) => info),
          inner,
        );
      const copies = syms.map(copyParam);
      const rename = (type: Type): Type => substitute(type, syms, refsTo(copies));
      return polyType(
        copies,
        syms.map((param) => rename(param.bounds) as Bounds),
        rename(inner),
      );
    }, result);
  }

  valueType(sym: Sym, { type, rhs }: ValDef): Type {
    if (type !== null) return this.t.typeTrees.typeOf(type);
    return rhs === null ? UNKNOWN : this.inferred(sym, rhs, NONE);
  }

  /** With no type written, Scala 3 gives an override the type that it inherits; Scala 2 only expects that type. */
  private inferred(sym: Sym, rhs: Expr, clauses: readonly SourceClause[]): Type {
    const inherited = this.inheritedResult(sym, clauses);
    const isConstant = sym.kind === "value" && sym.is(Flag.Final | Flag.Inline) && !sym.is(Flag.Mutable);
    const inherits =
      sym.language === "scala3" || (sym.file !== null && hasSourceFeature(sym.file.module, "infer-override"));
    if (inherited !== null && inherits && !isConstant) return inherited;
    const type = this.t.roots.typeRoot(rhs, inherited ?? WILD);
    if (isConstant && type.kind === "constant") return type;
    if (isTooLarge(type)) return UNKNOWN;
    return inherited?.kind === "this" ? inherited : widen(type);
  }

  /** A method as a call in its own body sees it, while its result is inferred: with the result that it inherits. */
  whileInferring(found: Member): Member {
    const { sym, prefix } = found;
    if (sym.node?.kind !== "DefDef" || sym.node.type !== null) return found;
    const clauses = this.clausesOf(sym.node);
    const info = this.signature(clauses, this.inheritedResult(sym, clauses) ?? UNKNOWN);
    return { sym, prefix, refined: asSeenFrom(info, prefix, sym.owner) };
  }

  /** What the body of a definition must conform to. */
  expectedOfBody(sym: Sym | undefined, node: DefDef | ValDef): Type {
    if (node.type !== null) return this.t.typeTrees.typeOf(node.type);
    if (node.kind === "DefDef" && (node.procedure || sym?.name === CONSTRUCTOR)) return this.t.std.unit;
    return (sym && this.inheritedResult(sym, node.kind === "DefDef" ? this.clausesOf(node) : NONE)) ?? WILD;
  }

  private inheritedResult(sym: Sym, clauses: readonly SourceClause[]): Type | null {
    const { owner } = sym;
    if (owner === null || !owner.isTemplate) return null;
    const results = this.overridden(sym).map((other) => {
      let type = infoOf(member(other, thisTypeOf(owner)));
      for (const { mode, syms } of clauses) {
        if (!isMethodic(type)) break;
        type = substitute(
          type.result,
          type.params,
          mode === "types" ? refsTo(syms) : syms.map((param) => singleton(null, param)),
        );
      }
      return isMethodic(type) ? type.result : type;
    });
    return results.length === 0 ? null : this.t.joins.meet(results);
  }

  private overridden(sym: Sym): readonly Sym[] {
    return overriddenBy(sym).filter((other) => !other.isInferring);
  }

  type(sym: Sym, node: TypeDef): Completer {
    const { namer, typeTrees } = this.t;
    const { rhs } = node;
    const typeParams = (): readonly Sym[] => namer.parameters.typeParamsOf(node);
    const limits = (): Type => this.bounds(node, sym.typeParams);
    if (rhs === null) return { typeParams, info: limits };
    const target = (): Type => lambda(sym.typeParams, typeTrees.typeOf(rhs));
    return sym.is(Flag.Opaque)
      ? { typeParams, info: limits, opaqueAlias: target }
      : { typeParams, info: () => alias(target()) };
  }

  bounds({ lower, upper }: { lower: TypeNode | null; upper: TypeNode | null }, typeParams: readonly Sym[]): Bounds {
    const bound = (node: TypeNode | null, extreme: Type): Type => {
      const type = node === null ? extreme : this.t.typeTrees.typeOf(node);
      return type === extreme ? type : lambda(typeParams, type);
    };
    return bounds(bound(lower, NOTHING), bound(upper, ANY));
  }

  annotationNames(modifiers: Modifiers): string[] {
    return modifiers.flatMap(
      (each) => (each.kind === "Annotation" && classOf(this.t.typeTrees.typeOf(each.init.type))?.fullName) || [],
    );
  }
}
