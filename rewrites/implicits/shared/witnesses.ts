import type { Witness } from "../../../core/semantics";

/** A chosen implicit, and those that it takes as arguments, to any depth. */
export function witnessesOf(witness: Witness | undefined): Witness[] {
  return witness === undefined ? [] : [witness, ...witness.args.flatMap(witnessesOf)];
}
