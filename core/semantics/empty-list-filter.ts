import { addEmptyLists, joinEmptyLists } from "../classpath/empty-lists";
import { walk, type Clause, type Node } from "../syntax";
import { CONSTRUCTOR } from "./model/symbols";
import { nameOf } from "./name-index";
import type { Project } from "./project";

/** Listing the names costs about as much as typing one expression for so many characters of the project. */
const CHARACTERS_PER_QUESTION = 500;
const LEAST_QUESTIONS = 5000;
const ROOTED_IN_JAVA = ["toString", "hashCode"];

interface Names {
  readonly anywhere: ReadonlySet<string>;
  readonly later: ReadonlySet<string>;
}

/** Tells by names alone that most calls cannot lack a `()`, so that the code around them need not be typed. */
export class EmptyListFilter {
  private names: Names | null = null;
  private questions = 0;

  constructor(private readonly project: Project) {}

  /** False only if no method that Scala declares with `()` can end at this node. */
  mayLackList(node: Node): boolean {
    const names = this.names ?? this.namesIfWorthListing();
    if (names === null) return true;
    let head = node;
    let isApplied = false;
    for (; head.kind === "Apply" || head.kind === "TypeApply"; head = head.fun) isApplied ||= head.kind === "Apply";
    const name = nameOf(head);
    if (isApplied || head.kind === "Infix") {
      return head.kind === "Parens" || names.later.has("apply") || (name !== null && names.later.has(name));
    }
    return head !== node || name === null || names.anywhere.has(name);
  }

  private namesIfWorthListing(): Names | null {
    if (++this.questions % LEAST_QUESTIONS !== 0 || this.questions < 0) return null;
    const size = this.project.files.reduce((sum, { text }) => sum + text.length, 0);
    if (this.questions * CHARACTERS_PER_QUESTION < size) return null;
    this.questions = -Infinity;
    return (this.names = namesIn(this.project));
  }
}

function namesIn({ files, libraries }: Project): Names | null {
  const outside = libraries.emptyLists();
  if (outside === null) return null;
  const own = { first: ["apply", "copy"], later: [] as string[] };
  const renames: string[] = [];
  for (const { syntax } of files) {
    walk(syntax.root, (node) => {
      if (node.kind === "DefDef") {
        addEmptyLists(own, node.name.value === "this" ? CONSTRUCTOR : node.name.value, plainLists(node.clauses));
      } else if (node.kind === "ClassDef") addEmptyLists(own, CONSTRUCTOR, plainLists(node.paramClauses));
      else if (node.kind === "ImportSelector" && node.rename !== null) renames.push(node.rename.value);
    });
  }
  const { first, later } = joinEmptyLists([own, outside]) ?? own;
  // A constructor is called through `apply` and `copy` too.
  const laterNames = [...later, ...renames, ...(later.includes(CONSTRUCTOR) ? ["apply", "copy"] : [])];
  const anywhere = new Set([...first, ...laterNames].filter((name) => !ROOTED_IN_JAVA.includes(name)));
  return { anywhere, later: new Set(laterNames) };
}

function plainLists(clauses: readonly Clause[]): number[] {
  return clauses.flatMap((each) => (each.kind === "ParamClause" && each.keyword === null ? [each.params.length] : []));
}
