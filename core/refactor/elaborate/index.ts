import type { Node } from "../../syntax";
import { argumentLists, explicitApply, qualifiedName, typeArguments } from "./calls";
import { projectionsOfBounds, selfTypeAliases } from "./declarations";
import type { Elaboration, Writer } from "./elaboration";
import { conversions, implicitArguments, imports } from "./implicits";
import { mixinChoices } from "./mixins";
import { ascriptions, casts, parameterTypes, resultType } from "./types";

export { typeArguments } from "./calls";
export { type Elaboration, type Form, FORMS, type Writer } from "./elaboration";
export { writeClassTag } from "./implicits";

const WRITERS = [
  typeArguments,
  parameterTypes,
  imports,
  conversions,
  implicitArguments,
  argumentLists,
  resultType,
  qualifiedName,
  ascriptions,
  explicitApply,
  casts,
  selfTypeAliases,
  mixinChoices,
  projectionsOfBounds,
];

/** Every way to write out something that the compiler inferred at one node. */
export function elaborate(writer: Writer, node: Node): Elaboration[] {
  return WRITERS.flatMap((write) => write(writer, node));
}
