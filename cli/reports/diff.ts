import type { StructuredPatchHunk } from "diff";
import type { ChangedFile, Report, Summary } from "../../core/driver/report";
import { decode } from "../../core/util/encoding";
import { repositoryOf } from "../../core/util/git";
import { isWithin, portablePath } from "../../core/util/paths";
import { type Colors, printableLines } from "../terminal";
import { nextSteps } from "./next-steps";

/** The search for the shortest diff is quadratic in its length; beyond this, the whole file is one hunk. */
const MAX_EDITED_LINES = 5000;

/** A patch of the files' bytes, whatever their encoding, with paths from the top of the repository, which `git apply` and `patch -p1` take. */
export async function patchOf(files: readonly ChangedFile[]): Promise<Buffer> {
  const asBytes = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  const parts: Buffer[] = [];
  const cwd = process.cwd();
  // With git's own header, `git apply` takes paths from the top in any folder, but silently skips those outside that folder.
  const hasHeaders = files.every(({ path }) => !path.startsWith("../"));
  const [own, outer] = [repositoryOf(cwd), files.length > 0 ? repositoryOf(files[0].root) : undefined];
  for (const { root, realPath, before, after } of files) {
    // Neither tool takes `..`.
    const top = [own, cwd, outer].find((folder) => folder !== undefined && isWithin(realPath, folder)) ?? root;
    const name = portablePath(top, realPath);
    if (hasHeaders)
      parts.push(Buffer.from(`diff --git ${quoted(`a/${name}`).trimEnd()} ${quoted(`b/${name}`).trimEnd()}\n`));
    parts.push(Buffer.from(`--- ${quoted(`a/${name}`)}\n+++ ${quoted(`b/${name}`)}\n`));
    parts.push(Buffer.from(await hunksOf(asBytes(before), asBytes(after)), "latin1"));
  }
  return Buffer.concat(parts);
}

export function colourPatch(patch: string, colors: Colors): string {
  return printableLines(patch).replace(/^[-+@].*/gm, (line) => {
    if (/^(---|\+\+\+) "?[ab]\//.test(line)) return colors.bold(line);
    return line.startsWith("@") ? colors.cyan(line) : colors[line.startsWith("+") ? "green" : "red"](line);
  });
}

export async function summarize(report: Report, written: boolean): Promise<Summary> {
  const asText = (bytes: Uint8Array): string => decode(Buffer.from(bytes)).text;
  const files = [];
  for (const { path, before, after } of report.files) {
    files.push({ path, diff: await hunksOf(asText(before), asText(after)) });
  }
  return { written, ...report, files, nextSteps: nextSteps(report, written) };
}

async function hunksOf(before: string, after: string): Promise<string> {
  const { structuredPatch } = await import("diff");
  const patch = structuredPatch("", "", before, after, "", "", { context: 3, maxEditLength: MAX_EDITED_LINES });
  return (patch?.hunks ?? [wholeFileHunk(before, after)])
    .map(({ oldStart, oldLines, newStart, newLines, lines }) => {
      return `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join("\n")}\n`;
    })
    .join("");
}

function range(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const linesOf = (text: string): string[] => text.replace(/\n$/, "").split("\n");
  const marked = (mark: string, text: string): string[] =>
    linesOf(text)
      .map((line) => mark + line)
      .concat(text.endsWith("\n") ? [] : ["\\ No newline at end of file"]);
  return {
    oldStart: 1,
    oldLines: linesOf(before).length,
    newStart: 1,
    newLines: linesOf(after).length,
    lines: marked("-", before).concat(marked("+", after)),
  };
}

/** As git writes a name in a header: C escapes where needed, and a tab to end one that has spaces. */
function quoted(name: string): string {
  const escaped = name.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, (character) => {
    return `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}
