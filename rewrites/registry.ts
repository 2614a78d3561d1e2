// One line a rule, sorted by file name.
export { doWhile } from "./do-while";
export { keywords } from "./keywords";
export { lambdaParens } from "./lambda-parens";
export { postfix } from "./postfix";
export { procedureSyntax } from "./procedure-syntax";
export { symbolLiterals } from "./symbol-literals";
