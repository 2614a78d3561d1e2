/** Finds the classes that are there to add methods to a value. */
import {
  Flag,
  UNKNOWN,
  argumentType,
  classOf,
  type ProjectFile,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import {
  hasModifier,
  type ClassDef,
  type DefDef,
  type Expr,
  type Init,
  type Param,
  nodesOfKind,
} from "../../../core/syntax";

/** An implicit class, or a class with the `implicit def` that builds it. */
export interface Wrapper {
  readonly node: ClassDef;
  readonly cls: Sym;
  readonly conversion: Sym;
  /** The `implicit def` and the constructor call in it; null for an implicit class. */
  readonly factory: { readonly node: DefDef; readonly init: Init } | null;
  /** The definition of the conversion. The methods become visible wherever it is. */
  readonly home: ClassDef | DefDef;
  /** The class, object or package object that gets the methods; null in a block. */
  readonly holder: Sym | null;
  readonly methods: readonly Method[];
}

export interface Method {
  readonly node: DefDef;
  readonly sym: Sym;
}

export function implicitsIn({ syntax }: ProjectFile): (ClassDef | DefDef)[] {
  return nodesOfKind(syntax.root, "ClassDef", "DefDef").filter((node) => hasModifier(node, "implicit"));
}

export function wrapperOf(node: ClassDef | DefDef, types: Semantics): Wrapper | null {
  return node.kind === "ClassDef" ? implicitClass(node, types) : builtBy(node, types);
}

function implicitClass(node: ClassDef, types: Semantics): Wrapper | null {
  const cls = node.keyword === "class" ? types.definedBy(node) : undefined;
  const conversion = types.enrichments
    .layersOf(node.name.value, node)
    .flatMap(({ members }) => members ?? [])
    .find(({ sym }) => sym.node === node && sym.kind === "method")?.sym;
  return cls && conversion ? assemble(node, cls, conversion, null, types) : null;
}

function builtBy(node: DefDef, types: Semantics): Wrapper | null {
  const init = constructorCall(node.rhs);
  const first = node.clauses.find((clause) => clause.kind === "ParamClause");
  if (init === null || first?.keyword !== null || first.params.length !== 1) return null;
  const cls = classOf(types.typeOf(init.type));
  const conversion = types.definedBy(node);
  if (cls?.node?.kind !== "ClassDef" || cls.is(Flag.Case | Flag.Implicit) || conversion === undefined) return null;
  return assemble(cls.node, cls, conversion, { node, init }, types);
}

function constructorCall(rhs: Expr | null): Init | null {
  const expr = rhs?.kind === "Block" && rhs.statements.length === 1 ? rhs.statements[0] : rhs;
  if (expr?.kind !== "New" || expr.template.body !== null || expr.template.parents.length !== 1) return null;
  return expr.template.parents[0];
}

function assemble(node: ClassDef, cls: Sym, conversion: Sym, factory: Wrapper["factory"], types: Semantics): Wrapper {
  const home = factory?.node ?? node;
  const methods = (node.template.body?.statements ?? []).flatMap((each) => {
    const sym = each.kind === "DefDef" ? types.definedBy(each) : undefined;
    return each.kind === "DefDef" && sym ? [{ node: each, sym }] : [];
  });
  const holder = home.parent?.kind !== "Block" && conversion.owner?.isTemplate ? conversion.owner : null;
  return { node, cls, conversion, factory, home, holder, methods };
}

export function receiverOf({ node }: Wrapper): Param {
  return node.paramClauses[0].params[0];
}

export function wrappedType(wrapper: Wrapper, types: Semantics): Type {
  return argumentType(types.definedBy(receiverOf(wrapper))?.info ?? UNKNOWN);
}

/** A conversion to any other class is just a conversion, and nothing to report here. */
export function isMeantAsSyntax({ node, factory }: Wrapper, types: Semantics): boolean {
  return factory === null || node.template.parents.some(({ type }) => classOf(types.typeOf(type))?.name === "AnyVal");
}
