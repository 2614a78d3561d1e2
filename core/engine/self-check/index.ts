export { compareMeanings } from "./compare";
export { describeDifference, type Difference } from "./difference";
export { holdBackDifferences } from "./hold-back";
