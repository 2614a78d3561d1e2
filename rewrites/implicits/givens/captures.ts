import {
  Flag,
  classesOf,
  finalResult,
  isPlainData,
  nodesNamed,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { ancestors, isExpr, isPartOf, sourceOf, walk, type Expr, type Node } from "../../../core/syntax";
import { derivesFromClass } from "../shared/classes";
import { witnessesOf } from "../shared/witnesses";
import type { Passes } from "./passes";

/**
 * A `val` holds its result. A given is lazy, so whatever holds it also holds what its body reads. That shows when the
 * holder is serialized: an instance of a serializable class, or a closure that is sent somewhere.
 */
export class Captures {
  constructor(
    private readonly types: Semantics,
    private readonly passes: Passes,
  ) {}

  /** Whether putting a value's body off could make its holder fail to serialize. */
  wouldKeepInputs(sym: Sym, body: Expr): boolean {
    const { owner } = sym;
    // Another name for a parameter or a local holds just that, either way.
    const aliased = body.kind === "Ident" ? this.types.symbolOf(body) : undefined;
    if (aliased && aliased.kind !== "method" && (!aliased.owner?.isTemplate || isBareParameter(aliased))) return false;
    if (owner?.isTemplate) return this.isSerialized(owner) && this.inputsOf(body).some((it) => this.isNewTo(owner, it));
    return (
      [sym.info, this.types.typeOf(body)].some((type) => this.mayBeSerializable(type)) &&
      this.inputsOf(body).length > 0 &&
      this.isUsedInClosure(sym)
    );
  }

  /** Whether a method that becomes a lazy value could make its holder fail to serialize. Null stands for a conversion. */
  wouldKeepResult(sym: Sym, type: Type | null): boolean {
    if (type !== null && (isPlainData(type, this.types) || classesOf(finalResult(type)).some(isSerializable)))
      return false;
    return sym.owner?.isTemplate ? this.isSerialized(sym.owner) : this.isUsedInClosure(sym);
  }

  /** An object is written as its name, not as its fields. */
  private isSerialized(owner: Sym): boolean {
    if (owner.isStaticOwner) return false;
    const heirs = owner.kind === "class" ? this.types.usages.subclasses(owner) : [];
    return [owner, ...heirs].some((cls) => !cls.isStaticOwner && isSerializable(cls));
  }

  /** The parameters, locals and members of instances that a body reads from outside itself. */
  private inputsOf(body: Expr): Sym[] {
    const { types } = this;
    const read: Sym[] = [];
    walk(body, (node) => {
      if (!isExpr(node) && node.kind !== "Init") return;
      const direct = types.implicitUsesAt(node).flatMap(({ found }) => witnessesOf(found));
      const instance = node.kind === "This" ? classesOf(types.typeOf(node)) : [];
      const named = node.kind === "Ident" ? types.symbolOf(node) : undefined;
      read.push(
        ...direct.flatMap(({ symbol, scope }) => (scope && symbol) || []),
        ...instance,
        ...(named ? [named] : []),
      );
    });
    return read.filter((sym) => {
      if (sym.node !== null && isPartOf(sym.node, body)) return false;
      if (sym.isTemplate) return !sym.isStaticOwner;
      if (sym.owner?.isTemplate && !isBareParameter(sym)) return this.isOfInstanceAround(sym, body);
      return sym.kind !== "package" && (sym.isLocal || sym.needsPrefix) && !isPlainData(sym.info, this.types);
    });
  }

  private isOfInstanceAround({ owner }: Sym, at: Node): boolean {
    return this.types
      .scopeAt(at)
      .enclosingClasses.some((cls) => !cls.isStaticOwner && derivesFromClass(cls, owner?.fullName ?? ""));
  }

  /** Whether the class would need a field for an input that it has none for today. */
  private isNewTo(owner: Sym, input: Sym): boolean {
    if (input === owner) return false;
    if (!isBareParameter(input) || input.owner !== owner)
      return !(input.owner?.isTemplate && derivesFromClass(owner, input.owner.fullName));
    const isInMethod = (use: Node): boolean =>
      [...ancestors(use)].some(({ kind, parent }) => kind === "DefDef" && parent?.parent?.parent === owner.node);
    return !this.usesOf(input).some(isInMethod);
  }

  private usesOf(sym: Sym): Node[] {
    const named = sym.node === null ? [] : nodesNamed(sourceOf(sym.node), sym.name);
    return [
      ...named.filter((node) => node.kind === "Ident" && this.types.symbolOf(node) === sym),
      ...this.passes.of(sym).map(({ at }) => at),
    ];
  }

  private isUsedInClosure(local: Sym): boolean {
    const block = local.node?.parent;
    const isInside = (node: Node): boolean => !!block && node !== block && isPartOf(node, block);
    return this.usesOf(local).some((use) =>
      [use, ...ancestors(use)].some((node) => isInside(node) && this.mayBeSent(node)),
    );
  }

  /** A closure, unless the standard library gets it, which only runs it. */
  private mayBeSent(node: Node): boolean {
    const { types } = this;
    const isStandard = (method: Sym | null | undefined): boolean => method?.fullName.startsWith("scala.") ?? false;
    switch (node.kind) {
      case "Template":
        return true;
      case "For":
        return !node.enumerators.every((each) => each.kind !== "Generator" || isStandard(types.impliedMemberOf(each)));
      case "DefDef": {
        const method = types.definedBy(node);
        return !!method && !method.owner?.isTemplate && !method.is(Flag.Implicit) && this.isPassedOn(method, node);
      }
      case "Cases":
      case "Lambda":
      case "PlaceholderLambda": {
        if (node.parent?.kind === "Match" || node.parent?.kind === "Try") return false;
        const list = node.parent?.kind === "Block" || node.parent?.kind === "Parens" ? node.parent.parent : node.parent;
        return list === null || !isStandard(types.bindingOf(list)?.method);
      }
      default:
        return isExpr(node) && types.etaExpansionOf(node) !== undefined;
    }
  }

  /** A local method is part of each closure that calls it. */
  private isPassedOn(method: Sym, definition: Node): boolean {
    const isClosure = (node: Node): boolean =>
      node.kind !== "DefDef" && isPartOf(node, definition.parent ?? definition) && this.mayBeSent(node);
    return this.usesOf(method).some((use) => [use, ...ancestors(use)].some(isClosure));
  }

  private mayBeSerializable(type: Type): boolean {
    const classes = classesOf(type);
    const isCommonlySo = (cls: Sym): boolean => /^scala\.(collection\.|Function\d|Any$)/.test(cls.fullName);
    const hasSuchHeir = (cls: Sym): boolean =>
      cls.file !== null && this.types.usages.subclasses(cls).some(isSerializable);
    return (
      isPlainData(type, this.types) ||
      classes.length === 0 ||
      classes.some((cls) => isSerializable(cls) || isCommonlySo(cls) || hasSuchHeir(cls))
    );
  }
}

function isSerializable(cls: Sym): boolean {
  return derivesFromClass(cls, "java.io.Serializable");
}

/** A constructor's parameter, which gets a field only if code outside the constructor needs it. */
function isBareParameter(sym: Sym): boolean {
  return sym.is(Flag.ParamAccessor) && sym.is(Flag.Local);
}
