/** Proves that nobody changes a sequence after it is passed on, so that a copy will do. */
import { argumentType, classOf, Flag, type Semantics, type Sym, type Type } from "../../../core/semantics";
import {
  ancestors,
  branchesOf,
  calleeOf,
  callOf,
  isExpr,
  isPartOf,
  nodesOfKind,
  withoutTypeArgs,
  type Expr,
  type Node,
} from "../../../core/syntax";
import { cached } from "../../../core/util/memo";
import { callBehind, callOn, withParens, withoutParens } from "../shared/calls";
import { classNameOf, isArray, isCollection, isStandard } from "../shared/standard";
import { definitionOf, isHidden } from "../shared/values";
import { ArrayWrites } from "./arrays";
import { placeOfArgument, type Flow } from "./flows";
import { runsAtOnce, runsWithin } from "./timing";

/** Members of the standard collections, arrays and strings whose result nobody else has. */
const MAKES_NEW = new RegExp(
  "^(map|flatMap|flatten|collect|filter(Not)?|sort(ed|By|With)|reverse|distinct|diff|intersect|union|transpose|" +
    "(take|drop)(Right|While)?|tail|init|slice|zip(WithIndex|All)?|scan(Left|Right)?|padTo|patch|updated|\\+\\+:?|:\\+|\\+:|" +
    "clone|toBuffer|toArray|split|getBytes|toCharArray|list(Files)?|fill|tabulate|range|empty|ofDim|concat|dequeueAll)$",
);
const CHANGES =
  /=:?$|^(update|append(All)?|prepend(All)?|insert(All)?|remove(All|If)?|clear|trim(Start|End)|transform|reduceToSize|enqueue|dequeue\w*|push(All)?|pop|add(All)?|set|sort|retainAll)$/;
const COMPARES = /^[=!<>]=$/;
/** These hand out the sequence itself, or a way to change it. */
const SHARES = /^(asJava\w*|asScala|view|seq|repr|array|asInstanceOf|subList|listIterator|->)$/;

type Use = "read" | "change" | "escape";

export class Mutations {
  private readonly results = new Map<Sym, boolean>();
  private readonly arrays: ArrayWrites;

  constructor(private readonly types: Semantics) {
    this.arrays = new ArrayWrites(types);
  }

  mayCopy({ expr, target }: Flow): boolean {
    const type = this.types.typeOf(expr);
    if (isArray(type) && !this.arrays.mayBeWritten(type)) return true;
    const isPassedBriefly = expr.parent?.kind === "Splat" || isArray(type) || target?.method?.file === null;
    return (
      (isPassedBriefly && target !== null && this.isOnlyReadDuring(expr, target.method, target.param)) ||
      this.isSettled(expr)
    );
  }

  /** Whether a variable is plainly changed after this use of it. */
  isSeenToChangeAfter(use: Expr): boolean {
    const { types } = this;
    const type = types.typeOf(use);
    const sym =
      isArray(type) || isCollection(types, type, "mutable.Seq") ? types.symbolOf(withoutParens(use)) : undefined;
    if (sym === undefined || definitionOf(sym) === null || this.isSettled(use)) return false;
    return types.usages
      .byName(sym)
      .certain.some((other) => isExpr(other) && this.useOf(other) === "change" && !this.precedes(other, use, sym));
  }

  private isSettled(value: Expr, depth = 0): boolean {
    return depth < 8 && branchesOf(value).every((expr) => this.isSettledBranch(expr, depth + 1));
  }

  private isSettledBranch(expr: Expr, depth: number): boolean {
    const { types } = this;
    if (expr.kind === "Throw" || isCollection(types, types.typeOf(expr), "immutable.Seq")) return true;
    if (expr.kind === "For")
      return expr.enumerators.every((each) => each.kind !== "Generator" || isStandard(types.impliedMemberOf(each)));
    if (expr.kind === "New")
      return expr.template.body === null && /^(scala|java\.util)\./.test(classNameOf(types.typeOf(expr)));
    if (expr.kind === "Ascription") return this.isSettled(expr.expr, depth);
    const head = calleeOf(expr);
    const sym = types.symbolOf(head);
    if (sym === undefined) return false;
    if (types.impliedMemberOf(expr.kind === "Apply" ? withoutTypeArgs(expr.fun) : expr) !== undefined) {
      const holder = classOf(types.typeOf(head));
      return holder?.kind === "object" && isStandard(holder);
    }
    if (sym.file !== null)
      return sym.kind === "method" ? this.givesSettled(sym, depth) : this.isSettledVariable(sym, expr, depth);
    const call = callBehind(expr);
    if (call === null || !/^(scala|java\.(lang\.String|io\.File|util))\./.test(sym.fullName)) return false;
    if (call.name === "asList") return call.args.every(({ kind }) => kind !== "Splat");
    if (/^(asScala|\+\+?=|--?=|result)$/.test(call.name)) return this.isSettled(call.receiver, depth);
    return MAKES_NEW.test(call.name);
  }

