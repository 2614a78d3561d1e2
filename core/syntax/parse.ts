import type { Prerelease } from "./dotty/forms";
import { DottyGrammar } from "./dotty/grammar";
import { noteLookalikes } from "./dotty/lookalikes";
import { Notes } from "./dotty/notes";
import type { Releases } from "./dotty/releases";
import { retagTokens } from "./dotty/retag";
import { Lines, type Position, type Span } from "./lines";
import type { CompilationUnit, Node } from "./nodes";
import { Parser } from "./parser/parser";
import { GRAMMAR } from "./parser/productions";
import { compilationUnit } from "./parser/statements";
import { settleThen } from "./parser/then";
import { scan } from "./scanner/scanner";
import { Tokens } from "./tokens";

/** Each accepts the other's syntax. The dialect decides only where the two read the same text differently. */
export type Dialect = "scala2" | "scala3";

export interface ParseOptions {
  readonly path: string;
  readonly dialect: Dialect;
  /** Also read the syntax of these releases of Dotty. */
  readonly releases?: Releases | null;
  /** In Scala 2 too, an operator that starts a line continues the line above. */
  readonly leadingInfix?: boolean;
}

export interface ParseError extends Span, Position {
  readonly message: string;
}

/** A parsed file. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly dialect: Dialect;
  readonly leadingInfix: boolean;
  /** The dialect that the syntax in the file points to. It is Scala 2 when both would take it. */
  readonly apparentDialect: Dialect;
  readonly root: CompilationUnit;
  /** In source order. A statement with an error is an `Invalid` node; the rest of the tree is whole. */
  readonly errors: readonly ParseError[];
  readonly tokens: Tokens;
  readonly lines: Lines;
  /** Null unless the file was read as pre-release Dotty. */
  readonly prerelease: Prerelease | null;
}

const SOURCE = Symbol("source");

type Root = Node & { [SOURCE]?: SourceFile };

/** Gives a tree for any text, and never throws. */
export function parse(text: string, { path, dialect, releases, leadingInfix = false }: ParseOptions): SourceFile {
  const buffer = scan(text);
  settleThen(buffer, dialect === "scala3");
  const parser = new Parser(buffer, dialect === "scala3", GRAMMAR);
  parser.hasLeadingInfix = leadingInfix;
  parser.isScript = path.endsWith(".sc");
  const notes = releases ? new Notes(releases) : null;
  if (notes !== null) {
    parser.older = new DottyGrammar(notes);
    parser.hasOldBracketRules = notes.hasOldBracketRules;
    retagTokens(parser, notes);
  }
  const root = compilationUnit(parser);
  const tokens = new Tokens(buffer);
  const lines = new Lines(text);
  const errors = buffer.problems
    .sort((a, b) => a.start - b.start)
    .map((problem) => ({ ...problem, ...lines.positionOf(problem.start) }));
  const apparentDialect: Dialect =
    parser.sawIndentation || (parser.sawScala3 && !parser.sawScala2) ? "scala3" : "scala2";
  if (notes !== null) noteLookalikes({ root, tokens, lines }, notes);
  const prerelease = notes && { releases: notes.releases, forms: notes.formsIn(root) };
  const source: SourceFile = {
    path,
    text,
    dialect,
    leadingInfix,
    apparentDialect,
    root,
    errors,
    tokens,
    lines,
    prerelease,
  };
  // Not a `WeakMap`: its entries would keep short-lived trees alive through the young collections.
  Object.defineProperty(root, SOURCE, { value: source });
  return source;
}

/** The file that a node was parsed from. */
export function sourceOf(node: Node): SourceFile {
  let root: Root = node;
  while (root.parent !== null) root = root.parent;
  const source = root[SOURCE];
  if (source === undefined) throw new Error(`this ${node.kind} is not part of a parsed file`);
  return source;
}

/** `path:line`, for a message. */
export function placeOf(node: Node): string {
  const { path, lines } = sourceOf(node);
  return `${path}:${lines.positionOf(node.start).line}`;
}
