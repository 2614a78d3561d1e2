import type { Patch } from "../../../core/print";
import type { Obstacle } from "../../../core/refactor";
import { Flag, type GivenForm, type ProjectFile, type Sym } from "../../../core/semantics";
import type { ClassDef, DefDef, Modifier, ValDef } from "../../../core/syntax";

export type RuleName = "given" | "conversion";

/** An implicit `val`, `def` or `object`. */
export interface Implicit {
  readonly node: ValDef | DefDef | ClassDef;
  /** Its `implicit`, where it is reported. */
  readonly keyword: Modifier;
  readonly sym: Sym;
  readonly file: ProjectFile;
  readonly rule: RuleName;
}

/** How an implicit is written as a given. */
export interface Rewrite {
  readonly form: GivenForm;
  readonly patch: Patch;
  /** Set if the `val` stays and an anonymous given follows it: the name that the compiler gives to that. */
  readonly anonymous?: string;
  /** What to write if the body turns out to need an implicit that the body of a given does not see. */
  readonly fallback?: Rewrite;
}

export interface Migration extends Implicit, Rewrite {
  /** The implicits that must become givens too, or this one cannot. */
  readonly requires: readonly Sym[];
}

/** The migrations that are still planned. */
export type Migrations = ReadonlyMap<Sym, Migration>;

/** What the checks of the whole plan do with it. */
export interface Planning {
  readonly migrations: Migrations;
  /** Takes an implicit out of the plan. */
  hold(sym: Sym, obstacle: Obstacle): void;
  /** Its body needs what the body of a given does not see. It takes its fallback, or is held. */
  holdBody(sym: Sym, obstacle: Obstacle): void;
  /** The proof for these holds only if all of them change. */
  tie(syms: readonly Sym[]): void;
}

/** A local or private implicit is seen in its own file alone. */
export function isConfined(sym: Sym): boolean {
  return !sym.owner?.isTemplate || (sym.is(Flag.Private) && sym.within === null && !sym.owner.isPackageObject);
}
