export { dottySyntax } from "./dotty-syntax";
