/** The places of a project that have the name of an added method, and what each means today. */
import { scala3Files } from "../../../core/refactor";
import { UNKNOWN, nameOf, nodesNamed, hasName, type Semantics, type Sym, type Type } from "../../../core/semantics";
import {
  isAssignmentOperator,
  isRightAssociative,
  nodesOfKind,
  sourceOf,
  type Expr,
  type Generator,
  type Import,
  type Node,
} from "../../../core/syntax";

/** A member that is selected from a value, in whatever syntax. */
export interface Site {
  readonly node: Node;
  /** Null where it is not written: for a sibling's bare call and an interpolator. */
  readonly receiver: Expr | null;
  readonly type: Type;
  readonly name: string;
  /** Undefined if it cannot be resolved. */
  readonly sym: Sym | undefined;
}

export function selectionOf(node: Node, types: Semantics): Site | null {
  const site = (receiver: Expr | null, name: string): Site => {
    const sym = types.symbolOf(node);
    const type = receiver === null ? types.std.type("scala.StringContext") : types.typeOf(receiver);
    return { node, receiver, type, name: sym?.name ?? name, sym };
  };
  switch (node.kind) {
    case "Select":
      return node.qualifier.kind === "Super" ? null : site(node.qualifier, node.name.value);
    case "Infix":
      return site(isRightAssociative(node.operator.value) ? node.right : node.left, node.operator.value);
    case "Postfix":
      return site(node.operand, node.operator.value);
    case "Prefix":
      return site(node.operand, `unary_${node.operator.value}`);
    case "Interpolation":
      return site(null, node.interpolator.value);
    default:
      return null;
  }
}

/** Whether it is, or may be, no member of the receiver itself. */
export function isAdded({ node, type, name, sym }: Site, types: Semantics): boolean {
  if (sym?.kind === "package" || sym?.isType) return false;
  const members = type === UNKNOWN ? undefined : types.membersOf(type, name, "term", node);
  return !members?.some((each) => each.sym === sym) && (sym === undefined || type !== UNKNOWN);
}

const COMPREHENSION_METHODS = new Set(["map", "flatMap", "foreach", "withFilter"]);

export class Names {
  private readonly nodes = new Map<string, readonly Node[]>();
  private knownGenerators: Generator[] | null = null;
  private knownExports: Import[] | null = null;

  constructor(private readonly types: Semantics) {}

  /** Identifiers, selections and definitions of this name, and the `x op= y` that may stand for it. */
  nodesNamed(name: string): readonly Node[] {
    let found = this.nodes.get(name);
    if (found === undefined) {
      const forms = isAssignmentOperator(`${name}=`) ? [name, `${name}=`] : [name];
      const files = scala3Files(this.types.project).filter((file) => forms.some((form) => hasName(file, form)));
      found = files.flatMap(({ syntax }) => forms.flatMap((form) => nodesNamed(syntax, form)));
      if (COMPREHENSION_METHODS.has(name)) found = [...found, ...this.generators];
      this.nodes.set(name, found);
    }
    return found;
  }

  /** Null if the node selects no added member of this name. */
  siteAt(node: Node, name: string): Site | null {
    const { types } = this;
    if (node.kind === "Generator") {
      const type = types.typeOf(node.rhs);
      const isMember = (types.membersOf(type, name, "term", node)?.length ?? 0) > 0;
      return isMember ? null : { node, receiver: node.rhs, type, name, sym: undefined };
    }
    if (types.wasOwnMember(node, sourceOf(node))) return null;
    const site = selectionOf(node, types);
    // `x += 1` is an assignment only as long as nothing adds `+=`.
    if (site?.sym !== undefined && site.name !== name && nameOf(node) === name) return { ...site, name };
    return site !== null && (site.sym === undefined || site.name === name) && isAdded(site, types) ? site : null;
  }

  get exports(): readonly Import[] {
    return (this.knownExports ??= this.types.project.files
      .filter(({ text }) => text.includes("export"))
      .flatMap(({ syntax }) => nodesOfKind(syntax.root, "Import"))
      .filter(({ keyword }) => keyword === "export"));
  }

  private get generators(): readonly Generator[] {
    return (this.knownGenerators ??= scala3Files(this.types.project).flatMap(({ syntax }) =>
      nodesOfKind(syntax.root, "Generator"),
    ));
  }
}
