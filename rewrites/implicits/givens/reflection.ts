import { callsOf, scala3Files } from "../../../core/refactor";
import {
  Flag,
  classOf,
  dealias,
  derivesFrom,
  hasName,
  nameOf,
  nodesNamed,
  widen,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { callOf, isCallee, walk, type Node } from "../../../core/syntax";

/** What a method of `java.lang.Class` shows of a class. */
export type Members = "fields" | "public methods" | "methods";

const REFLECTORS: Readonly<Record<string, Members>> = {
  getDeclaredFields: "fields",
  getDeclaredField: "fields",
  getFields: "fields",
  getMethods: "public methods",
  getMethod: "public methods",
  getDeclaredMethods: "methods",
  getDeclaredMethod: "methods",
};

const TOP_CLASSES = /^(java\.(lang\.Object|io\.Serializable)|scala\.(Any|AnyRef|Matchable|Product))$/;
const MAX_CALLERS = 4;

interface Inspection {
  readonly node: Node;
  readonly members: Members;
  /** Set if it asks for one member by a literal name. */
  readonly name: string | null;
  readonly isList: boolean;
  /** The classes whose instances it looks at. Null if they may be any. */
  readonly targets: readonly Sym[] | null;
}

/** The places where the project reads its own classes by Java reflection. */
export class Reflection {
  private known: readonly Inspection[] | null = null;

  constructor(private readonly types: Semantics) {}

  /** A place that lists such members of the class that a member is in. */
  listing({ owner }: Sym, ...members: Members[]): Node | undefined {
    return this.find(owner, (each) => each.isList && members.includes(each.members));
  }

  /** A place that lists the member, or may ask for it by name. */
  showing({ owner, name }: Sym, ...members: Members[]): Node | undefined {
    return this.find(owner, (each) => members.includes(each.members) && (each.name ?? name) === name);
  }

  private find(owner: Sym | null, matches: (inspection: Inspection) => boolean): Node | undefined {
    const found = owner?.isTemplate ? (this.known ??= this.inspections()).filter(matches) : [];
    if (owner === null || found.length === 0) return undefined;
    const heirs = owner.kind === "class" ? [owner, ...this.types.usages.subclasses(owner)] : [owner];
    const reaches = ({ targets }: Inspection): boolean =>
      targets === null
        ? heirs.some((cls) => this.mayBePassed(cls))
        : targets.some((target) => heirs.some((cls) => derivesFrom(cls, target)));
    return found.find(reaches)?.node;
  }

  private inspections(): Inspection[] {
    return Object.entries(REFLECTORS).flatMap(([method, members]) =>
      scala3Files(this.types.project)
        .filter((file) => hasName(file, method))
        .flatMap(({ syntax }) => nodesNamed(syntax, method))
        .flatMap((node) => {
          if (node.kind !== "Select") return [];
          const sym = this.types.symbolOf(node);
          if (sym === undefined ? !method.includes("Declared") : sym.owner?.fullName !== "java.lang.Class") return [];
          const call = callOf(node);
          const first = call?.kind === "Apply" ? call.args.values.at(0) : undefined;
          const name = first?.kind === "Literal" ? first.text.replaceAll('"', "") : null;
          const targets = this.classesIn(node.qualifier, true, 0);
          return { node, members, name, isList: method.endsWith("s"), targets };
        }),
    );
  }

  /** The classes that a `Class` may stand for, or else those that a value may be an instance of. */
  private classesIn(expr: Node, isClass: boolean, depth: number): Sym[] | null {
    const { types } = this;
    const callee = expr.kind === "Apply" && expr.args.values.length === 0 ? expr.fun : expr;
    if (isClass && nameOf(callee) === "getClass") {
      if (callee.kind === "Select") return this.classesIn(callee.qualifier, false, depth);
      return types.scopeAt(callee).enclosingClasses.slice(0, 1);
    }
    const type = dealias(widen(types.typeOf(expr)));
    const cls = telling(isClass ? (type.kind === "ref" ? type.args.at(0) : undefined) : type);
    if (cls !== null) return [cls];
    const sources = expr.kind === "Ident" && depth < MAX_CALLERS ? this.sourcesOf(types.symbolOf(expr)) : null;
    const found = sources?.map((source) => this.classesIn(source, isClass, depth + 1));
    return found === undefined || found.includes(null) ? null : found.flatMap((each) => each ?? []);
  }

  /** The expressions that a value or a method's parameter is given. */
  private sourcesOf(sym: Sym | undefined): Node[] | null {
    const node = sym?.node;
    if (node?.kind === "ValDef") return node.keyword === "val" && node.rhs !== null ? [node.rhs] : null;
    const definition = node?.kind === "Param" ? node.parent?.parent : null;
    const method = definition?.kind === "DefDef" ? this.types.definedBy(definition) : undefined;
    if (method === undefined || method.is(Flag.Implicit) || this.types.overriddenBy(method).length > 0) return null;
    const { certain, possible } = callsOf(method, this.types, "named");
    const passed = certain.map(({ lists }) =>
      lists.flatMap(({ node: list, values }) =>
        values.filter((_, i) => this.types.bindingOf(list)?.params[i]?.node === node),
      ),
    );
    return possible.length > 0 || certain.length === 0 || passed.some(({ length }) => length === 0)
      ? null
      : passed.flat();
  }

  /** An object that is only ever a prefix, as most companions are, cannot get to code that takes any value. */
  private mayBePassed(cls: Sym): boolean {
    if (cls.kind === "class") return !cls.is(Flag.Trait | Flag.Abstract);
    const isValue = (use: Node): boolean => {
      const kind = use.parent?.kind ?? "";
      if (kind === "Select") return use.parent !== null && nameOf(use.parent) === "getClass";
      return !isCallee(use) && !/^(Importer|TypeSelect|TypeSingleton|PatExtract)$/.test(kind);
    };
    let passesItself = false;
    if (cls.node !== null) walk(cls.node, (node) => void (passesItself ||= node.kind === "This" && isValue(node)));
    return passesItself || cls.is(Flag.Implicit | Flag.Given) || this.types.usages.byName(cls).certain.some(isValue);
  }
}

/** The class of a type, unless that says nothing. */
function telling(type: Type | undefined): Sym | null {
  const cls = type === undefined ? null : classOf(type.kind === "bounds" ? type.upper : type);
  return cls === null || TOP_CLASSES.test(cls.fullName) ? null : cls;
}
