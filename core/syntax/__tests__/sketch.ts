import { children, forEachChild, parse, walk } from "..";

const LEAVES = new Set(["Name", "Ident", "TypeName", "Literal", "PatVar", "Modifier", "Placeholder", "PatWildcard"]);

/** A tree in one line: kinds with their children, and names and literals as they are written. */
export function sketch(node, text) {
  if (LEAVES.has(node.kind)) return text.slice(node.start, node.end);
  const parts = children(node).map((child) => sketch(child, text));
  return parts.length > 0 ? `${node.kind}(${parts.join(" ")})` : node.kind;
}

export function sketchOf(text, dialect, options = {}) {
  const file = parse(text, { path: "A.scala", dialect, ...options });
  expect(file.errors.map((error) => error.message)).toEqual([]);
  expectWellFormed(file);
  return file.root.statements.map((statement) => sketch(statement, text)).join("; ");
}

/** The tokens give back the text, and each child knows its parent and lies inside it, after its siblings. */
export function expectWellFormed(file) {
  const pieces = file.tokens.all();
  expect(pieces.map((token) => token.text).join("")).toBe(file.text);
  const faults = pieces
    .filter((token) => token.kind === "space" && token.text.replaceAll("\x1a", "").trim() !== "")
    .map((token) => token.text);
  walk(file.root, (node) => {
    let offset = node.start;
    forEachChild(node, (child) => {
      const isInside = child.start >= offset && child.start <= child.end && child.end <= node.end;
      if (child.parent !== node || !isInside) faults.push(`${child.kind} at ${child.start} in ${node.kind}`);
      offset = child.end;
    });
  });
  expect(faults).toEqual([]);
}
