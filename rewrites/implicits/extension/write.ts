/** The text of the extension, and the removal of what it replaces. */
import {
  endMarkerOf,
  isInMultilineLiteral,
  lineEnd,
  lineEndingAt,
  moved,
  remove,
  removeImports,
  removeStatement,
  replace,
  span,
  startsLine,
  transplant,
  verbatim,
  withComments,
  withEndMarker,
  type Patch,
} from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { isImplicit, nodesNamed, type ProjectFile, type Semantics } from "../../../core/semantics";
import {
  isPartOf,
  isRightAssociative,
  nodesOfKind,
  sourceOf,
  type ImportSelector,
  type Node,
} from "../../../core/syntax";
import type { Evidence } from "./evidence";
import { bodyOf, endOfHeader, header } from "./header";
import { staysInPlace } from "./move";
import { splitBlocks } from "./operators";
import type { Wrapper } from "./wrapper";

/** `inner` are the edits within the methods. */
export function writeExtension(
  wrapper: Wrapper,
  evidence: Evidence,
  inner: Patch,
  types: Semantics,
): [ProjectFile, Patch][] {
  const { node, home } = wrapper;
  const [from, to] = [types.fileOf(node), types.fileOf(home)];
  const edits = [header(wrapper, evidence, types), inner];
  const isSplit = wrapper.methods.some(({ sym }) => isRightAssociative(sym.name));
  const whole = withEndMarker(node);
  const patch = isSplit
    ? replace(whole, splitBlocks(wrapper, evidence, edits))
    : [edits, opening(wrapper), closing(node)];
  if (staysInPlace(wrapper)) return [[from, [patch, node === home ? [] : removeStatement(withEndMarker(home), home)]]];

  const extent = withComments(whole, node);
  const code = moved(extent, patch);
  if (from !== to && hasMultilineLiteral(node)) {
    holdBack("a multi-line literal would have to move to another file", "move the class beside its conversion");
  }
  const placed = [from === to ? code : transplant(sourceOf(node), code), verbatim(gapAfter(home))];
  return [
    [from, [removeStatement(extent, node), from === to ? [] : removeImports(importsOnlyFor(node, types))]],
    [to, replace(withEndMarker(home), placed)],
  ];
}

/** The selectors that would be unused once a class has left their file. */
function importsOnlyFor(cls: Node, types: Semantics): Set<ImportSelector> {
  const source = sourceOf(cls);
  const isOnlyForClass = (selector: ImportSelector): boolean => {
    const name = (selector.rename ?? selector.name)?.value;
    const statement = selector.parent?.parent;
    if (name === undefined || statement?.kind !== "Import" || statement.keyword !== "import") return false;
    const uses = nodesNamed(source, name).filter((use) => use !== selector);
    const imported = uses.length > 0 && !isPartOf(selector, cls) ? types.symbolsOf(selector) : undefined;
    return (
      !!imported?.every((sym) => sym.kind !== "method" && !isImplicit(sym)) && uses.every((it) => isPartOf(it, cls))
    );
  };
  return new Set(nodesOfKind(source.root, "ImportSelector").filter(isOnlyForClass));
}

/** One-line conversions often stand with no blank line between them, and blocks need one. */
function gapAfter(home: Node): string {
  const { text } = sourceOf(home);
  const next = text.indexOf("\n", home.end) + 1;
  const isCrowded = next > 0 && /^\s*[^\s}]/.test(text.slice(next, lineEnd(text, next)));
  const endsLine = lineEnd(text, home.end) === home.end;
  return startsLine(text, home.start) && endsLine && isCrowded ? lineEndingAt(text, home.end) : "";
}

/** The parents go, and so does the colon of an indented body. */
function opening(wrapper: Wrapper): Patch {
  const { style, start } = bodyOf(wrapper);
  return style === "braces"
    ? replace(span(endOfHeader(wrapper), start), " ")
    : remove(span(endOfHeader(wrapper), start + 1));
}

function closing(node: Node): Patch {
  const marker = endMarkerOf(node);
  return marker === null ? [] : replace(marker.name, "extension");
}

function hasMultilineLiteral(node: Node): boolean {
  const source = sourceOf(node);
  const breaks = [...source.text.slice(node.start, node.end).matchAll(/\n/g)];
  return breaks.some(({ index }) => isInMultilineLiteral(source, node.start + index + 1));
}
