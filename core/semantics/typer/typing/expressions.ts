import { Flag } from "../../../classpath/declarations";
import {
  isExpr,
  type Block,
  type Cases,
  type Expr,
  type Literal,
  type LiteralForm,
  type Node,
  type Splice,
  type This,
  type Try,
} from "../../../syntax";
import { symbolWithInfo } from "../../model/symbols";
import { applyType, isOpenVar, somePart } from "../../model/type-map";
import { ANY, NOTHING, NULL, UNKNOWN, WILD, argumentType, thisTypeOf, type Type } from "../../model/types";
import { widen } from "../../model/views";
import type { Typer } from "../typer";

const LITERAL_CLASSES: Record<Exclude<LiteralForm, "null">, string> = {
  int: "scala.Int",
  long: "scala.Long",
  float: "scala.Float",
  double: "scala.Double",
  char: "scala.Char",
  string: "java.lang.String",
  boolean: "scala.Boolean",
  symbol: "scala.Symbol",
  unit: "scala.Unit",
};

/** Types expressions, each exactly once. Calls, functions, patterns and `for` have modules of their own. */
export class Expressions {
  constructor(private readonly t: Typer) {}

  /** Types an expression and makes it fit the expected type. */
  check(node: Expr, expected: Type): Type {
    const type = this.infer(node, expected);
    return this.t.adaptation.conform(node, type, expected) ?? type;
  }

  /** Types an expression with the expected type as a guide only. */
  infer(node: Expr, expected: Type): Type {
    const facts = this.t.facts.of(node);
    facts.expected = expected;
    const contextual =
      expected.kind === "ref" && this.t.usesScala3 ? this.t.lambdas.asContextBody(node, expected) : null;
    const { kind } = node;
    if (kind === "If" || kind === "Match" || kind === "Try") this.noteJoin(node, isVague(expected));
    return (facts.type = contextual ?? this.compute(node, expected));
  }

  private noteJoin(node: Expr, isJoined: boolean): void {
    const { facts } = this.t;
    if (isJoined || facts.of(node).details !== null) facts.detailsOf(node).isJoined = isJoined;
  }

