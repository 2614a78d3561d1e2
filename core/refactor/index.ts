export * from "./using";
export * from "./written-type";
