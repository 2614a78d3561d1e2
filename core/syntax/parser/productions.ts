import { declaration, typeDef } from "./definitions";
import { body, expr, exprAt, infixExpr } from "./expressions";
import { annotations, paramModifiers } from "./modifiers";
import { typeParamClause } from "./params";
import { pattern } from "./patterns";
import { argumentLists } from "./simple";
import { bareBlock } from "./statements";
import { braceBody, indentedBody } from "./templates";
import { type } from "./types";
import type { Grammar } from "./grammar";

export const GRAMMAR: Grammar = {
  annotations,
  argumentLists,
  bareBlock,
  body,
  braceBody,
  declaration,
  expr,
  exprAt,
  indentedBody,
  infixExpr,
  paramModifiers,
  pattern,
  type,
  typeDef,
  typeParamClause,
};
