import { Flag } from "../../../classpath/declarations";
import {
  hasModifier,
  type Clause,
  type Lambda,
  type Node,
  type Param,
  type ParamClause,
  type TypeFunction,
  type TypeParam,
  type TypeParamClause,
} from "../../../syntax";
import { CONSTRUCTOR, Sym } from "../../model/symbols";
import { applyType, substitute } from "../../model/type-map";
import { NONE, UNKNOWN, ref, refsTo, type ClauseMode, type Type } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { Typer } from "../typer";
import { classClauses } from "./scopes";

export interface SourceClause {
  readonly mode: ClauseMode | "types";
  readonly syms: readonly Sym[];
  /** Null for a clause that is not written. */
  readonly node: Clause | null;
}

export interface Signature {
  readonly owner: Sym;
  readonly clauses: readonly SourceClause[];
}

/** Symbols for parameters and type parameters, with the evidence that context and view bounds stand for. */
export class Parameters {
  private readonly signatures = new Map<Node, Signature>();

  constructor(private readonly t: Typer) {}

  /** The clauses of a class, method, given or extension. */
  signatureOf(node: Node): Signature {
    let signature = this.signatures.get(node);
    if (signature === undefined) {
      const owner = (node.kind === "Extension" ? undefined : this.t.namer.symbolOf(node)) ?? this.anonymousOwner(node);
      const written = node.kind === "ClassDef" ? classClauses(node) : "clauses" in node ? node.clauses : NONE;
      signature = this.signatures.get(node) ?? { owner, clauses: this.clauses(written, owner, node) };
      this.signatures.set(node, signature);
    }
    return signature;
  }

  typeParamsOf(node: Node & { readonly typeParams: TypeParamClause | null }): readonly Sym[] {
    if (node.typeParams === null) return NONE;
    const named = node.kind === "TypeDef" ? this.t.namer.symbolOf(node) : this.t.namer.entered(node);
    const owner = named ?? this.anonymousOwner(node);
    return node.typeParams.params.map((param) => this.typeParam(param, owner));
  }

  lambdaParams(node: Lambda): readonly Sym[] {
    const { namer, scopes } = this.t;
    const flags = node.contextual ? Flag.Given : implicitFlag(node.params);
    return node.params.params.map((param) => {
      const known = namer.entered(param);
      if (known !== undefined) return known;
      const sym = this.param(param, scopes.at(node).localOwner, flags);
      return param.type === null ? namer.variables.typedLater(sym, node) : sym;
    });
  }

  dependentParams(node: TypeFunction): readonly Sym[] {
    const { namer, typeTrees } = this.t;
    return node.params.flatMap((param) => {
      if (param.kind !== "TypeNamed") return [];
      const source = {
        kind: "param",
        name: param.name.value,
        owner: this.anonymousOwner(node),
        node: param,
        nameNode: param.name,
      } as const;
      return namer.create(source, { info: () => typeTrees.typeOf(param.type) });
    });
  }

  private anonymousOwner(node: Node): Sym {
    const scope = this.t.scopes.at(node);
    const owner = new Sym("value", "<anonymous>", scope.owner);
    owner.file = scope.file;
    return owner;
  }

  private clauses(written: readonly Clause[], owner: Sym, definition: Node): SourceClause[] {
    const clauses = written.map((node): SourceClause => {
      if (node.kind === "TypeParamClause")
        return { mode: "types", node, syms: node.params.map((param) => this.typeParam(param, owner)) };
      const isFirst = node === written.find(({ kind }) => kind === "ParamClause");
      const syms = node.params.map((param) =>
        this.param(param, owner, implicitFlag(node), isFirst && owner.is(Flag.Case)),
      );
      return { mode: node.keyword ?? "plain", node, syms };
    });
    if (definition.kind === "ClassDef" && definition.keyword === "case")
      clauses.unshift(...this.inheritedTypeParams(definition, owner));
    const last = clauses.at(-1);
    if (last === undefined) return clauses;

    // A secondary constructor takes the evidence of its class.
    const bounded =
      owner.name === CONSTRUCTOR
        ? (owner.owner?.typeParams ?? NONE)
        : clauses.flatMap(({ mode, syms }) => (mode === "types" ? syms : NONE));
    if (bounded.length === 0) return clauses;
    const joinsLast = last.mode === "implicit" || last.mode === "using";
    const isGiven = joinsLast ? last.mode === "using" : hasUsingEvidence(this.t.fileOf(definition));
    const evidence = bounded.flatMap((sym) => this.evidence(sym, owner, isGiven ? Flag.Given : Flag.Implicit));
    return withEvidence(clauses, evidence, this.t.fileOf(definition));
  }

