import type { Body, Expr, Import, Init, Modifiers, ParamClause, Statement, TypeNode } from "../nodes";
import type { Parser } from "./parser";
import type { Place } from "./statements";
import type { Site } from "./grammar";

/**
 * The places where the grammar of pre-release Dotty gets a first look. Each rule takes nothing and gives null unless
 * one of its own forms is at hand.
 */
export interface OlderGrammar {
  /** Null leaves the answer to today's grammar. */
  startsDeclaration(p: Parser, index: number): boolean | null;
  definition(p: Parser, start: number, modifiers: Modifiers): Statement | null;
  importClause(p: Parser): Import | null;
  /** Whether the first token in parentheses stands for `using`. */
  isUsing(p: Parser, index: number): boolean;
  contextClause(p: Parser, ofClass: boolean): ParamClause | null;
  resultBound(p: Parser): TypeNode | null;
  parent(p: Parser): Init | null;
  /** Whether a `with` at hand opens a body. */
  isOpener(p: Parser): boolean;
  /** Whether the indented lines at hand are a body, though nothing opens it. */
  lacksOpener(p: Parser, place: Place): boolean;
  body(p: Parser, place: Place): Body | null;
  expression(p: Parser, site: Site): Expr | null;
  contextArguments(p: Parser, fun: Expr): Expr | null;
  /** The right side of `val pattern: @unchecked = e`, if its colon is at hand. */
  uncheckedValue(p: Parser): Expr | null;
  /** Whether the indented block at hand follows a condition that has no `then`. */
  impliesThen(p: Parser): boolean;
  quotation(p: Parser): Expr | null;
  type(p: Parser): TypeNode | null;
}