  private givesSettled(method: Sym, depth: number): boolean {
    const { node } = method;
    if (node?.kind !== "DefDef" || node.rhs === null || this.isOverridden(method)) return false;
    const { rhs } = node;
    return cached(this.results, method, () => {
      this.results.set(method, false);
      const returns = nodesOfKind(this.types.fileOf(node).syntax.root, "Return").filter((each) => isPartOf(each, node));
      return [rhs, ...returns.flatMap(({ expr }) => expr ?? [])].every((result) => this.isSettled(result, depth));
    });
  }

  private isOverridden(method: Sym): boolean {
    const { certain, possible } = this.types.usages.overriding(method);
    return certain.length + possible.length > 0;
  }

  private isSettledVariable(sym: Sym, use: Expr, depth: number): boolean {
    const { types } = this;
    const rhs = definitionOf(sym)?.rhs;
    const isReadOnly =
      !isCollection(types, sym.info, "mutable.Seq") && !isArray(sym.info) && isStandard(classOf(sym.info));
    if (
      !rhs ||
      !(isHidden(sym) || (isReadOnly && !sym.is(Flag.Mutable) && !this.isOverridden(sym))) ||
      !this.isSettled(rhs, depth)
    )
      return false;
    const { certain, possible } = types.usages.byName(sym);
    const isHarmless = (other: Node): boolean => {
      if (other === use) return true;
      if (other.parent?.kind === "Assign" && other.parent.target === other)
        return this.isSettled(other.parent.value, depth);
      const kind = isReadOnly ? "read" : isExpr(other) ? this.useOf(other) : "escape";
      return kind === "read" || (kind === "change" && this.precedes(other, use, sym));
    };
    return (isReadOnly && !sym.is(Flag.Mutable)) || (possible.length === 0 && certain.every(isHarmless));
  }

  private useOf(use: Expr, depth = 0): Use {
    const { types } = this;
    const outer = withParens(use);
    const { parent } = outer;
    const call = callOn(use);
    if (call !== null) {
      const member = types.symbolOf(call.head);
      if (member?.file !== null || !/^(scala|java)\./.test(member.fullName)) return "escape";
      if (call.name === "asScala") return this.useOf(call.whole, depth);
      if (SHARES.test(call.name)) return "escape";
      if (!CHANGES.test(call.name) || COMPARES.test(call.name)) return "read";
      // `+=` gives its receiver back.
      const isKept =
        call.whole.parent?.kind === "ValDef" ||
        call.whole.parent?.kind === "Assign" ||
        placeOfArgument(call.whole) !== null;
      return isKept && call.name.endsWith("=") && call.whole.parent?.kind !== "Block" ? "escape" : "change";
    }
    const applied = callOf(outer);
    if (applied !== null)
      return applied.parent?.kind === "Assign" && applied.parent.target === applied ? "change" : "read";
    if (parent?.kind === "Generator" || parent?.kind === "Interpolation" || parent?.kind === "Splat") return "read";
    const place = placeOfArgument(outer);
    const binding = place ? types.bindingOf(place.list) : undefined;
    const param = place && binding?.params[place.index];
    if (this.isReadOnlyType(param ? argumentType(param.info) : types.expectedTypeOf(use))) return "read";
    if (!param || !binding?.method) return "escape";
    if (binding.method.file === null)
      return /^(scala\.Predef\.print|scala\.Any\.[=!]=|java\.lang\.String\.)/.test(binding.method.fullName)
        ? "read"
        : "escape";
    return depth < 3 ? this.useDuringCall(binding.method, param, depth + 1) : "escape";
  }

  private isReadOnlyType(type: Type): boolean {
    return /^scala\.collection\.(immutable\.)?\w+$/.test(classNameOf(type));
  }

  /** The most that a method of the project does with a parameter. What it does after it has returned is an escape. */
  private useDuringCall(method: Sym, param: Sym, depth: number): Use {
    const { types } = this;
    const { node } = method;
    const own = param.node ? types.definedBy(param.node) : undefined;
    if (
      node?.kind !== "DefDef" ||
      node.rhs === null ||
      own === undefined ||
      this.isOverridden(types.definedBy(node) ?? method)
    )
      return "escape";
    const { certain, possible } = types.usages.byName(own);
    const uses = certain
      .filter((use) => isPartOf(use, node))
      .map((use) => (isExpr(use) && runsWithin(use, node, node, this.types) ? this.useOf(use, depth) : "escape"));
    return possible.length > 0 || uses.includes("escape") ? "escape" : uses.includes("change") ? "change" : "read";
  }

