/** The proof that a wrapper is nothing more than its methods. */
import { holdBack } from "../../../core/refactor";
import { Flag, classOf, type Semantics } from "../../../core/semantics";
import { hasModifier, type ClassDef, type Node } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";
import { wrappedType, type Wrapper } from "./wrapper";

const EMPTY_PARENTS = new Set(["scala.AnyVal", "java.lang.Object", "java.io.Serializable"]);

/** The compiler calls these without their name, and an extension of that name would catch other calls too. */
const CALLED_BY_SYNTAX = /^(apply|update|unapply|unapplySeq|\w+Dynamic(Named)?)$/;

export function checkShape(wrapper: Wrapper, types: Semantics): void {
  const { node, cls, conversion } = wrapper;
  const { parents, body, derives } = node.template;
  if (
    derives.length > 0 ||
    !parents.every(({ type }) => EMPTY_PARENTS.has(classOf(types.typeOf(type))?.fullName ?? ""))
  ) {
    holdBack("the class has a parent, and an extension cannot inherit or be passed as one", KEEP_IT);
  }
  if (wrapper.methods.length === 0) holdBack("the class adds no method", "delete it if nothing converts to it");
  if (body?.self)
    holdBack("the class uses `this` as a value", "remove its self type if nothing needs that, then run again");
  for (const statement of body?.statements ?? []) checkMember(statement, wrapper);
  checkParameters(node);
  if (
    types.companionOf(cls)?.declarations.all.some((sym) => sym.is(Flag.Private | Flag.Protected) && sym.within === null)
  ) {
    holdBack(
      "the class has a companion with private members",
      `make the private members of \`object ${cls.name}\` private to the package, then run again`,
    );
  }
  checkWarnings(wrapper, types);
  const family = types.usages.family(conversion);
  if (family.certain.length + family.possible.length > 1) {
    holdBack("the conversion overrides or is overridden", KEEP_IT);
  }
}

/** The compiler warns of an extension method that a member of its receiver hides. */
function checkWarnings(wrapper: Wrapper, types: Semantics): void {
  const { home, methods } = wrapper;
  if (!types.fileOf(home).module.compilerOptions.some((option) => /^-(Werror|Xfatal-warnings)$/.test(option))) return;
  const hidden = methods.find(
    ({ sym }) => types.membersOf(wrappedType(wrapper, types), sym.name, "term", home)?.length,
  );
  if (hidden !== undefined) {
    holdBack("a method named like a member of its receiver would be a fatal warning", `rename \`${hidden.sym.name}\``);
  }
}

function checkMember(member: Node, { holder }: Wrapper): void {
  if (member.kind === "EndMarker") return;
  if (member.kind === "ValDef")
    holdBack("the class holds state", "turn its `val`s into `def`s if they may be computed each time, then run again");
  if (member.kind !== "DefDef" || member.name.value === "this") {
    holdBack(
      "an extension holds only methods",
      "move its imports, types and other statements out of the class, then run again",
    );
  }
  const name = member.name.value;
  if (CALLED_BY_SYNTAX.test(name))
    holdBack(
      "a method is called without its name",
      `keep the class, since an extension named \`${name}\` would catch other calls too`,
    );
  const unfit = (["override", "protected", "implicit"] as const).find((keyword) => hasModifier(member, keyword));
  if (unfit !== undefined)
    holdBack("a method needs a class round it", `remove \`${unfit}\` from \`${name}\`, or keep the class`);
  if (member.rhs === null || member.rhs.kind === "Macro")
    holdBack("a method needs a class round it", `keep the class, since \`${name}\` is abstract or a macro`);
  if (holder === null && (hasModifier(member, "private") || hasModifier(member, "final"))) {
    holdBack("a method needs a class round it", `remove \`private\` and \`final\` from \`${name}\`, then run again`);
  }
}

function checkParameters({ paramClauses, typeParams }: ClassDef): void {
  const [first, ...rest] = paramClauses;
  const receiver = first?.params[0];
  if (first?.keyword !== null || first.params.length !== 1 || rest.some(({ keyword }) => keyword === null)) {
    holdBack("the class does not wrap exactly one value", "give it one parameter, and at most an implicit list");
  }
  if (paramClauses.some(({ params }) => params.some((param) => hasModifier(param, "var")))) {
    holdBack("the class holds state", "make its `var` parameter a `val`, then run again");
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
