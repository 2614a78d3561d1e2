// Old forms that today's grammar reads, though not always as they were meant.
import type { Span } from "../lines";
import type { Node, TypeNode, TypeParamClause, TypePolyFunction } from "../nodes";
import type { SourceFile } from "../parse";
import { walk } from "../tree";
import type { Notes } from "./notes";
import { between, M1, M2, M3 } from "./releases";

export function noteLookalikes(
  { root, tokens, lines }: Pick<SourceFile, "root" | "tokens" | "lines">,
  notes: Notes,
): void {
  const tokenAfter = (offset: number): Span & { text: string } =>
    tokens.after(offset) ?? { start: offset, end: offset, text: "" };
  const respell = ({ start, end }: Span, today: string, from: number, to: number): void =>
    notes.respell({ start, end }, today, between(from, to));
  const dropVariance = ({ params }: TypeParamClause): void => {
    for (const { variance, name } of params)
      if (variance !== null) respell(tokens.before(name.start) ?? name, "", 1, 21);
  };

  walk(root, (node) => {
    if (notes.hasOldBracketRules) noteLeadingBrackets(node, { tokens, lines }, notes);
    switch (node.kind) {
      case "Arguments":
      case "ParamClause": {
        const keyword = tokenAfter(node.start + 1);
        const isUsing = node.kind === "Arguments" ? node.using : node.keyword === "using";
        if (isUsing && tokenAfter(node.start).text === "(" && keyword.text === "given")
          respell(keyword, "using", 19, 22);
        break;
      }
      case "TypeLambda":
        dropVariance(node.typeParams);
        break;
      case "TypePolyFunction": {
        const arrow = tokenAfter(node.typeParams.end);
        if (arrow.text === "->") {
          const isMisread = standsForAnyKind(node) && notes.mayBe(1, 15);
          notes.respell(arrow, "=>", between(1, 27), { parenthesizes: isMisread ? node : null });
        } else if (isTypeLambda(node, arrow, notes)) {
          notes.respell(arrow, "=>>", isFunction(node.result) ? null : between(1, 15));
          dropVariance(node.typeParams);
        }
        break;
      }
      case "Template":
        for (const { start } of node.parents.slice(1)) {
          const keyword = tokens.before(start);
          if (keyword?.text === "with" && lines.lineOf(keyword.start) < lines.lineOf(start))
            notes.respell({ start, end: start }, "with ", null, { movedFrom: keyword });
        }
        break;
      case "PatInfix":
        if (node.operator.name !== "as" || (node.left.kind !== "PatVar" && node.left.kind !== "PatWildcard")) break;
        if (notes.isFrom(M1, M2, node.operator, "a binding in 3.0.0-M1 and M2, an extractor in other releases")) {
          respell(node.operator, "@", M1, M2);
        }
        break;
      case "PatTyped":
        if (node.pattern.kind !== "PatGiven") break;
        notes.add({ kind: "givenPattern", start: node.start, end: node.pattern.end, releases: between(19, 27), node });
        break;
      case "ImportSelector":
        if (node.bound?.kind === "TypeWildcard" && tokenAfter(node.start).text === "given") {
          respell({ start: tokenAfter(node.start).end, end: node.end }, "", 22, M3);
        }
        break;
      case "Extension": {
        const { start, end, text } = tokenAfter(node.body.start);
        if (text === ":" && tokenAfter(node.start).text === "extension")
          notes.add({ kind: "extensionColon", start, end, releases: between(26, M2) });
        break;
      }
      case "Modifier":
        if (node.keyword === "erased")
          notes.add({ kind: "dropped", start: node.start, end: node.end, releases: null, feature: "erased" });
    }
  });
}

function noteLeadingBrackets(node: Node, { tokens, lines }: Pick<SourceFile, "tokens" | "lines">, notes: Notes): void {
  const lineBreaksBefore = (start: number): number =>
    lines.lineOf(start) - lines.lineOf(tokens.before(start)?.end ?? start);
  if (node.kind === "Arguments" && node.style === "braces" && lineBreaksBefore(node.start) > 0) {
    const { end } = tokens.before(node.start) ?? node;
    const hasComments = tokens.commentsIn({ start: end, end: node.start }).length > 0;
    notes.respell({ start: end, end: hasComments ? end : node.start + 1 }, " {", null, {
      movedFrom: hasComments ? { start: node.start, end: node.start + 1 } : null,
    });
  }
  if (!("statements" in node)) return;
  node.statements.forEach(({ start }, index) => {
    if (index === 0 || tokens.at(start)?.text !== "(" || tokens.before(start)?.text === ";") return;
    const { end } = node.statements[index - 1];
    const isDeeper = lines.indentationAt(start).length > lines.indentationAt(node.statements[0].start).length;
    if (isDeeper && lineBreaksBefore(start) > 0) notes.respell({ start: end, end }, ";", null);
  });
}

function isFunction(type: TypeNode): boolean {
  return type.kind === "TypeParens" ? isFunction(type.type) : type.kind === "TypeFunction";
}

function isTypeLambda(node: TypePolyFunction, arrow: Span, notes: Notes): boolean {
  if (!isFunction(node.result)) return true;
  const readings = "a type lambda up to 0.15, a polymorphic function type from 0.16";
  return standsForAnyKind(node) && notes.isFrom(1, 15, arrow, readings);
}

/** A type lambda is never the type of a value, and was not written in parentheses of its own. */
function standsForAnyKind({ parent }: Node): boolean {
  return (
    parent?.kind === "TypeDef" ||
    parent?.kind === "TypeApplied" ||
    parent?.kind === "TypeParam" ||
    parent?.kind === "TypePolyFunction"
  );
}
