import { Flag } from "../../classpath/declarations";
import { hasModifier, isExpr, sourceOf, type Expr, type Init, type Node, type Statement } from "../../syntax";
import type { ImplicitUse, Witness } from "../implicits/witness";
import { CONSTRUCTOR, type Sym } from "../model/symbols";
import { clausesOf, thisTypeOf } from "../model/types";
import { baseClassesOf, classOf, hasGaps } from "../model/views";
import type { ProjectFile } from "../project";
import type { Semantics } from "../semantics";
import { isPureLibraryClass, isPureLibraryMethod } from "./library";

/**
 * `later`: the code may run later than it did, or never. `once`: its first result may stand for all later runs, so it
 * may start an object or a lazy value, but may not build anything that has state.
 */
export type Timing = "later" | "once";

/** Proves that nobody can tell when, or how often, an expression is evaluated. Whatever it cannot read has effects. */
export class Effects {
  private readonly known = new Map<Sym, boolean>();
  /** Taken to be pure for the question at hand: their code is being read, or their proof leans on something that is. */
  private readonly provisional = new Set<Sym>();
  private assumptions = 0;
  /** The object round the expression, which has started already. */
  private running: Sym | undefined;
  private readonly uses = new Map<ProjectFile, Map<Node, ImplicitUse[]>>();

  constructor(
    private readonly types: Semantics,
    private readonly timing: Timing,
  ) {}

  isUnobservable(expr: Expr): boolean {
    this.running = this.types.scopeAt(expr).enclosingClasses.at(0);
    const isPure = this.evaluates(expr);
    this.provisional.clear();
    return isPure;
  }

  private evaluates(node: Expr): boolean {
    return !this.types.isMismatch(node) && this.evaluatesForm(node) && this.suppliesImplicits(node);
  }

  private evaluatesForm(node: Expr): boolean {
    const { types } = this;
    switch (node.kind) {
      case "Literal":
      case "This":
      case "Lambda":
      case "PolyLambda":
      case "PlaceholderLambda":
      case "Cases":
        return true;
      case "Parens":
      case "Ascription":
      case "Annotated":
      case "Splat":
        return this.evaluates(node.expr);
      case "Tuple":
        return node.elements.every((element) => this.evaluates(element));
      case "If":
        return [node.condition, node.thenBranch, node.elseBranch].every((part) => !part || this.evaluates(part));
      case "Block":
        return node.statements.every((statement) => this.runs(statement));
      case "Ident":
        return this.refers(node);
      case "Select":
        return node.qualifier.kind !== "Super" && this.evaluates(node.qualifier) && this.refers(node);
      case "Prefix":
        return this.evaluates(node.operand) && this.refers(node);
      case "Infix":
        return this.evaluates(node.left) && this.evaluates(node.right) && this.refers(node);
      case "Eta":
        return this.evaluates(node.method);
      case "TypeApply":
        return this.evaluates(node.fun) && this.callsImplied(node.fun);
      case "Apply":
        if (types.bindingOf(node.args) === undefined) return false;
        return this.evaluates(node.fun) && this.callsImplied(node.fun) && this.passes(node.args);
      case "New": {
        const { parents, body } = node.template;
        if (body === null && parents.length === 1) return this.constructs(parents[0]);
        return this.initializes(types.definedBy(node.template));
      }
      default:
        return false;
    }
  }

  private runs(statement: Statement): boolean {
    if (isExpr(statement)) return this.evaluates(statement);
    if (statement.kind !== "ValDef" || hasModifier(statement, "lazy")) return true;
    if (statement.keyword === "var" && this.timing === "once") return false;
    const { rhs, patterns } = statement;
    if (rhs === null || rhs.kind === "Placeholder") return true;
    return patterns.every(({ kind }) => kind === "PatVar") && this.evaluates(rhs);
  }

  private passes(list: Node & { readonly values: readonly Expr[] }): boolean {
    const binding = this.types.bindingOf(list);
    if (binding === undefined) return false;
    const { clause, params } = binding;
    const isByName = (i: number): boolean => clause.paramTypes[clause.params.indexOf(params[i])]?.kind === "byName";
    const isPassed = (value: Expr, i: number): boolean =>
      (isByName(i) && binding.method?.file !== null) || this.evaluates(value.kind === "Assign" ? value.value : value);
    return list.values.every(isPassed);
  }

