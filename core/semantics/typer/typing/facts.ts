import { NodeTable, type Node } from "../../../syntax";
import type { Member } from "../../model/members";
import type { Sym } from "../../model/symbols";
import { UNKNOWN, type MethodType, type Type } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { ImplicitUse } from "../implicits/witness";

/** Empty argument lists that the compiler supplies after an expression. */
export interface AutoApplication {
  readonly method: Sym;
  readonly lists: number;
}

/** A method that is turned into a function, with the parameter lists that it had left. */
export interface EtaExpansion {
  readonly method: Sym | null;
  readonly type: Type;
}

/** The parameter list that a written argument list goes to. */
export interface ArgumentBinding {
  readonly method: Sym | null;
  readonly clause: MethodType;
  /** The parameter of each argument. */
  readonly params: readonly Sym[];
  /** Several arguments are passed as one tuple, or none as `()`. */
  readonly isTupled: boolean;
}

/** What typing found out about one node. */
export class NodeFacts {
  type: Type | null = null;
  expected: Type | null = null;
  reference: Member | null = null;
  binding: ArgumentBinding | null = null;
  /** What was inferred for the method or constructor that the node names or implies. */
  typeArguments: readonly Type[] | null = null;
  details: NodeDetails | null = null;
}

/** The facts that few nodes have. */
export class NodeDetails {
  /** All that the name could mean, where it is overloaded. */
  alternatives: readonly Sym[] | null = null;
  /** The `apply`, `update`, setter or `unapply` that the node calls without naming it. */
  implied: Member | null = null;
  autoApplication: AutoApplication | null = null;
  etaExpansion: EtaExpansion | null = null;
  /** The wider number that Scala 2 makes of an argument, because others of its type parameter are that wide. */
  widenedTo: Type | null = null;
  /** A conditional whose type is not given by its place, but joined from its branches. */
  isJoined = false;
  /** Its type does not fit where it stands, as far as we can tell. */
  isMismatch = false;
}

export class Facts {
  private readonly byNode = new NodeTable<NodeFacts>();
  private readonly uses = new Map<ProjectFile, ImplicitUse[]>();
  private readonly usesByNode = new Map<Node, readonly ImplicitUse[]>();

  of(node: Node): NodeFacts {
    let facts = this.byNode.get(node);
    if (facts === undefined) this.byNode.set(node, (facts = new NodeFacts()));
    return facts;
  }

  detailsOf(node: Node): NodeDetails {
    return (this.of(node).details ??= new NodeDetails());
  }

  find(node: Node): NodeFacts | undefined {
    return this.byNode.get(node);
  }

  /** Whether an expression or a pattern has been typed in its place, with a result. */
  isTyped(node: Node): boolean {
    const facts = this.byNode.get(node);
    return facts !== undefined && facts.expected !== null && facts.type !== null && facts.type !== UNKNOWN;
  }

  addImplicitUse(use: ImplicitUse, file: ProjectFile): void {
    this.implicitUses(file).push(use);
    this.usesByNode.set(use.node, [...this.implicitUsesAt(use.node), use]);
  }

  implicitUsesAt(node: Node): readonly ImplicitUse[] {
    return this.usesByNode.get(node) ?? [];
  }

  implicitUses(file: ProjectFile): ImplicitUse[] {
    let uses = this.uses.get(file);
    if (uses === undefined) this.uses.set(file, (uses = []));
    return uses;
  }
}
