/** The ways in which pre-release Dotty wrote extension methods. */
import type { ProjectContext } from "../../../core/engine";
import {
  editsOf,
  endMarkerOf,
  indentationAt,
  type Patch,
  replaceKeepingComments,
  span,
  startsLine,
} from "../../../core/print";
import { nameOf, nodesNamed, type ProjectFile } from "../../../core/semantics";
import { freshName, isWithin, type Node, type SourceFile, walk, type Wrapper } from "../../../core/syntax";
import { type Family, familiesOf, Groups, type Head, headsOf, isDivided } from "./heads";
import { dropPrefixes, PREFIX } from "./references";
import { divideArguments, type TypedCall, typedCallsOf } from "./type-arguments";
import { unwrapExtensions } from "./unwrap";
import { type Divided, divideExtension, Unwritable, writeCollective, writeMethods, writeWrapper } from "./write";

export function planPrerelease(context: ProjectContext): void {
  const sources = context.files.map(({ syntax }) => syntax).filter(({ prerelease }) => prerelease !== null);
  if (sources.length === 0) return;
  const names = new WrapperNames(context);
  for (const source of sources) {
    rewriteLocalForms(source, names, context);
    dropPrefixes(source, context);
  }
  for (const file of context.files) if (file.syntax.prerelease !== null) unwrapExtensions(file, context);
  const heads = headsOf(context);
  const calls = typedCallsOf(heads, context);
  const divided = new Map<Head, Divided>();
  const together = new Groups(heads);
  for (const family of familiesOf(heads, context)) {
    for (const head of family.heads) {
      divided.set(head, divide(head, family, calls));
      together.join(head, family.heads[0]);
    }
  }
  const runs = runsOf(heads, divided);
  for (const [first, run] of runs) for (const head of run) together.join(first, head);

  const patchOf = (head: Head): Patch => {
    const own = divided.get(head) as Divided;
    if (head.form === null) return divideExtension(own);
    if (head.form.kind === "wrapper")
      return [writeWrapper(head.form, names.of(head.form), head.source), writeCollective(own, context)];
    const run = runs.get(head)?.map((each) => divided.get(each) as Divided);
    return run === undefined ? [] : writeMethods(run, context);
  };
  const patchesOf = (head: Head): [Node, Patch][] => {
    const { typeParams, outer } = divided.get(head) as Divided;
    const kept = new Set(outer.map((param) => typeParams.indexOf(param)));
    const cut = (calls.get(head) ?? []).map((call): [Node, Patch] => [
      call.reference,
      divideArguments(call, kept, context),
    ]);
    return [[head.methods[0]?.name ?? head.node, patchOf(head)], ...cut];
  };
  for (const group of together.all()) propose(() => group.flatMap(patchesOf), context);
}

/** One change for the definitions and the calls that depend on each other. */
function propose(write: () => [Node, Patch][], { report, fileOf, isWritable }: ProjectContext): void {
  try {
    const patches = write().filter(([, patch]) => editsOf(patch).length > 0);
    const at = patches.find(([node]) => isWritable(fileOf(node)))?.[0];
    const elsewhere = patches.map(([node, patch]): [ProjectFile, Patch] => [fileOf(node), patch]);
    if (at !== undefined) report.change(at, "write the extension as it is today", [], { elsewhere });
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    report.leave(error.at, error.reason, error.remedy, "blocks");
  }
}

function rewriteLocalForms(source: SourceFile, names: WrapperNames, { report }: ProjectContext): void {
  const colons = new Map<number, Node>();
  const forms = source.prerelease?.forms ?? [];
  if (forms.some(({ kind }) => kind === "extensionColon"))
    walk(source.root, (node) => void (node.kind === "Extension" && colons.set(node.body.start, node)));
  for (const form of forms) {
    if (form.kind === "wrapper" && form.collective === null) {
      report.change(form.node, "write the wrapper as a given", writeWrapper(form, names.of(form), source));
    } else if (form.kind === "extensionColon") {
      const colon = span(source.tokens.before(form.start)?.end ?? form.start, form.end);
      report.change(colons.get(form.start) ?? source.root, "drop the colon", replaceKeepingComments(source, colon, ""));
    }
  }
}

/** A block that was written as one keeps its type parameters, unless a call on a receiver passes some of them. */
function divide(head: Head, { heads, needed }: Family, calls: ReadonlyMap<Head, readonly TypedCall[]>): Divided {
  const mustDivide = heads.some(
    (each) =>
      each.form?.kind === "extensionMethod" || isDivided(each) || calls.get(each)?.some(({ isDirect }) => !isDirect),
  );
  const outer = head.typeParams.filter((_, index) => !mustDivide || needed.has(index));
  return { ...head, outer, own: head.typeParams.filter((param) => !outer.includes(param)) };
}

/** The methods of the form `def (x: T) m` that go into one block, by the first of them. */
function runsOf(heads: readonly Head[], divided: ReadonlyMap<Head, Divided>): Map<Head, Head[]> {
  const runs = new Map<Head, Head[]>();
  const open = new Map<Node | null, Head[]>();
  for (const head of heads.filter(({ form }) => form?.kind === "extensionMethod")) {
    const run = open.get(head.node.parent) ?? [];
    const previous = run.at(-1);
    const joins =
      previous !== undefined &&
      follows(head, previous) &&
      headerText(divided.get(head) as Divided) === headerText(divided.get(previous) as Divided) &&
      run.every((other) => !callsByName(head, other) && !callsByName(other, head));
    if (joins) run.push(head);
    else runs.set(head, open.set(head.node.parent, [head]).get(head.node.parent) ?? []);
  }
  return runs;
}

function follows({ node, source }: Head, previous: Head): boolean {
  const { text, tokens } = source;
  const end = (endMarkerOf(previous.node) ?? previous.node).end;
  return (
    tokens.before(node.start)?.end === end &&
    [previous.node, node].every(({ start }) => startsLine(text, start)) &&
    indentationAt(text, node.start) === indentationAt(text, previous.node.start) &&
    node.clauses.every((clause) => tokens.commentsIn(clause).length === 0)
  );
}

function headerText({ source, outer, clauses }: Divided): string {
  return [...outer, ...clauses]
    .map((part) =>
      source.tokens
        .in(part)
        .map(({ text }) => text)
        .join(" "),
    )
    .join("\n");
}

/** In one block, the bare name would be a call on the caller's receiver. */
function callsByName({ node, source }: Head, callee: Head): boolean {
  const { value } = callee.methods[0].name;
  return [value, PREFIX + value].some((name) =>
    nodesNamed(source, name).some((each) => each.kind === "Ident" && isWithin(each, node)),
  );
}

/** A given hides any other of its name, so these are new to the whole project. */
class WrapperNames {
  private taken: Set<string> | null = null;

  constructor(private readonly context: ProjectContext) {}

  of({ node, collective }: Wrapper): string {
    if (node.name !== null) return node.name.value;
    this.taken ??= new Set(this.context.project.files.flatMap(({ text }) => text.match(/\w+Ops\d*/g) ?? []));
    const extension = collective ?? node.template?.body?.statements.find((each) => each.kind === "Extension");
    const type = extension?.clauses.find((each) => each.kind === "ParamClause")?.params[0].type;
    const method = extension?.body.statements[0];
    const words = [type && nameOf(type.kind === "TypeApplied" ? type.constructor : type), method && nameOf(method)];
    const word = words.find((each) => /^[A-Za-z]\w*[A-Za-z\d]$/.test(each ?? "")) ?? "more";
    return freshName(`${word[0].toLowerCase()}${word.slice(1)}Ops`, this.taken);
  }
}
