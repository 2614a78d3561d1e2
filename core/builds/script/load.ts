import { detectDialect, parse } from "../../syntax";
import type { Disk } from "../disk";
import { type Evaluator, SOURCE_TEXT } from "./evaluator";
import { ScriptScope } from "./scope";
import { UNKNOWN, type Value } from "./values";

export interface Script {
  readonly scope: ScriptScope;
  /** The values of the statements that define nothing. */
  evaluateStatements(): Value[];
}

/** Reads a Scala build script. Its top-level definitions become visible in `shared`, if that is given. */
export function loadScript(
  path: string,
  disk: Disk,
  evaluator: Evaluator,
  outer: ScriptScope,
  shared?: ScriptScope,
): Script {
  const text = disk.text(path) ?? "";
  const { root, errors } = parse(text, { path, dialect: detectDialect(text) });
  if (errors.length > 0) disk.warn(`${path}:${errors[0].line}`, errors[0].message);
  const scope = new ScriptScope(outer);
  const statements = evaluator.declare(root.statements, scope);
  for (const name of scope.names) shared?.define(name, () => scope.own(name) ?? UNKNOWN);
  scope.define(SOURCE_TEXT, () => text);
  return { scope, evaluateStatements: () => statements.map((statement) => evaluator.evaluate(statement, scope)) };
}