  /** The evidence for an extension's context bounds follows the lists of its method, unless it has a name. */
  withEvidenceLast(clauses: readonly SourceClause[], method: Node): readonly SourceClause[] {
    const isEvidence = ({ node }: Sym): boolean => node?.kind === "ContextBound" && node.name === null;
    const evidence = clauses.flatMap(({ syms }) => syms.filter(isEvidence));
    if (evidence.length === 0) return clauses;
    const rest = clauses
      .map((clause) => ({ ...clause, syms: clause.syms.filter((sym) => !isEvidence(sym)) }))
      .filter(({ node, syms }) => node !== null || syms.length > 0);
    return withEvidence(rest, evidence, this.t.fileOf(method));
  }

  /** An enum's case with no type parameters of its own gets the enum's, if it has no parent or mentions one. */
  private inheritedTypeParams(node: Node & { kind: "ClassDef" }, cls: Sym): SourceClause[] {
    const originals = (cls.kind === "class" && cls.owner && this.t.companionOf(cls.owner)?.typeParams) || NONE;
    const words = new Set(this.t.textOf(node).split(/[^\p{L}\p{N}_]+/u));
    const inherits = node.template.parents.length === 0 || originals.some(({ name }) => words.has(name));
    if (node.typeParams !== null || originals.length === 0 || !inherits) return [];
    const syms: Sym[] = originals.map((original) => {
      const sym = new Sym("typeParam", original.name, cls, original.flags);
      sym.original = original;
      sym.completer = {
        typeParams: () => original.typeParams,
        info: () => substitute(original.info, originals, refsTo(syms)),
      };
      return sym;
    });
    return [{ mode: "types", syms, node: null }];
  }

  private typeParam(node: TypeParam, owner: Sym): Sym {
    const { namer, signatures } = this.t;
    const known = namer.entered(node);
    if (known !== undefined) return known;
    const flags = node.variance === "+" ? Flag.Covariant : node.variance === "-" ? Flag.Contravariant : Flag.None;
    const sym: Sym = namer.create(
      { kind: "typeParam", name: node.name.value, owner, node, nameNode: node.name, flags },
      { typeParams: () => this.typeParamsOf(node), info: () => signatures.bounds(node, sym.typeParams) },
    );
    return sym;
  }

  private param(node: Param, owner: Sym, implicit: Flag, isCaseField = false): Sym {
    let flags = implicit | (node.default === null ? Flag.None : Flag.HasDefault);
    if (owner.isTemplate) {
      const isMember = isCaseField || hasModifier(node, "val") || hasModifier(node, "var");
      flags |= Flag.ParamAccessor | (isMember ? Flag.None : Flag.Private | Flag.Local);
    }
    const name = node.name?.value ?? `x$${node.start}`;
    const source = { name, owner, node, nameNode: node.name, modifiers: node.modifiers, flags };
    const info = (): Type => (node.type === null ? UNKNOWN : this.t.typeTrees.typeOf(node.type));
    return this.t.namer.create({ kind: owner.isTemplate ? "value" : "param", ...source }, { info });
  }

  private evidence(param: Sym, owner: Sym, implicit: Flag): Sym[] {
    const { namer, typeTrees, std } = this.t;
    if (param.node?.kind !== "TypeParam") return [];
    const kind = owner.isTemplate ? "value" : "param";
    const flags =
      implicit | Flag.Synthetic | (owner.isTemplate ? Flag.Private | Flag.Local | Flag.ParamAccessor : Flag.None);
    const make = (node: Node, nameNode: (Node & { value: string }) | null, info: () => Type): Sym =>
      namer.create({ kind, name: nameNode?.value ?? `evidence$${node.start}`, owner, node, nameNode, flags }, { info });
    return [
      ...param.node.viewBounds.map((bound) =>
        make(bound, null, () => std.functionOf([ref(null, param)], typeTrees.typeOf(bound))),
      ),
      ...param.node.contextBounds.map((bound) =>
        make(bound, bound.name, () => applyType(typeTrees.typeOf(bound.type), [ref(null, param)])),
      ),
    ];
  }
}

function withEvidence(clauses: SourceClause[], evidence: readonly Sym[], file: ProjectFile): SourceClause[] {
  if (evidence.length === 0) return clauses;
  const last = clauses[clauses.length - 1];
  if (last.mode === "implicit" || last.mode === "using")
    return [...clauses.slice(0, -1), { ...last, syms: [...evidence, ...last.syms] }];
  return [...clauses, { mode: hasUsingEvidence(file) ? "using" : "implicit", syms: evidence, node: null }];
}

/** From 3.6, context bounds stand for a `using` list. */
function hasUsingEvidence({ module }: ProjectFile): boolean {
  const [major, minor] = module.scalaVersion.split(".").map(Number);
  return major === 3 && minor >= 6;
}

function implicitFlag({ keyword }: ParamClause): Flag {
  return keyword === "implicit" ? Flag.Implicit : keyword === "using" ? Flag.Given : Flag.None;
}
