export { scala2Only } from "./scala2-only";
