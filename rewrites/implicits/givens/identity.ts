import {
  CONSTRUCTOR,
  Flag,
  argumentType,
  baseClassesOf,
  classOf,
  clausesOf,
  valueParamsOf,
  dealias,
  isImplicit,
  isPlainData,
  isStable,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { calleeOf, isExpr, operandsOf, walk, wholeCallOf, type Expr, type Node } from "../../../core/syntax";
import type { Passes } from "./passes";

const ROOT_CLASSES = /^(scala\.(Any|AnyRef|Matchable)|java\.lang\.Object)$/;
const IDENTITY_METHODS = /^(eq|ne|synchronized|wait|notify|notifyAll)$/;
const EQUALITY_METHODS = /^(==|!=|equals|hashCode|##)$/;
const IDENTITY_USERS = /^java\.(lang\.(System\.identityHashCode|ref\.)|util\.IdentityHashMap\.)/;
const EQUALITY_USERS = /^(scala\.(collection\.|Predef\.ArrowAssoc)|java\.util\.)/;
/** They return their argument. */
const FORWARDERS = /^scala\.Predef\.(implicitly|summon|identity|locally)$/;

/** Whether a program could tell that a method returns one instance where it made a new one each time. */
export function needsFreshInstances(method: Sym, body: Expr, types: Semantics, passes: Passes): boolean {
  if (isShared(body, types)) return false;
  const cls = classOf(method.info);
  if (cls !== null && isToken(cls)) return true;
  const isTypeClass = cls !== null && cls.typeParams.length > 0 && cls.is(Flag.Trait | Flag.Abstract);
  const trace = new IdentityTrace(types, passes, !hasValueEquality(body, types), isTypeClass);
  return trace.isSeenThrough(method) || (!isTypeClass && trace.isSeenInside(body));
}

/** It is the same instance each time, or has no identity. */
function isShared(expr: Expr, types: Semantics): boolean {
  if (expr.kind === "Literal" || expr.kind === "This" || isPlainData(types.typeOf(expr), types)) return true;
  const sym = expr.kind === "Ident" || expr.kind === "Select" ? types.symbolOf(expr) : undefined;
  return sym !== undefined && isStable(sym) && (expr.kind !== "Select" || isShared(expr.qualifier, types));
}

/** An instance with no members can only be there to be compared. */
function isToken(cls: Sym): boolean {
  if (cls.typeParams.length > 0 || cls.is(Flag.Case)) return false;
  return baseClassesOf(cls)
    .filter(({ fullName }) => !ROOT_CLASSES.test(fullName))
    .every(({ declarations }) => declarations.all.every(({ name }) => name === CONSTRUCTOR));
}

/** Two results are equal: case classes all the way down. */
function hasValueEquality(expr: Expr, types: Semantics): boolean {
  if (isShared(expr, types)) return true;
  if (expr.kind === "Tuple") return expr.elements.every((each) => hasValueEquality(each, types));
  if (expr.kind === "Assign") return hasValueEquality(expr.value, types);
  if (expr.kind !== "Apply" || !classOf(types.typeOf(expr))?.is(Flag.Case)) return false;
  const method = types.bindingOf(expr.args)?.method;
  const isConstruction = !!method && (method.is(Flag.Synthetic) || method.file === null);
  return isConstruction && expr.args.values.every((each) => hasValueEquality(each, types));
}

/** Follows a value through definitions and parameters, to a place that looks at its identity. */
class IdentityTrace {
  private readonly visited = new Set<Sym>();

  /** A type class instance is passed all over a program, so only a sure sign counts against it. */
  constructor(
    private readonly types: Semantics,
    private readonly passes: Passes,
    private readonly equalsByIdentity: boolean,
    private readonly isTypeClass: boolean,
  ) {}

  /** `holder` is a value, a parameter, or a method that returns the value. */
  isSeenThrough(holder: Sym): boolean {
    if (this.visited.has(holder)) return false;
    this.visited.add(holder);
    const named = holder.is(Flag.Synthetic) ? [] : this.types.usages.byName(holder).certain;
    const passed = isImplicit(holder) ? this.passes.of(holder) : [];
    return (
      named.some((use) => isExpr(use) && this.isSeenAt(holder.kind === "method" ? wholeCallOf(use) : use)) ||
      passed.some(({ at, param, method }) => param !== null && this.isSeenBy(param, method, at)) ||
      this.types.overriddenBy(holder).some((each) => each.file !== null && this.isSeenThrough(each))
    );
  }

  /** Whether the code of the instance's own classes looks at `this`. */
  isSeenInside(body: Expr): boolean {
    const cls = classOf(this.types.typeOf(body));
    const own = cls === null ? [] : baseClassesOf(cls).flatMap(({ node }) => node ?? []);
    let isSeen = false;
    for (const code of [body, ...own]) {
      walk(code, (node) => {
        isSeen ||= node.kind === "This" ? this.isSeenAt(node) : node.kind === "Ident" && this.asksIdentity(node);
      });
    }
    return isSeen;
  }

  private isSeenAt(value: Node): boolean {
    const { parent } = value;
    const conversion = this.types.implicitUsesAt(value).find(({ kind }) => kind !== "argument")?.found?.symbol;
    const converted = conversion && clausesOf(conversion.shape).find(({ mode }) => mode === "plain")?.params[0];
    if (converted) return this.isSeenBy(converted, conversion, null);
    switch (parent?.kind) {
      case "Select":
        return this.asksIdentity(parent) || (this.isPart(parent) && this.isSeenAt(parent));
      case "Infix": {
        const index = operandsOf(parent).indexOf(value as Expr);
        return this.asksIdentity(parent) || (index >= 0 && this.isSeenAsArgument(parent, index, parent));
      }
      case "Arguments":
        return this.isSeenAsArgument(parent, parent.values.indexOf(value as Expr), parent.parent);
      case "Assign":
        return parent.parent?.kind === "Arguments" ? this.isSeenAt(parent) : this.mayBeSeenLater();
      case "Block":
        return parent.statements.at(-1) === value && this.isSeenAt(parent);
      case "Parens":
      case "Ascription":
      case "Annotated":
      case "If":
        return this.isSeenAt(parent);
      case "ValDef":
      case "DefDef":
      case "GivenDef": {
        const holder = this.types.definedBy(parent.kind === "ValDef" ? parent.patterns[0] : parent);
        return holder === undefined ? this.mayBeSeenLater() : this.isSeenThrough(holder);
      }
      case "Apply":
      case "TypeApply":
      case "Body":
      case "Importer":
      case "Interpolation":
      case "TypeSelect":
      case "TypeSingleton":
        return false;
      default:
        return this.mayBeSeenLater();
    }
  }

  private isSeenAsArgument(list: Node, index: number, call: Node | null): boolean {
    const binding = this.types.bindingOf(list);
    const param = binding?.params[index];
    return binding === undefined || param === undefined
      ? this.mayBeSeenLater()
      : this.isSeenBy(param, binding.method, call);
  }

  private isSeenBy(param: Sym, method: Sym | null, call: Node | null): boolean {
    if (method === null) return this.mayBeSeenLater();
    if (method.file === null) {
      const { fullName } = method;
      if (FORWARDERS.test(fullName)) return call !== null && this.isSeenAt(call);
      if (IDENTITY_USERS.test(fullName) || this.isIdentityMethod(method)) return true;
      // A method that asks for the class itself is there to use its members.
      if (!takesAnything(param)) return false;
      return (this.equalsByIdentity && EQUALITY_USERS.test(fullName)) || this.mayBeSeenLater();
    }
    const position = valueParamsOf(method).findIndex(({ name }) => name === param.name);
    const inOverrides = this.types.usages
      .overriding(method)
      .certain.flatMap((each) => valueParamsOf(each)[position] ?? []);
    const own = (param.node?.kind === "Param" && this.types.definedBy(param.node)) || param;
    const isCaseField = own.owner?.is(Flag.Case) === true && !isImplicit(own);
    return (isCaseField && this.mayBeSeenLater()) || [own, ...inOverrides].some((each) => this.isSeenThrough(each));
  }

  /** The value goes where we do not follow it. */
  private mayBeSeenLater(): boolean {
    return this.equalsByIdentity && !this.isTypeClass;
  }

  private asksIdentity(node: Expr): boolean {
    const method = this.types.symbolOf(calleeOf(node));
    return method !== undefined && this.isIdentityMethod(method);
  }

  private isIdentityMethod({ owner, name }: Sym): boolean {
    if (!ROOT_CLASSES.test(owner?.fullName ?? "")) return false;
    return IDENTITY_METHODS.test(name) || (this.equalsByIdentity && EQUALITY_METHODS.test(name));
  }

  /** A field of the instance may be as new as the instance. */
  private isPart(selection: Node): boolean {
    const isField = this.types.symbolOf(selection)?.kind !== "method";
    return (
      isField && this.equalsByIdentity && !this.isTypeClass && !isPlainData(this.types.typeOf(selection), this.types)
    );
  }
}

function takesAnything(param: Sym): boolean {
  const type = dealias(argumentType(param.info));
  return type.kind !== "ref" || type.sym.kind !== "class" || ROOT_CLASSES.test(type.sym.fullName);
}
