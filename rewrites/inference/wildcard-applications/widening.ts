import type { ProjectContext } from "../../../core/engine";
import { Precedence, replaceNode } from "../../../core/print";
import {
  UNBOUNDED,
  WILD,
  applyType,
  classOf,
  valueParamsOf,
  dealias,
  junction,
  mentions,
  ref,
  refsTo,
  substitute,
  varianceOf,
  type Sym,
  type Type,
} from "../../../core/semantics";
import type { Node, Param } from "../../../core/syntax";
import type { Site } from "./sites";

/**
 * Writes `Seq[_]` for every `CC[_]`, given `CC[X] <: Seq[X]`. That accepts all that the old type did, so it is right
 * where values only flow in, and are used for no more than the bound offers.
 */
export function widenToBound(sites: readonly Site[], context: ProjectContext): boolean {
  const { types, report } = context;
  const nodes = new Set<Node>(sites.map(({ node }) => node));
  const edits = sites.map((site) => {
    const bound = boundOf(site, context);
    const text =
      bound && onlyReceives(site.node, bound, nodes, context) ? types.printType(bound, site.node) : undefined;
    const precedence = bound?.kind === "and" ? Precedence.Infix : Precedence.Simple;
    return text === undefined ? null : replaceNode(site.node, text, precedence);
  });
  if (!edits.every((edit) => edit !== null)) return false;
  report.change(sites[0].node, "widen the type to its bound", edits, { publicDefinitions: 1 });
  return true;
}

function boundOf({ node, constructor, params }: Site, { types }: ProjectContext): Type | null {
  const { lower, upper } = constructor.bounds;
  if (lower === upper) return null;
  const own = constructor.typeParams;
  const body = applyType(upper, refsTo(own));
  const parts = (body.kind === "and" ? body.parts : [body]).map(dealias);
  const classes = parts.flatMap((part) =>
    part.kind === "ref" && part.sym.kind === "class" && part.args.length > 0
      ? [
          ref(
            part.prefix,
            part.sym,
            part.args.map((arg) => (mentions(arg, params) ? UNBOUNDED : arg)),
          ),
        ]
      : [],
  );
  if (classes.length < parts.length) return null;
  return substitute(
    junction("and", classes),
    own,
    node.args.map((arg) => types.typeOf(arg)),
  );
}

function onlyReceives(node: Node, bound: Type, together: ReadonlySet<Node>, context: ProjectContext): boolean {
  const { types } = context;
  const { parent } = node;
  if (parent?.kind === "Param") return isPlainParam(parent, bound, together, context);
  if (parent?.kind === "TypeDef" && parent.rhs === node) {
    const alias = types.definedBy(parent);
    const uses = alias && types.usages.of(alias);
    if (!uses || uses.possible.length > 0) return false;
    const withAliases = new Set([...together, ...uses.certain]);
    return uses.certain.every((use) => onlyReceives(use, bound, withAliases, context));
  }
  if (parent?.kind !== "TypeApplied" || parent.parent?.kind !== "Init") return isContravariantInResult(node, context);
  const cls = parent.parent.parent && types.definedBy(parent.parent.parent);
  return !!cls && varianceAt(node, context) < 0 && types.usages.subclasses(cls).length === 0;
}

function varianceAt(arg: Node, { types }: ProjectContext): number {
  const { parent } = arg;
  if (parent?.kind !== "TypeApplied") return 0;
  return varianceOf(classOf(types.typeOf(parent))?.typeParams[parent.args.findIndex((each) => each === arg)]);
}

function isContravariantInResult(node: Node, context: ProjectContext): boolean {
  const holder = node.parent?.parent;
  return (holder?.kind === "DefDef" || holder?.kind === "ValDef") && varianceAt(node, context) < 0;
}

/** A method's parameter that its body uses as the bound allows, and whose relatives change with it. */
function isPlainParam(param: Param, bound: Type, together: ReadonlySet<Node>, { types }: ProjectContext): boolean {
  const clause = param.parent;
  if (clause?.kind !== "ParamClause" || clause.keyword !== null || clause.parent?.kind !== "DefDef") return false;
  const [sym, method] = [types.definedBy(param), types.definedBy(clause.parent)];
  if (sym === undefined || method === undefined || types.overloadsOf(method).some((other) => mayClash(other, method)))
    return false;
  const isServed = (use: Node): boolean => {
    const expected = types.expectedTypeOf(use);
    return use.parent?.kind === "Select" || (expected !== WILD && types.conforms(bound, expected) === true);
  };
  const follows = (relative: Sym): boolean => {
    const twin = valueParamsOf(relative)[valueParamsOf(method).indexOf(sym)];
    const isParentsParam = twin?.info.kind === "ref" && relative.owner?.typeParams.includes(twin.info.sym);
    return isParentsParam || (twin?.node?.kind === "Param" && twin.node.type !== null && together.has(twin.node.type));
  };
  const below = types.usages.overriding(method);
  return (
    types.usages.of(sym).certain.every(isServed) &&
    below.possible.length === 0 &&
    [...types.overriddenBy(method), ...below.certain].every(follows)
  );
}

function mayClash(other: Sym, method: Sym): boolean {
  return other !== method && valueParamsOf(other).length === valueParamsOf(method).length;
}
