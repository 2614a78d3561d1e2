import type * as Syntax from "../../syntax";
import { callBuiltin, isCollection } from "./builtins";
import { Blueprint, Instance, memberOf, simpleName, typeKey } from "./instance";
import { matchPattern } from "./patterns";
import { ScriptScope } from "./scope";
import { UNKNOWN, type Value, all, callable, is, list, term, truthOf } from "./values";

/** What a build tool adds to Scala. */
export interface Dialect {
  /** Methods whose arguments are evaluated later, so that they arrive as functions with no parameters. */
  readonly deferring: ReadonlySet<string>;
  /** The result of a call that the tool defines, or undefined to keep the call as a term. */
  call(receiver: Value | null, name: string, args: readonly Value[]): Value | undefined;
}

/** Limits that end the evaluation of a script that loops. */
const MAX_DEPTH = 400;
const MAX_STEPS = 3_000_000;

/**
 * Evaluates the constants, collections, conditions and helper methods that build scripts are made of. It runs no
 * library code and has no effects: all that it cannot compute stays a term.
 */
export class Evaluator {
  private depth = 0;
  private steps = 0;

  constructor(private readonly dialect: Dialect) {}

  /** Enters the definitions and imports in the scope, and returns the other statements. */
  declare(statements: readonly Syntax.Statement[], scope: ScriptScope): Syntax.Expr[] {
    return statements.flatMap((statement): Syntax.Expr[] => {
      switch (statement.kind) {
        case "Package":
          return this.declare(statement.body.statements, scope);
        case "Import":
          for (const importer of statement.importers) this.declareImport(importer, scope);
          return [];
        case "ValDef":
          this.declareValue(statement, scope);
          return [];
        case "DefDef":
          if (statement.rhs) scope.define(statement.name.value, () => this.method(statement, 0, scope));
          return [];
        case "ClassDef": {
          const blueprint = new Blueprint(statement, scope);
          const name = statement.name.value;
          if (statement.keyword !== "object") scope.define(typeKey(name), () => blueprint);
          else
            scope.define(
              name,
              once(() => this.limited(() => new Instance(this, blueprint))),
            );
          return [];
        }
        case "TypeDef":
        case "EnumCases":
        case "GivenDef":
        case "Extension":
        case "EndMarker":
          return [];
        default:
          return [statement];
      }
    });
  }

  evaluate(expr: Syntax.Expr, scope: ScriptScope): Value {
    return this.limited(() => this.compute(expr, scope));
  }

  classOf(type: Syntax.TypeNode, scope: ScriptScope): Blueprint | undefined {
    if (type.kind === "TypeApplied") return this.classOf(type.constructor, scope);
    const key = typeKey(simpleName(type));
    const found = type.kind === "TypeSelect" ? memberOf(this.evaluate(type.qualifier, scope), key) : scope.lookup(key);
    return found instanceof Blueprint ? found : undefined;
  }

