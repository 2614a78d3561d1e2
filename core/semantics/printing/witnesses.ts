import { singleton } from "../model/types";
import { isConversionMethod } from "../typer/implicits/implicit-index";
import type { SearchOutcome, Witness } from "../typer/implicits/witness";
import type { References } from "./references";

/** The name of a chosen implicit, without its own implicit arguments. Null for what has no name in source. */
export function printWitnessName({ symbol, prefix }: Witness, references: References): string | null {
  if (symbol === null || symbol.name === "_" || symbol.name.includes("$")) return null;
  return references.path(singleton(prefix, symbol));
}

/** Whether it is a method that converts its argument, rather than a value. */
export function isConversion({ symbol }: Witness): boolean {
  return symbol !== null && isConversionMethod(symbol);
}

/** Whether two searches chose the same implicits all the way down, or failed alike. */
export function sameWitness(first: SearchOutcome, second: SearchOutcome): boolean {
  if (typeof first === "string" || typeof second === "string") return first === second;
  return (
    first.symbol === second.symbol &&
    first.args.length === second.args.length &&
    first.args.every((arg, i) => sameWitness(arg, second.args[i]))
  );
}
