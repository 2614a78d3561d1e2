import { addEmptyLists, joinEmptyLists } from "../../classpath/empty-lists";
import { sourceOf, type SourceFile, type Clause, type Node, nodesOfKind } from "../../syntax";
import { nameOf } from "../indexes/name-index";
import { CONSTRUCTOR } from "../model/symbols";
import type { Project } from "../project";

/** Listing the names in this many characters of source costs about as much as typing one expression. */
const CHARACTERS_PER_QUESTION = 2000;
const LEAST_QUESTIONS = 1000;
const TYPE_TESTS = ["asInstanceOf", "isInstanceOf", "classOf"];
const ROOTED_IN_JAVA = ["toString", "hashCode"];

interface NamesWithEmptyList {
  readonly anywhere: ReadonlySet<string>;
  readonly later: ReadonlySet<string>;
}

/** Tells by names alone that most calls cannot lack a `()`, so that the code around them need not be typed. */
export class EmptyListFilter {
  private names: NamesWithEmptyList | null = null;
  private isListed = false;
  private questions = 0;
  private readonly files = new Set<SourceFile>();

  constructor(private readonly project: Project) {}

  /** False only if no method that Scala declares with `()` can end at this node. */
  mayLackList(node: Node): boolean {
    const names = this.isListed ? this.names : this.namesIfWorthListing(node);
    if (names === null) return true;
    let head = node;
    let isApplied = false;
    while (head.kind === "Apply" || head.kind === "TypeApply" || (isApplied && head.kind === "Parens")) {
      isApplied ||= head.kind === "Apply";
      head = head.kind === "Parens" ? head.expr : head.fun;
    }
    const name = nameOf(head);
    if (isApplied || head.kind === "Infix") {
      return names.later.has("apply") || (name !== null && names.later.has(name));
    }
    return name === null || names.anywhere.has(name) || (head !== node && !TYPE_TESTS.includes(name));
  }

  private namesIfWorthListing(node: Node): NamesWithEmptyList | null {
    if (++this.questions % LEAST_QUESTIONS !== 0) return null;
    // A run on one file of many must not parse them all.
    if (this.files.add(sourceOf(node)).size < Math.min(2, this.project.files.length)) return null;
    const size = this.project.files.reduce((sum, { text }) => sum + text.length, 0);
    if (this.questions * CHARACTERS_PER_QUESTION < size) return null;
    this.isListed = true;
    return (this.names = namesIn(this.project));
  }
}

function namesIn({ files, libraries }: Project): NamesWithEmptyList | null {
  const outside = libraries.emptyLists();
  if (outside === null) return null;
  const own = { first: ["apply", "copy"], later: [] as string[] };
  const renames: string[] = [];
  for (const { syntax } of files) {
    for (const node of nodesOfKind(syntax.root, "DefDef", "ClassDef", "ImportSelector")) {
      if (node.kind === "DefDef") {
        addEmptyLists(own, node.name.value === "this" ? CONSTRUCTOR : node.name.value, plainLists(node.clauses));
      } else if (node.kind === "ClassDef") addEmptyLists(own, CONSTRUCTOR, plainLists(node.paramClauses));
      else if (node.rename !== null) renames.push(node.rename.value);
    }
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
