import { defineRule, type FileContext } from "../../core/engine";
import { remove, removeWithSpace, span } from "../../core/print";
import { classesOf, derivesFrom, hasGaps, nameOf, nodesNamed, nodesNamedWithin } from "../../core/semantics";
import {
  type ClassDef,
  findModifier,
  hasModifier,
  isWithin,
  type Modifier,
  type Node,
  type Param,
  walk,
} from "../../core/syntax";

export const privateThis = defineRule({
  name: "private-this",
  summary: "Drop the `[this]` of `private[this]` and `protected[this]`.",
  description:
    "Scala 3 works out for itself that a private member is used only through `this`, and deprecates the qualifier " +
    "from 3.4. It cannot for a `val` parameter, so one that needs the exemption from variance checks becomes a " +
    "plain parameter.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  phase: "cleanup",
  filter: /\[\s*this\s*\]/,
  examples: [
    { before: "class Counter { private[this] var n = 0 }", after: "class Counter { private var n = 0 }" },
    { before: "class Sink[-A](private[this] val seen: List[A])", after: "class Sink[-A](seen: List[A])" },
  ],
  visit: {
    Modifier(modifier, context) {
      const member = modifier.parent;
      if (modifier.within?.value !== "this" || member === null) return;
      const { report } = context;
      const owner = ownerOf(member);
      if (owner !== null && modifier.keyword === "private") {
        if (member.kind === "Param" && needsExemption(member, owner, context))
          return makePlain(modifier, member, owner, context);
        if (mayCapture(member, owner, context)) {
          return report.leave(
            modifier,
            "as plain `private`, the member could be picked where another is meant",
            "rename the member",
          );
        }
      }
      report.change(modifier, "drop `[this]`", remove(span(modifier.start + modifier.keyword.length, modifier.end)));
    },
  },
});

function ownerOf(member: Node): ClassDef | null {
  const owner = member.kind === "Param" ? member.parent?.parent : member.parent?.parent?.parent;
  return owner?.kind === "ClassDef" ? owner : null;
}

function needsExemption(param: Param, owner: ClassDef, { source }: FileContext): boolean {
  if (!hasModifier(param, "val") || param.type === null) return false;
  const { type } = param;
  const mentioned = source.tokens.names(type);
  return (owner.typeParams?.params ?? []).some(({ variance, name }) => {
    const isPlainlyCovariant = variance === "+" && type.kind === "TypeName";
    return variance !== null && mentioned.has(name.value) && !isPlainlyCovariant;
  });
}

function makePlain(modifier: Modifier, param: Param, owner: ClassDef, { source, report }: FileContext): void {
  const keyword = findModifier(param, "val");
  const keywords = param.modifiers.filter((other) => other.kind === "Modifier");
  if (keyword === null || keywords.length > 2 || hasModifier(owner, "case")) {
    return report.leave(
      modifier,
      "the parameter may need its exemption from variance checks",
      "make it a plain parameter",
    );
  }
  report.change(modifier, "make it a plain parameter", [
    removeWithSpace(source, modifier),
    removeWithSpace(source, keyword),
  ]);
}

function namesOf(member: Node): string[] {
  if (member.kind !== "ValDef") return [nameOf(member) ?? ""];
  const names: string[] = [];
  for (const pattern of member.patterns)
    walk(pattern, (node) => void (node.kind === "PatVar" && names.push(node.name)));
  return names;
}

/** A private member is also seen on other instances, and from the companion. */
function mayCapture(member: Node, owner: ClassDef, context: FileContext): boolean {
  const { source } = context;
  const pair = nodesNamed(source, owner.name.value).filter(
    (other) => other.kind === "ClassDef" && other.parent === owner.parent,
  );
  const companion = pair.find((other) => other !== owner);
  if (owner.keyword === "object" && companion !== undefined && hasModifier(member, "implicit")) return true;

  return namesOf(member)
    .flatMap((name) => pair.flatMap((scope) => nodesNamedWithin(source, name, scope)))
    .some((use) => {
      if (use.kind === "Ident")
        return owner.keyword === "object" && !isWithin(use, owner) && importsFrom(companion, owner, context);
      const receiver = use.kind === "Select" ? use.qualifier : use.kind === "Infix" ? use.left : null;
      return (
        receiver !== null &&
        receiver.kind !== "This" &&
        receiver.kind !== "Super" &&
        mayReach(use, receiver, member, owner, context)
      );
    });
}

function importsFrom(scope: Node | undefined, owner: ClassDef, { source }: FileContext): boolean {
  return scope !== undefined && nodesNamed(source, owner.name.value).some((use) => use.parent?.kind === "Importer");
}

/** Whether `use` means something else today, on a receiver that has the member. */
function mayReach(use: Node, receiver: Node, member: Node, owner: ClassDef, { types }: FileContext): boolean {
  const meant = types.symbolOf(use)?.node;
  if (meant && member.start <= meant.start && meant.end <= member.end) return false;
  const type = types.typeOf(receiver);
  const cls = types.definedBy(owner);
  return cls === undefined || hasGaps(type) || classesOf(type).some((own) => derivesFrom(own, cls));
}
