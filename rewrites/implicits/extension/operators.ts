/** Methods whose names end in `:`. */
import {
  editsOf,
  indent,
  join,
  moved,
  replace,
  span,
  withComments,
  withEndMarker,
  type Code,
  type Patch,
  type Span,
} from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { isRightAssociative, type DefDef } from "../../../core/syntax";
import type { Evidence } from "./evidence";
import { bodyOf, endOfHeader } from "./header";
import type { Wrapper } from "./wrapper";

/** An extension takes the left operand first, so each operator that ends in `:` gets a block of its own. */
export function splitBlocks(wrapper: Wrapper, evidence: Evidence, patch: Patch): Code {
  const edits = editsOf(patch);
  const part = (extent: Span, more: Patch = []): Code =>
    moved(extent, [edits.filter((edit) => extent.start <= edit.span.start && edit.span.end <= extent.end), more]);
  const block = (head: Code, contents: Code): Code =>
    bodyOf(wrapper).style === "braces" ? [head, " {", indent("\n", contents), "\n}"] : [head, indent("\n", contents)];
  const extentOf = (method: DefDef): Span => withComments(withEndMarker(method), method);
  const runs: DefDef[][] = [];
  for (const { node } of wrapper.methods) {
    const last = runs.at(-1);
    if (last !== undefined && ![node, last[0]].some(({ name }) => isRightAssociative(name.value))) last.push(node);
    else runs.push([node]);
  }
  const blocks = runs.map((run) => {
    const [first] = run;
    if (!isRightAssociative(first.name.value)) {
      return block(
        part(span(wrapper.node.start, endOfHeader(wrapper))),
        part(span(extentOf(first).start, extentOf(run[run.length - 1]).end)),
      );
    }
    const own = first.clauses[0]?.kind === "TypeParamClause" ? first.clauses[0] : null;
    const operand = first.clauses[own === null ? 0 : 1];
    const isSimple =
      operand?.kind === "ParamClause" &&
      operand.keyword === null &&
      operand.params.length === 1 &&
      operand.params[0].default === null &&
      operand.params[0].type?.kind !== "TypeRepeated";
    if (!isSimple || evidence.own.length + evidence.guards.length > 0) {
      holdBack(
        "the operands of an operator that ends in `:` cannot swap",
        `give \`${first.name.value}\` one plain parameter, and the class no implicit one`,
      );
    }
    const typeParams = [...(wrapper.node.typeParams?.params ?? []), ...(own?.params ?? [])].map((param) => part(param));
    const head = ["extension ", typeParams.length === 0 ? "" : ["[", join(", ", typeParams), "]"], moved(operand)];
    return block(
      head,
      part(extentOf(first), replace(span((own ?? operand).start, operand.end), part(wrapper.node.paramClauses[0]))),
    );
  });
  return join("\n\n", blocks);
}
