import type { FileContext } from "../../../core/engine";
import { moved, type Code } from "../../../core/print";
import { type Obstacle } from "../../../core/refactor";
import { somePart, type Sym } from "../../../core/semantics";
import {
  findModifier,
  hasModifier,
  walk,
  type Body,
  type Node,
  type PatVar,
  type Template,
  type ValDef,
} from "../../../core/syntax";

/** An early value that the class keeps. */
export interface Field {
  readonly name: Code;
  readonly type: Code;
  /** Its modifiers and keyword as a parameter of the new parent. */
  readonly head: Code;
  readonly isImplicit: boolean;
}

export const BY_HAND = "give the trait parameters, or pass the values to a parent class";

/** The fields that an early block defines. A private value that only the block uses is not one. */
export function fieldsOf(template: Template, early: Body, context: FileContext): (Field | Obstacle)[] {
  return early.statements.flatMap((statement): (Field | Obstacle)[] => {
    if (statement.kind !== "ValDef" || statement.rhs === null) {
      return [{ reason: "an early definition is not a field", remedy: BY_HAND }];
    }
    return variablesOf(statement).flatMap((variable) => {
      const sym = context.types.definedBy(variable);
      const isPrivate = hasModifier(statement, "private");
      if (isPrivate && !hasModifier(statement, "implicit") && sym !== undefined && !isUsedOutside(sym, early, context))
        return [];
      return [fieldOf(statement, variable, sym, template, context)];
    });
  });
}

function variablesOf({ patterns }: ValDef): PatVar[] {
  const variables: PatVar[] = [];
  for (const pattern of patterns) walk(pattern, (node) => void (node.kind === "PatVar" && variables.push(node)));
  return variables;
}

function isUsedOutside(sym: Sym, early: Body, { types, fileOf }: FileContext): boolean {
  const { certain, possible } = types.usages.of(sym);
  const isOutside = (use: Node): boolean => fileOf(use) !== sym.file || use.start < early.start || use.end > early.end;
  return [...certain, ...possible].some(isOutside);
}

function fieldOf(
  definition: ValDef,
  variable: PatVar,
  sym: Sym | undefined,
  template: Template,
  { types }: FileContext,
): Field | Obstacle {
  // The new parent stands outside the class, so it cannot name a type through one of the class's values.
  if (sym !== undefined && somePart(sym.info, (part) => part.kind === "singleton" && part.sym.owner === sym.owner)) {
    return { reason: "the type of an early field depends on another field", remedy: BY_HAND };
  }
  const type =
    definition.type !== null && variable.parent === definition
      ? moved(definition.type)
      : sym && types.printType(sym.info, template.parents[0]);
  if (type === undefined) {
    return { reason: "cannot name the type of an early field", remedy: `write the type of ${variable.name}` };
  }
  const hidden = findModifier(definition, "private");
  const isClassPrivate = hidden !== null && (hidden.within === null || hidden.within.value === "this");
  const modifiers = definition.modifiers.map((each) => [
    isClassPrivate && each === hidden ? "protected" : moved(each),
    " ",
  ]);
  return {
    name: moved(variable),
    type,
    head: [modifiers, definition.keyword, " "],
    isImplicit: hasModifier(definition, "implicit"),
  };
}
