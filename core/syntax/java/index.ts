export type * from "./nodes";
export { javaPackageName, parseJava } from "./parser";
