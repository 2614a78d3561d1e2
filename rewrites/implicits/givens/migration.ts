import type { Patch } from "../../../core/print";
import type { GivenForm, ProjectFile, Sym } from "../../../core/semantics";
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
  /** A second best, with the body in a private value beside the given. */
  readonly apart?: Rewrite;
}

export interface Migration extends Implicit, Rewrite {
  /** The implicits that must become givens too, or this one cannot. */
  readonly requires: readonly Sym[];
}

/** The migrations that are still planned. */
export type Migrations = ReadonlyMap<Sym, Migration>;

export class Obstacle {
  constructor(
    readonly reason: string,
    readonly remedy?: string,
  ) {}
}

/** The body needs what an alias given does not see. That is no obstacle to a body that stands apart. */
export class HiddenSibling extends Obstacle {}

/** Takes an implicit out of the plan, or falls back to another form of it. */
export type Hold = (sym: Sym, obstacle: Obstacle) => void;
