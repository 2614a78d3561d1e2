import { Flag } from "../../../classpath/declarations";
import {
  hasModifier,
  isCallee,
  isExpr,
  wholeCallOf,
  type Expr,
  type Init,
  type Node,
  type Statement,
  type Template,
} from "../../../syntax";
import type { Found } from "../../indexes/usages";
import { CONSTRUCTOR, type Sym } from "../../model/symbols";
import { clausesOf, thisTypeOf } from "../../model/types";
import { baseClassesOf, classOf, classesOf, dealias, derivesFrom, hasGaps } from "../../model/views";
import { isConversion } from "../../printing/witnesses";
import type { Semantics } from "../../semantics";
import type { Witness } from "../../typer/implicits/witness";
import { Derivation } from "../derivations";
import { mayHideSearches } from "../doubts";
import { hasPlainHash, isPlainData } from "../plain-data";
import { LibraryEffects } from "./library";

/**
 * `later`: the code may run later than it did, or never. `once`: its first result may stand for all later runs, so it
 * may start an object or a lazy value, but may not build anything that has state.
 */
export type Timing = "later" | "once";

/** `unknown`: the proof stopped at code that we could not type, before it met an effect. */
export type Verdict = "unobservable" | "observable" | "unknown";

/** Proves that nobody can tell when, or how often, an expression is evaluated. Whatever it cannot read has effects. */
export class Effects {
  private readonly known = new Map<Sym, Verdict>();
  /** Assumed pure while a proof is under way: they are being checked now, or depend on something that is. */
  private readonly provisional = new Set<Sym>();
  private readonly overriders = new Map<Sym, Found<Sym>>();
  private readonly library: LibraryEffects;
  private assumptions = 0;
  /** The object round the expression, which has started already. */
  private running: Sym | undefined;
  private moment: number | null = null;
  private hasMetUnknown = false;

  constructor(
    private readonly types: Semantics,
    private readonly timing: Timing,
  ) {
    this.library = new LibraryEffects(types, timing === "later");
  }

  /** `moment` is the offset in the body of the class round it at which it may first run, or null if only later. */
  isUnobservable(expr: Expr, moment: number | null): boolean {
    return this.ask(expr, moment, () => this.evaluates(expr));
  }

  verdictOn(expr: Expr, moment: number | null): Verdict {
    return this.verdictFrom(this.isUnobservable(expr, moment));
  }

  isUnobservableImplicit(witness: Witness, at: Node): boolean {
    return this.ask(at, null, () => this.supplies(witness, at));
  }

  private ask(at: Node, moment: number | null, prove: () => boolean): boolean {
    this.running = this.types.scopeAt(at).enclosingClasses.at(0);
    this.moment = moment;
    this.hasMetUnknown = false;
    const isPure = prove();
    this.provisional.clear();
    return isPure;
  }

  private evaluates(node: Expr): boolean {
    if (this.types.isMismatch(node)) return this.giveUp();
    if (this.types.etaExpansionOf(node) !== undefined) return this.expands(node);
    if (!this.evaluatesForm(node)) return false;
    const derivation = isCallee(node) ? null : Derivation.at(node, this.types);
    return derivation === null ? this.suppliesImplicits(node) : this.derives(derivation, node);
  }

  /** Making a function of a method evaluates its receiver and the arguments so far, and calls nothing. */
  private expands(node: Expr): boolean {
    const prepares = (part: Expr): boolean => {
      if (part.kind === "Eta") return prepares(part.method);
      if (part.kind === "TypeApply") return prepares(part.fun);
      if (part.kind === "Apply") return prepares(part.fun) && this.passes(part.args);
      return part.kind === "Ident" || (part.kind === "Select" && this.evaluates(part.qualifier));
    };
    const isConverted = this.types.implicitUsesAt(node).some(({ kind }) => kind !== "argument");
    return prepares(node) && this.buildsFunction(node) && (!isConverted || this.suppliesImplicits(node));
  }

  /** It evaluates the instances that it finds, and starts the companions that hold them. */
  private derives(derivation: Derivation, at: Node): boolean {
    const { types } = this;
    const companions = [...derivation.parts]
      .flatMap((cls) => (cls.file === null ? [] : (types.companionOf(cls) ?? [])))
      .map((companion) => ({ companion, implicits: types.implicitsOf(thisTypeOf(companion)) }))
      .filter(({ implicits }) => implicits.length > 0);
    return (
      companions.every(({ companion }) => this.starts(companion)) &&
      [...types.implicitsAt(at), ...companions.flatMap(({ implicits }) => implicits)]
        .filter(({ member }) => member.sym.file !== null && derivation.mayFind(member))
        .every(({ member: { sym } }) => !this.isUninitialized(sym, at) && this.reaches(sym, null))
    );
  }

