import { DiskFile, Loader } from "../../core/project/loader";
import type { Notice, Problem } from "../../core/project/problems";
import { type PathsJob, survey } from "../../core/project/survey";
import { children, codeFrame, type Node, type SourceFile } from "../../core/syntax";
import { printable } from "../terminal";

export interface Parsed {
  readonly trees: readonly string[];
  readonly problems: readonly Problem[];
  readonly notices: readonly Notice[];
}

const MAX_ERRORS = 10;
const MAX_INDENT = 100;
const MAX_EXCERPT = 60;
const COMMON_FIELDS = new Set(["kind", "id", "start", "end", "parent"]);

export async function parseFiles(job: PathsJob & { readonly printsTrees: boolean }): Promise<Parsed> {
  const found = await survey(job, false);
  const problems = [...found.problems];
  const trees: string[] = [];
  for (const { build, chosen } of found.projects) {
    const loader = new Loader(build, job.cwd, job.settings.from, null);
    for (const file of [...chosen].map((realPath) => loader.load(realPath))) {
      if (!(file instanceof DiskFile)) {
        problems.push(file);
        continue;
      }
      const { path, syntax } = file;
      for (const error of syntax.errors.slice(0, MAX_ERRORS)) {
        const { line, column, message } = error;
        problems.push({ kind: "syntax", path, line, column, rule: null, message, frame: codeFrame(syntax, error) });
      }
      if (job.printsTrees) trees.push(describeTree(syntax));
      file.release();
    }
  }
  return { trees, problems, notices: found.notices };
}

/** One line for each node: its field in the parent, its kind, its start, and its plain fields or, for a leaf, its text. */
function describeTree({ path, root, lines, text }: SourceFile): string {
  const rows = [printable(path)];
  const describe = (node: Node, field: string, depth: number): void => {
    const { line, column } = lines.positionOf(node.start);
    const parts = children(node);
    const own = Object.entries(node).filter(([name]) => !COMMON_FIELDS.has(name));
    const plain = own
      .filter(([, value]) => typeof value === "string" || value === true)
      .map(([name, value]) =>
        value === true ? ` ${name}` : ` ${name}=${JSON.stringify(value.slice(0, MAX_EXCERPT))}`,
      );
    const excerpt =
      parts.length > 0 ? plain.join("") : ` ${text.slice(node.start, Math.min(node.end, node.start + MAX_EXCERPT))}`;
    const fields = new Map<unknown, string>(
      own.flatMap(([name, value]) =>
        Array.isArray(value)
          ? value.map((each, index) => [each, `${name}[${index}]: `] as const)
          : [[value, `${name}: `] as const],
      ),
    );
    rows.push(`${"  ".repeat(Math.min(depth, MAX_INDENT))}${field}${node.kind} ${line}:${column}${printable(excerpt)}`);
    for (const part of parts) describe(part, fields.get(part) ?? "", depth + 1);
  };
  describe(root, "", 1);
  return `${rows.join("\n")}\n`;
}
