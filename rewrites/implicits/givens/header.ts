/** What a given and a conversion share: modifiers, keyword, `using` and the result type. */
import type { ProjectContext } from "../../../core/engine";
import { insertAfter, removeWithSpace, replace, type Patch } from "../../../core/print";
import { writeType, type Obstacle, type WrittenType } from "../../../core/refactor";
import { NOTHING, NULL, finalResult, type Sym } from "../../../core/semantics";
import {
  placeOf,
  withTypeArgs,
  type Clause,
  type DefDef,
  type Node,
  type Span,
  type ValDef,
} from "../../../core/syntax";
import type { Implicit } from "./migration";

/** A given is implicit, and an alias is final and lazy, without saying so. */
const IMPLIED_MODIFIERS = new Set(["implicit", "final", "lazy"]);

/** Annotations that mean the same on a given as on a `val` or a `def`. */
const NEUTRAL_ANNOTATIONS = /(^|\.)(deprecated|nowarn|unused|inline|noinline|SuppressWarnings)$/;

export const COMMENT_IN_THE_WAY: Obstacle = {
  reason: "the rewrite would lose a comment",
  remedy: "move the comment above the definition, then run again",
};

export function obstacleInAnnotations({ annotations }: Sym): Obstacle | null {
  const other = annotations.find((name) => !NEUTRAL_ANNOTATIONS.test(name));
  if (other === undefined) return null;
  return {
    reason: "an annotation may mean something else on a given",
    remedy: `write the given by hand if @${other} also works on a \`lazy val\``,
  };
}

function nameOfDefinition(node: Implicit["node"]): Node {
  return node.kind === "ValDef" ? node.patterns[0] : node.name;
}

export function writeGivenKeyword({ node, file }: Implicit): Patch {
  const source = file.syntax;
  const keyword = source.tokens.before(nameOfDefinition(node).start);
  const implied = node.modifiers.filter((each) => each.kind === "Modifier" && IMPLIED_MODIFIERS.has(each.keyword));
  return [implied.map((each) => removeWithSpace(source, each)), keyword === null ? [] : replace(keyword, "given")];
}

/** What the type of a definition follows. */
function endOfSignature(node: ValDef | DefDef): Span {
  return (node.kind === "DefDef" ? node.clauses.at(-1) : undefined) ?? nameOfDefinition(node);
}

/** The inferred type of a definition that declares none. */
export function inferredType({ types }: ProjectContext, sym: Sym, body: Node, simple: boolean): WrittenType | Obstacle {
  const type = finalResult(sym.info);
  const isUseful = type !== NOTHING && type !== NULL && type.kind !== "constant";
  const printed = isUseful ? writeType(types, type, body, { syntax: "scala3", simple }) : undefined;
  return (
    printed ?? {
      reason: "its type cannot be written down",
      remedy: `write the type of \`${sym.name}\`, then run again`,
    }
  );
}

export function declareType(node: ValDef | DefDef, type: string): Patch {
  return insertAfter(endOfSignature(node), `: ${type}`);
}

/** A given's parameters, and the evidence of its context bounds, can only be passed with `using`. */
export function writeUsing(context: ProjectContext, { node, sym, file }: Implicit): Patch | Obstacle {
  if (node.kind !== "DefDef") return [];
  const clause = node.clauses.find((each) => each.kind === "ParamClause" && each.keyword === "implicit");
  if (clause === undefined && !node.clauses.some(hasContextBound)) return [];
  const { usages } = context.types;
  if (clause !== undefined && (context.isEnabled("using") || usages.family(sym).certain.length > 1))
    return {
      reason: "its parameter list is still `implicit`",
      remedy: "do what the report of the rule `using` says for that list",
    };
  const { certain, possible } = usages.of(sym);
  const call = [...certain, ...possible].find((each) => mayPassWithoutUsing(context, each));
  if (call !== undefined)
    return {
      reason: "a call may pass its implicit arguments without `using`",
      remedy: `write \`using\` before those arguments at ${placeOf(call)}, then run again`,
    };
  const keyword = clause && file.syntax.tokens.find("implicit", clause);
  return keyword ? replace(keyword, "using") : [];
}

function hasContextBound(clause: Clause): boolean {
  return clause.kind === "TypeParamClause" && clause.params.some(({ contextBounds }) => contextBounds.length > 0);
}

function mayPassWithoutUsing({ types }: ProjectContext, reference: Node): boolean {
  const isPlain = (list: Node): boolean => types.bindingOf(list)?.clause.mode === "plain";
  if (reference.kind === "Infix" && !isPlain(reference)) return true;
  let call = withTypeArgs(reference) as Node;
  for (; call.parent?.kind === "Apply" && call.parent.fun === call; call = call.parent)
    if (!call.parent.args.using && !isPlain(call.parent.args)) return true;
  return false;
}
