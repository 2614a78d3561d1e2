import { nodesOfKind, type Node, type SourceFile, type NodeKind } from "../../syntax";
import { countAtMost, type Span } from "../../syntax/lines";
import { cached } from "../../util/memo";
import type { Project, ProjectFile } from "../project";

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

/** The kinds that `nameOf` knows. */
const NAMED_KINDS: readonly NodeKind[] = [
  "Ident",
  "TypeName",
  "PatVar",
  "Select",
  "TypeSelect",
  "TypeProject",
  "DefDef",
  "TypeDef",
  "ClassDef",
  "Infix",
  "Postfix",
  "Prefix",
  "Interpolation",
  "ImportSelector",
  "GivenDef",
  "Param",
];

const nameNumbers = new Map<string, number>();

/** Each key packs two numbers: the name's number times this constant, plus the node's position. */
const POSITIONS = 2 ** 28;

/** A file's named nodes, in eight bytes each besides their list. */
class NameIndex {
  private readonly nodes: readonly Node[];
  private readonly keys: Float64Array;

  constructor({ root }: SourceFile) {
    this.nodes = nodesOfKind(root, ...NAMED_KINDS);
    this.keys = new Float64Array(this.nodes.length);
    this.nodes.forEach((node, position) => (this.keys[position] = numberOf(nameOf(node)) * POSITIONS + position));
    this.keys.sort();
  }

  has(name: string): boolean {
    const number = nameNumbers.get(name);
    return number !== undefined && this.keys[this.firstOf(number)] < (number + 1) * POSITIONS;
  }

  /** Those that start in the span. */
  find(name: string, { start, end }: Span): Node[] {
    const number = nameNumbers.get(name);
    if (number === undefined) return [];
    const first = this.firstOf(number);
    const count = this.firstOf(number + 1) - first;
    const nodeAt = (index: number): Node => this.nodes[this.keys[first + index] - number * POSITIONS];
    const countUpTo = (offset: number): number => countAtMost(count, (index) => nodeAt(index).start, offset);
    const found: Node[] = [];
    for (let index = countUpTo(start - 1), last = countUpTo(end); index < last; index++) found.push(nodeAt(index));
    return found;
  }

  private firstOf(number: number): number {
    const { keys } = this;
    return countAtMost(keys.length, (index) => keys[index], number * POSITIONS - 1);
  }
}

function numberOf(name: string | null): number {
  if (name === null) return 0;
  let number = nameNumbers.get(name);
  if (number === undefined) nameNumbers.set(name, (number = nameNumbers.size + 1));
  return number;
}

const indexes = new WeakMap<SourceFile, NameIndex>();

function indexOf(source: SourceFile): NameIndex {
  let index = indexes.get(source);
  if (index === undefined) indexes.set(source, (index = new NameIndex(source)));
  return index;
}

/** The nodes of a file that have this name. */
export function nodesNamed(source: SourceFile, name: string): readonly Node[] {
  return indexOf(source).find(name, { start: 0, end: source.text.length });
}

/** Like `nodesNamed`, for a part of the file, without a look at the others. */
export function nodesNamedWithin(source: SourceFile, name: string, span: Span): Node[] {
  return indexOf(source)
    .find(name, span)
    .filter((node) => node.end <= span.end);
}

/** Whether a node of the file has this name. The file is parsed for that only if its text has the name. */
export function hasName(file: ProjectFile, name: string): boolean {
  return (file.isParsed || mayHaveName(file.text, name)) && indexOf(file.syntax).has(name);
}

function mayHaveName(text: string, name: string): boolean {
  const written = name.replace(/^unary_(?=.)/, "");
  if (!/[a-z]$/i.test(written)) return text.includes(written);
  for (let at = text.indexOf(written); at >= 0; at = text.indexOf(written, at + 1)) {
    if (!/[a-z\d]/i.test(text.charAt(at + written.length))) return true;
  }
  return false;
}

/** After this many names it is cheaper to parse every file than to search their texts again. */
const MAX_TEXT_SEARCHES = 200;

/** Finds the nodes of a name in all files. */
export class ProjectNames {
  private readonly filesByName = new Map<string, readonly ProjectFile[]>();

  constructor(private readonly files: readonly ProjectFile[]) {}

  nodesNamed(name: string): Node[] {
    const has = (file: ProjectFile): boolean =>
      this.filesByName.size < MAX_TEXT_SEARCHES ? hasName(file, name) : indexOf(file.syntax).has(name);
    return cached(this.filesByName, name, () => this.files.filter(has)).flatMap(({ syntax }) =>
      nodesNamed(syntax, name),
    );
  }
}

/** Whether any file has the name, so that a new definition of it could capture or be captured. */
export function isNameUsed(name: string, { files }: Project): boolean {
  return files.some((file) => file.text.includes(name) && file.syntax.tokens.names().has(name));
}
