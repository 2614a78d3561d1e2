import { Lines, type Position, type Span } from "./lines";
import type { CompilationUnit, Node } from "./nodes";
import { Parser } from "./parser/parser";
import { compilationUnit } from "./parser/statements";
import { settleThen } from "./parser/then";
import { scan } from "./scanner/scanner";
import { Tokens } from "./tokens";

/** Each accepts the other's syntax. The dialect decides only where the two read the same text differently. */
export type Dialect = "scala2" | "scala3";

export interface ParseOptions {
  readonly path: string;
  readonly dialect: Dialect;
}

export interface ParseError extends Span, Position {
  readonly message: string;
}

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly dialect: Dialect;
  readonly root: CompilationUnit;
  /** In source order. A statement with an error is an `Invalid` node; the rest of the tree is whole. */
  readonly errors: readonly ParseError[];
  readonly tokens: Tokens;
  readonly lines: Lines;
}

const sources = new WeakMap<Node, SourceFile>();

/** Gives a tree for any text, and never throws. */
export function parse(text: string, { path, dialect }: ParseOptions): SourceFile {
  const buffer = scan(text);
  settleThen(buffer, dialect === "scala3");
  const root = compilationUnit(new Parser(buffer, dialect === "scala3"));
  const lines = new Lines(text);
  const errors = buffer.problems
    .sort((a, b) => a.start - b.start)
    .map((problem) => ({ ...problem, ...lines.positionOf(problem.start) }));
  const source = { path, text, dialect, root, errors, tokens: new Tokens(buffer), lines };
  sources.set(root, source);
  return source;
}

/** The file that a node was parsed from. */
export function sourceOf(node: Node): SourceFile {
  let root = node;
  while (root.parent !== null) root = root.parent;
  const source = sources.get(root);
  if (source === undefined) throw new Error(`this ${node.kind} is not part of a parsed file`);
  return source;
}
