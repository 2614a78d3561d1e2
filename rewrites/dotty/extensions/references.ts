/** Calls of an extension method by its bare name, whose meaning inside an `extension` has changed. */
import type { ProjectContext } from "../../../core/engine";
import {
  hasFreePlaceholder,
  insertAfter,
  insertBefore,
  type Patch,
  Precedence,
  precedenceOfNode,
  remove,
  removeImports,
  replace,
  span,
  wrap,
} from "../../../core/print";
import { Flag, type Semantics, type Sym, thisTypeOf } from "../../../core/semantics";
import {
  type DefDef,
  type Ident,
  type ImportSelector,
  type Node,
  type Select,
  sharesReceiver,
  type SourceFile,
  isPartOf,
  walk,
} from "../../../core/syntax";
import type { Head } from "./heads";

/** From 0.26 to 3.0.0-M1 an extension method `m` was compiled under this prefix. */
export const PREFIX = "extension_";

function withoutPrefix(name: string): string {
  return name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name;
}

/** Whether a bare name stood for `x.m`. Where the possible releases differ, the number of lists tells. */
export function isShorthand(reference: Ident, { node, source, methods }: Head): boolean {
  if (reference.name.startsWith(PREFIX) || !isPartOf(reference, node)) return false;
  const shares = sharesReceiver(node, source);
  if (shares !== null) return shares;
  let lists = 0;
  for (let call: Node = reference; call.parent?.start === call.start; call = call.parent) {
    if (call.parent.kind !== "Apply" && call.parent.kind !== "TypeApply") break;
    if (call.parent.kind === "Apply" && !call.parent.args.using) lists++;
  }
  const plainLists = ({ clauses }: DefDef): number =>
    clauses.filter((clause) => clause.kind === "ParamClause" && clause.keyword === null).length;
  return methods.some((method) => method.name.value === reference.name && lists <= plainLists(method));
}

/** The bare names in a method that may mean one of `callees`, each with the one that it does. */
export function bareReferences(method: DefDef, callees: readonly DefDef[], context: ProjectContext): [Ident, DefDef][] {
  const found: [Ident, DefDef][] = [];
  walk(method, (node) => {
    if (node.kind !== "Ident" || !callees.some(({ name }) => name.value === node.name)) return;
    if (node.parent?.kind === "Assign" && node.parent.target === node) return;
    const members = context.types.resolve(node.name, "term", node)?.members;
    const callee = callees.find(
      (each) => members?.some(({ sym }) => sym.node === each) ?? each.name.value === node.name,
    );
    if (callee !== undefined) found.push([node, callee]);
  });
  return found;
}

export function prefixed(reference: Ident, qualifier: string): Patch {
  return reference.parent?.kind === "Interpolation"
    ? wrap(reference, `{${qualifier}.`, "}")
    : insertBefore(reference, `${qualifier}.`);
}

/** Keeps `m(z)` a call on `z` where today it would be one on the enclosing receiver. Null if nothing can. */
export function directCall(reference: Ident, method: Sym, source: SourceFile, types: Semantics): Patch | null {
  const dotted = onReceiver(reference, method, source, types);
  if (dotted !== null) return dotted;
  const owner = method.owner?.isPackageObject ? method.owner.owner : method.owner;
  if (!owner || owner.fullName === "" || (!owner.isTemplate && owner.kind !== "package")) return null;
  const isInnermost = types.scopeAt(reference).enclosingClasses.at(0) === owner;
  const path = isInnermost ? "this" : types.printPath(thisTypeOf(owner), reference);
  return path ? [prefixed(reference, path), renamed(reference)] : null;
}

function renamed(reference: Ident): Patch {
  return reference.name.startsWith(PREFIX) ? remove(span(reference.start, reference.start + PREFIX.length)) : [];
}

/** `z.m` for `m(z)`, unless `z` needs its expected type or has a member of that name. */
function onReceiver(reference: Ident, method: Sym, source: SourceFile, types: Semantics): Patch | null {
  const call = reference.parent;
  if (call?.kind !== "Apply" || call.args.style !== "parens" || call.args.using || call.args.values.length !== 1)
    return null;
  const [receiver] = call.args.values;
  if (!["Ident", "Select", "Apply", "Infix"].includes(receiver.kind) || hasFreePlaceholder(receiver)) return null;
  if (receiver.start !== call.args.start + 1 || receiver.end !== call.end - 1) return null;
  if (source.tokens.commentsIn(span(call.start, receiver.start)).length > 0) return null;
  const bound = types.resolve(method.name, "term", reference)?.members;
  if (bound?.length !== 1 || bound[0].sym !== method || types.etaExpansionOf(receiver) !== undefined) return null;
  const type = types.typeOf(receiver);
  if (types.membersOf(type, method.name, "term", reference)?.length !== 0) return null;
  if (types.conforms(type, types.expectedTypeOf(receiver)) !== true) return null;
  const name = source.text.slice(reference.start, reference.end).replace(PREFIX, "");
  if (precedenceOfNode(receiver) < Precedence.Simple)
    return [remove(span(call.start, call.args.start)), insertAfter(call, `.${name}`)];
  return [remove(span(call.start, receiver.start)), replace(span(receiver.end, call.end), `.${name}`)];
}

/** Drops the prefix from the names in a file, in calls and in imports. */
export function dropPrefixes(source: SourceFile, context: ProjectContext): void {
  if (!source.text.includes(PREFIX)) return;
  walk(source.root, (node) => {
    if (node.kind !== "Ident" && node.kind !== "Select" && node.kind !== "ImportSelector") return;
    const name = node.kind === "Ident" ? node.name : (node.name?.value ?? "");
    if (!name.startsWith(PREFIX)) return;
    const patch = node.kind === "ImportSelector" ? inImport(node, source, context) : inCall(node, source, context);
    if (patch !== null) return context.report.change(node, "call the extension method by its own name", patch);
    context.report.leave(
      node,
      "cannot tell which extension method the name means",
      `write \`${withoutPrefix(name)}\``,
      "blocks",
    );
  });
}

function inCall(node: Ident | Select, source: SourceFile, { types }: ProjectContext): Patch | null {
  const method = types.symbolOf(node) ?? types.alternativesOf(node)?.[0];
  if (method === undefined) return null;
  if (!method.is(Flag.Extension) || method.name.startsWith(PREFIX)) return [];
  if (node.kind === "Select")
    return replace(node.name, source.text.slice(node.name.start, node.end).replace(PREFIX, ""));
  const extension = method.node?.parent?.parent;
  if (extension && isPartOf(node, extension)) return directCall(node, method, source, types);
  return onReceiver(node, method, source, types) ?? renamed(node);
}

function inImport(selector: ImportSelector, source: SourceFile, { types }: ProjectContext): Patch | null {
  const { name, parent: importer } = selector;
  if (name === null || importer?.kind !== "Importer" || importer.qualifier === null) return [];
  if (types.symbolsOf(selector) !== undefined) return [];
  const plain = withoutPrefix(name.value);
  const members = types.membersOf(types.typeOf(importer.qualifier), plain, "term", selector);
  if (!members?.some(({ sym }) => sym.is(Flag.Extension))) return null;
  if (importer.selectors.some((each) => each.name?.value === plain)) return removeImports(new Set([selector]));
  const drop = (word: Node | null): Patch =>
    word === null ? [] : replace(word, source.text.slice(word.start, word.end).replace(PREFIX, ""));
  return [drop(name), drop(selector.rename)];
}
