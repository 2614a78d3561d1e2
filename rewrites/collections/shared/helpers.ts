/** Small private objects that are added to the user's code, for what 2.12's library did and 2.13's cannot. */
import { indentationAt, indentUnit, insertAt, lineEnd, lineEndingAt, verbatim, type Patch } from "../../../core/print";
import { isNameUsed, type ProjectFile } from "../../../core/semantics";
import { ancestors, freshName, type Node } from "../../../core/syntax";
import type { Port } from "./port";
import { classNameOf, pathTo } from "./standard";
import { ref } from "../../../core/semantics";

export interface Helper {
  readonly name: string;
  /** One line, by which a later run knows the object as ours. */
  readonly comment: string;
  /** Its members, indented by two spaces a level. `cls` gives the name of a standard class at its place. */
  members(cls: (fullName: string) => string): string;
}

export interface HelperUse {
  readonly name: string;
  /** The definition, for the `elsewhere` of every change that calls it. */
  readonly elsewhere: readonly (readonly [ProjectFile, Patch])[];
}

/** Gives each package of a module one copy of a helper, at the end of the first file that needs it. */
export class Helpers {
  private readonly placed = new Map<string, HelperUse>();

  use(helper: Helper, at: Node, port: Port): HelperUse {
    const { types, file } = port;
    const taken = new Set<string>();
    for (;;) {
      const name = freshName(helper.name, taken);
      const visible = types.resolve(name, "term", at)?.members[0]?.sym;
      if (visible?.file?.text.includes(helper.comment)) return { name, elsewhere: [] };
      const isOthers = (each: ProjectFile): boolean => !each.text.includes(helper.comment);
      if (visible !== undefined || isNameUsed(name, { ...types.project, files: types.project.files.filter(isOthers) }))
        continue;
      const packages = [...ancestors(at)].flatMap((node) =>
        node.kind === "Package" ? node.path.map(({ value }) => value).join(".") : [],
      );
      const key = [
        name,
        file.module.name,
        file.path.endsWith(".scala") ? packages.reverse().join(".") : file.path,
      ].join(" ");
      const use = this.placed.get(key) ?? { name, elsewhere: [[file, define(helper, name, at, port)]] };
      this.placed.set(key, use);
      return use;
    }
  }
}

function define(helper: Helper, name: string, user: Node, { types, source }: Port): Patch {
  const { text, root, tokens } = source;
  const statements = [...ancestors(user)].find((node) => node.kind === "Package")?.body.statements ?? root.statements;
  const last = statements[statements.length - 1];
  const cls = (fullName: string): string => {
    const simple = fullName.slice(fullName.lastIndexOf(".") + 1);
    const visible = types.resolve(simple, "type", last)?.members[0]?.sym;
    // `Seq` means another class in 2.12.
    return simple !== "Seq" && visible && classNameOf(ref(null, visible)) === fullName
      ? simple
      : pathTo(types, fullName, last);
  };
  const [margin, unit, newline] = [indentationAt(text, last.start), indentUnit(text), lineEndingAt(text, last.start)];
  const lines = [
    `/** ${helper.comment} */`,
    `private object ${name} {`,
    ...helper.members(cls).split("\n").slice(1),
    "}",
  ];
  const indented = lines.map(
    (line) => line && margin + line.replace(/^( {2})+/, (spaces) => unit.repeat(spaces.length / 2)),
  );
  const end = lineEnd(text, last.end);
  const isAlone = tokens.in({ start: last.end, end }).length === 0 && (tokens.at(end)?.kind ?? "space") === "space";
  return insertAt(isAlone ? end : last.end, verbatim(["", "", ...indented].join(newline)));
}
