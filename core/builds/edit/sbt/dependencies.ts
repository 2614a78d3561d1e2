import { type Expr, type Infix, isPartOf, type Literal, type Node } from "../../../syntax";
import { type Dependency, idOf, splitSuffix } from "../../reported";
import type { Edit } from "../files";
import { type DependencyChange, describeChange } from "../plan";
import type { ScriptEdit } from "../script/context";
import { dropEdits, guardEdits, usesOf, wholeValueOf, withQualifiers } from "../script/drop";
import { addArgumentAfter, choiceText, editIn, insertAt, MAX_COLUMN, quoted, replace, textOf } from "../script/edits";
import { contentOf, type Flow, isList, isString, partsOf } from "../script/flow";
import { addSettingAfter, keyOf, settingAround } from "./settings";

/** `group %% name % version`, as it is written. */
interface Written {
  readonly head: Infix;
  readonly version: Expr;
  /** With its configuration and the calls that follow, such as `cross`. */
  readonly whole: Node;
}

/** Their values look like dependencies, and are none. */
const LOOKALIKES = /^(libraryDependencySchemes|excludeDependencies|mimaPreviousArtifacts|versionPolicy\w+)$/;

function writtenIn(flow: Flow): Written[] {
  return flow.scripts.all("Infix").flatMap((head) => {
    const isHead = /^%+$/.test(head.operator.value) && flow.stringsOf(head.left).length > 0;
    const setting = isHead ? settingAround(head) : undefined;
    if (!isHead || head.left.kind === "Infix" || (setting?.kind === "Infix" && LOOKALIKES.test(keyOf(setting.left))))
      return [];
    const next = head.parent;
    if (next?.kind === "Infix" && next.left === head && next.operator.value === "%") {
      return { head, version: next.right, whole: withQualifiers(next) };
    }
    // `Seq("g" %% "a", "g" %% "b").map(_ % version)`
    const mapping = flow.scripts.all("Infix").find(({ left, operator }) => {
      return operator.value === "%" && left !== head && flow.originsOf(left).includes(head);
    });
    return mapping ? { head, version: mapping.right, whole: head } : [];
  });
}

/** The names that it may stand for, without a suffix that is written out or computed. */
function namesOf(flow: Flow, { head }: Written): string[] {
  const [start] = partsOf(head.right.kind === "Parens" ? head.right.expr : head.right) ?? [];
  const prefix = typeof start === "string" ? start : start && isString(start) ? contentOf(start) : "";
  const names = flow.stringsOf(head.right);
  return names.length === 0 && prefix.endsWith("_")
    ? [prefix.slice(0, -1)]
    : names.map((name) => splitSuffix(name).name);
}

function standsFor(flow: Flow, written: Written, { group, name, version, suffix }: Dependency): boolean {
  if (!flow.stringsOf(written.head.left).includes(group) || !namesOf(flow, written).includes(name)) return false;
  const versions = flow.stringsOf(written.version);
  // The parts of Scala itself have the compiler's version, which may have been edited already.
  return versions.length === 0 || versions.includes(version) || suffix === "none";
}

export function isDeclared(flow: Flow, dependency: Dependency): boolean {
  return writtenIn(flow).some((written) => standsFor(flow, written, dependency));
}

/** Where the dependencies are written that Scala 3 does without. */
export function droppedDependencies({ flow, plan }: ScriptEdit): Node[] {
  const dropped = plan.dependencies.filter(({ to }) => to === null);
  return writtenIn(flow).flatMap((written) =>
    dropped.some(({ from }) => standsFor(flow, written, from)) ? written.whole : [],
  );
}

