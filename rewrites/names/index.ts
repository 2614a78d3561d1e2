export { ambiguousImport } from "./ambiguous-import";
export { ambiguousInherited } from "./ambiguous-inherited";
export { fieldClashes } from "./field-clashes";
export { packageClashes } from "./package-clashes";
export { shadowedClasses } from "./shadowed-classes";
