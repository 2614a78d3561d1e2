/** Turns implicit classes and wrapper classes into extensions, one change a class. */
import type { ProjectContext } from "../../../core/engine";
import { editsOf, type Patch } from "../../../core/print";
import { attempt, holdBack, isObstacle } from "../../../core/refactor";
import { isPublic, type ProjectFile, type Semantics } from "../../../core/semantics";
import { isPartOf, placeOf, isRightAssociative } from "../../../core/syntax";
import { nameAnonymousClass } from "./anonymous";
import { renameShadowing, rewriteReference, selfReferences } from "./body";
import { unwrap } from "./by-hand";
import { planEvidence } from "./evidence";
import { inheritModifiers } from "./modifiers";
import { checkMove } from "./move";
import { overloadedValuesOf, overloadsOf } from "./overloads";
import { Reach } from "./reach";
import { Resolution } from "./resolution";
import { checkShape } from "./shape";
import { annotate, importTargetName } from "./target-names";
import { checkUses, rewriteSelector } from "./uses";
import { implicitsIn, isMeantAsSyntax, wrappedType, wrapperOf, type Wrapper } from "./wrapper";
import { writeExtension } from "./write";

export function planClasses(context: ProjectContext): void {
  const definitions = context.files.filter(({ text }) => text.includes("implicit")).flatMap(implicitsIn);
  if (definitions.length === 0) return;
  const { types, report } = context;
  for (const node of definitions) if (node.kind === "DefDef") nameAnonymousClass(node, context);
  const wrappers = definitions.flatMap((node) => wrapperOf(node, types) ?? []);
  const reach = new Reach(types, wrappers);
  for (const wrapper of wrappers) {
    const { home, cls, conversion, methods } = wrapper;
    const elsewhere = attempt(() => migrate(wrapper, reach, types));
    if (isObstacle(elsewhere)) {
      if (isMeantAsSyntax(wrapper, types)) report.leave(home.name, elsewhere.reason, elsewhere.remedy);
      continue;
    }
    const publicDefinitions = isPublic(conversion) || isPublic(cls) ? 1 : 0;
    // The proof took the wrappers before this one that have a method of the same name to be extensions.
    const reliesOn = methods.flatMap(({ sym }) => reach.planned(sym.name)).flatMap((it) => it.wrapper?.home.name ?? []);
    const message = `write \`${cls.name}\` as an extension`;
    report.change(home.name, message, [], { elsewhere, publicDefinitions, reliesOn });
    if (willBeMade(wrapper, elsewhere, publicDefinitions, context)) reach.accept(wrapper);
  }
}

/** The engine reports why it holds a change back. The wrappers after it are then proved without it. */
function willBeMade(
  { home }: Wrapper,
  patches: readonly [ProjectFile, Patch][],
  publicDefinitions: number,
  { mayEdit, fileOf, options }: ProjectContext,
): boolean {
  return (
    !(options.keepApi && publicDefinitions > 0) &&
    mayEdit(fileOf(home), home.name, "extension") &&
    patches.every(([file, patch]) => editsOf(patch).every(({ span }) => mayEdit(file, span, "extension")))
  );
}

function migrate(wrapper: Wrapper, reach: Reach, types: Semantics): [ProjectFile, Patch][] {
  const { node, home, methods } = wrapper;
  checkShape(wrapper, types);
  const { selectors, handBuilt } = checkUses(wrapper, reach, types);
  const references = selfReferences(wrapper, types);
  const imports = checkMove(wrapper, types);

  const names = new Set(methods.map(({ sym }) => sym.name));
  const overloads = new Map([...names].map((name) => [name, overloadsOf(name, wrapper, reach, types)]));
  const values = [...names].flatMap((name) => overloadedValuesOf(name, wrapper, reach, types));
  if (selectors.length > 0 && (values.length > 0 || [...overloads.values()].some((rivals) => rivals.length > 0))) {
    holdBack(
      "an import by name would bring other overloads too",
      `import with a wildcard at ${placeOf(selectors[0])}, then run again`,
    );
  }
  const type = wrappedType(wrapper, types);
  const known = [...references.map((each) => ({ ...each, receiver: null, type, name: each.sym.name })), ...handBuilt];
  const calls = [...overloads].flatMap(([name, rivals]) =>
    new Resolution(name, wrapper, rivals, values, reach, types).check(known.filter((site) => site.name === name)),
  );
  const evidence = planEvidence(wrapper, references, calls, types);
  if (handBuilt.length > 0 && evidence.guards.length > 0) {
    holdBack(
      "the class or its conversion is used by name",
      `call the methods on the value itself at ${placeOf(handBuilt[0].node)}, then run again`,
    );
  }

  const isExplicit =
    evidence.own.length + evidence.guards.length + values.length > 0 ||
    methods.some(({ sym }) => isRightAssociative(sym.name));
  const annotations = methods.flatMap((each) => annotate(each, wrapper, overloads.get(each.sym.name) ?? [], types));
  const inner = [
    references.map((reference) => rewriteReference(reference, wrapper, isExplicit, types)),
    methods.map((method) => [renameShadowing(method, wrapper, types), inheritModifiers(method, wrapper, types)]),
    handBuilt.filter((call) => isPartOf(call.node, node)).map(unwrap),
    annotations,
  ];
  const outer = [
    ...selectors.map((selector) => ({ at: selector, patch: rewriteSelector(selector, wrapper, types) })),
    ...handBuilt.filter((call) => !isPartOf(call.node, node)).map((call) => ({ at: call.node, patch: unwrap(call) })),
    { at: home, patch: [imports, annotations.length > 0 ? importTargetName(wrapper, types) : []] },
  ];
  return [
    ...writeExtension(wrapper, evidence, inner, types),
    ...outer.map(({ at, patch }): [ProjectFile, Patch] => [types.fileOf(at), patch]),
  ];
}
