// A group's index exports its rules and nothing else.
export * from "./behaviour";
export * from "./calls";
export * from "./collections";
export * from "./dotty";
export * from "./implicits";
export * from "./inference";
export * from "./libraries";
export * from "./members";
export * from "./modern";
export * from "./names";
export * from "./readiness";
export * from "./syntax";
