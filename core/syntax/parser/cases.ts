import * as make from "../generated/make";
import type { Case, Cases, Expr } from "../nodes";
import { T } from "../scanner/kinds";
import { RegionKind } from "./cursor";
import type { Parser } from "./parser";

/** Cases in braces or on lines of their own, of expressions or of types. */
export function caseList<Item>(p: Parser, item: (p: Parser) => Item): Item[] {
  const inBraces = p.token === T.LBrace;
  if (inBraces) p.open(RegionKind.Braces);
  else if (p.startsLine(p.index) && p.startsCase()) p.openIndented();
  else p.expected("`{` or `case` on a new line");
  if (p.token !== T.Case) p.expected("`case`");
  const items: Item[] = [];
  let end: number;
  do {
    items.push(item(p));
    end = p.end;
    while (p.take(T.Semi));
    p.skipNewlines();
  } while (p.token === T.Case);
  if (inBraces) p.close(T.RBrace);
  else {
    p.end = end;
    p.closeIndented();
  }
  return items;
}

export function cases(p: Parser): Cases {
  const { start } = p;
  if (p.token === T.Case && !p.startsLine(p.index)) {
    const only = caseWith(p, p.grammar.body);
    return make.Cases(start, p.end, "bare", [only]);
  }
  const style = p.token === T.LBrace ? "braces" : "indented";
  const list = caseList(p, blockCase);
  return make.Cases(start, p.end, style, list);
}

function blockCase(p: Parser): Case {
  return caseWith(p, p.grammar.bareBlock);
}

function caseWith(p: Parser, result: (p: Parser) => Expr): Case {
  const { start } = p;
  p.open(RegionKind.Parens);
  const matched = p.grammar.pattern(p);
  const guard = p.take(T.If) ? p.grammar.infixExpr(p) : null;
  p.leave();
  p.expect(T.Arrow, "`=>`");
  const value = result(p);
  return make.Case(start, p.end, matched, guard, value);
}
