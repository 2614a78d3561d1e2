export * from "./using";
