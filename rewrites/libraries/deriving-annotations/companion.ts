import type { FileContext } from "../../../core/engine";
import {
  indentationAt,
  indentUnit,
  insertAfter,
  insertAt,
  lineEndingAt,
  type Patch,
  span,
  startsLine,
  verbatim,
  withComments,
} from "../../../core/print";
import type { ClassDef, Node } from "../../../core/syntax";

/** A definition, in the parts before and after its `=`. */
export interface Member {
  readonly head: string;
  readonly body: string;
}

export function companionOf(cls: ClassDef): ClassDef | undefined {
  const siblings: readonly Node[] = cls.parent !== null && "statements" in cls.parent ? cls.parent.statements : [];
  return siblings.find(
    (node): node is ClassDef =>
      node.kind === "ClassDef" && node.keyword === "object" && node.name.value === cls.name.value,
  );
}

/** At the end of the companion, which is made if there is none. */
export function addToCompanion(cls: ClassDef, members: readonly Member[], context: FileContext): Patch {
  const { text } = context.source;
  const companion = companionOf(cls);
  const body = companion?.template.body;
  const last = body?.statements.at(-1);
  if (last !== undefined && !startsLine(text, last.start)) {
    return insertAfter(last, members.map((member) => `; ${member.head} = ${member.body}`).join(""));
  }
  const newline = lineEndingAt(text, cls.start);
  const outer = indentationAt(text, (companion ?? cls).start);
  const inner = last === undefined ? outer + indentUnit(text) : indentationAt(text, last.start);
  const lines = members.map(({ head, body }) => {
    const fits = `${inner}${head} = ${body}`.length <= context.options.maxColumn;
    return `${newline}${inner}${head} =${fits ? " " : newline + inner + indentUnit(text)}${body}`;
  });
  const [added, closing] = [lines.join(""), newline + outer];
  const after = (node: Node, code: string): Patch =>
    insertAfter(span(node.start, withComments(node, node).end), verbatim(code));
  if (last !== undefined) return after(last, newline + added);
  if (body) return insertAt(body.start + 1, verbatim(startsLine(text, body.end - 1) ? added : added + closing));
  if (companion !== undefined) return insertAfter(companion, verbatim(` {${added}${closing}}`));
  const access = cls.modifiers.filter((each) => each.kind === "Modifier" && /^(private|protected)$/.test(each.keyword));
  const head = [...access.map(context.textOf), "object", context.textOf(cls.name)].join(" ");
  const isCrowded = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(text.slice(withComments(cls, cls).end));
  return after(cls, `${newline}${closing}${head} {${added}${closing}}${isCrowded ? newline : ""}`);
}
