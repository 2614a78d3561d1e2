// One line a rule, sorted by file name.
export { doWhile } from "./do-while";
export { earlyInitializers } from "./early-initializers";
export { existentials } from "./existentials";
export { keywords } from "./keywords";
export { lambdaParens } from "./lambda-parens";
export { layout } from "./layout";
export { postfix } from "./postfix";
export { procedureSyntax } from "./procedure-syntax";
export { symbolLiterals } from "./symbol-literals";
export { viewBounds } from "./view-bounds";
