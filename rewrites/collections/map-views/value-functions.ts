/** Proves that a function only computes a value: it has no effect, reads nothing that changes, and does not throw. */
import {
  classView,
  Flag,
  hasGaps,
  NOTHING,
  widen,
  type Semantics,
  type Sym,
  type Type,
  type Witness,
} from "../../../core/semantics";
import {
  ancestors,
  hasModifier,
  isExpr,
  isTypeNode,
  standsAsArgumentName,
  walk,
  type Cases,
  type Expr,
  type Node,
  type Pattern,
} from "../../../core/syntax";
import { bareArgument, callBehind, withoutParens, type MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";
import { classNameOf, isStandard } from "../shared/standard";
import { initializerOf } from "../shared/values";

const VALUE_CLASSES = new RegExp(
  "^(java\\.lang\\.(String|Integer|Long|Double|Boolean)|java\\.(time\\.\\w+|util\\.UUID|math\\.Big\\w+)|scala\\.(" +
    "Byte|Short|Char|Int|Long|Float|Double|Boolean|Unit|Symbol|Option|Some|None|Tuple\\d+|math\\.Big(Int|Decimal)|" +
    "util\\.(Either|Left|Right)|collection\\.(Seq|IndexedSeq|Iterable|immutable\\.(?!Stream)[\\w:]+)))$",
);

/** Members of the standard library that give a result for every value, and only call the functions that they get. */
const TOTAL = new RegExp(
  "^(" +
    [
      "[-+*<>&|^]|[<>=!]=|&&|\\|\\||<<|>>>?|unary_.|->|::|:::|:\\+|\\+:|\\+\\+|--|abs|signum|round|ceil|floor|sqrt|pow|_\\d+",
      "to(String|List|Seq|Vector|Set|Map|IndexedSeq|UpperCase|LowerCase)|equals(IgnoreCase)?|isInstanceOf|identity|s",
      "size|length|(is|non)Empty|isDefined|contains|startsWith|endsWith|trim|capitalize|strip(Prefix|Suffix)|mkString",
      "map|flatMap|flatten|filter(Not)?|collect(First)?|find|exists|forall|count|foldLeft|sum|product|distinct|reverse",
      "sorted|sortBy|groupBy|take|drop|zip(WithIndex)?|unzip|headOption|lastOption|getOrElse|orElse|keys|keySet|values|empty",
    ].join("|") +
    ")$",
);
/** Total on the groups of `groupBy`, which are never empty. */
const TOTAL_ON_GROUPS = /^(head|last|tail|init|(max|min)(By)?|reduce(Left)?)$/;
const KEEPS_GROUP = /^(map|sorted|sortBy|reverse|distinct|to(List|Seq|Vector|Set))$/;

/** For the function of `mapValues` or `filterKeys`. */
export function isValueFunction({ name, receiver, args: [fun] }: MemberCall, { old }: Port): boolean {
  const source = withoutParens(receiver);
  const isOfGroups = name === "mapValues" && callBehind(initializerOf(source, old) ?? source)?.name === "groupBy";
  return new Proof(old, isOfGroups ? bareArgument(fun) : null).holdsForFunction(fun);
}

export function isValueArgument(fun: Expr, { old }: Port): boolean {
  return new Proof(old, null).holdsForFunction(fun);
}

class Proof {
  /** The methods whose bodies are being read. */
  private readonly open = new Set<Sym>();
  /** Where the function stands: the fields below it may not be set yet. */
  private start = 0;

  /** @param onGroups The function whose parameter is a group. */
  constructor(
    private readonly types: Semantics,
    private readonly onGroups: Expr | null,
  ) {}

  holdsForFunction(written: Expr): boolean {
    const fun = bareArgument(written);
    this.start = fun.start;
    const isLiteral = fun.kind === "Lambda" || fun.kind === "PlaceholderLambda" || fun.kind === "Cases";
    const isSet = classNameOf(this.types.typeOf(fun)) === "scala.collection.immutable.Set";
    return (isLiteral || isSet || this.types.etaExpansionOf(fun) !== undefined) && this.holds(fun);
  }

  private holds(code: Node): boolean {
    let holds = true;
    walk(code, (node) => {
      if (isTypeNode(node) && !isExpr(node)) return false;
      return (holds &&= this.allows(node) && this.suppliesValues(node));
    });
    return holds;
  }

  private allows(node: Node): boolean {
    switch (node.kind) {
      case "Ident":
        return standsAsArgumentName(node) || this.allowsReference(node);
      case "Select":
      case "Infix":
      case "Prefix":
      case "Postfix":
        return this.allowsReference(node);
      case "Interpolation":
        return this.allowsReference(node) && node.args.every((arg) => this.isDeepValue(this.types.typeOf(arg)));
      case "Apply":
        return this.allowsApply(node.fun);
      case "Cases":
        return isTotal(node) || classNameOf(this.types.expectedTypeOf(node)) === "scala.PartialFunction";
      case "ValDef":
        return node.keyword === "val" && node.patterns.every(isIrrefutable);
      case "Assign":
        return standsAsArgumentName(node.target) && this.types.symbolOf(node.target)?.kind === "param";
      case "PatExtract":
        return this.types.extractorOf(node)?.is(Flag.Synthetic) ?? false;
      default:
        return HARMLESS.has(node.kind);
    }
  }

  private allowsApply(callee: Expr): boolean {
    const method = this.types.impliedMemberOf(callee);
    if (method === undefined) return true;
    const name = classNameOf(this.types.typeOf(callee));
    if (!isStandard(method)) return this.allowsMethod(method);
    const isFactory = this.types.symbolOf(callee)?.name.match(/^(Some|Option|Left|Right|List|Seq|Vector|Set|Map)$/);
    return VALUE_CLASSES.test(name) && (Boolean(isFactory) || name === "scala.collection.immutable.Set");
  }

  private allowsReference(node: Expr): boolean {
    const sym = this.types.symbolOf(node);
    if (sym === undefined || sym.is(Flag.Mutable)) return false;
    if (sym.kind === "package") return true;
    if (sym.kind === "object")
      return sym.file === null || this.isInert(sym) || this.types.scopeAt(node).enclosingClasses.includes(sym);
    if (sym.kind !== "method")
      return this.isSet(sym, node) && (!isFunction(this.types.typeOf(node)) || node.parent?.kind === "Select");
    return sym.file === null ? this.allowsLibraryCall(node, sym) : this.allowsMethod(sym);
  }

  /** Whether a value is there already, and reading it runs nothing. */
  private isSet(sym: Sym, reader: Node): boolean {
    const { node } = sym;
    if (sym.info.kind === "byName" || sym.is(Flag.Lazy | Flag.Abstract)) return false;
    return (
      node?.kind !== "ValDef" ||
      node.end <= this.start ||
      ![...ancestors(reader)].includes(node.parent as Node) ||
      sym.isLocal
    );
  }

  private allowsLibraryCall(node: Expr, method: Sym): boolean {
    const { types } = this;
    const call = callBehind(node);
    const { name, fullName } = method;
    if (!/^(scala|java\.lang\.(String|Object|Math))\./.test(fullName)) return false;
    if (call === null || /^scala\.(math|Predef)\.\w+$|^java\.lang\.Math\./.test(fullName))
      return TOTAL.test(name) || /^(max|min)$/.test(name);
    const receiver = types.typeOf(call.receiver);
    if (/^(toString|[=!]=|equals|mkString|distinct|toSet|toMap|groupBy|contains|\+)$/.test(name)) {
      return [call.receiver, ...(name === "+" ? call.args : [])].every((each) => this.isDeepValue(types.typeOf(each)));
    }
    if (name === "->" || name === "isInstanceOf") return true;
    if (!VALUE_CLASSES.test(classNameOf(receiver))) return false;
    const isNumber = types.std.numericRank(receiver) > 0;
    if (name === "/" || name === "%")
      return isNumber && (/Double|Float/.test(classNameOf(types.typeOf(call.whole))) || isNonZero(call.args[0]));
    if (isNumber && /^(to[A-Z]\w+|max|min)$/.test(name)) return true;
    if (name === "get") return call.args.length === 1;
    return TOTAL.test(name) || (TOTAL_ON_GROUPS.test(name) && this.isGroup(call.receiver));
  }

  private isGroup(expr: Expr): boolean {
    const { onGroups, types } = this;
    const call = callBehind(expr);
    if (call !== null) return KEEPS_GROUP.test(call.name) && this.isGroup(call.receiver);
    if (onGroups?.kind === "PlaceholderLambda") return onGroups.placeholders[0] === expr;
    return onGroups?.kind === "Lambda" && types.symbolOf(expr)?.node === onGroups.params.params[0];
  }

  private allowsMethod(method: Sym): boolean {
    const { node, owner } = method;
    if (method.is(Flag.Synthetic)) {
      const cls = owner?.kind === "object" ? this.types.companionOf(owner) : owner;
      return /^(apply|copy)$/.test(method.name) && cls !== undefined && cls !== null && this.isInert(cls);
    }
    if (node?.kind !== "DefDef" || node.rhs === null || this.open.has(method) || this.open.size > 4) return false;
    const { certain, possible } = this.types.usages.overriding(method);
    if (certain.length + possible.length > 0) return false;
    this.open.add(method);
    const holds =
      this.holds(node.rhs) &&
      node.clauses.every((clause) =>
        clause.params.every((param) => param.kind !== "Param" || param.default === null || this.holds(param.default)),
      );
    this.open.delete(method);
    return holds;
  }

  /** Whether making an instance runs no code, and gives one that cannot change. */
  private isInert(cls: Sym): boolean {
    const { node } = cls;
    if (cls.file === null)
      return /^(java\.(lang\.Object|io\.Serializable)|scala\.(Any|Product|Serializable|Equals))$/.test(cls.fullName);
    if (cls.kind === "object" && cls.is(Flag.Synthetic)) return true;
    if (node?.kind !== "ClassDef" || cls.declarations.all.some((sym) => sym.is(Flag.Mutable))) return false;
    const isIdle = (statement: Node): boolean =>
      ["DefDef", "TypeDef", "ClassDef", "Import"].includes(statement.kind) || hasModifier(statement, "lazy");
    const hasPlainDefaults = node.paramClauses.every(({ params }) =>
      params.every((param) => param.default === null || this.holds(param.default)),
    );
    const parents = cls.parents.map(classView);
    return (
      hasPlainDefaults &&
      (node.template.body?.statements.every(isIdle) ?? true) &&
      node.template.parents.every(({ argLists }) => argLists.length === 0) &&
      parents.every((parent) => parent.kind === "ref" && this.isInert(parent.sym))
    );
  }

  /** Whether its text, its hash and what it equals never change. */
  private isDeepValue(type: Type, depth = 0): boolean {
    const view = classView(widen(type));
    if (view === NOTHING) return true;
    if (view.kind !== "ref" || depth > 4 || hasGaps(view)) return false;
    const { sym, args } = view;
    if (!args.every((arg) => this.isDeepValue(arg, depth + 1))) return false;
    if (sym.file === null) return VALUE_CLASSES.test(sym.fullName);
    const fields = sym.declarations.all.filter((each) => each.is(Flag.ParamAccessor));
    const isOwn = ["toString", "equals", "hashCode"].some((name) =>
      sym.declarations.get(name, false).some(({ node }) => node?.kind === "DefDef"),
    );
    return (
      sym.is(Flag.Case) &&
      !isOwn &&
      fields.every((field) => !field.is(Flag.Mutable) && this.isDeepValue(field.info, depth + 1))
    );
  }

  /** The standard wrappers, builders, orderings and numerics compute nothing else. */
  private suppliesValues(node: Node): boolean {
    const isPlain = (witness: Witness | undefined): boolean =>
      witness !== undefined && (witness.symbol === null || isStandard(witness.symbol)) && witness.args.every(isPlain);
    return this.types.implicitUsesAt(node).every(({ found }) => isPlain(found));
  }
}

const HARMLESS = new Set<Node["kind"]>([
  ...([
    "Literal",
    "Name",
    "This",
    "Placeholder",
    "PlaceholderLambda",
    "Lambda",
    "ParamClause",
    "Param",
    "Eta",
  ] as const),
  ...(["Arguments", "TypeApply", "Ascription", "Tuple", "Parens", "Block", "If", "Match", "Case"] as const),
  ...(["PatVar", "PatWildcard", "PatTuple", "PatTyped", "PatParens", "PatBind", "PatAlternative"] as const),
]);

function isFunction(type: Type): boolean {
  return /^scala\.(Partial)?Function\d*$/.test(classNameOf(type));
}

function isNonZero(divisor: Expr | undefined): boolean {
  return divisor?.kind === "Literal" && /^[1-9]/.test(divisor.text);
}

function isIrrefutable(pattern: Pattern): boolean {
  return (
    pattern.kind === "PatVar" ||
    pattern.kind === "PatWildcard" ||
    (pattern.kind === "PatTuple" && pattern.elements.every(isIrrefutable))
  );
}

function isTotal({ cases }: Cases): boolean {
  return cases.some(({ pattern, guard }) => guard === null && isIrrefutable(pattern));
}
