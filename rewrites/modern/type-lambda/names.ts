import { ancestors, freshName, type Node, type SourceFile } from "../../../core/syntax";

/** Names for new type parameters, which neither capture a name in `scope` nor hide a parameter from outside. */
export class TypeParamNames {
  private readonly taken: Set<string>;

  constructor(source: SourceFile, scope: Node) {
    this.taken = source.tokens.names(scope);
    for (const outer of ancestors(scope)) {
      const clauses = "clauses" in outer ? outer.clauses : "typeParams" in outer ? [outer.typeParams] : [];
      for (const clause of clauses) {
        if (clause?.kind === "TypeParamClause") for (const { name } of clause.params) this.taken.add(name.value);
      }
    }
  }

  next(isConstructor: boolean): string {
    const letters = isConstructor ? ["F", "G", "H"] : ["X", "Y", "Z"];
    return freshName(letters.find((letter) => !this.taken.has(letter)) ?? letters[0], this.taken);
  }
}
