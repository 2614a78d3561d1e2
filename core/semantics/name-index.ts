import { cached } from "../classpath/memo";
import { walk, type Node, type SourceFile } from "../syntax";
import { countAtMost, type Span } from "../syntax/lines";
import type { Project, ProjectFile } from "./project";

/** The name that a node refers to or defines, if it has one. */
export function nameOf(node: Node): string | null {
  switch (node.kind) {
    case "Ident":
    case "TypeName":
    case "PatVar":
      return node.name;
    case "Select":
    case "TypeSelect":
    case "TypeProject":
    case "DefDef":
    case "TypeDef":
    case "ClassDef":
      return node.name.value;
    case "Infix":
    case "Postfix":
      return node.operator.value;
    case "Prefix":
      return `unary_${node.operator.value}`;
    case "Interpolation":
      return node.interpolator.value;
    case "ImportSelector":
    case "GivenDef":
    case "Param":
      return node.name?.value ?? null;
    default:
      return null;
  }
}

const indexes = new WeakMap<SourceFile, Map<string, Node[]>>();

function indexOf(source: SourceFile): ReadonlyMap<string, readonly Node[]> {
  let index = indexes.get(source);
  if (index === undefined) {
    const byName = (index = new Map<string, Node[]>());
    walk(source.root, (node) => {
      const name = nameOf(node);
      if (name !== null) cached(byName, name, () => []).push(node);
    });
    indexes.set(source, index);
  }
  return index;
}

/** The nodes of a file that have this name. */
export function nodesNamed(source: SourceFile, name: string): readonly Node[] {
  return indexOf(source).get(name) ?? [];
}

/** Like `nodesNamed`, for a part of the file, without a look at the others. */
export function nodesNamedWithin(source: SourceFile, name: string, span: Span): Node[] {
  const nodes = nodesNamed(source, name);
  const countUpTo = (offset: number): number => countAtMost(nodes.length, (index) => nodes[index].start, offset);
  return nodes.slice(countUpTo(span.start - 1), countUpTo(span.end)).filter((node) => node.end <= span.end);
}

/** After this many names it is cheaper to index every file than to search their texts again. */
const MAX_TEXT_SEARCHES = 40;

/** Finds the nodes of a name in all files. For the first few names, only the files whose text has it are parsed. */
export class ProjectNames {
  private readonly searched = new Map<string, readonly ProjectFile[]>();
  private filesByName: Map<string, ProjectFile[]> | null = null;

  constructor(private readonly files: readonly ProjectFile[]) {}

  nodesNamed(name: string): Node[] {
    return this.filesWith(name).flatMap(({ syntax }) => nodesNamed(syntax, name));
  }

  private filesWith(name: string): readonly ProjectFile[] {
    if (this.searched.size < MAX_TEXT_SEARCHES) {
      const written = name.replace(/^unary_/, "");
      return cached(this.searched, name, () => this.files.filter(({ text }) => text.includes(written)));
    }
    if (this.filesByName === null) {
      this.filesByName = new Map();
      for (const file of this.files)
        for (const each of indexOf(file.syntax).keys()) cached(this.filesByName, each, () => []).push(file);
    }
    return this.filesByName.get(name) ?? [];
  }
}

/** Whether any file has the name, so that a new definition of it could capture or be captured. */
export function isNameUsed(name: string, { files }: Project): boolean {
  return files.some((file) => file.text.includes(name) && file.syntax.tokens.names().has(name));
}
