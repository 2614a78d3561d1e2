import type { Expr, Pattern } from "../../syntax";
import type { ScriptScope } from "./scope";
import { UNKNOWN, type Value, all, any, areEqual, is } from "./values";

/** Whether the value matches, or undefined when that cannot be told. Binds the pattern's variables in `scope`. */
export function matchPattern(
  pattern: Pattern,
  value: Value,
  scope: ScriptScope,
  evaluate: (expr: Expr) => Value,
): boolean | undefined {
  const match = (part: Pattern, item = value): boolean | undefined => matchPattern(part, item, scope, evaluate);
  const matchItems = (parts: readonly Pattern[], items: readonly Value[]): boolean | undefined =>
    parts.length === items.length && all(parts.map((part, index) => match(part, items[index])));
  switch (pattern.kind) {
    case "PatWildcard":
      return true;
    case "PatVar":
      scope.define(pattern.name, () => value);
      return true;
    case "PatBind":
      return match(pattern.variable) && match(pattern.pattern);
    case "PatParens":
    case "PatTyped":
      return match(pattern.pattern);
    case "PatAlternative":
      return any(pattern.alternatives.map((alternative) => match(alternative)));
    case "PatTuple":
      return is(value, "tuple") ? matchItems(pattern.elements, value.items) : undefined;
    case "PatExtract": {
      if (!is(value, "list") || pattern.extractor.kind !== "Ident" || pattern.extractor.name !== "Some")
        return undefined;
      // `Some(2, 13)` stands for `Some((2, 13))`.
      const [item = UNKNOWN] = value.items;
      return matchItems(pattern.args, pattern.args.length > 1 && is(item, "tuple") ? item.items : value.items);
    }
    case "Literal":
    case "Ident":
    case "Select":
      return areEqual(evaluate(pattern), value);
    default:
      return undefined;
  }
}
