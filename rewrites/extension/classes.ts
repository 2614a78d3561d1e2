/** Turns implicit classes and wrapper classes into extensions, one change a class. */
import type { ProjectContext } from "../../core/engine";
import { addImport, insertBefore, startsLine, type Patch } from "../../core/print";
import { Flag, type ProjectFile, type Semantics, type Sym } from "../../core/semantics";
import { isOperatorName, isRightAssociative, sourceOf } from "../../core/syntax";
import { renameShadowing, rewriteReference, selfReferences } from "./body";
import { planEvidence } from "./evidence";
import { HeldBack, holdBack } from "./held-back";
import { checkMove } from "./move";
import { mayEraseAlike, overloadsOf } from "./overloads";
import { Reach } from "./reach";
import { Resolution } from "./resolution";
import { checkUses, rewriteSelector } from "./uses";
import { checkShape, isMeantAsSyntax, receiverOf, wrappersIn, type Method, type Wrapper } from "./wrapper";
import { writeExtension } from "./write";

export function planClasses(context: ProjectContext): void {
  const files = context.files.filter(({ text }) => text.includes("implicit"));
  const wrappers = files.flatMap((file) => wrappersIn(file, context.types));
  if (wrappers.length === 0) return;
  const { types, report } = context;
  const reach = new Reach(types, wrappers);
  for (const wrapper of wrappers) {
    const { home, cls, conversion } = wrapper;
    try {
      const elsewhere = migrate(wrapper, reach, types);
      const publicDefinitions = isPublic(conversion) || isPublic(cls) ? 1 : 0;
      report.change(home.name, `write \`${cls.name}\` as an extension`, [], { elsewhere, publicDefinitions });
      reach.accept(wrapper);
    } catch (error) {
      if (!(error instanceof HeldBack)) throw error;
      if (isMeantAsSyntax(wrapper, types)) report.leave(home.name, error.reason, error.remedy);
    }
  }
}

function isPublic(sym: Sym): boolean {
  const isHidden = sym.isLocal || sym.is(Flag.Private) || (sym.within !== null && !sym.is(Flag.Protected));
  return !isHidden && (sym.owner === null || isPublic(sym.owner));
}

function migrate(wrapper: Wrapper, reach: Reach, types: Semantics): [ProjectFile, Patch][] {
  checkShape(wrapper, types);
  const selectors = checkUses(wrapper, reach, types);
  const references = selfReferences(wrapper, types);
  checkMove(wrapper, types);

  const wrapped = (types.definedBy(receiverOf(wrapper)) as Sym).info;
  const overloads = new Map(wrapper.methods.map((method) => [method, overloadsOf(method, wrapper, reach, types)]));
  if (selectors.length > 0 && [...overloads.values()].some((rivals) => rivals.length > 0)) {
    holdBack("an import by name would bring other overloads too", "import with a wildcard");
  }
  const byName = new Map([...overloads].map(([{ sym }, rivals]) => [sym.name, rivals]));
  const calls = [...byName].flatMap(([name, rivals]) => {
    const siblings = references
      .filter(({ sym }) => sym.name === name)
      .map(({ node, sym }) => ({ node, receiver: null, type: wrapped, name, sym }));
    return new Resolution(name, wrapper, rivals, reach, types).check(siblings);
  });
  const evidence = planEvidence(wrapper, references, calls, types);

  const isExplicit =
    evidence.own.length + evidence.guards.length > 0 || wrapper.methods.some(({ sym }) => isRightAssociative(sym.name));
  const renamed = wrapper.methods.filter((method) =>
    overloads.get(method)?.some((rival) => mayEraseAlike(wrapper, rival, types)),
  );
  const inner = [
    references.map((reference) => rewriteReference(reference, wrapper, isExplicit, types)),
    wrapper.methods.map((method) => renameShadowing(method, wrapper, types)),
    renamed.map((method) => annotate(method, wrapper, types)),
  ];
  const { home } = wrapper;
  const needsImport = renamed.length > 0 && types.resolve("targetName", "type", home) === undefined;
  return [
    ...writeExtension(wrapper, evidence, inner, types),
    [types.fileOf(home), needsImport ? addImport(sourceOf(home), home, TARGET_NAME) : []],
    ...selectors.map((selector): [ProjectFile, Patch] => [
      types.fileOf(selector),
      rewriteSelector(selector, wrapper, types),
    ]),
  ];
}

const TARGET_NAME = "scala.annotation.targetName";

/** Gives a method a name of its own on the JVM. */
function annotate({ node, sym }: Method, { cls, home, methods }: Wrapper, types: Semantics): Patch {
  if (sym.annotations.includes(TARGET_NAME)) return [];
  const bound = types.resolve("targetName", "type", home)?.members[0].sym.fullName ?? TARGET_NAME;
  const name = isOperatorName(sym.name) ? `operator${methods.findIndex((each) => each.sym === sym) + 1}` : sym.name;
  const annotation = `@${bound === TARGET_NAME ? "targetName" : TARGET_NAME}(${JSON.stringify(`${name}Of${cls.name}`)})`;
  return insertBefore(node, [annotation, startsLine(sourceOf(node).text, node.start) ? "\n" : " "]);
}