export function editDependencies(edit: ScriptEdit): void {
  const { files, plan } = edit;
  const each = (
    change: DependencyChange,
    editsFor: (written: Written) => Edit[],
    message = describeChange(change),
  ): void =>
    files.repeat(() =>
      writtenIn(edit.flow)
        .filter((written) => standsFor(edit.flow, written, change.from) && edit.readersOf(written.whole) !== "scala2")
        .some((written) => files.apply("build-dependencies", message, editsFor(written))),
    );
  for (const change of plan.dependencies) {
    for (const added of change.additions) {
      each(change, (written) => addition(edit, written, added), `${idOf(added)} holds a part of ${change.from.name}`);
    }
    if (change.to === null) {
      each(change, (written) => replacingOptions(edit, written, change));
      each(change, (written) => removal(edit, written));
    } else {
      if (change.isForScala3Only) each(change, (written) => successorEdits(edit, written, change.to as Dependency));
      each(change, (written) => suffixEdits(edit, written, change));
      if (change.to.suffix === "binary") each(change, (written) => exclusionEdits(edit, written));
    }
  }
  // A dependency is found by its name and version, so these change last.
  for (const change of plan.dependencies) each(change, (written) => coordinateEdits(edit, written, change));
}

/** The changes of all that it stands for: one, or several if it is written once for a list of names. */
function changesOf({ flow, plan }: ScriptEdit, written: Written): DependencyChange[] {
  return plan.dependencies.filter(({ from }) => standsFor(flow, written, from));
}

function replacingOptions(edit: ScriptEdit, written: Written, { options }: DependencyChange): Edit[] {
  if (options.length === 0) return [];
  const items = options.map((option) => ({ text: quoted(option) }));
  return usesOf(edit, written.whole).flatMap((use) => {
    const setting = settingAround(use);
    if (!setting || edit.readersOf(use) === "scala2" || textOf(setting.parent as Node).includes(items[0].text))
      return [];
    if (edit.readersOf(use) === "both" && !edit.canAsk(use)) return [];
    const scope = /^(ThisBuild|Global) *\//.exec(textOf(setting))?.[0].concat(" ") ?? "";
    const value =
      edit.readersOf(setting) === "both"
        ? `++= ${choiceText(edit.tool.isScala3, items, [], MAX_COLUMN - 20)}`
        : `+= ${items[0].text}`;
    return addSettingAfter(setting, `${scope}scalacOptions ${value}`);
  });
}

function removal(edit: ScriptEdit, written: Written): Edit[] {
  if (changesOf(edit, written).some(({ to }) => to !== null)) return [];
  const uses = usesOf(edit, written.whole);
  if (uses.every((use) => edit.readersOf(use) === "scala3")) return dropEdits(edit, written.whole, true);
  for (const use of uses) {
    const readers = edit.readersOf(use);
    const edits =
      readers === "scala2" ? [] : readers === "both" ? guardEdits(edit, use, []) : dropEdits(edit, use, true);
    if (edits.length > 0) return edits;
  }
  return [];
}

