import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { childrenOf, select } from "../../jars/pom";
import type { BuildFiles, Edit } from "../files";
import { indentAt, indented, lineEnd, startsLine, wholeLines } from "../lines";

/** An element to write: its tag, with any attributes, and its text or children. */
export type NewElement = readonly [tag: string, content: string | readonly NewElement[]];

/** A POM's text as it is now, with edits that keep its layout. */
export class PomFile {
  readonly text: string;
  readonly project: XmlElement;
  private readonly step: string;

  constructor(
    files: BuildFiles,
    readonly path: string,
  ) {
    this.text = files.text(path) ?? "";
    // Maven lets space stand before the declaration, and the parser does not.
    const declaration = /^\s*<\?xml.*?\?>/s.exec(this.text)?.[0] ?? "";
    const text = " ".repeat(declaration.length) + this.text.slice(declaration.length);
    this.project = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root as XmlElement;
    const [first] = childrenOf(this.project);
    this.step = (first && indentAt(this.text, first.start)) || "  ";
  }

  /** The elements of that name, at any depth. */
  all(name: string, from = this.project): XmlElement[] {
    return childrenOf(from).flatMap((child) => [...(child.name === name ? [child] : []), ...this.all(name, child)]);
  }

  setText(element: XmlElement, value: string): Edit {
    const source = this.text.slice(element.start, element.end);
    const [, open, old] = /^(<[^>]*>\s*)([^<]*?)\s*<\//.exec(source) ?? [];
    if (open === undefined) return this.edit(element.start, element.end, this.print([element.name, value]));
    return this.edit(element.start + open.length, element.start + open.length + old.length, escaped(value));
  }

  remove(element: XmlElement): Edit {
    const rest = this.text.slice(element.end, lineEnd(this.text, element.end));
    const hasOwnLines = startsLine(this.text, element.start) && /^\s*(<!--.*-->\s*)?$/.test(rest);
    // A comment just above that names the artifact is about it.
    const name = textAt(element, "artifactId").replace(/_.*/, "");
    const comment = /<!--(?:(?!<!--).)*-->\s*$/.exec(this.text.slice(0, element.start));
    const isItsOwn =
      comment !== null && name !== "" && comment[0].includes(name) && startsLine(this.text, comment.index);
    const span = { start: isItsOwn ? comment.index : element.start, end: element.end };
    const { start, end } = hasOwnLines ? wholeLines(this.text, span) : element;
    return this.edit(start, end, "");
  }

  addAfter(sibling: XmlElement, added: readonly NewElement[]): Edit {
    const indent = indentAt(this.text, sibling.start);
    const gap = startsLine(this.text, sibling.start) ? `\n${indent}` : "";
    const comment = /^[ \t]*<!--.*-->/.exec(this.text.slice(sibling.end))?.[0] ?? "";
    const offset = sibling.end + comment.length;
    return this.edit(offset, offset, added.map((each) => gap + indented(this.print(each), indent)).join(""));
  }

  /** Adds elements at the end of a path below `parent`, and the part of that path that is missing. */
  addAt(parent: XmlElement, path: readonly string[], added: readonly NewElement[]): Edit {
    const [existing] = path.length > 0 ? select(parent, path[0]) : [];
    if (existing) return this.addAt(existing, path.slice(1), added);
    const wrapped = path.reduceRight<readonly NewElement[]>((inner, name) => [[name, inner]], added);
    const last = childrenOf(parent).at(-1);
    if (last) return this.addAfter(last, wrapped);
    const source = this.text.slice(parent.start, parent.end);
    const indent = indentAt(this.text, parent.start);
    const lines = wrapped.map((each) => `\n${indent}${this.step}${indented(this.print(each), indent + this.step)}`);
    const open = source.replace(/\s*\/>$/, ">").replace(/\s*<\/[^>]*>$/, "");
    return this.edit(parent.start, parent.end, `${open}${lines.join("")}\n${indent}</${parent.name}>`);
  }

  private print([tag, content]: NewElement): string {
    const name = tag.split(" ")[0];
    if (content.length === 0) return `<${tag}/>`;
    if (typeof content === "string") return `<${tag}>${escaped(content)}</${name}>`;
    const lines = content.map((child) => `\n${this.step}${indented(this.print(child), this.step)}`);
    return `<${tag}>${lines.join("")}\n</${name}>`;
  }

  private edit(start: number, end: number, text: string): Edit {
    return { path: this.path, start, end, text };
  }
}

export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

export function child(element: XmlElement, path: string): XmlElement | undefined {
  return select(element, path)[0];
}

export function textAt(element: XmlElement, path: string): string {
  return child(element, path)?.text.trim() ?? "";
}

export function enclosing(element: XmlElement, name: string): XmlElement | undefined {
  const { parent } = element;
  return parent instanceof XmlElement ? (parent.name === name ? parent : enclosing(parent, name)) : undefined;
}