  private evaluatesForm(node: Expr): boolean {
    const { types } = this;
    switch (node.kind) {
      case "Literal":
      case "This":
      case "PolyLambda":
      case "Placeholder":
        return true;
      case "Lambda":
      case "PlaceholderLambda":
      case "Cases":
        return this.buildsFunction(node);
      case "Parens":
      case "Ascription":
      case "Annotated":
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
        return this.evaluates(node.left) && this.evaluates(node.right) && (this.refers(node) || this.computes(node));
      case "Postfix":
        return this.evaluates(node.operand) && this.refers(node);
      case "Interpolation":
        return (
          /^scala\.StringContext\.(s|raw)$/.test(types.symbolOf(node)?.fullName ?? "") &&
          node.args.every((arg) => this.evaluates(arg) && isPlainData(types.typeOf(arg), types))
        );
      case "Eta":
        return this.evaluates(node.method);
      case "TypeApply":
        if (node.fun.kind === "Select" && node.fun.name.value === "asInstanceOf")
          return this.evaluates(node.fun.qualifier) && this.castsSafely(node.fun.qualifier, node);
        return this.evaluates(node.fun) && this.callsImplied(node.fun);
      case "Apply":
        if (types.bindingOf(node.args) === undefined) return this.giveUp();
        if (this.onlyRunsFunction(node.fun))
          return this.evaluates(node.fun.qualifier) && this.runsLambdas(node.args.values);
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

  /** Joining texts, and dividing by a constant that is not zero. */
  private computes(node: Expr & { kind: "Infix" }): boolean {
    const { left, operator, right } = node;
    const isBuiltIn = this.types.symbolOf(node)?.file === null;
    if (!isBuiltIn || ![left, right].every((each) => isPlainData(this.types.typeOf(each), this.types))) return false;
    if (operator.value === "+") return true;
    return /^[/%]$/.test(operator.value) && right.kind === "Literal" && /^[1-9]/.test(right.text);
  }

  private buildsFromPlainKeys(fun: Expr, method: Sym, holder: Sym | null): boolean {
    if (!this.library.hashesKeys(method, holder)) return false;
    const built = dealias(this.types.typeOf(wholeCallOf(fun)));
    return built.kind === "ref" && built.args.length > 0 && hasPlainHash(built.args[0], this.types);
  }

  private onlyRunsFunction(fun: Expr): fun is Expr & { kind: "Select" } {
    const found = fun.kind === "Select" ? this.types.memberOf(fun) : undefined;
    return found !== undefined && this.library.onlyRunsFunction(found.sym, found.prefix && classOf(found.prefix));
  }

  private runsLambdas(values: readonly Expr[]): boolean {
    return values.every((value) => {
      const only = value.kind === "Block" && value.statements.length === 1 ? value.statements[0] : value;
      return (only.kind === "Lambda" || only.kind === "PlaceholderLambda") && this.evaluates(only.body);
    });
  }

  /** A function literal may be an instance of a class of the project, whose initializer then runs. */
  private buildsFunction(literal: Expr): boolean {
    const cls = classOf(this.types.expectedTypeOf(literal));
    return cls === null || cls.file === null || this.initializes(cls);
  }

  private castsSafely(value: Expr, cast: Expr): boolean {
    const [from, to] = [value, cast].map((each) => classOf(this.types.typeOf(each)));
    return from !== null && to !== null && derivesFrom(from, to);
  }

  private runs(statement: Statement): boolean {
    if (isExpr(statement)) return this.evaluates(statement);
    if (this.timing === "once" && this.hasLazyEffects(statement)) return false;
    if (statement.kind !== "ValDef" || hasModifier(statement, "lazy")) return true;
    if (statement.keyword === "var" && this.timing === "once") return false;
    const { rhs, patterns } = statement;
    if (rhs === null || rhs.kind === "Placeholder") return true;
    return patterns.every(({ kind }) => kind === "PatVar") && this.evaluates(rhs);
  }

  private passes(list: Node & { readonly values: readonly Expr[] }): boolean {
    const binding = this.types.bindingOf(list);
    if (binding === undefined) return this.giveUp();
    const { clause, params } = binding;
    const isByName = (i: number): boolean => clause.paramTypes[clause.params.indexOf(params[i])]?.kind === "byName";
    // A method of the project is checked by its body, which shows whether it runs such an argument.
    const delays = binding.method?.file !== null || this.library.delaysArguments(binding.method);
    const isPassed = (value: Expr, i: number): boolean =>
      (isByName(i) && delays) || this.evaluates(value.kind === "Assign" ? value.value : value);
    return list.values.every(isPassed);
  }

  private callsImplied(fun: Expr): boolean {
    const method = this.types.impliedMemberOf(fun);
    if (method === undefined) return true;
    const holder = classOf(this.types.typeOf(fun));
    return this.reaches(method, holder) || this.buildsFromPlainKeys(fun, method, holder);
  }

  private refers(node: Expr): boolean {
    const found = this.types.memberOf(node);
    if (found === undefined) return this.giveUp();
    if (this.isUninitialized(found.sym, node)) return false;
    const holder = found.prefix && classOf(found.prefix);
    return this.reaches(found.sym, holder) || this.buildsFromPlainKeys(node, found.sym, holder);
  }

  /** A field that is read before its initializer has run is null now and something else later. */
  private isUninitialized(sym: Sym, reader: Node): boolean {
    const { node } = sym;
    if (node?.kind !== "ValDef" || sym.is(Flag.Lazy) || node.end <= reader.start) return false;
    let statement: Node | null = reader;
    while (statement !== null && statement.parent !== node.parent) statement = statement.parent;
    return statement !== null && node.rhs !== null && statement.kind !== "DefDef";
  }

  /** Whether using a term, and calling it if it is a method, has no effect that could be seen. */
  private reaches(sym: Sym, holder: Sym | null): boolean {
    // A transient field is null again in a copy that is read from a stream.
    if (sym.is(Flag.Mutable) || (sym.file !== null && isTransient(sym))) return false;
    if (sym.original !== null) return this.reaches(sym.original, null);
    if (sym.kind === "package" || sym.kind === "class") return true;
    if (this.mayBeField(sym) && !this.isSet(sym)) return false;
    if (sym.node?.kind === "Param" && sym.info.kind === "byName") return false;
    if (sym.kind === "param") return true;
    if (sym.name === CONSTRUCTOR && sym.file === null && this.library.isPureMember(sym, null)) return true;
    if (sym.name === CONSTRUCTOR)
      return sym.node?.kind !== "DefDef" && this.hasPureDefaults(sym) && this.initializes(sym.owner);
    if (sym.file === null) return this.library.isPureMember(sym, holder);
    if (sym.kind === "object" && this.isRunning(sym)) return this.assume();
    if (holder?.kind === "object" && !this.starts(holder)) return false;
    if (sym.kind === "object") return this.starts(sym);
    if (sym.owner?.kind === "object" && !this.starts(sym.owner)) return false;
    if (sym.kind === "value" && this.timing === "once") return true;
    return this.remember(sym, () => this.implementations(sym)?.every((each) => this.runsBody(each)) ?? false);
  }

  private mayBeField(sym: Sym): boolean {
    if (sym.kind !== "method") return true;
    return sym.file !== null && (this.implementations(sym)?.some(({ kind }) => kind !== "method") ?? false);
  }

  /** Whether a field has its value by the moment in question, also in every subclass. */
  private isSet(field: Sym): boolean {
    const { running, moment } = this;
    const { owner } = field;
    if (owner === null || !owner.isTemplate || field.kind === "object" || field.is(Flag.Lazy)) return true;
    if (owner.file === null && !field.is(Flag.Abstract)) return true;
    this.assumptions++;
    if (running === undefined || moment === null) return true;
    // The fields of an object are set after the bodies of its parents have run.
    if (owner !== running && owner.kind === "object" && derivesFrom(owner, running)) return false;
    const own = [running, ...classesOf(running.selfType ?? thisTypeOf(running))];
    if (!own.some((cls) => derivesFrom(cls, owner))) return true;
    const isReady = (each: Sym): boolean => {
      if (each.kind !== "value" || each.is(Flag.Lazy | Flag.ParamAccessor | Flag.Abstract)) return true;
      if (each.owner === running) return each.node !== null && each.node.end <= moment;
      return each.owner !== null && moment >= 0 && derivesFrom(running, each.owner);
    };
    const all = this.implementations(field);
    return all !== null && all.some((each) => !each.is(Flag.Abstract)) && all.every(isReady);
  }

  private implementations(sym: Sym): readonly Sym[] | null {
    if (sym.is(Flag.Final) || sym.owner?.kind !== "class") return [sym];
    let found = this.overriders.get(sym);
    if (found === undefined) this.overriders.set(sym, (found = this.types.usages.overriding(sym)));
    const { certain, possible } = found;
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

  /** A case class's `apply` or `copy`, or the method that stands for an implicit class or a given class. */
  private buildsInstance({ name, node }: Sym): boolean {
    const cls = node === null ? undefined : this.types.definedBy(node);
    if (cls?.kind !== "class" || !["apply", "copy", cls.name].includes(name)) return false;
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
    return this.isRunning(object) ? this.assume() : this.initializes(object);
  }

  /** The expression is in the object, or in a trait that only the object has. */
  private isRunning(object: Sym): boolean {
    const { running } = this;
    if (running === undefined || running === object) return running === object;
    const isParent = running.is(Flag.Trait) && derivesFrom(object, running);
    return isParent && this.types.usages.subclasses(running).every((cls) => cls === object || cls.is(Flag.Trait));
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
    if (!cls || hasGaps(thisTypeOf(cls))) return this.giveUp();
    const bases = baseClassesOf(cls);
    const listed = bases.filter((base) => base.file === null && base !== cls && this.library.isListedClass(base));
    return bases.every(
      (base) => listed.some((each) => derivesFrom(each, base)) || this.remember(base, () => this.runsTemplate(base)),
    );
  }

  private runsTemplate(cls: Sym): boolean {
    if (cls.file === null) return this.library.isPureClass(cls);
    if (this.timing === "once" && cls.declarations.all.some((sym) => sym.is(Flag.Mutable))) return false;
    if (cls.kind === "object" && !this.buildsEnumCases(cls)) return false;
    const template = templateOf(cls);
    if (template === null) return cls.node === null && statementsOf(cls).every((each) => this.runs(each));
    // A companion that the compiler makes has its class's node, and no code.
    if (cls.kind === "object" && cls.is(Flag.Synthetic)) return true;
    return (
      template.parents.every((init) => this.constructs(init)) && statementsOf(cls).every((each) => this.runs(each))
    );
  }

  /** The companion of an enum builds its cases when it starts. */
  private buildsEnumCases(companion: Sym): boolean {
    const cls = this.types.companionOf(companion);
    if (cls === undefined || !cls.is(Flag.Enum)) return true;
    const builds = (each: Statement): boolean =>
      each.kind !== "ClassDef" || each.template.parents.every((init) => this.constructs(init));
    return this.initializes(cls) && statementsOf(cls).every(builds);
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
    // The `apply` of a function or a `Conversion` is code that we do not follow.
    const uses = this.types.implicitUsesAt(node);
    if (uses.some(mayHideSearches)) return this.giveUp();
    return uses.every(
      ({ kind, found }) => found && this.supplies(found, node) && (kind !== "view" || isConversion(found)),
    );
  }

  private supplies({ symbol, prefix, args }: Witness, at: Node): boolean {
    const holder = prefix && classOf(prefix);
    const isReached = symbol === null || (!this.isUninitialized(symbol, at) && this.reaches(symbol, holder));
    return isReached && args.every((arg) => this.supplies(arg, at));
  }

  private remember(sym: Sym, prove: () => boolean): boolean {
    const known = this.known.get(sym);
    if (known !== undefined) return known === "unknown" ? this.giveUp() : known === "unobservable";
    if (this.provisional.has(sym)) return this.assume();
    this.provisional.add(sym);
    const assumptions = this.assumptions;
    const isPure = prove();
    if (assumptions === this.assumptions) this.known.set(sym, this.verdictFrom(isPure));
    return isPure;
  }

  private verdictFrom(isPure: boolean): Verdict {
    return isPure ? "unobservable" : this.hasMetUnknown ? "unknown" : "observable";
  }

  private giveUp(): false {
    this.hasMetUnknown = true;
    return false;
  }

  private assume(): true {
    this.assumptions++;
    return true;
  }
}

function isTransient(sym: Sym): boolean {
  return sym.kind === "value" && !sym.is(Flag.Lazy) && sym.annotations.includes("scala.transient");
}

function templateOf({ node }: Sym): Template | null {
  if (node?.kind === "ClassDef" || node?.kind === "GivenDef") return node.template;
  return node?.kind === "Template" ? node : null;
}

/** The statements of a class's body, or the top-level definitions of a file. */
export function statementsOf(cls: Sym): readonly Statement[] {
  if (cls.node === null) return cls.declarations.all.flatMap(({ node }) => (node?.kind === "ValDef" ? node : []));
  const template = cls.kind === "object" && cls.is(Flag.Synthetic) ? null : templateOf(cls);
  return [...(template?.early?.statements ?? []), ...(template?.body?.statements ?? [])];
}

export function eagerBodyOf(statement: Statement): Expr | null {
  return statement.kind === "ValDef" && !hasModifier(statement, "lazy") ? statement.rhs : null;
}
