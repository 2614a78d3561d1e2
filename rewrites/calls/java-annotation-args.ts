import { defineRule } from "../../core/engine";
import { insertBefore } from "../../core/print";
import { spelled } from "../../core/refactor";
import { classOf, CONSTRUCTOR } from "../../core/semantics";

export const javaAnnotationArgs = defineRule({
  name: "java-annotation-args",
  summary: "Name the arguments of a Java annotation.",
  description:
    "Scala 3.0 to 3.5 took them in the order of the annotation's methods. From 3.6 only a single `value` may go " +
    "without its name.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /@/,
  examples: [
    {
      before: '@Deprecated("1.0", true) class Old',
      after: '@Deprecated(since = "1.0", forRemoval = true) class Old',
      from: "3.3",
      target: "3.6",
    },
    { unchanged: '@SuppressWarnings(Array("all")) class Loud', why: "a single `value`", from: "3.3", target: "3.6" },
  ],
  visit: {
    Annotation({ init }, context) {
      const args = init.argLists[0]?.values ?? [];
      // Scala 2 has always asked for the names.
      if (context.source.dialect === "scala2" || !context.targets("3.6") || args.every((arg) => arg.kind === "Assign"))
        return;
      const annotation = classOf(context.types.typeOf(init.type));
      if (annotation?.language !== "java") return;
      const names = annotation.declarations.all
        .filter((sym) => sym.kind === "method" && sym.name !== CONSTRUCTOR)
        .map(({ name }) => spelled(name));
      if ((args.length === 1 && names.includes("value")) || args.length > names.length) return;
      const patch = args.map((arg, index) => (arg.kind === "Assign" ? [] : insertBefore(arg, `${names[index]} = `)));
      context.report.change(init, "name the arguments", patch);
    },
  },
});
