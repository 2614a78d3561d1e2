/** Follows what runs when some code runs, into the methods of the project. It looks for evidence, and proves nothing. */
import { standsAsPattern } from "../../../core/refactor";
import { CONSTRUCTOR, Flag, baseClassesOf, clausesOf, type Semantics, type Sym } from "../../../core/semantics";
import {
  hasModifier,
  isExpr,
  isTypeNode,
  operandsOf,
  walk,
  type Expr,
  type Node,
  type Statement,
  type Template,
} from "../../../core/syntax";

export interface Tracer {
  /** `code` is the body or statement that holds the node. */
  visit(node: Node, code: Node): void;
  /** Whether to go on into what a reference calls. */
  follows(callee: Sym, reference: Node, depth: number): boolean;
}

/** Keeps a trace cheap in code where everything calls everything. */
const MAX_BODIES = 200;

export function trace(roots: readonly Node[], types: Semantics, tracer: Tracer): void {
  const depths = new Map<Node, number>(roots.map((root) => [root, 0]));
  const waiting = new Map<Sym, Node[]>();
  const called = new Set<Node>();
  const add = (code: readonly Node[], depth: number): void => {
    for (const each of code) if (!depths.has(each) && depths.size < roots.length + MAX_BODIES) depths.set(each, depth);
  };
  for (const [code, depth] of depths) {
    walk(code, (node) => {
      if (isDeclaration(node) || isConvertedByName(node, types)) return false;
      if (node === code ? isFunctionLiteral(node) && !called.has(node) : isSuspended(node, types)) {
        const param = parameterOf(node, types)?.param;
        if (param !== undefined) waiting.set(param, [...(waiting.get(param) ?? []), node]);
        return false;
      }
      tracer.visit(node, code);
      for (const callee of calleesAt(node, types)) {
        if (callee.kind === "param" && (callee.info.kind === "byName" || node.parent?.kind === "Apply")) {
          const passed = waiting.get(callee) ?? [];
          for (const each of passed) called.add(each);
          add(passed, depth);
        } else if (callee.file !== null && tracer.follows(callee, node, depth)) add(codeOf(callee), depth + 1);
      }
      return true;
    });
  }
}

/** What a node names, and the `apply` or `unapply` that it implies. */
export function calleesAt(node: Node, types: Semantics): Sym[] {
  if (!/^(Ident|Select|Infix|Prefix|Postfix|Init|PatExtract|PatInfix)$/.test(node.kind)) return [];
  return [types.symbolOf(node), types.impliedMemberOf(node)].filter((sym) => sym !== undefined);
}

/** What runs when a class or an object is constructed, its parents in the project included. */
export function initializersOf(cls: Sym): Node[] {
  return baseClassesOf(cls).flatMap((base) => {
    const template = templateOf(base);
    const statements = template?.body?.statements.filter((statement) => !isDeclaration(statement)) ?? [];
    return [...(template?.parents.flatMap(({ argLists }) => argLists) ?? []), ...statements];
  });
}

export function templateOf(cls: Sym): Template | null {
  // A companion that the compiler makes has the node of its class.
  if (cls.is(Flag.Synthetic)) return null;
  return cls.node?.kind === "ClassDef" ? cls.node.template : cls.node?.kind === "Template" ? cls.node : null;
}

/** Whether a node runs nothing where it stands. */
export function isDeclaration(node: Node | Statement): boolean {
  if (node.kind === "ValDef") return hasModifier(node, "lazy") || node.rhs === null;
  return (
    /^(DefDef|ClassDef|TypeDef|Import|Annotation)$/.test(node.kind) || (isTypeNode(node) && node.kind !== "Literal")
  );
}

export function isFunctionLiteral({ kind, parent }: Node): boolean {
  if (kind === "Cases") return parent?.kind !== "Match" && parent?.kind !== "Try";
  return kind === "Lambda" || kind === "PlaceholderLambda";
}

/** The parameter that an argument goes to. Braces and parentheses round the argument do not count. */
export function parameterOf(argument: Node, types: Semantics): { method: Sym | null; param: Sym } | undefined {
  const { parent } = argument;
  if (parent === null) return undefined;
  const isWrapped =
    parent.kind === "Parens" ||
    (parent.kind === "Block" && parent.statements.length === 1 && isFunctionLiteral(argument)) ||
    (parent.kind === "Assign" && parent.value === argument && parent.parent?.kind === "Arguments");
  if (isWrapped) return parameterOf(parent, types);
  if (parent.kind !== "Arguments" && parent.kind !== "Infix") return undefined;
  const index = (parent.kind === "Infix" ? operandsOf(parent) : parent.values).indexOf(argument as Expr);
  const binding = index < 0 ? undefined : types.bindingOf(parent);
  const param = binding?.params[binding.isTupled ? 0 : index];
  return binding && param && { method: binding.method, param };
}

function codeOf(callee: Sym): Node[] {
  const { node, owner } = callee;
  if (callee.kind === "object") return initializersOf(callee);
  if (callee.name === CONSTRUCTOR) return owner === null ? [] : initializersOf(owner);
  const isComputed = node?.kind === "DefDef" || (node?.kind === "ValDef" && callee.is(Flag.Lazy));
  return isComputed && node.rhs !== null ? [node.rhs] : [];
}

/** As the tail of `head #:: tail` is. A conversion that we do not know may be such a one. */
function isConvertedByName(node: Node, types: Semantics): boolean {
  return (
    isExpr(node) &&
    types.implicitUsesAt(node).some(({ kind, found }) => {
      const [clause] = found?.symbol ? clausesOf(found.symbol.shape) : [];
      return kind === "view" && (found === undefined || clause?.paramTypes[0]?.kind === "byName");
    })
  );
}

/** A function, a by-name argument or the rest of a `for`, unless it goes to a standard method that runs it at once. */
function isSuspended(node: Node, types: Semantics): boolean {
  const { parent } = node;
  if (parent?.kind === "For") {
    const [first] = parent.enumerators;
    return node !== first && !runsArguments(types.impliedMemberOf(first));
  }
  if (isFunctionLiteral(node) || types.etaExpansionOf(node) !== undefined)
    return !runsArguments(parameterOf(node, types)?.method);
  if (parent?.kind !== "Arguments" && parent?.kind !== "Infix") return false;
  if (node.kind === "Name" || standsAsPattern(node)) return false;
  // The arguments of a call that we cannot follow may be by name.
  if (types.bindingOf(parent) === undefined) return parent.kind === "Arguments" || parent.right === node;
  const bound = parameterOf(node, types);
  return bound?.param.info.kind === "byName" && !runsArguments(bound.method);
}

const DELAYING =
  /^scala\.(concurrent|jdk|sys|math|util\.control\.TailCalls|(Partial)?Function\d*)\b|LazyList|Stream|View|Iterator|\.print(ln)?$|\.withDefault$|\.mapValues$|\.(Some|Option|Left|Right|Tuple\d+|\w+Factory(\.\w+)?)\.apply$|\.(->|::|[+:]{2})$/;

function runsArguments(method: Sym | null | undefined): boolean {
  if (!method || method.file !== null) return false;
  return method.name === "synchronized" || (method.fullName.startsWith("scala.") && !DELAYING.test(method.fullName));
}