  private callsImplied(fun: Expr): boolean {
    const method = this.types.impliedMemberOf(fun);
    return method === undefined || this.reaches(method, classOf(this.types.typeOf(fun)));
  }

  private refers(node: Expr): boolean {
    const found = this.types.memberOf(node);
    if (found === undefined || this.isUninitialized(found.sym, node)) return false;
    // Making a function of a method does not call it.
    if (this.types.etaExpansionOf(node) !== undefined) return true;
    return this.reaches(found.sym, found.prefix && classOf(found.prefix));
  }

  /** A field that is read before its initializer has run is null now and something else later. */
  private isUninitialized(sym: Sym, reader: Node): boolean {
    const { node } = sym;
    if (node?.kind !== "ValDef" || sym.is(Flag.Lazy) || node.end <= reader.start) return false;
    let statement: Node | null = reader;
    while (statement !== null && statement.parent !== node.parent) statement = statement.parent;
    return statement !== null && node.rhs !== null && statement.kind !== "DefDef";
  }

  /** Whether naming a term, and calling it if it is a method, goes unnoticed. */
  private reaches(sym: Sym, holder: Sym | null): boolean {
    if (sym.is(Flag.Mutable)) return false;
    if (sym.original !== null) return this.reaches(sym.original, null);
    if (sym.kind === "package" || sym.kind === "class") return true;
    if (sym.kind === "param") return sym.info.kind !== "byName";
    if (sym.name === CONSTRUCTOR)
      return sym.node?.kind !== "DefDef" && this.hasPureDefaults(sym) && this.initializes(sym.owner);
    if (sym.file === null) return sym.kind !== "method" || isPureLibraryMethod(sym, holder);
    if (holder?.kind === "object" && !this.starts(holder)) return false;
    if (sym.kind === "object") return this.starts(sym);
    if (sym.owner?.kind === "object" && !this.starts(sym.owner)) return false;
    if (sym.kind === "value" && this.timing === "once") return true;
    return this.remember(sym, () => this.implementations(sym)?.every((each) => this.runsBody(each)) ?? false);
  }

  private implementations(sym: Sym): readonly Sym[] | null {
    if (sym.is(Flag.Final) || sym.owner?.kind !== "class") return [sym];
    const { certain, possible } = this.types.usages.overriding(sym);
    return possible.length > 0 || (certain.length === 0 && sym.is(Flag.Abstract) && sym.kind === "method")
      ? null
      : [sym, ...certain];
  }

  private runsBody(sym: Sym): boolean {
    const { node } = sym;
    if (sym.kind === "object") return this.starts(sym);
    if (sym.kind !== "method" && (!sym.is(Flag.Lazy) || this.timing === "once")) return !sym.is(Flag.Mutable);
    if (sym.is(Flag.Synthetic)) return this.buildsInstance(sym);
    if (node?.kind !== "DefDef" && node?.kind !== "ValDef" && node?.kind !== "GivenDef") return false;
    return this.hasPureDefaults(sym) && (node.rhs === null || this.evaluates(node.rhs));
  }

  /** A case class's `apply`, or the method that stands for an implicit class or a given class. */
  private buildsInstance({ name, node }: Sym): boolean {
    const cls = node === null ? undefined : this.types.definedBy(node);
    if (cls?.kind !== "class" || (name !== "apply" && name !== cls.name)) return false;
    return (
      cls.declarations.get(CONSTRUCTOR, false).every((each) => this.hasPureDefaults(each)) && this.initializes(cls)
    );
  }

  private hasPureDefaults(method: Sym): boolean {
    return clausesOf(method.shape)
      .flatMap(({ params }) => params)
      .every(({ node }) => node?.kind !== "Param" || node.default === null || this.evaluates(node.default));
  }

