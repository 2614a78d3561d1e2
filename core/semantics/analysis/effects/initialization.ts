import { isExpr, walk, type Expr, type Node, type Statement } from "../../../syntax";
import { nameOf } from "../../indexes/name-index";
import type { Sym } from "../../model/symbols";
import { baseClassesOf } from "../../model/views";
import type { Semantics } from "../../semantics";
import type { Witness } from "../../typer/implicits/witness";
import { eagerBodyOf, statementsOf, type Effects } from "./effects";

/** Moments in the construction of an instance, beside the offsets in its class's own body. */
const BEFORE_BODY = -1;
const AFTER_BODY = Number.MAX_SAFE_INTEGER;

/** Which members are used while an instance is still being built, when some of its fields are null. Judged by names. */
export class Initialization {
  private readonly firstUses = new Map<Sym, ReadonlyMap<string, number>>();
  private readonly mentioned = new Map<Node, ReadonlySet<string>>();
  private readonly harmless = new Map<Expr, boolean>();

  /** Code that `deferral` finds unobservable reads no field too early, so it does not count. */
  constructor(
    private readonly types: Semantics,
    private readonly deferral: Effects,
  ) {}

  /** The earliest offset in its class's body at which an initializer may use a member; null if none does. */
  firstUseOf({ owner, name }: Pick<Sym, "owner" | "name">): number | null {
    if (!owner?.isTemplate) return null;
    let uses = this.firstUses.get(owner);
    if (uses === undefined) this.firstUses.set(owner, (uses = this.trace(owner)));
    return uses.get(name) ?? null;
  }

  private trace(owner: Sym): Map<string, number> {
    const heirs = owner.kind === "class" ? this.types.usages.subclasses(owner) : [];
    const family = [...new Set([owner, ...heirs].flatMap(baseClassesOf))].filter(({ file }) => file !== null);
    const others = family.filter((cls) => cls !== owner && !heirs.includes(cls));
    const uses = new Map<string, number>();
    const follow = (code: Node, moment: number): void => {
      for (const name of this.namesIn(code)) {
        if (uses.has(name)) continue;
        uses.set(name, moment);
        for (const cls of family) {
          for (const { node } of cls.declarations.get(name, false)) if (node !== null) follow(node, moment);
        }
      }
    };
    for (const code of others.flatMap((cls) => this.initializersOf(cls))) follow(code, BEFORE_BODY);
    for (const code of this.initializersOf(owner)) follow(code, code.start);
    for (const code of heirs.flatMap((cls) => this.initializersOf(cls))) follow(code, AFTER_BODY);
    return uses;
  }

  private initializersOf(cls: Sym): Expr[] {
    const codeOf = (statement: Statement): Expr | null => (isExpr(statement) ? statement : eagerBodyOf(statement));
    return statementsOf(cls)
      .flatMap((statement) => codeOf(statement) ?? [])
      .filter((code) => !this.isHarmless(code));
  }

  private isHarmless(code: Expr): boolean {
    let found = this.harmless.get(code);
    if (found === undefined) this.harmless.set(code, (found = this.deferral.isUnobservable(code, code.start)));
    return found;
  }

  private namesIn(code: Node): ReadonlySet<string> {
    const known = this.mentioned.get(code);
    if (known !== undefined) return known;
    const names = new Set<string>();
    const note = ({ symbol, args }: Witness): void => {
      if (symbol !== null) names.add(symbol.name);
      args.forEach(note);
    };
    walk(code, (node) => {
      const name = isExpr(node) ? nameOf(node) : null;
      if (name !== null) names.add(name);
      for (const { found } of this.types.implicitUsesAt(node)) if (found !== undefined) note(found);
    });
    this.mentioned.set(code, names);
    return names;
  }
}