/** `exclude` takes a name with its suffix, and would exclude nothing any more. */
function exclusionEdits(edit: ScriptEdit, { whole }: Written): Edit[] {
  const calls = edit.flow.scripts
    .all("Literal")
    .filter((literal) => isPartOf(literal, whole) && /_2\.1\d"$/.test(literal.text));
  return calls.flatMap((literal) => {
    const name = splitSuffix(contentOf(literal)).name;
    if (!/\bexclude\b/.test(textOf(whole).slice(0, literal.start - whole.start))) return [];
    if (edit.readersOf(whole) === "scala3") return replace(literal, quoted(`${name}_3`));
    return edit.canAsk(whole) ? replace(literal, `s"${name}_\${scalaBinaryVersion.value}"`) : [];
  });
}

/** Where Scala 2 reads it too, each gets its own. */
function successorEdits(edit: ScriptEdit, written: Written, { group, name, version }: Dependency): Edit[] {
  const rest = textOf(written.whole).slice(written.version.end - written.whole.start);
  const text = `${quoted(group)} ${written.head.operator.value} ${quoted(name)} % ${quoted(version)}${/^ *% *\S+$/.test(rest) ? rest : ""}`;
  const shared = usesOf(edit, written.whole).find((use) => edit.readersOf(use) === "both");
  return shared ? guardEdits(edit, shared, [{ text }]) : [];
}

function addition(edit: ScriptEdit, written: Written, { group, name, version }: Dependency): Edit[] {
  const configuration = /% *(Test|"[^"]*test[^"]*") *$/.exec(textOf(written.whole))?.[1] ?? "Test";
  const text = `${quoted(group)} ${written.head.operator.value === "%%%" ? "%%%" : "%%"} ${quoted(name)} % ${quoted(version)}`;
  for (const use of usesOf(edit, written.whole)) {
    const isForTests = /\btest\b/i.test(
      textOf(written.whole).slice(written.version.end - written.whole.start) + textOf(use).replace(/^[^%]*/, ""),
    );
    const added = isForTests ? `${text} % ${configuration}` : text;
    const { parent } = use;
    const holder = parent?.kind === "Arguments" ? parent : parent?.parent;
    if (!parent || !holder || textOf(holder).includes(quoted(name))) continue;
    if (parent.kind === "Arguments" && isList(parent.parent)) return addArgumentAfter(use, added);
    if (parent.kind === "Infix" && keyOf(parent.left) === "libraryDependencies") {
      return addSettingAfter(parent, `${textOf(parent.left)} += ${added}`);
    }
  }
  return [];
}

/** `%%` in place of a suffix that is written out, and `for3Use2_13` where the 2.13 build is to serve. */
function suffixEdits(edit: ScriptEdit, written: Written, { to }: DependencyChange): Edit[] {
  const { head, whole } = written;
  const suffix = to?.suffix;
  if (changesOf(edit, written).some((other) => other.to?.suffix !== suffix)) return [];
  const artifact = head.right.kind === "Literal" ? contentOf(head.right) : "";
  if (head.operator.value === "%" && splitSuffix(artifact).suffix === "binary") {
    if (suffix === "2.13" && artifact.endsWith("_2.13")) return [];
    return [editIn(head, head.operator, "%%"), replace(head.right, quoted(splitSuffix(artifact).name))];
  }
  if (suffix !== "2.13" || head.operator.value === "%" || whole === head || /\bcross\b/.test(textOf(whole))) return [];
  const call = ".cross(CrossVersion.for3Use2_13)";
  const outer = wholeValueOf(whole).kind === "Parens" && whole.parent?.kind === "Parens" ? whole.parent : whole;
  // Parentheses would push an aligned line out of its columns.
  const isAligned = / {2}%/.test(textOf(outer)) && outer.parent?.kind !== "Infix";
  if (outer.kind === "Infix" && isAligned) return [insertAt(outer, outer.end, " cross CrossVersion.for3Use2_13")];
  return outer.kind === "Infix"
    ? [insertAt(outer, outer.start, "("), insertAt(outer, outer.end, `)${call}`)]
    : [insertAt(outer, outer.end, call)];
}

function coordinateEdits(edit: ScriptEdit, written: Written, { from, to, isForScala3Only }: DependencyChange): Edit[] {
  if (to === null || (isForScala3Only && edit.readersOf(written.whole) === "both")) return [];
  const { flow } = edit;
  const all = writtenIn(flow);
  const parts = [
    ["version", ({ version }: Written): Expr => version],
    ["group", ({ head }: Written): Expr => head.left],
    ["name", ({ head }: Written): Expr => head.right],
  ] as const;
  const edits: Edit[] = [];
  for (const [part, nodeOf] of parts) {
    if (from[part] === to[part]) continue;
    const agrees = (other: Written): boolean => {
      const changes = changesOf(edit, other).filter((change) => change.from[part] === from[part]);
      return changes.length > 0 && changes.every((change) => change.to === null || change.to[part] === to[part]);
    };
    const literals = flow.literalsOf(nodeOf(written), from[part]);
    const isUsedBy = (other: Written, literal: Literal): boolean => flow.originsOf(nodeOf(other)).includes(literal);
    const isFree = (literal: Literal): boolean =>
      all.every(
        (other) =>
          !isUsedBy(other, literal) ||
          (agrees(other) && (part !== "version" || keepsName(edit, other) || other.head === written.head)),
      );
    if (literals.length > 0 && literals.every(isFree))
      edits.push(...literals.map((each) => replace(each, quoted(to[part]))));
    else if (agrees(written) && flow.stringsOf(nodeOf(written)).length <= 1)
      edits.push(replace(nodeOf(written), quoted(to[part])));
    else return [];
  }
  return edits;
}

/** One that gets a new name is found by its old version, so that must not change before the name does. */
function keepsName(edit: ScriptEdit, written: Written): boolean {
  return changesOf(edit, written).every(
    ({ from, to }) => to === null || (to.group === from.group && to.name === from.name),
  );
}
