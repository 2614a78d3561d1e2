import { indentationsIn, type Patch, replace, skipSpaces, span } from "../../../core/print";
import type { SourceFile } from "../../../core/syntax";

const TAB_WIDTHS = [8, 4];

function widthOf(indentation: string, tabWidth: number): number {
  let width = 0;
  for (const character of indentation) width += character === "\t" ? tabWidth - (width % tabWidth) : 1;
  return width;
}

/** Turns the tabs of all indentation into spaces, at the tab width that makes the lines jump about least. */
export function expandTabs(source: SourceFile): Patch {
  const { text } = source;
  const spans = [span(0, skipSpaces(text, 0)), ...indentationsIn(source, span(0, text.length))];
  const indentations = spans.map(({ start, end }) => text.slice(start, end));
  const roughness = (tabWidth: number): number =>
    indentations.slice(1).reduce((sum, indentation, index) => {
      const above = indentations[index];
      const isComparable = above.startsWith(indentation) || indentation.startsWith(above);
      return isComparable ? sum : sum + Math.abs(widthOf(indentation, tabWidth) - widthOf(above, tabWidth));
    }, 0);
  const [tabWidth] = TAB_WIDTHS.toSorted((a, b) => roughness(a) - roughness(b));
  return spans.map((target, index) => replace(target, " ".repeat(widthOf(indentations[index], tabWidth))));
}