  private limited(compute: () => Value): Value {
    if (this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return UNKNOWN;
    this.depth++;
    const value = compute();
    this.depth--;
    return value;
  }

  private declareImport({ qualifier, selectors }: Syntax.Importer, scope: ScriptScope): void {
    if (!qualifier) return;
    scope.import(
      () => this.evaluate(qualifier, scope),
      (wanted) =>
        selectors.find(({ name, rename }) => (rename ?? name)?.value === wanted)?.name?.value ??
        (selectors.some(({ form }) => form === "wildcard") ? wanted : undefined),
    );
  }

  private declareValue({ patterns, rhs }: Syntax.ValDef, scope: ScriptScope): void {
    if (!rhs) return;
    const value = once(() => this.evaluate(rhs, scope));
    for (const pattern of patterns) {
      if (pattern.kind === "PatVar") scope.define(pattern.name, value);
      for (const [index, part] of pattern.kind === "PatTuple" ? pattern.elements.entries() : []) {
        if (part.kind === "PatVar") scope.define(part.name, () => this.call(value(), `_${index + 1}`, []));
      }
    }
  }

  /** The method from its `index`th parameter list on: a function while lists remain, then its result. */
  private method(definition: Syntax.DefDef, index: number, scope: ScriptScope): Value {
    const clause = definition.clauses.filter((c) => c.kind === "ParamClause").filter((c) => c.keyword === null)[index];
    if (!clause?.params.length) return definition.rhs ? this.evaluate(definition.rhs, scope) : UNKNOWN;
    return callable((args) => this.method(definition, index + 1, this.bind(clause.params, args, scope)));
  }

  private bind(params: readonly Syntax.Param[], args: readonly Value[], outer: ScriptScope): ScriptScope {
    const scope = new ScriptScope(outer);
    const positional = args.filter((arg) => namedArgument(arg) === undefined);
    for (const [index, param] of params.entries()) {
      const name = param.name?.value ?? "_";
      const named = args.map(namedArgument).find((arg) => arg?.name === name)?.value;
      const given = param.type?.kind === "TypeRepeated" ? list(positional.slice(index)) : positional[index];
      scope.define(name, () => named ?? given ?? (param.default ? this.evaluate(param.default, outer) : UNKNOWN));
    }
    return scope;
  }

  private compute(expr: Syntax.Expr, scope: ScriptScope): Value {
    const evaluate = (part: Syntax.Expr): Value => this.evaluate(part, scope);
    switch (expr.kind) {
      case "Literal":
        return literalValue(expr);
      case "Interpolation":
        return this.interpolate(expr, scope);
      case "Ident":
        return scope.lookup(expr.name) ?? this.call(null, expr.name, []);
      case "This":
        return scope.lookup("this") ?? UNKNOWN;
      case "Super":
        return scope.lookup("super") ?? UNKNOWN;
      case "Select":
        return this.call(evaluate(expr.qualifier), expr.name.value, []);
      case "Postfix":
        return this.call(evaluate(expr.operand), expr.operator.value, []);
      case "Prefix":
        return this.call(evaluate(expr.operand), `unary_${expr.operator.value}`, []);
      case "Infix": {
        const args = expr.right.kind === "Tuple" && expr.operator.value !== "==" ? expr.right.elements : [expr.right];
        return this.call(evaluate(expr.left), expr.operator.value, this.arguments(expr.operator.value, args, scope));
      }
      case "Apply":
        return this.apply(expr, scope);
      case "TypeApply":
        return evaluate(expr.fun);
      case "Parens":
      case "Ascription":
      case "Splat":
        return evaluate(expr.expr);
      case "Assign":
        return expr.target.kind === "Ident" ? term(expr.target.name, "=", [evaluate(expr.value)]) : UNKNOWN;
      case "Tuple":
        return { kind: "tuple", items: expr.elements.map(evaluate) };
      case "Block": {
        const inner = new ScriptScope(scope);
        const last = this.declare(expr.statements, inner).at(-1);
        return last ? this.evaluate(last, inner) : UNKNOWN;
      }
      case "If": {
        const condition = truthOf(evaluate(expr.condition));
        const branch = condition ? expr.thenBranch : expr.elseBranch;
        return condition === undefined || !branch ? UNKNOWN : evaluate(branch);
      }
      case "Match":
        return this.match(expr.cases, evaluate(expr.scrutinee), scope);
      case "Cases":
        return callable(([arg = UNKNOWN]) => this.match(expr, arg, scope));
      case "Lambda":
        return callable((args) => this.evaluate(expr.body, this.bind(expr.params.params, args, scope)));
      case "PlaceholderLambda":
        return callable((args) => {
          const inner = new ScriptScope(scope);
          for (const [index, { start }] of expr.placeholders.entries()) inner.define(`_ ${start}`, () => args[index]);
          return this.evaluate(expr.body, inner);
        });
      case "Placeholder":
        return scope.lookup(`_ ${expr.start}`) ?? UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private arguments(method: string, args: readonly Syntax.Expr[], scope: ScriptScope): Value[] {
    const isDeferred = this.dialect.deferring.has(method);
    return args.flatMap((arg) => {
      if (isDeferred) return [callable(() => this.evaluate(arg, scope))];
      const value = this.evaluate(arg, scope);
      return arg.kind === "Splat" && is(value, "list") ? value.items : [value];
    });
  }

  private apply({ fun, args }: Syntax.Apply, scope: ScriptScope): Value {
    const callee = fun.kind === "TypeApply" ? fun.fun : fun;
    const name = callee.kind === "Select" ? callee.name.value : callee.kind === "Ident" ? callee.name : "apply";
    const values = this.arguments(name, args.values, scope);
    if (callee.kind === "Select") return this.call(this.evaluate(callee.qualifier, scope), name, values);
    const target = callee.kind === "Ident" ? scope.lookup(name) : this.evaluate(callee, scope);
    if (target !== undefined) return this.applyValue(target, values);
    return isCollection(name) ? list(values) : this.call(null, name, values);
  }

  private applyValue(target: Value, args: readonly Value[]): Value {
    if (args.length === 0) return target;
    if (is(target, "function")) return target.call(args);
    return is(target, "object") && target.member("apply") === undefined ? target : this.call(target, "apply", args);
  }

  private call(receiver: Value | null, name: string, args: readonly Value[]): Value {
    const member = is(receiver, "object") ? receiver.member(name) : undefined;
    if (member !== undefined) return this.applyValue(member, args);
    return this.dialect.call(receiver, name, args) ?? callBuiltin(receiver, name, args) ?? term(receiver, name, args);
  }

  private match({ cases }: Syntax.Cases, value: Value, outer: ScriptScope): Value {
    for (const { pattern, guard, body } of cases) {
      const scope = new ScriptScope(outer);
      const matches = matchPattern(pattern, value, scope, (expr) => this.evaluate(expr, outer));
      const applies = all([matches, guard && matches ? truthOf(this.evaluate(guard, scope)) : true]);
      if (applies !== false) return applies ? this.evaluate(body, scope) : UNKNOWN;
    }
    return UNKNOWN;
  }

  /** `s"..."` gives its text, any other interpolator a call with that text. */
  private interpolate({ interpolator, args, end }: Syntax.Interpolation, scope: ScriptScope): Value {
    const source = String(scope.lookup(SOURCE_TEXT));
    const quotes = source.startsWith('"""', interpolator.end) ? 3 : 1;
    let text = "";
    let offset = interpolator.end + quotes;
    for (const arg of args) {
      const value = this.evaluate(arg, scope);
      if (typeof value === "object") return UNKNOWN;
      text += source.slice(offset, source.lastIndexOf("$", arg.start)) + value;
      offset = arg.end;
    }
    text += source.slice(offset, end - quotes);
    return interpolator.value === "s" ? text : this.call(null, interpolator.value, [text]);
  }
}

/** The name under which a file's scope holds the file's text. */
export const SOURCE_TEXT = "<source text>";

export function namedArgument(value: Value): { name: string; value: Value } | undefined {
  if (!is(value, "term") || value.name !== "=" || typeof value.receiver !== "string") return undefined;
  return { name: value.receiver, value: value.args[0] };
}

/** The argument of that name, else the one at that position. */
export function argumentOf(args: readonly Value[], name: string, position: number): Value | undefined {
  const named = args.map(namedArgument).find((arg) => arg?.name === name);
  return named?.value ?? args.filter((arg) => !namedArgument(arg))[position];
}

function literalValue({ form, text }: Syntax.Literal): Value {
  if (form === "int" || form === "long") return Number.parseInt(text);
  if (form === "boolean") return text === "true";
  if (form !== "string") return UNKNOWN;
  return text.startsWith('"""') ? text.slice(3, -3) : text.slice(1, -1).replace(/\\(["\\])/g, "$1");
}

/** Computes on first use. A value that needs itself is unknown there. */
function once(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    if (value === undefined) {
      value = UNKNOWN;
      value = compute();
    }
    return value;
  };
}
