export * from "./calls";
export * from "./obstacle";
export * from "./references";
export * from "./refutability";
export * from "./rename";
export * from "./using";
export * from "./written-type";
export * from "./parent-type-arguments";
export { typeArguments, writeClassTag } from "./elaborate";
