import { clausesOf, CONSTRUCTOR, type MethodType, type Semantics, type Sym } from "../../../core/semantics";
import type { ClassDef, DefDef, Node, ParamClause } from "../../../core/syntax";

/** A method or a class whose last parameter list says `implicit`. */
export interface Signature {
  readonly clause: ParamClause;
  readonly definition: DefDef | ClassDef;
  /** The method, or the class's primary constructor. */
  readonly method: Sym;
  /** The implicit list, with the evidence of context bounds in front. */
  readonly list: MethodType;
  /** The plain lists that a call writes before it. An extension's receiver is one of them. */
  readonly leading: readonly MethodType[];
}

export function signatureOf(clause: ParamClause, types: Semantics): Signature | undefined {
  const definition = clause.parent;
  if (definition?.kind !== "DefDef" && definition?.kind !== "ClassDef") return undefined;
  const sym = types.definedBy(definition);
  const method = definition.kind === "DefDef" ? sym : constructorsOf(sym).find(({ node }) => node === definition);
  if (method === undefined) return undefined;
  const lists = clausesOf(method.shape);
  const list = lists.find((each) => writtenClauseOf(each) === clause);
  const leading = lists.filter(({ mode }) => mode === "plain");
  return list && { clause, definition, method, list, leading };
}

/** The clause in the project's source that a parameter list comes from, whichever forwarder or `copy` has it. */
export function writtenClauseOf({ params }: MethodType): ParamClause | undefined {
  const clause = params.at(-1)?.node?.parent;
  return clause?.kind === "ParamClause" ? clause : undefined;
}

export function constructorsOf(cls: Sym | null | undefined): readonly Sym[] {
  return cls?.kind === "class" ? cls.declarations.get(CONSTRUCTOR, false) : [];
}

/** Whether the compiler gives a class a `()` that its source does not have. */
export function hasUnwrittenParens(definition: Node | null): boolean {
  return definition?.kind === "ClassDef" && definition.paramClauses.every(({ keyword }) => keyword !== null);
}

/** Signatures that override each other change together. */
export function familiesOf(signatures: readonly Signature[], types: Semantics): Signature[][] {
  const byMethod = new Map(signatures.map((signature) => [signature.method, signature]));
  const families: Signature[][] = [];
  for (const { method } of signatures) {
    if (!byMethod.has(method)) continue;
    const canOverride = method.name !== CONSTRUCTOR && method.owner?.isTemplate;
    const members = canOverride ? types.usages.family(method).certain : [method];
    families.push(members.flatMap((member) => byMethod.get(member) ?? []));
    for (const member of members) byMethod.delete(member);
  }
  return families;
}
