import { type Edit, replace, type Span } from "../../print";
import { hasModifier, isExpr, type SourceFile, type Statement } from "../../syntax";
import { touches } from "./remedy";

/** Edits that spare the compiler the code that cannot matter to some places. They are only ever made in a scratch copy. */
export function stubsOutside({ root }: SourceFile, places: readonly Span[]): Edit[] {
  const stubsOf = (statement: Statement): Edit[] => {
    if (statement.kind === "Package" || statement.kind === "Extension") return statement.body.statements.flatMap(stubsOf);
    if (statement.kind === "ClassDef") return statement.template.body?.statements.flatMap(stubsOf) ?? [];
    if (places.some((place) => touches(place, statement))) return [];
    if (isExpr(statement)) return [replace(statement, "throw null")];
    if (statement.kind !== "DefDef" && statement.kind !== "ValDef") return [];
    const { type, rhs } = statement;
    const isNeeded = type === null || rhs === null || rhs.kind === "Placeholder" || hasModifier(statement, "inline");
    return isNeeded ? [] : [replace(rhs, "throw null")];
  };
  return root.statements.flatMap(stubsOf);
}
