import { Semantics, isScala2 } from "../../semantics";
import type { Project, ProjectFile } from "../../semantics/project";
import { once } from "../../util/memo";
import { isAtLeast } from "../../util/versions";
import { type Aspect, ASPECTS, type Rule } from "../rule";
import { DEFAULT_OPTIONS, type Result, type Run } from "../run";
import { Alignment, placeOfSite } from "./alignment";
import { asTarget } from "./as-target";
import { type Difference, keyOf } from "./difference";
import { Intents } from "./intents";
import { type Meaning, read, type Reading } from "./reading";
import { isSameReferent, NOT_FOUND, type Referent } from "./referents";

export interface Comparison {
  /** Those that no rule has declared. */
  readonly differences: readonly Difference[];
  readonly alignment: Alignment;
}

/**
 * Compares what the result means to the target with what the original meant. What Scala 2 should still take
 * is also read as Scala 2.
 */
export function compareMeanings(run: Run, result: Result): Comparison {
  const alignment = new Alignment(run.project, result.project, result.files);
  if (result.files.length === 0) return { differences: [], alignment };
  const target = run.options?.target ?? DEFAULT_OPTIONS.target;
  const intents = new Intents(run.rules, result.changes, alignment);
  // The typer does not know what all the forms of pre-release Dotty mean.
  const readable = run.project.files.filter(
    ({ syntax }) => syntax.errors.length === 0 && !syntax.prerelease?.forms.length,
  );
  const original = read(run.project, readable, "before", alignment);
  const isOfOldLibrary = oldLibraryTest(run.project, readable, original, alignment);
  const compareWith = (project: Project, files: readonly ProjectFile[]): Difference[] =>
    compare(original, read(project, files, "after", alignment), alignment).filter(
      (each) => !intents.cover(each) && !isOfOldLibrary(each),
    );

  const ported = asTarget(result.project, target);
  const files = ported.files.filter(({ scala2Only }) => !scala2Only);
  const found = [madeByTheRun(compareWith(ported, files), () => asTarget(run.project, target), alignment)];
  const hasChanged = ({ name }: Rule): boolean => result.changes.some(({ rule }) => rule === name);
  const needsScala3 = run.rules.some((rule) => isAtLeast(rule.minTarget, "3.0") && hasChanged(rule));
  const isCrossBuilt = ({ path }: ProjectFile): boolean => run.oldestCompilers?.get(path)?.startsWith("2") ?? false;
  const scala2 = result.project.files.filter((file) => isScala2(file) && (!needsScala3 || isCrossBuilt(file)));
  if (scala2.length > 0) found.push(compareWith(result.project, scala2));
  return { differences: [...new Map(found.flat().map((each) => [keyOf(each), each])).values()], alignment };
}

/** Code for 2.12 is read against 2.13's library. That tells nothing where 2.12's own gave it another meaning. */
function oldLibraryTest(
  project: Project,
  files: readonly ProjectFile[],
  original: Reading,
  alignment: Alignment,
): (difference: Difference) => boolean {
  const old = files.filter((file) => isScala2(file) && !isAtLeast(file.module.scalaVersion, "2.13"));
  const reading = once(() => read(new Semantics(project).asScala212.project, old, "before", alignment));
  return ({ path, site, aspect }) => {
    if (!old.some((file) => file.path === path)) return false;
    const [meant, taken] = [reading(), original].map(({ meanings }) => meanings.get(site)?.[aspect] ?? []);
    return without(meant, taken).length + without(taken, meant).length > 0;
  };
}

function compare(before: Reading, after: Reading, alignment: Alignment): Difference[] {
  return [...after.meanings].flatMap(([site, now]) => {
    const was = before.meanings.get(site);
    if (was === undefined) return [];
    const { path } = placeOfSite(site);
    const editedIn = ({ edited }: Reading): Referent[] =>
      alignment.changesAt("before", path, was.extent).flatMap((id) => edited.get(id) ?? []);
    const differences = ASPECTS.flatMap((aspect): Difference[] => {
      if (!isComparable(aspect, was, now)) return [];
      const [old, current] = [was[aspect] ?? [], now[aspect] ?? []];
      let [lost, gained] = [without(old, current), without(current, old)];
      if (lost.length + gained.length > 0 && (aspect === "conversion" || aspect === "implicit-argument")) {
        // An implicit that a change writes out, or no longer writes, is still the one that is used.
        [lost, gained] = [without(lost, editedIn(after)), without(gained, editedIn(before))];
        // One that is gone and is not missed was not needed, as when a wrapper has become an extension.
        if (gained.length === 0) lost = lost.filter(({ survives }) => survives);
      }
      if (lost.length + gained.length === 0) return [];
      return [{ site, path, extent: was.extent, text: was.text, aspect, lost, gained }];
    });
    // Where a name means something else, the other differences follow from that.
    return differences[0]?.aspect === "reference" ? differences.slice(0, 1) : differences;
  });
}

function isComparable(aspect: Aspect, was: Meaning, now: Meaning): boolean {
  const [old, current] = [was[aspect], now[aspect]];
  // The original is taken to compile, so an error in it is a gap in what we know.
  if (old === null || current === null || old.includes(NOT_FOUND)) return false;
  // A call that is written out on one side has a name of its own there.
  if (aspect === "implied-call") return old.length > 0 && current.length > 0;
  // A method of a class that is gone gets as arguments what it took from `this`.
  const hasLostClass = was.receiver?.some(({ survives }) => !survives) ?? false;
  return !hasLostClass || (aspect !== "receiver" && aspect !== "implicit-argument");
}

function without(referents: readonly Referent[], others: readonly Referent[]): readonly Referent[] {
  return referents.filter((referent) => !others.some((other) => isSameReferent(referent, other)));
}

/** Leaves out what the target would read differently even in the original: no change is to blame for that. */
function madeByTheRun(differences: Difference[], untouched: () => Project, alignment: Alignment): Difference[] {
  if (differences.length === 0) return differences;
  const project = untouched();
  const paths = new Set(differences.map(({ path }) => path));
  const files = project.files.filter(({ path }) => paths.has(path));
  const { meanings } = read(project, files, "before", alignment);
  return differences.filter(({ site, aspect, lost, gained }) => {
    const anyway = meanings.get(site)?.[aspect];
    return anyway && (without(gained, anyway).length > 0 || without(lost, anyway).length < lost.length);
  });
}
