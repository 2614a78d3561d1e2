import * as make from "../generated/make";
import type { Import, Importer, ImportSelector } from "../nodes";
import { importer, selectorInBraces } from "../parser/imports";
import { isExport } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { infixType } from "../parser/types";
import { isName, T } from "../scanner/kinds";
import { takeSpan, tokenSpan, type Notes } from "./notes";
import { between, type Releases } from "./releases";

const RELEASES_OF_QUALIFIER = new Map<string, Releases>([
  ["implied", between(13, 18)],
  ["delegate", between(16, 18)],
  ["given", between(17, 18)],
]);

function qualifierAt(p: Parser, index: number): Releases | undefined {
  const startsPath = isName(p.kindAt(index + 1)) || p.kindAt(index + 1) === T.This;
  return startsPath && p.kindAt(index + 2) === T.Dot ? RELEASES_OF_QUALIFIER.get(p.wordAt(index)) : undefined;
}

export function isQualifiedExport(p: Parser, index: number): boolean {
  return p.wordAt(index) === "export" && qualifierAt(p, index + 1) !== undefined;
}

export function importClause(p: Parser, notes: Notes): Import | null {
  const { start, index } = p;
  if (p.token !== T.Import && !isQualifiedExport(p, index) && !isExport(p, index)) return null;
  const keyword = p.token === T.Import ? "import" : "export";
  p.next();
  const releases = qualifierAt(p, p.index);
  const qualifier = releases === undefined ? null : takeSpan(p);
  const importers: Importer[] = [];
  do {
    const found = importer(p, selectorReader(notes, qualifier !== null));
    importers.push(qualifier === null ? found : withGivenWildcard(found));
  } while (p.take(T.Comma));
  const node = make.Import(start, p.end, keyword, importers);
  if (qualifier !== null) notes.add({ kind: "givenImport", ...qualifier, releases: releases ?? null, node });
  return node;
}

/** Reads the selectors of one pair of braces, where all that follow a `for` are types. */
function selectorReader(notes: Notes, isQualified: boolean): (p: Parser) => ImportSelector {
  let isAfterFor = false;
  return (p) => {
    const { start } = p;
    const isByType = p.token === T.Underscore && p.peek(1) === T.Colon;
    if (isByType && !isQualified)
      notes.add({ kind: "dropped", ...tokenSpan(p), releases: between(17, 22), feature: "import by type" });
    if (isByType) p.next();
    isAfterFor ||= isQualified && p.token === T.For;
    if (!isByType && !isAfterFor) return selectorInBraces(p);
    if (isByType || p.token === T.For) p.next();
    const bound = infixType(p);
    return make.ImportSelector(start, p.end, isQualified ? "given" : "wildcard", null, null, bound);
  };
}

function withGivenWildcard({ start, end, qualifier, braces, selectors }: Importer): Importer {
  const asGiven = (selector: ImportSelector): ImportSelector =>
    selector.form === "wildcard"
      ? make.ImportSelector(selector.start, selector.end, "given", null, null, null)
      : selector;
  return make.Importer(start, end, qualifier, braces, selectors.map(asGiven));
}
