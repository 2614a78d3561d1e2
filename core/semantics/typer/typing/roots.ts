import {
  isExpr,
  isTypeNode,
  NodeSet,
  type Expr,
  type Init,
  type Node,
  type Pattern,
  type ValDef,
} from "../../../syntax";
import type { Sym } from "../../model/symbols";
import { resolveVars, substitute } from "../../model/type-map";
import { UNKNOWN, WILD, argumentType, type Type } from "../../model/types";
import type { Typer } from "../typer";

/**
 * The units of lazy typing. A root is a piece of code whose expected type is known without typing what is around it:
 * a definition's body, a statement, a parent's constructor call, a path.
 */
export class Roots {
  private readonly visited = new NodeSet();
  private readonly types = new Map<Node, Type>();
  private current: Node | null = null;

  constructor(private readonly t: Typer) {}

  /** Types the roots that hold a node, outermost first, since those give types to the variables of the inner ones. */
  ensureTyped(node: Node): void {
    const pending: Node[] = [];
    for (let child = node; child.parent !== null; child = child.parent) {
      // Climbing to the root from each link of a long chain would take quadratic time.
      if (pending.length === 0 && child !== node && !isRoot(child, child.parent) && this.t.facts.isTyped(child)) return;
      if (!isRoot(child, child.parent)) continue;
      if (this.visited.has(child)) break;
      pending.push(child);
    }
    for (const root of pending.reverse()) {
      this.visited.add(root);
      this.typeAnyRoot(root);
    }
  }

  isUntypedRoot(node: Node): boolean {
    return isTypingRoot(node) && !this.visited.has(node);
  }

  typeRoot(expr: Expr, expected: Type): Type {
    return this.once(expr, () => this.t.expressions.check(expr, expected));
  }

  /** The singleton type of a path in a type, an import or a pattern. */
  typePath(path: Expr): Type {
    const known = this.types.get(path);
    if (known !== undefined) return known;
    const type = this.once(path, () => this.t.expressions.infer(path, WILD));
    // A path in an import may be asked for while the class that it names is still being completed.
    if (type === UNKNOWN) this.types.delete(path);
    return type;
  }

  typeParent(init: Init, expected: Type = WILD): Type {
    return this.once(init, () => this.t.constructors.typeInit(init, expected));
  }

  /** Runs a piece of typing apart from whatever typing is under way. */
  within<T>(node: Node, run: () => T): T {
    const { constraints, subtyping } = this.t;
    const outer = this.current;
    this.current = node;
    try {
      return subtyping.isolated(() => constraints.isolated(run));
    } finally {
      this.current = outer;
    }
  }

  /** Whether the code being typed lies in `owner`. A file's top-level definitions are all taken to. */
  isInside(owner: Sym): boolean {
    if (this.current === null) return false;
    const scope = this.t.scopes.at(this.current);
    return scope.owner.isInside(owner) || (owner.isPackageObject && owner.node === null && owner.file === scope.file);
  }

  private once(node: Node, run: () => Type): Type {
    const known = this.types.get(node);
    if (known !== undefined) return known;
    this.types.set(node, UNKNOWN);
    const type = resolveVars(this.within(node, run));
    this.types.set(node, type);
    return type;
  }

  private typeAnyRoot(root: Node): void {
    const { namer, signatures, typeTrees } = this.t;
    const { parent } = root;
    if (root.kind === "Init") this.typeParent(root);
    else if (isTypeNode(root) && !isExpr(root)) typeTrees.typeOf(root);
    else if (parent?.kind === "ValDef") this.typeValue(parent);
    else if (!isExpr(root)) return;
    else if (parent?.kind === "DefDef") {
      const sym = namer.symbolOf(parent);
      // An inferred result type types the body, and marks the method as being inferred meanwhile.
      if (parent.type === null) void sym?.info;
      this.typeRoot(root, signatures.expectedOfBody(sym, parent));
    } else if (parent?.kind === "GivenDef" || parent?.kind === "Param") {
      const declared = parent.type === null ? UNKNOWN : argumentType(typeTrees.typeOf(parent.type));
      this.typeRoot(root, parent.kind === "Param" ? this.expectedOfDefault(parent, declared) : declared);
    } else if (parent?.kind === "Importer") {
      // An export's members come from its path, so the class's members must be completed before the path is typed.
      const { owner } = this.t.scopes.at(parent);
      if (owner.isTemplate) void owner.declarations;
      this.t.names.prefixOf(parent);
    } else this.typeRoot(root, WILD);
  }

  /** A default need not fit every argument for its method's type parameters. */
  private expectedOfDefault(param: Node, declared: Type): Type {
    const definition = param.parent?.parent;
    if (definition?.kind !== "DefDef") return declared;
    const { clauses } = this.t.namer.parameters.signatureOf(definition);
    const typeParams = clauses.flatMap(({ mode, syms }) => (mode === "types" ? syms : []));
    return substitute(
      declared,
      typeParams,
      typeParams.map(() => WILD),
    );
  }

  private typeValue(node: ValDef): void {
    const { namer, signatures, typeTrees, patterns } = this.t;
    const sym = namer.symbolOf(node);
    // A variable inside the right side must not start this again, which would bind the patterns to no type.
    if (node.rhs !== null) this.visited.add(node.rhs);
    if (node.type === null) void sym?.info;
    const rhs = node.rhs === null ? UNKNOWN : this.typeRoot(node.rhs, signatures.expectedOfBody(sym, node));
    const bind = (pattern: Pattern): Type =>
      patterns.check(pattern, node.type === null ? rhs : typeTrees.typeOf(node.type));
    for (const pattern of node.patterns) if (pattern.kind !== "PatVar") this.once(pattern, () => bind(pattern));
  }
}

export function isTypingRoot(node: Node): boolean {
  return node.parent !== null && isRoot(node, node.parent);
}

function isRoot(node: Node, parent: Node): boolean {
  if (node.kind === "TypeSelect" || node.kind === "TypeSingleton") return true;
  switch (parent.kind) {
    case "Block":
      return isExpr(node) && node !== parent.statements[parent.statements.length - 1];
    case "Body":
    case "CompilationUnit":
      return isExpr(node);
    case "ValDef":
      return node === parent.rhs || (node !== parent.type && node.kind !== "Annotation" && node.kind !== "Modifier");
    case "DefDef":
    case "GivenDef":
      return node === parent.rhs;
    case "Param":
      return node === parent.default;
    case "Importer":
      return node === parent.qualifier;
    case "Annotation":
      return true;
    case "Template":
      return node.kind === "Init" && (parent.parent?.kind !== "New" || node !== parent.parents[0]);
    default:
      return false;
  }
}
