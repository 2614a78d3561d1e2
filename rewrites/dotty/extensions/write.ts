/** The text of each old form of an extension, as it is written today. */
import type { ProjectContext } from "../../../core/engine";
import {
  closeGapBefore,
  type Code,
  endMarkerOf,
  insertAfter,
  insertBefore,
  lineEnd,
  lineStart,
  moved,
  onSameLine,
  type Patch,
  remove,
  removeWithSpace,
  replace,
  replaceKeepingComments,
  type Span,
  span,
} from "../../../core/print";
import {
  type DefDef,
  type ExtensionMethod,
  hasModifier,
  isOperatorName,
  isRightAssociative,
  type Node,
  type ParamClause,
  type SourceFile,
  type TypeParam,
  type Wrapper,
} from "../../../core/syntax";
import { attachedUsingClause, givenOpening, usingClause } from "../shared/patches";
import { type Head, typeClauseOf } from "./heads";
import { bracketed, enclose, standsInBraces } from "./layout";
import { bareReferences, directCall, isShorthand, prefixed } from "./references";

/** A head, with its type parameters on their two sides of the receiver. */
export interface Divided extends Head {
  readonly outer: readonly TypeParam[];
  readonly own: readonly TypeParam[];
}

/** Stops the change that is being written. */
export class Unwritable extends Error {
  constructor(
    readonly at: Node,
    readonly reason: string,
    readonly remedy: string,
  ) {
    super(reason);
  }
}

function typeList(params: readonly TypeParam[]): Code {
  if (params.length === 0) return "";
  const clause = params[0].parent;
  const isWhole =
    clause?.kind === "TypeParamClause" &&
    clause.params.length === params.length &&
    params.every((each) => each.parent === clause);
  return isWhole ? moved(clause) : bracketed(params);
}

function clauseCode(clause: ParamClause, { form, source }: Head): Code {
  const old = form?.kind === "wrapper" ? form.contextClauses.find(({ node }) => node === clause) : undefined;
  if (old !== undefined) return moved(clause, usingClause(source, old));
  const first = source.tokens.after(clause.start + 1);
  return moved(clause, first?.text === "this" ? removeWithSpace(source, first) : []);
}

function headerOf(head: Divided): Code {
  return ["extension ", typeList(head.outer), head.clauses.map((clause) => clauseCode(clause, head))];
}

/** Takes clauses out from after `start`, with the words between them. Comments outside the clauses stay. */
function withoutClauses(source: SourceFile, start: number, clauses: readonly Span[]): Patch {
  return clauses.map((clause, index) => [
    replaceKeepingComments(source, span(clauses[index - 1]?.end ?? start, clause.start), ""),
    remove(span(clause.start, clause.end)),
  ]);
}

function ownTypeParams({ own }: Divided, method: DefDef): Patch {
  return own.length === 0 ? [] : insertAfter(method.name, typeList(own));
}

/** An `extension` of today, whose methods get the type parameters that the receiver does not need. */
export function divideExtension(head: Divided): Patch {
  const clause = typeClauseOf(head.node);
  if (clause === undefined || head.own.length === 0) return [];
  return [replace(clause, typeList(head.outer)), head.methods.map((method) => ownTypeParams(head, method))];
}

/** Neighbouring methods of the form `def (x: T) m`, which have the same receiver. */
export function writeMethods(run: readonly Divided[], context: ProjectContext): Patch {
  const [head] = run;
  const { source, node } = head;
  const { node: lastNode } = run[run.length - 1];
  const inside = run.map((each) => [signature(each), ownCalls(each, each.methods, context)]);
  const last = endMarkerOf(lastNode) ?? lastNode;
  const prefersOneLine = fitsOneLine(head, context.options.maxColumn);
  return enclose(
    { source, header: headerOf(head), first: node, last, prefersOneLine, usesBraces: standsInBraces(node, source) },
    inside,
  );
}

function fitsOneLine({ source, node, form }: Head, maxColumn: number): boolean {
  const { text, tokens } = source;
  const comments = tokens.commentsIn(span(tokens.before(node.start)?.end ?? 0, node.start));
  if (comments.at(-1)?.text.startsWith("/**") || !onSameLine(text, node.start, form?.start ?? node.start)) return false;
  return lineEnd(text, node.start) - lineStart(text, node.start) + "extension ".length <= maxColumn;
}

function signature(head: Divided): Patch {
  const { source, node } = head;
  const { method, start, end } = head.form as ExtensionMethod;
  const { name } = method;
  const clauses = node.clauses.toSorted((a, b) => a.start - b.start);
  const [before, after] = [
    clauses.filter((each) => each.start < name.start),
    clauses.filter((each) => each.start > name.start),
  ];
  const [next] = method.clauses;
  const isGlued = next !== undefined && source.text[next.start] !== "g" && source.text[next.start] !== "w";
  const staysApart = isOperatorName(name.value) && head.own.length === 0 && after.length === 0;
  return [
    impliesInfix(head, method) ? insertBefore(span(start, end), "infix ") : [],
    withoutClauses(source, end, before),
    replaceKeepingComments(source, span(before.at(-1)?.end ?? end, name.start), " "),
    ownTypeParams(head, method),
    withoutClauses(source, name.end, after),
    isGlued && !staysApart ? closeGapBefore(source, next) : [],
  ];
}

