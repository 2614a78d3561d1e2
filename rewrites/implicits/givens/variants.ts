import type { ProjectContext } from "../../../core/engine";
import { scala3Files, type Obstacle } from "../../../core/refactor";
import type { Sym } from "../../../core/semantics";
import { placeOf } from "../../../core/syntax";

/** Shared code cannot tell which of the `jvm/` and `js/` variants of a class it means, so its imports are not seen. */
export class Variants {
  private readonly repeated = new Set<string>();
  private readonly obstacles = new Map<Sym, Obstacle | null>();

  constructor(private readonly context: ProjectContext) {
    const seen = new Set<string>();
    for (const { outline } of scala3Files(context.project)) {
      for (const { name, classes } of outline.packages) {
        for (const fullName of classes.map((cls) => (name === "" ? cls : `${name}.${cls}`)))
          (seen.has(fullName) ? this.repeated : seen).add(fullName);
      }
    }
  }

  obstacleToMembersOf(owner: Sym): Obstacle | null {
    if (this.repeated.size === 0) return null;
    let obstacle = this.obstacles.get(owner);
    if (obstacle === undefined) this.obstacles.set(owner, (obstacle = this.find(owner)));
    return obstacle;
  }

  private find(owner: Sym): Obstacle | null {
    const { usages } = this.context.types;
    const holders = [owner, ...(owner.kind === "class" ? usages.subclasses(owner) : [])];
    const variants = holders.map(topLevelOf).filter(({ fullName }) => this.repeated.has(fullName));
    const reference = variants.flatMap((variant) => usages.of(variant).possible).at(0);
    if (reference === undefined) return null;
    return {
      reason: "its class has several variants, and shared code may use any",
      remedy: `change all variants by hand, and import their givens at ${placeOf(reference)}`,
    };
  }
}

function topLevelOf(sym: Sym): Sym {
  return sym.owner === null || sym.owner.kind === "package" ? sym : topLevelOf(sym.owner);
}
