/** What can go wrong when members are taken out from among the statements. */
import { UNKNOWN, finalResult, thisTypeOf, type Semantics } from "../../../core/semantics";
import { hasModifier, isWithin, placeOf, sourceOf, type Statement } from "../../../core/syntax";
import { leaveApp } from "./checks";
import type { Division } from "./divide";
import { namesOf } from "./references";

function byHand(at: Statement): string {
  return `see ${placeOf(at)}, then move the statements into a \`main\` method`;
}

/** Scala 2 does not find an implicit without a written type from further up in its file. */
export function isSeenOnlyFromBelow(statement: Statement): boolean {
  if (!hasModifier(statement, "implicit")) return false;
  return statement.kind === "ClassDef"
    ? statement.keyword === "object"
    : "type" in statement && statement.type === null;
}

/** What goes above `main` must not be seen by a statement that stood above it and did not see it. */
export function checkLifted(lifted: readonly Statement[], inside: readonly Statement[], types: Semantics): void {
  for (const statement of lifted) {
    if (statement.kind === "Import") leaveApp("an import would have to move up", byHand(statement));
    if (!isSeenOnlyFromBelow(statement)) continue;
    const sym = types.definedBy(statement);
    const type = sym?.kind === "object" ? thisTypeOf(sym) : finalResult(sym?.info ?? UNKNOWN);
    const earlier = inside.filter((each) => each.end <= statement.start && !lifted.includes(each));
    const wouldCompete = types
      .implicitUsesIn(sourceOf(statement))
      .filter(({ node }) => earlier.some((each) => isWithin(node, each)))
      .some(({ kind, wanted }) => kind === "argument" && types.conforms(type, wanted) !== false);
    if (wouldCompete) leaveApp("an implicit would be found by the statements above it", byHand(statement));
  }
}

export function checkLayout(inside: readonly Statement[], division: Division, types: Semantics): void {
  const { statements, kept, node } = division;
  const { text } = sourceOf(node);
  for (const [i, statement] of inside.entries()) {
    const isShared = (other: Statement | undefined): boolean => other !== undefined && kept.has(other);
    // A brace would continue whatever comes to stand before it, and a `;` would be left behind.
    const isAttached =
      text[statement.start] === "{" && !/\n\s*\n\s*$/.test(text.slice(inside[i - 1]?.end, statement.start));
    if (isShared(inside[i - 1]) && isAttached) leaveApp("a block follows a member", byHand(statement));
    if (statement.kind !== "Import") continue;
    // Inside `main`, an import would be as near as the members, and their names would become ambiguous.
    const names = statements.filter((each) => kept.has(each)).flatMap(namesOf);
    const brings = (name: string): boolean =>
      statement.importers.some(
        ({ qualifier, selectors }) =>
          qualifier !== null &&
          selectors.some(({ form }) => form === "wildcard") &&
          (["term", "type"] as const).some(
            (space) => types.membersOf(types.typeOf(qualifier), name, space, statement)?.length,
          ),
      );
    if (names.some(brings)) leaveApp("an import in it brings the name of one of its members", byHand(statement));
  }
}
