import type { FileContext } from "../../../core/engine";
import { type Derivation, type Instance, isWithinName } from "../../../core/libraries";
import { holdBack } from "../../../core/refactor";
import {
  classOf,
  classView,
  findMembers,
  Flag,
  hasUnknown,
  infoOf,
  ownType,
  type Ref,
  type Semantics,
  somePart,
  type Sym,
  thisTypeOf,
  type Type,
  type Witness,
} from "../../../core/semantics";
import { type ImportSelector, isPartOf, type Node } from "../../../core/syntax";
import { qualifierOf, simpleNameOf } from "../shared/names";

/** An instance that the import derives for the code at a node. */
export interface Derived {
  readonly instance: Instance;
  /** The type that it is for. */
  readonly type: Type;
  readonly at: Node;
}

/** What one needs comes before it. It holds back unless it can tell them all. */
export function derivedIn(
  derivation: Derivation,
  selectors: readonly ImportSelector[],
  context: FileContext,
): Derived[] {
  const { types, source } = context;
  const [{ typeClass, method }] = derivation.instances;
  const giveUp = (): never =>
    holdBack(
      "an import derives instances in Scala 2 only, and we cannot tell which",
      `remove it, and define a \`${simpleNameOf(typeClass)}\` for each class with \`${method}\``,
    );
  const isUnderImport = (node: Node): boolean =>
    selectors.some(({ parent, end }) => end < node.start && isPartOf(node, parent?.parent?.parent ?? node));
  if (selectors.some((selector) => types.symbolOf(qualifierOf(selector) ?? selector) === undefined)) giveUp();

  return types
    .implicitUsesIn(source)
    .filter(({ kind, node }) => kind === "argument" && isUnderImport(node))
    .flatMap(({ wanted, node, method: callee, found }) =>
      derivation.instances.flatMap((instance) => {
        if (callee?.fullName === instance.method) giveUp();
        const finder = new Finder(types, derivation.name, instance, node, giveUp);
        // What is asked for may wrap the type class, or need it further down.
        somePart(wanted, (part) => finder.need(part));
        if (found !== undefined) finder.read(found);
        return finder.derived;
      }),
    );
}

class Finder {
  readonly derived: Derived[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly types: Semantics,
    private readonly holder: string,
    private readonly instance: Instance,
    private readonly at: Node,
    private readonly giveUp: () => never,
  ) {}

  /** Follows the search for a type, and says so, if it is an instance of the type class. */
  need(wanted: Type): boolean {
    if (this.asInstance(wanted) === null) return false;
    const outcome = hasUnknown(wanted) ? "unknown" : this.types.searchImplicit(wanted, this.at);
    if (typeof outcome === "string") this.giveUp();
    this.read(outcome);
    return true;
  }

  read({ type, args }: Witness): void {
    const derives = args.some(({ symbol }) => symbol !== null && isWithinName(symbol.fullName, this.holder));
    const instance = derives ? this.asInstance(type) : null;
    if (instance !== null) return this.derive(instance);
    for (const arg of args) if (arg.args.length > 0) this.read(arg);
    // An older release asks for its arguments through a macro, which hides them.
    for (const arg of args) if (arg.symbol?.is(Flag.Macro)) somePart(arg.type, (part) => this.need(part));
  }

  private derive(instance: Ref): void {
    const [type] = instance.args;
    const key = this.types.show(type);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    for (const part of this.partsOf(type)) this.need({ ...instance, args: [part] });
    this.derived.push({ instance: this.instance, type, at: this.at });
  }

  /** The types of a case class's fields, or the cases of a sealed type. */
  private partsOf(type: Type): readonly Type[] {
    const tuple = this.types.std.tupleElements(type);
    if (tuple !== null) return tuple;
    const cls = classOf(type);
    if (cls?.node?.kind !== "ClassDef") this.giveUp();
    if (cls.is(Flag.Sealed) && cls.is(Flag.Trait | Flag.Abstract)) return this.casesOf(cls);
    if (!cls.is(Flag.Case)) this.giveUp();
    return (cls.node.paramClauses[0]?.params ?? []).map(({ name }) => {
      const [field] = findMembers(type, name?.value ?? "", false);
      return field === undefined ? this.giveUp() : infoOf(field);
    });
  }

  private casesOf(cls: Sym): Type[] {
    const heirs = this.types.usages.subclasses(cls);
    // Scala 2 reads a hierarchy as one list of cases, and Scala 3 level by level.
    if ([cls, ...heirs].some((each) => each.typeParams.length > 0) || heirs.some((each) => !each.is(Flag.Case))) {
      this.giveUp();
    }
    return heirs.map((heir) => (heir.kind === "object" ? thisTypeOf(heir) : ownType(heir)));
  }

  private asInstance(type: Type): Ref | null {
    const view = type.kind === "ref" ? classView(type) : type;
    return view.kind === "ref" && view.sym.fullName === this.instance.typeClass && view.args.length === 1 ? view : null;
  }
}
