import { defineRule } from "../../core/engine";
import { replaceReference } from "../../core/refactor";
import { isScala2, ref, singleton } from "../../core/semantics";
import { isCallee } from "../../core/syntax";

export const ambiguousImport = defineRule({
  name: "ambiguous-import",
  summary: "Qualify a name that Scala 3 finds both as a term and as a type.",
  description:
    "For Scala 2 a package is only a term. For Scala 3 it is a type name too, so a wildcard import that brings in a " +
    "package clashes with a class of that name. Likewise a class is also a term there, for calls without `new`, and " +
    "clashes with a value or a method of its name from further out.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "object Tools { class sql }\nobject Use { import Tools._, java._; val q = new sql }",
      after: "object Tools { class sql }\nobject Use { import Tools._, java._; val q = new Tools.sql }",
    },
  ],
  visit: {
    TypeName(node, { types, report, file }) {
      if (!isScala2(file) || types.rivalOf(node.name, "type", node)?.members[0].sym.kind !== "package") return;
      const found = types.memberOf(node);
      const name = found && types.printType(ref(found.prefix, found.sym), node);
      const patch = name === undefined ? null : replaceReference(node, name);
      if (patch !== null) return report.change(node, "qualify the type", patch);
      report.leave(
        node,
        "a type has the name of an imported package",
        `leave the package out of the import, as in \`{${node.name} => _, _}\``,
      );
    },
    Ident(node, { types, report, file }) {
      const rival = isScala2(file) ? types.rivalOf(node.name, "term", node) : undefined;
      if (!rival?.members[0].sym.isType) return;
      // A class that is defined nearer gives way unless the name is called.

      if (rival.scope.content.kind !== "import" && !isCallee(node)) return;
      const found = types.memberOf(node);
      const isArgumentName = node.parent?.kind === "Assign" && found?.sym.kind === "param";
      if (found === undefined || isArgumentName) return;
      const path = types.printPath(singleton(found.prefix, found.sym), node);
      const patch = path === undefined ? null : replaceReference(node, path);
      if (patch !== null) return report.change(node, "qualify the term", patch);
      report.leave(node, "a term has the name of a nearer class", `rename \`${node.name}\``);
    },
  },
});
