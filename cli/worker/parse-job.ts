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

/** A line a node: its kind, where it starts, and for a leaf its text. */
function describeTree({ path, root, lines, text }: SourceFile): string {
  const rows = [printable(path)];
  const describe = (node: Node, depth: number): void => {
    const { line, column } = lines.positionOf(node.start);
    const parts = children(node);
    const excerpt = parts.length > 0 ? "" : ` ${text.slice(node.start, Math.min(node.end, node.start + MAX_EXCERPT))}`;
    rows.push(`${"  ".repeat(Math.min(depth, MAX_INDENT))}${node.kind} ${line}:${column}${printable(excerpt)}`);
    for (const part of parts) describe(part, depth + 1);
  };
  describe(root, 1);
  return `${rows.join("\n")}\n`;
}
