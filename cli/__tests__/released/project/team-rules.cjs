// Written against version 0.1, with names that are deprecated now. Do not bring it up to date.
const api = require("scala-migrate");

const common = { description: "", presets: ["modern"], minTarget: "2.13", examples: [] };

exports.rules = [
  // It reads no types, so it looks again at what the later rule has written.
  api.defineRule({
    ...common,
    name: "team/none",
    summary: "Write `Option.empty` as `None`.",
    phase: "syntax",
    visit: {
      Select(node, { report, textOf }) {
        if (textOf(node) === "Option.empty") report.change(node, "write `None`", api.replace(node, "None"));
      },
    },
  }),
  api.defineRule({
    ...common,
    name: "team/no-null",
    summary: "Replace a `null` that stands for an option.",
    phase: "port",
    repeats: "if-changed",
    plan({ files, types, report }) {
      for (const node of files.flatMap(({ syntax }) => api.nodesOf(syntax.root))) {
        if (node.kind !== "Literal" || node.form !== "null") continue;
        const classes = api.classesOf(types.expectedTypeOf(node)).flatMap(api.baseClassesOf);
        if (classes.some(({ fullName }) => fullName === "scala.Option")) {
          report.change(node, "write an empty option", api.replaceNode(node, "Option.empty", api.Precedence.Simple));
        } else {
          report.leave(node, "it is no option", `see ${api.placeOf(node)}`);
        }
      }
    },
  }),
];
