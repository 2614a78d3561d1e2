import type { SourceFile } from "../syntax";

function commentTexts({ tokens }: SourceFile): string[] {
  return tokens.commentsIn().map(({ text }) => text);
}

/** Moved code is reindented, and the lines of its block comments with it. */
function withoutIndentation(text: string): string {
  return text.replace(/\s*\n\s*/g, "\n").trimEnd();
}

/** The first comment of `before` that `after` lacks, and that is not in the code that is written to other files. */
export function lostComment(before: SourceFile, after: SourceFile, elsewhere = (): string => ""): string | undefined {
  const [old, kept] = [before, after].map(commentTexts);
  if (old.every((comment, index) => comment === kept[index])) return undefined;
  const remaining = new Map<string, number>();
  for (const comment of kept.map(withoutIndentation)) remaining.set(comment, (remaining.get(comment) ?? 0) + 1);
  return old.map(withoutIndentation).find((comment) => {
    const count = remaining.get(comment) ?? 0;
    remaining.set(comment, count - 1);
    return count <= 0 && !withoutIndentation(elsewhere()).includes(comment);
  });
}
