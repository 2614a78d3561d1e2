/** What the methods say of their own class, and how an extension says the same. */
import { insertBefore, replace, span, wrap, type Patch } from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { classOf, mentions, type Semantics, type Sym } from "../../../core/semantics";
import {
  placeOf,
  ancestors,
  freshName,
  isAssignmentOperator,
  isRightAssociative,
  sourceOf,
  walk,
  type Expr,
  type Ident,
  type Select,
  standsAsArgumentName,
} from "../../../core/syntax";
import { receiverOf, wrappedType, type Method, type Wrapper } from "./wrapper";

/** `name` or `this.name`, where that is a member of the class. */
export interface SelfReference {
  readonly node: Ident | Select;
  readonly sym: Sym;
}

export function selfReferences({ node, cls }: Wrapper, types: Semantics): SelfReference[] {
  const found: SelfReference[] = [];
  const usesThis = (at: Expr): never =>
    holdBack("the class uses `this` as a value", `use the wrapped value at ${placeOf(at)}, or keep the class`);
  const add = (reference: Ident | Select, candidates: readonly Sym[]): void => {
    const sym = types.symbolOf(reference) ?? candidates[0];
    if (sym?.owner !== cls) usesThis(reference);
    found.push({ node: reference, sym });
  };
  walk(node.template, (inner) => {
    if (inner.kind === "Ident") {
      const binding = types.resolve(inner.name, "term", inner);
      if (binding?.scope.content.kind !== "class" || binding.scope.content.cls !== cls || isArgumentName(inner, types))
        return;
      add(
        inner,
        binding.members.map(({ sym }) => sym),
      );
    } else if (inner.kind === "This" || inner.kind === "Super") {
      const meant =
        inner.qualifier === null
          ? types.scopeAt(inner).enclosingClasses[0] === cls
          : inner.qualifier.value === cls.name;
      if (!meant) return;
      const { parent } = inner;
      if (inner.kind === "This" && parent?.kind === "Select")
        add(parent, cls.declarations.get(parent.name.value, false));
      else usesThis(inner);
    }
  });
  return found;
}

export function isArgumentName(node: Ident, types: Semantics): boolean {
  return standsAsArgumentName(node) && types.symbolOf(node)?.kind !== "method";
}

/**
 * In an extension, a bare call of a sibling means `receiver.sibling`, where a member of the receiver comes first.
 * `isExplicit` writes that receiver out.
 */
export function rewriteReference(
  { node, sym }: SelfReference,
  wrapper: Wrapper,
  isExplicit: boolean,
  types: Semantics,
): Patch {
  const receiver = types.definedBy(receiverOf(wrapper)) as Sym;
  const isVisible = (each: Sym): boolean =>
    types.resolve(each.name, "term", node)?.members.some((found) => found.sym === each) ?? false;
  const nameOf = (each: Sym): string =>
    isVisible(each)
      ? writtenName(each)
      : holdBack("a name of the class is hidden where it is needed", `rename the \`${each.name}\` at ${placeOf(node)}`);
  if (sym.kind !== "method") return node.kind === "Ident" ? [] : replace(node, nameOf(sym));

  const isSerializable = wrapper.cls.parents.some((parent) => classOf(parent)?.name === "Serializable");
  if (isSerializable && wrapper.holder?.isStaticOwner !== true) {
    holdBack(
      "a closure could hold an instance that is not serializable",
      "move the class to an object, then run again",
    );
  }
  if (wrapper.cls.typeParams.some((param) => !mentions(receiver.info, [param]))) {
    holdBack(
      "a call between the methods could not infer its type arguments",
      `move the type parameters that the wrapped value does not use to the methods, such as that at ${placeOf(node)}`,
    );
  }
  if (types.membersOf(wrappedType(wrapper, types), sym.name, "term", node)?.length !== 0) {
    return rewriteCall(node, `${pathToHolder(wrapper, node, types)}.`, `(${nameOf(receiver)})`);
  }
  return isExplicit || !impliesReceiver(node, wrapper) ? rewriteCall(node, `${nameOf(receiver)}.`, "") : [];
}

/** The compiler supplies it in the body of the method itself, and not in a default argument or another extension. */
function impliesReceiver(node: Ident | Select, wrapper: Wrapper): boolean {
  const { parent } = node;
  const isAssigned = parent?.kind === "Assign" && parent.target === node;
  const isUpdated = parent?.kind === "Infix" && parent.left === node && isAssignmentOperator(parent.operator.value);
  const holder = [...ancestors(node)].find(({ kind }) => /^(Param|TypeParam|Template|Extension)$/.test(kind));
  return node.kind === "Ident" && !isAssigned && !isUpdated && holder === wrapper.node.template;
}

function rewriteCall(node: Ident | Select, prefix: string, suffix: string): Patch {
  if (node.kind === "Select") return [replace(span(node.start, node.name.start), prefix), wrap(node, "", suffix)];
  if (node.parent?.kind === "Interpolation") return wrap(node, `{${prefix}`, `${suffix}}`);
  return suffix === "" ? insertBefore(node, prefix) : wrap(node, prefix, suffix);
}

/** `Holder.sibling(receiver)` reaches the extension whatever members the receiver has. */
function pathToHolder({ holder, cls }: Wrapper, call: Ident | Select, types: Semantics): string {
  const isPlainCall = call.parent?.kind !== "TypeApply" && call.parent?.kind !== "Assign";
  const isTopLevel = holder?.isPackageObject === true && holder.name !== "package";
  const isNested = types.scopeAt(call).enclosingClasses[0] !== cls;
  if (
    holder === null ||
    isTopLevel ||
    (isNested && (holder.nameNode === null || holder.isPackageObject)) ||
    !isPlainCall
  ) {
    holdBack("a member of the wrapped value would win over a method", `rename the method that ${placeOf(call)} calls`);
  }
  return isNested ? `${writtenName(holder)}.this` : "this";
}

function writtenName({ nameNode, name }: Sym): string {
  return nameNode === null ? name : sourceOf(nameNode).text.slice(nameNode.start, nameNode.end);
}

/** The parameters of the extension and of its method are those of one method, so they cannot share a name. */
export function renameShadowing({ node }: Method, wrapper: Wrapper, types: Semantics): Patch {
  const outer = new Set(wrapper.node.paramClauses.flatMap(({ params }) => params.map(({ name }) => name?.value)));
  const outerTypes = new Set(wrapper.cls.typeParams.map(({ name }) => name));
  const taken = sourceOf(node).tokens.names(wrapper.node);
  return node.clauses.flatMap((clause) =>
    clause.params.flatMap((param) => {
      const { name } = param;
      if (name === null || !(param.kind === "TypeParam" ? outerTypes : outer).has(name.value)) return [];
      const sym = types.definedBy(param);
      // Callers may name a value parameter, and a swapped method's parameters move.
      if (sym === undefined || param.kind === "Param" || isRightAssociative(node.name.value)) {
        holdBack(
          "a method and its class have a parameter of the same name",
          `rename the \`${name.value}\` of \`${node.name.value}\``,
        );
      }
      const fresh = freshName(name.value, taken);
      const uses: Patch[] = [replace(name, fresh)];
      walk(node, (inner) => {
        const isUse = inner.kind === "TypeName" && inner.name === name.value;
        if (isUse && types.resolve(inner.name, "type", inner)?.members[0].sym === sym) uses.push(replace(inner, fresh));
      });
      return uses;
    }),
  );
}
