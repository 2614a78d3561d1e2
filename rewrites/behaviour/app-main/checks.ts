/** What ties an object to `App` besides its body. */
import { holdBack } from "../../../core/refactor";
import { baseType, classOf, nodesNamedWithin, type Semantics, type Sym } from "../../../core/semantics";
import { placeOf, sourceOf, walk, type ClassDef, type Node } from "../../../core/syntax";

const APP_MEMBERS = ["args", "executionStart", "delayedInit"];

export function leaveApp(why: string, remedy: string): never {
  holdBack(`in Scala 3 the body of an \`App\` runs in its initializer, and ${why}`, remedy);
}

export function usesOfAppMembers(scope: Node, types: Semantics): Node[] {
  return APP_MEMBERS.flatMap((name) => nodesNamedWithin(sourceOf(scope), name, scope)).filter((use) => {
    const sym = /^(DefDef|PatVar)$/.test(use.kind) ? types.definedBy(use) : undefined;
    const meant = sym ? types.overriddenBy(sym) : [types.symbolOf(use)];
    return meant.some((each) => each?.owner?.fullName === "scala.App");
  });
}

export function checkUses(object: Sym, types: Semantics): void {
  const node = object.node as ClassDef;
  const byHand = (use: Node): string => `see ${placeOf(use)}, then move the statements into a \`main\` method`;
  const special = usesOfAppMembers(node, types).find((use) => use.kind !== "Ident" || use.name !== "args");
  if (special !== undefined) leaveApp("this one uses more of `App` than `args`", byHand(special));
  const values: Node[] = types.usages.byName(object).certain.filter(({ kind }) => kind !== "ImportSelector");
  walk(node, (inner) => void (inner.kind === "This" && classOf(types.typeOf(inner)) === object && values.push(inner)));
  const needsApp = (use: Node): boolean =>
    use.parent?.kind === "Select"
      ? APP_MEMBERS.includes(use.parent.name.value)
      : use.parent?.kind !== "Importer" && (isKeptAsApp(use, types) || use.parent?.kind === "Tuple");
  const passed = values.find(needsApp);
  if (passed !== undefined) leaveApp("this one is used as an `App`", byHand(passed));
}

/** As in `val tool: App = Main`, or in `List(Main, Other)`, whose elements have only `App` in common. */
function isKeptAsApp(use: Node, types: Semantics): boolean {
  return baseType(types.expectedTypeOf(use), types.std.cls("scala.DelayedInit")) !== null;
}