  private compute(node: Expr, expected: Type): Type {
    const { t } = this;
    switch (node.kind) {
      case "Ident":
      case "Select":
      case "Apply":
      case "TypeApply":
      case "Infix":
      case "Prefix":
      case "Postfix":
      case "Interpolation":
        return t.callSyntax.typeCall(node, expected);
      case "Eta":
        return t.callSyntax.typeCall(node.method, expected, node);
      case "Assign":
        return t.callSyntax.typeAssignment(node);
      case "Literal":
        return this.literalType(node);
      case "This":
        return this.thisType(node);
      case "Parens":
        return this.infer(node.expr, expected);
      case "Annotated":
        return this.infer(node.expr, expected);
      case "Ascription": {
        const type = t.typeTrees.typeOf(node.type);
        this.check(node.expr, type);
        return type;
      }
      case "Tuple":
        return node.elements.some(({ kind }) => kind === "Assign") ? UNKNOWN : this.tuple(node.elements, expected);
      case "Block":
        return this.block(node, expected);
      case "Cases":
      case "Lambda":
      case "PlaceholderLambda":
      case "PolyLambda":
        return t.lambdas.typeLiteral(node, expected);
      case "Placeholder":
        return t.lambdas.placeholderType(node) ?? expected;
      case "If":
        this.check(node.condition, t.std.boolean);
        if (node.elseBranch === null) return this.discarding(node.thenBranch);
        return this.joined([this.check(node.thenBranch, expected), this.check(node.elseBranch, expected)], expected);
      case "While":
      case "DoWhile":
        this.check(node.condition, t.std.boolean);
        return this.discarding(node.body);
      case "For":
        return t.comprehensions.typeFor(node, expected);
      case "Match":
        return this.cases(node.cases, t.constraints.force(this.infer(node.scrutinee, WILD)), expected);
      case "Try":
        return this.tryType(node, expected);
      case "Throw":
        this.check(node.expr, t.std.type("java.lang.Throwable"));
        return NOTHING;
      case "Return":
        if (node.expr !== null) this.check(node.expr, this.returnType(node));
        return NOTHING;
      case "New":
        return t.constructors.typeNew(node, expected);
      case "Quote": {
        t.implicits.require(t.std.type("scala.quoted.Quotes"), node);
        const inner = t.std.as(expected, "scala.quoted.Expr")?.args[0] ?? WILD;
        return applyType(t.std.type("scala.quoted.Expr"), [widen(this.check(node.body, inner))]);
      }
      case "TypeQuote":
        return applyType(t.std.type("scala.quoted.Type"), [t.typeTrees.typeOf(node.type)]);
      case "Splice":
        return this.splice(node, expected);
      case "Xml":
        for (const arg of node.args) this.check(arg, ANY);
        return UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  literalType({ form, text }: Literal): Type {
    if (form === "null") return NULL;
    const underlying = this.t.std.type(LITERAL_CLASSES[form]);
    if (form === "unit" || form === "symbol") return underlying;
    const value = form === "string" || form === "char" ? text.slice(1, -1) : form === "long" ? text.slice(0, -1) : text;
    return { kind: "constant", value, underlying };
  }

  thisType(node: Pick<This, "qualifier"> & Node): Type {
    const classes = this.t.scopes.at(node).enclosingClasses;
    const cls = node.qualifier === null ? classes[0] : classes.find(({ name }) => name === node.qualifier?.value);
    if (cls === undefined) return UNKNOWN;
    if (node.qualifier !== null) this.t.facts.of(node.qualifier).reference = { sym: cls, prefix: null, refined: null };
    return thisTypeOf(cls);
  }

  tuple(elements: readonly Expr[], expected: Type): Type {
    const { std, constraints, subtyping } = this.t;
    if (expected === UNKNOWN) return std.tupleOf(elements.map((element) => widen(this.infer(element, UNKNOWN))));
    const since = constraints.varCount;
    const params = std.cls(`scala.Tuple${elements.length}`).typeParams;
    if (params.length !== elements.length) return UNKNOWN;
    const vars = constraints.freshVars(
      params,
      params.map((param) => param.bounds),
    );
    const type = std.tupleOf(vars);
    subtyping.conforms(type, expected);
    elements.forEach((element, i) => {
      const found = this.infer(element, vars[i]);
      if (this.t.adaptation.conform(element, found, vars[i]) === null) constraints.overrule(vars[i], widen(found));
    });
    return constraints.settle(type, since);
  }

  cases(cases: Cases, scrutinee: Type, expected: Type): Type {
    return this.joined(this.bodies(cases, scrutinee, expected), expected);
  }

  private bodies({ cases }: Cases, scrutinee: Type, expected: Type): Type[] {
    return cases.map(({ pattern, guard, body }) => {
      this.t.patterns.check(pattern, scrutinee);
      if (guard !== null) this.check(guard, this.t.std.boolean);
      return this.check(body, expected);
    });
  }

  /** The other statements are roots, typed only if someone asks. */
  private block({ statements }: Block, expected: Type): Type {
    const last = statements[statements.length - 1];
    return last !== undefined && isExpr(last) ? this.check(last, expected) : this.t.std.unit;
  }

  private discarding(node: Expr): Type {
    this.check(node, this.t.std.unit);
    return this.t.std.unit;
  }

  private joined(branches: readonly Type[], expected: Type): Type {
    return expected === UNKNOWN || isVague(expected) ? this.t.joins.joinBranches(branches) : expected;
  }

  private tryType({ body, handler, finalizer }: Try, expected: Type): Type {
    const branches = [this.check(body, expected)];
    if (handler?.kind === "Cases")
      branches.push(...this.bodies(handler, this.t.std.type("java.lang.Throwable"), expected));
    else if (handler !== null) this.infer(handler, WILD);
    if (finalizer !== null) this.discarding(finalizer);
    return this.joined(branches, expected);
  }

  private returnType(node: Node): Type {
    let outer = node.parent;
    while (outer !== null && outer.kind !== "DefDef") outer = outer.parent;
    return outer === null ? UNKNOWN : this.t.signatures.expectedOfBody(this.t.namer.symbolOf(outer), outer);
  }

  private splice(node: Splice, expected: Type): Type {
    const { std, scopes } = this.t;
    if (!isExpr(node.body)) return UNKNOWN;
    const quotes = symbolWithInfo(
      "param",
      "contextual$quotes",
      scopes.at(node).localOwner,
      std.type("scala.quoted.Quotes"),
      Flag.Given | Flag.Synthetic,
    );
    scopes.inject(node.body, [quotes]);
    const type = this.check(node.body, applyType(std.type("scala.quoted.Expr"), [argumentType(expected)]));
    return std.as(type, "scala.quoted.Expr")?.args[0] ?? UNKNOWN;
  }
}

function isVague(expected: Type): boolean {
  return somePart(expected, (part) => part === WILD || isOpenVar(part));
}
