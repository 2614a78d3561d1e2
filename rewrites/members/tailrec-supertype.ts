import { defineRule } from "../../core/engine";
import { removeWithSpace } from "../../core/print";
import { classOf, derivesFrom, isScala2, nameOf, nodesNamedWithin } from "../../core/semantics";
import type { Node } from "../../core/syntax";

export const tailrecSupertype = defineRule({
  name: "tailrec-supertype",
  summary: "Drop `@tailrec` from a method that also calls the method that it overrides.",
  description:
    "Scala 3 takes such a call, on `super` or on a value of the parent's type, for a recursion that it cannot " +
    "optimize, and rejects the annotation. It still turns the method's real tail calls into a loop.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  predicts: true,
  filter: /\btailrec\b/,
  examples: [
    {
      before:
        "class Skip(in: Iterator[Int]) extends Iterator[Int] {\n  def hasNext = in.hasNext\n" +
        "  @annotation.tailrec final def next(): Int = { val n = in.next(); if (n > 0) n else next() }\n}",
      after:
        "class Skip(in: Iterator[Int]) extends Iterator[Int] {\n  def hasNext = in.hasNext\n" +
        "  final def next(): Int = { val n = in.next(); if (n > 0) n else next() }\n}",
    },
    {
      unchanged: "class Count { @annotation.tailrec final def down(n: Int): Int = if (n > 0) down(n - 1) else n }",
      why: "it only calls itself",
    },
  ],
  visit: {
    DefDef(method, { types, source, file, report }) {
      const annotation = method.modifiers.find(
        (each) => each.kind === "Annotation" && nameOf(each.init.type) === "tailrec",
      );
      if (annotation?.kind !== "Annotation" || method.rhs === null || !isScala2(file)) return;
      const sym = types.definedBy(method);
      const owner = sym?.owner;
      if (
        !sym ||
        !owner?.isTemplate ||
        classOf(types.typeOf(annotation.init.type))?.fullName !== "scala.annotation.tailrec"
      )
        return;
      const overridden = types.overriddenBy(sym);
      const targetsSupertype = (call: Node): boolean => {
        const receiver = call.kind === "Select" ? call.qualifier : call.kind === "Infix" ? call.left : null;
        const called = receiver && types.symbolOf(call);
        if (!called || !overridden.includes(called)) return false;
        const cls = classOf(types.typeOf(receiver));
        return receiver.kind === "Super" || (cls !== null && derivesFrom(owner, cls));
      };
      const uses = nodesNamedWithin(source, sym.name, method.rhs).map((node) =>
        node.kind === "Name" ? (node.parent ?? node) : node,
      );
      const call = uses.find(targetsSupertype);
      if (call !== undefined) report.change(call, "drop `@tailrec`", removeWithSpace(source, annotation));
    },
  },
});
