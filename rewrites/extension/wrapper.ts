/** Finds the classes that are there to add methods to a value, and checks that they are nothing more. */
import { Flag, classOf, type ProjectFile, type Semantics, type Sym } from "../../core/semantics";
import {
  hasModifier,
  walk,
  type ClassDef,
  type DefDef,
  type Expr,
  type Init,
  type Node,
  type Param,
} from "../../core/syntax";
import { holdBack } from "./held-back";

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

export function wrappersIn(file: ProjectFile, types: Semantics): Wrapper[] {
  const found: Wrapper[] = [];
  walk(file.syntax.root, (node) => {
    if ((node.kind !== "ClassDef" && node.kind !== "DefDef") || !hasModifier(node, "implicit")) return;
    const wrapper = node.kind === "ClassDef" ? implicitClass(node, types) : builtBy(node, types);
    if (wrapper !== null) found.push(wrapper);
  });
  return found;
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

export function isWithin(inner: Node, outer: Node): boolean {
  let node: Node | null = inner;
  while (node !== null && node !== outer) node = node.parent;
  return node !== null;
}

const EMPTY_PARENTS = new Set(["scala.AnyVal", "java.lang.Object", "java.io.Serializable"]);

/** A conversion to any other class is just a conversion, and nothing to report here. */
export function isMeantAsSyntax({ node, factory }: Wrapper, types: Semantics): boolean {
  return factory === null || node.template.parents.some(({ type }) => classOf(types.typeOf(type))?.name === "AnyVal");
}

/** The compiler calls these without their name, and an extension of that name would catch other calls too. */
const CALLED_BY_SYNTAX = /^(apply|update|unapply|unapplySeq|\w+Dynamic(Named)?)$/;
const HARMLESS_ANNOTATIONS = new Set(["scala.inline", "scala.noinline", "java.lang.SuppressWarnings"]);

export function checkShape(wrapper: Wrapper, types: Semantics): void {
  const { node, cls, conversion, home } = wrapper;
  const { parents, body, derives } = node.template;
  if (
    derives.length > 0 ||
    parents.some(({ type }) => !EMPTY_PARENTS.has(classOf(types.typeOf(type))?.fullName ?? ""))
  ) {
    holdBack("the class has a parent", "an extension inherits nothing: move the methods into the class");
  }
  if (wrapper.methods.length === 0) holdBack("the class adds no method", "delete it if nothing converts to it");
  if (body?.self) holdBack("the class uses `this` as a value", "remove the self type");
  for (const statement of body?.statements ?? []) checkMember(statement, wrapper);
  checkParameters(node);
  if (types.companionOf(cls)?.kind === "object" && types.companionOf(cls)?.is(Flag.Synthetic) === false) {
    holdBack("the class has a companion", `move the members of \`object ${cls.name}\` elsewhere`);
  }
  const annotations = [node, home].flatMap(({ modifiers }) => modifiers.filter((each) => each.kind === "Annotation"));
  if (annotations.some(({ init }) => !HARMLESS_ANNOTATIONS.has(classOf(types.typeOf(init.type))?.fullName ?? ""))) {
    holdBack("an extension cannot be annotated", "move the annotation to the methods");
  }
  const overriding = types.usages.overriding(conversion);
  if (types.overriddenBy(conversion).length + overriding.certain.length + overriding.possible.length > 0) {
    holdBack("the conversion overrides or is overridden", `keep one definition of \`${conversion.name}\``);
  }
}

function checkMember(member: Node, { holder }: Wrapper): void {
  if (member.kind === "EndMarker") return;
  if (member.kind === "ValDef") holdBack("the class holds state", "make its values methods, if they need not be kept");
  if (member.kind !== "DefDef" || member.name.value === "this") {
    holdBack("an extension holds only methods", "move the other statements out of the class");
  }
  const name = member.name.value;
  if (CALLED_BY_SYNTAX.test(name))
    holdBack("a method is called without its name", `rename \`${name}\`, or keep the class`);
  const unfit = (["override", "protected", "implicit"] as const).find((keyword) => hasModifier(member, keyword));
  if (unfit !== undefined) holdBack("a method needs a class round it", `\`${name}\` is \`${unfit}\``);
  if (member.rhs === null || member.rhs.kind === "Macro")
    holdBack("a method needs a class round it", `\`${name}\` has no plain body`);
  if (holder === null && (hasModifier(member, "private") || hasModifier(member, "final"))) {
    holdBack("a method needs a class round it", `remove the modifiers of \`${name}\``);
  }
}

function checkParameters({ paramClauses, typeParams }: ClassDef): void {
  const [first, ...rest] = paramClauses;
  const receiver = first?.params[0];
  if (first?.keyword !== null || first.params.length !== 1 || rest.some(({ keyword }) => keyword === null)) {
    holdBack("the class does not wrap exactly one value", "give it one parameter, and at most an implicit list");
  }
  if (paramClauses.some(({ params }) => params.some((param) => hasModifier(param, "var")))) {
    holdBack("the class holds state", "make its parameters vals");
  }
  const isAnnotated = typeParams?.params.some((param) => param.modifiers.length + param.viewBounds.length > 0);
  if (
    isAnnotated ||
    receiver.default !== null ||
    receiver.type?.kind === "TypeRepeated" ||
    hasModifier(receiver, "implicit")
  ) {
    holdBack("an extension cannot declare its receiver like this", "remove the default, annotation or view bound");
  }
}