  /** An object starts at most once, so only putting that off can be noticed. */
  private starts(object: Sym): boolean {
    if (this.timing === "once" || object.file === null) return true;
    return this.running === object ? this.assume() : this.initializes(object);
  }

  private constructs(init: Init): boolean {
    const constructor = this.types.symbolOf(init);
    const isBuilt =
      constructor === undefined
        ? init.argLists.length === 0 && (classOf(this.types.typeOf(init.type))?.is(Flag.Trait) ?? false)
        : this.reaches(constructor, null);
    return isBuilt && init.argLists.every((list) => this.passes(list)) && this.suppliesImplicits(init);
  }

  private initializes(cls: Sym | null | undefined): boolean {
    if (!cls || hasGaps(thisTypeOf(cls))) return false;
    return baseClassesOf(cls).every((base) => this.remember(base, () => this.runsTemplate(base)));
  }

  private runsTemplate(cls: Sym): boolean {
    if (cls.file === null) return isPureLibraryClass(cls);
    if (this.timing === "once" && cls.declarations.all.some((sym) => sym.is(Flag.Mutable))) return false;
    const { node } = cls;
    const template = node?.kind === "ClassDef" || node?.kind === "GivenDef" ? node.template : node;
    if (template === null)
      return cls.declarations.all.every((sym) => sym.node?.kind !== "ValDef" || this.runs(sym.node));
    if (template.kind !== "Template") return false;
    // A companion that the compiler makes has its class's node, and no code.
    if (cls.kind === "object" && cls.is(Flag.Synthetic)) return true;
    const statements = [...(template.early?.statements ?? []), ...(template.body?.statements ?? [])];
    const holdsState = (each: Statement): boolean => this.timing === "once" && this.hasLazyEffects(each);
    return (
      template.parents.every((init) => this.constructs(init)) &&
      statements.every((each) => this.runs(each) && !holdsState(each))
    );
  }

  /** Each new instance would run such a member again. */
  private hasLazyEffects(statement: Statement): boolean {
    if (statement.kind === "ClassDef")
      return statement.keyword === "object" && !this.initializes(this.types.definedBy(statement));
    if (statement.kind === "GivenDef") return statement.clauses.length === 0 && !this.isPureGiven(statement);
    return (
      statement.kind === "ValDef" &&
      hasModifier(statement, "lazy") &&
      statement.rhs !== null &&
      !this.evaluates(statement.rhs)
    );
  }

  private isPureGiven(given: Statement & { kind: "GivenDef" }): boolean {
    if (given.template !== null) return this.initializes(this.types.definedBy(given));
    return given.rhs === null || this.evaluates(given.rhs);
  }

  private suppliesImplicits(node: Node): boolean {
    const supplies = ({ symbol, args }: Witness): boolean =>
      (symbol === null || (!this.isUninitialized(symbol, node) && this.reaches(symbol, null))) && args.every(supplies);
    // The `apply` of a function or a `Conversion` is code that we do not follow.
    const isMethod = ({ symbol }: Witness): boolean =>
      symbol !== null && clausesOf(symbol.shape).some(({ mode }) => mode === "plain");
    return this.usesAt(node).every(
      ({ kind, found }) => found && supplies(found) && (kind !== "view" || isMethod(found)),
    );
  }

  private usesAt(node: Node): readonly ImplicitUse[] {
    const file = this.types.fileOf(node);
    let byNode = this.uses.get(file);
    if (byNode === undefined) {
      this.uses.set(file, (byNode = new Map()));
      for (const use of this.types.implicitUsesIn(sourceOf(node)))
        byNode.set(use.node, [...(byNode.get(use.node) ?? []), use]);
    }
    return byNode.get(node) ?? [];
  }

  private remember(sym: Sym, prove: () => boolean): boolean {
    const known = this.known.get(sym);
    if (known !== undefined) return known;
    if (this.provisional.has(sym)) return this.assume();
    this.provisional.add(sym);
    const assumptions = this.assumptions;
    const isPure = prove();
    if (!isPure || assumptions === this.assumptions) this.known.set(sym, isPure);
    return isPure;
  }

  private assume(): true {
    this.assumptions++;
    return true;
  }
}
