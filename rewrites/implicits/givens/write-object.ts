import type { ProjectContext } from "../../../core/engine";
import { insertAfter, replace, span } from "../../../core/print";
import { isObstacle, writeParentTypeArguments, type Obstacle } from "../../../core/refactor";
import { Flag } from "../../../core/semantics";
import type { ClassDef } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";
import { COMMENT_IN_THE_WAY, writeGivenKeyword } from "./header";
import type { Implicit, Rewrite } from "./migration";

/** Writes `implicit object X extends T { .. }` as `given X: T with { .. }`. */
export function writeObject(implicit: Implicit, node: ClassDef, { types }: ProjectContext): Rewrite | Obstacle {
  const { sym, file } = implicit;
  const { name, template } = node;
  const { parents, body } = template;
  if (sym.is(Flag.Case) || types.companionOf(sym) !== undefined || template.derives.length > 0)
    return { reason: "a given cannot be a case object or a companion", remedy: KEEP_IT };
  if (parents.length === 0 || template.early !== null)
    return { reason: "the object has no parent to be its type", remedy: KEEP_IT };
  const { text, tokens } = file.syntax;
  const lead = span(name.end, parents[0].start);
  const gaps = parents.slice(1).map((parent, i) => span(parents[i].end, parent.start));
  // In a given, a `with` at the end of a line opens the body.
  const joints = gaps.filter((gap) => !/with[ \t]+$/.test(text.slice(gap.start, gap.end)));
  if ([lead, ...joints].some((gap) => tokens.commentsIn(gap).length > 0)) return COMMENT_IN_THE_WAY;
  const typeArguments = writeParentTypeArguments(node, types);
  if (isObstacle(typeArguments)) return typeArguments;
  const last = parents[parents.length - 1];
  const opening =
    body === null || body.style === "braces"
      ? insertAfter(
          span(name.start, last.end),
          body === null ? " with {}" : body.start === last.end ? " with " : " with",
        )
      : replace(span(body.start, body.start + 1), " with");
  const header = [writeGivenKeyword(implicit), replace(lead, ": "), joints.map((gap) => replace(gap, " with "))];
  return { form: "instance", patch: [header, typeArguments, opening] };
}
