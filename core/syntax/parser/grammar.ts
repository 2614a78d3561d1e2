import type { declaration, typeDef } from "./definitions";
import type { body, expr, exprAt, infixExpr } from "./expressions";
import type { annotations, paramModifiers } from "./modifiers";
import type { typeParamClause } from "./params";
import type { pattern } from "./patterns";
import type { argumentLists } from "./simple";
import type { bareBlock } from "./statements";
import type { braceBody, indentedBody } from "./templates";
import type { type } from "./types";

/** Where an expression stands, which decides how far a lambda or an ascribed type reaches. */
export const enum Site {
  Elsewhere,
  Block,
  Argument,
}

/** The productions that those below them lead back to. Calling them through the parser keeps imports free of cycles. */
export interface Grammar {
  readonly annotations: typeof annotations;
  readonly argumentLists: typeof argumentLists;
  readonly bareBlock: typeof bareBlock;
  readonly body: typeof body;
  readonly braceBody: typeof braceBody;
  readonly declaration: typeof declaration;
  readonly expr: typeof expr;
  readonly exprAt: typeof exprAt;
  readonly indentedBody: typeof indentedBody;
  readonly infixExpr: typeof infixExpr;
  readonly paramModifiers: typeof paramModifiers;
  readonly pattern: typeof pattern;
  readonly type: typeof type;
  readonly typeDef: typeof typeDef;
  readonly typeParamClause: typeof typeParamClause;
}
