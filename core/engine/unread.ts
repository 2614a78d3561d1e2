// What could not be read is unknown, not absent: a definition keeps its form while such code may use it.
import type { Module, ProjectFile } from "../semantics/project";
import { ancestors, findModifier, hasModifier, type Node, nodesOfKind } from "../syntax";
import { once } from "../util/memo";
import type { Explanation, UnreadSource } from "./run";
import type { Proposal } from "./visit";
import type { Workspace } from "./workspace";

type Definition = Node & { kind: "ClassDef" | "DefDef" | "ValDef" | "TypeDef" | "GivenDef" };

const DEFINITIONS = new Set(["ClassDef", "DefDef", "ValDef", "TypeDef", "GivenDef"]);

/** Calls of these do not spell their name. */
const UNSPELT = /^(this|apply|unapply|unapplySeq|update|map|flatMap|foreach|withFilter)$/;

const WILDCARD_IMPORT = /\b(?:import|export)\s+(?!(?:scala|java)\.)(?:[^\n{]|\{[^}]*?)*?[.,{]\s*[_*](?!\w)/;

/** The sources that could not be read, and the statements that do not parse. */
export class UnreadCode {
  private readonly inWritableFiles = once(() => this.workspace.writable.flatMap(({ file }) => unparsedIn(file)));
  private readonly inAllFiles = once(() => this.workspace.project.files.flatMap(unparsedIn));

  constructor(
    private readonly workspace: Workspace,
    private readonly sources: readonly UnreadSource[],
  ) {}

  /** Why the change must not be made, or null. */
  objectionTo({ document: { file }, at, altersDefinitions, publicDefinitions }: Proposal): Explanation | null {
    if (!altersDefinitions) return null;
    const definition = "kind" in at && "parent" in at ? definitionAround(at as Node) : undefined;
    if (publicDefinitions === 0 && definition !== undefined && isConfined(definition)) return null;
    // The proof for an implicit has parsed every file. Other rules parse, and heed, the files that name what they change.
    const isImplicit = definition !== undefined && hasModifier(definition, "implicit");
    const user = [...this.sources, ...(isImplicit ? this.inAllFiles() : this.inWritableFiles())].find(
      (source) => sees(source.module, file.module) && mayUse(source.text, definition),
    );
    return user === undefined ? null : { reason: "code that could not be read may use it", remedy: user.remedy };
  }
}

function unparsedIn({ path, module, text, syntax }: ProjectFile): UnreadSource[] {
  if (syntax.errors.length === 0) return [];
  const unknown = nodesOfKind(syntax.root, "Invalid", "Import").map(({ start, end }) => text.slice(start, end));
  return [{ module, text: unknown.join("\n"), remedy: `repair ${path}` }];
}

function sees(user: Module | null, { name }: Module): boolean {
  return user === null || user.name === name || (user.dependencies?.some((other) => other.name === name) ?? true);
}

function definitionAround(node: Node): Definition | undefined {
  return [node, ...ancestors(node)].find((each): each is Definition => DEFINITIONS.has(each.kind));
}

function isConfined(definition: Definition): boolean {
  const isPrivate = findModifier(definition, "private")?.within === null;
  return isPrivate || [...ancestors(definition)].some(({ kind }) => kind === "Block");
}

function mayUse(text: string | null, definition: Definition | undefined): boolean {
  if (text === null || definition === undefined) return true;
  const names = namesOf(definition);
  if (names.some((name) => UNSPELT.test(name) || text.includes(name))) return true;
  if (!hasModifier(definition, "implicit") || !WILDCARD_IMPORT.test(text)) return false;
  // The members of a class can be imported from any value of it.
  const owner = [...ancestors(definition)].find((node) => node.kind === "ClassDef");
  return owner === undefined || !owner.keyword.endsWith("object") || text.includes(owner.name.value);
}

function namesOf(definition: Definition): string[] {
  if (definition.kind === "ValDef") {
    return definition.patterns.flatMap((pattern) => (pattern.kind === "PatVar" ? pattern.name : ""));
  }
  const members = definition.kind === "ClassDef" ? definition.paramClauses.flatMap(({ params }) => params) : [];
  return [definition, ...members].flatMap(({ name }) => name?.value ?? []);
}