/** From 0.23, leaving out the dot declared the method to be an operator. */
function impliesInfix({ source, clauses }: Head, method: DefDef): boolean {
  const operands = method.clauses.find((clause) => clause.kind === "ParamClause");
  const isMarked = hasModifier(method, "infix") || method.modifiers.some((each) => source.tokens.find("infix", each));
  if ((source.prerelease?.releases.from ?? 0) < 23 || isMarked || isOperatorName(method.name.value)) return false;
  const hasNoDot = source.tokens.before(method.name.start)?.end === clauses[0].end;
  return hasNoDot && operands?.keyword === null && operands.params.length === 1;
}

/** Keeps the meaning of the bare names of a head's methods, in those that go into one `extension`. */
function ownCalls(head: Head, block: readonly DefDef[], context: ProjectContext): Patch {
  const receiver = head.clauses.find(({ keyword }) => keyword === null)?.params[0].name;
  return block.flatMap((method) =>
    bareReferences(method, head.methods, context).map(([reference, callee]) => {
      if (isShorthand(reference, head)) {
        const isStillShort = block.includes(callee) && !swapsOperands(head, callee);
        return isStillShort || !receiver
          ? []
          : prefixed(reference, head.source.text.slice(receiver.start, receiver.end));
      }
      if (!block.includes(callee)) return [];
      const sym = context.types.definedBy(callee);
      const patch = sym && directCall(reference, sym, head.source, context.types);
      if (patch) return patch;
      const remedy = `call \`${reference.name}\` on its receiver`;
      throw new Unwritable(reference, "inside an `extension` the bare name would be a call on the receiver", remedy);
    }),
  );
}

/** In the collective forms the receiver of an operator that ends in `:` was its right operand. */
function swapsOperands({ form }: Head, { name, clauses }: DefDef): boolean {
  const hasOperand = clauses.some((clause) => clause.kind === "ParamClause" && clause.keyword === null);
  return form?.kind === "wrapper" && isRightAssociative(name.value) && hasOperand;
}

/** The methods of a wrapper whose head names their receiver. */
export function writeCollective(head: Divided, context: ProjectContext): Patch {
  const { source, node, methods } = head;
  const stranger = node.body.statements.find(({ kind }) => kind !== "DefDef" && kind !== "EndMarker");
  if (stranger !== undefined) throw new Unwritable(stranger, "an `extension` holds only methods", "move it out");
  const blocks: DefDef[][] = [];
  for (const method of methods) {
    const open = blocks.at(-1);
    if (open !== undefined && !swapsOperands(head, method) && !swapsOperands(head, open[0])) open.push(method);
    else blocks.push([method]);
  }
  return blocks.map((block) => {
    const [first] = block;
    const [header, signatures] = swapsOperands(head, first)
      ? swapped(head, first)
      : [headerOf(head), block.map((method) => ownTypeParams(head, method))];
    const last = endMarkerOf(block[block.length - 1]) ?? block[block.length - 1];
    const usesBraces = node.body.style === "braces";
    return enclose({ source, header, first, last, prefersOneLine: false, usesBraces }, [
      signatures,
      ownCalls(head, block, context),
    ]);
  });
}

function swapped(head: Divided, method: DefDef): [header: Code, signature: Patch] {
  const operand = method.clauses.find((clause) => clause.kind === "ParamClause");
  const [param] = operand?.params ?? [];
  if (operand?.params.length !== 1 || param.default !== null || param.type?.kind === "TypeRepeated")
    throw new Unwritable(method, "an operator that ends in `:` must take one plain operand", "rename the operator");
  const typeClause = typeClauseOf(method);
  return [
    ["extension ", typeList([...head.outer, ...(typeClause?.params ?? [])]), moved(operand)],
    [
      typeClause ? remove(typeClause) : [],
      replace(
        operand,
        head.clauses.map((clause) => clauseCode(clause, head)),
      ),
    ],
  ];
}

/** A given, since `import a.given` reaches the methods in it. It may go in the next pass. `name` is for one that has none. */
export function writeWrapper(form: Wrapper, name: string, source: SourceFile): Patch {
  const { node, collective, contextClauses } = form;
  const named = (node.name ?? form).end;
  const [first] = node.clauses;
  const marker = endMarkerOf(node);
  const isContextFirst = contextClauses.at(0)?.node === first;
  return [
    replace(form, node.name === null ? `given ${name}` : "given"),
    collective !== null
      ? withoutClauses(source, named, collective.clauses)
      : contextClauses.map((clause) => attachedUsingClause(source, clause, null)),
    first === undefined || isContextFirst ? [] : replaceKeepingComments(source, span(named, first.start), ""),
    givenOpening(source, node, (collective ?? node).clauses.at(-1)?.end ?? named, ": AnyRef"),
    marker === null ? [] : replace(marker.name, node.name === null ? name : moved(node.name)),
  ];
}
