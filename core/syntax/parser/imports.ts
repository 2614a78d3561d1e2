import * as make from "../generated/make";
import type { Expr, Import, Importer, ImportSelector, Name } from "../nodes";
import { isName, STARTS_TYPE, T } from "../scanner/kinds";
import { pathStart, select } from "./atoms";
import type { Parser } from "./parser";
import { infixType } from "./types";

export function importClause(p: Parser): Import {
  const { start } = p;
  const keyword = p.token === T.Import ? "import" : "export";
  p.next();
  const importers = [importer(p)];
  while (p.take(T.Comma)) importers.push(importer(p));
  return make.Import(start, p.end, keyword, importers);
}

export function importer(p: Parser, item: (p: Parser) => ImportSelector = selectorInBraces): Importer {
  const { start } = p;
  let qualifier: Expr | null = null;
  if (p.wordAt(p.index + 1) !== "as") {
    qualifier = pathStart(p);
    p.expect(T.Dot, "`.`");
    while (isName(p.token) && p.peek(1) === T.Dot) {
      qualifier = select(p, start, qualifier);
      p.next();
    }
  }
  const braces = p.token === T.LBrace;
  const selectors = braces ? p.bracketed(T.RBrace, item) : [selector(p, false)];
  return make.Importer(start, p.end, qualifier, braces, selectors);
}

export function selectorInBraces(p: Parser): ImportSelector {
  return selector(p, true);
}

function selector(p: Parser, inBraces: boolean): ImportSelector {
  const { start } = p;
  const isRenamed =
    (inBraces && p.peek(1) === T.Arrow) || (p.wordAt(p.index + 1) === "as" && (inBraces || !p.startsLine(p.index + 1)));
  if (p.token === T.Underscore || (p.isWord("*") && !isRenamed)) {
    p.next();
    return make.ImportSelector(start, p.end, "wildcard", null, null, null);
  }
  if (p.isWord("given") && !isRenamed && (p.isScala3 || !usesGivenAsValue(p))) {
    p.next();
    const bound = STARTS_TYPE[p.token] === 1 ? infixType(p) : null;
    return make.ImportSelector(start, p.end, "given", null, null, bound);
  }
  const name = p.name();
  let rename: Name | null = null;
  if (isRenamed) {
    p.next();
    rename = p.is(T.Underscore) ? p.takeAsName() : p.name();
  }
  return make.ImportSelector(start, p.end, "named", name, rename, null);
}

/** A Scala 2 file that has `given(..)`, `given.x` or `f(given)` imports a member of that name. */
function usesGivenAsValue(p: Parser): boolean {
  for (let at = p.index + 1; at < p.buffer.count; at++) {
    const kind = p.kindAt(at);
    const followsValue = kind === T.LParen || kind === T.RParen || kind === T.Dot;
    if (followsValue && p.wordAt(at - 1) === "given" && p.isGlued(at)) return true;
  }
  return false;
}
