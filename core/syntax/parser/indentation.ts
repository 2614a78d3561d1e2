import { T } from "../scanner/kinds";
import { startsDeclaration } from "./lookahead";
import type { Parser } from "./parser";

/** Scala 2 has no indented blocks, so there one is seen only if it starts as no expression could. */
export function observeIndent(p: Parser, isScala3: boolean = p.isScala3): void {
  if (!p.isIndented(p.index) || p.token === T.Outdent) return;
  if (isScala3 || p.startsCase() || startsDeclaration(p, p.index)) p.token = T.Indent;
}