  /** Whether a callee is done with a sequence when it returns. */
  private isOnlyReadDuring(arg: Expr, method: Sym | null, param: Sym, depth = 0): boolean {
    const { types } = this;
    if (method === null) return false;
    if (method.file === null) return readsElements(arg, method, param);
    const { node } = method;
    const own = param.node ? types.definedBy(param.node) : undefined;
    if (
      node?.kind !== "DefDef" ||
      node.rhs === null ||
      own === undefined ||
      depth > 3 ||
      this.isOverridden(types.definedBy(node) ?? method)
    )
      return false;
    const isConsumed = (use: Node): boolean => {
      if (!isExpr(use) || !runsWithin(use, node, node, this.types)) return false;
      const place = placeOfArgument(use);
      const binding = place ? types.bindingOf(place.list) : undefined;
      if (place && binding)
        return (
          this.isOnlyReadDuring(use, binding.method, binding.params[place.index], depth + 1) &&
          this.useOf(use) === "read"
        );
      const call = callOn(use);
      const isKept =
        call !== null && /^(view|iterator|toSeq|toIterable|toStream|withFilter|grouped|sliding|lift)$/.test(call.name);
      return (
        (call !== null || callOf(use) !== null || use.parent?.kind === "Generator") &&
        !isKept &&
        this.useOf(use) === "read"
      );
    };
    const { certain, possible } = types.usages.byName(own);
    return (
      possible.length === 0 &&
      certain.filter((use) => isPartOf(use, node)).every(isConsumed) &&
      !this.changesOthers(node)
    );
  }

  /** Whether a method changes a sequence that is not its own, which could be the one that it was given. */
  private changesOthers(method: Node): boolean {
    const { types } = this;
    return nodesOfKind(types.fileOf(method).syntax.root, "Ident", "Select").some((name) => {
      if (!isPartOf(name, method) || (callOn(name) === null && callOf(name) === null)) return false;
      const type = types.typeOf(name);
      const definition = definitionOf(types.symbolOf(name));
      const isOwn = definition !== null && isPartOf(definition, method);
      return !isOwn && (isArray(type) || isCollection(types, type, "mutable.Seq")) && this.useOf(name) === "change";
    });
  }

  /** Whether a change is over, for good, by the time of a use of the same variable. */
  private precedes(change: Node, use: Node, variable: Sym, seen = new Set<Node>()): boolean {
    const scope = variable.node?.parent;
    if (!scope || !isPartOf(change, scope) || !isPartOf(use, scope)) return false;
    const repeated = [...ancestors(use)].filter(
      (node) => isPartOf(node, scope) && node !== scope && REPEATS.has(node.kind),
    );
    if (repeated.some((loop) => isPartOf(change, loop) || (loop.kind === "DefDef" && scope.kind !== "Body")))
      return false;
    // The arguments of `all += f(all)` come before the change.
    const applied = isExpr(change) ? (callOn(change)?.whole ?? callOf(change)) : null;
    const call = applied?.parent?.kind === "Assign" && applied.parent.target === applied ? applied.parent : applied;
    if (call && isPartOf(use, call)) return false;
    const method = [...ancestors(change)].find((node) => node.kind === "DefDef" && isPartOf(node, scope));
    if (method === undefined)
      return (
        change.start < use.start &&
        runsWithin(change, scope, null, this.types) &&
        (scope.kind !== "Body" || repeated.length === 0)
      );
    const sym = this.types.definedBy(method);
    if (sym === undefined || !isHidden(sym) || !runsWithin(change, method, method, this.types)) return false;
    if (seen.has(method)) return true;
    seen.add(method);
    const { certain, possible } = this.types.usages.byName(sym);
    const isEarlierCall = (call: Node): boolean =>
      (this.types.etaExpansionOf(call) === undefined || runsAtOnce(call, this.types)) &&
      this.precedes(call, use, variable, seen);
    return possible.length === 0 && certain.every(isEarlierCall);
  }
}

/** Whether a library's method takes the elements out of an argument, rather than keep it as an element or read it later. */
function readsElements(arg: Expr, { language, fullName }: Sym, { info }: Sym): boolean {
  const isSplat = arg.parent?.kind === "Splat";
  if (language === "java") return isSplat;
  const isStrict = /^scala\.(collection|Array|Predef|StringContext)\b(?!.*(Iterator|View|Stream|LazyList))/.test(
    fullName,
  );
  return isStrict && (isSplat || (info.kind === "ref" && info.sym.kind !== "typeParam" && info.args.length > 0));
}

const REPEATS = new Set<Node["kind"]>(["While", "DoWhile", "For", "Lambda", "PlaceholderLambda", "DefDef", "Template"]);
