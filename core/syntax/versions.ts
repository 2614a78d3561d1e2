// From a Scala version to the way a file is read, and back.
import { ANY_RELEASE, areWithin, commonReleases, releasesOf, versionOf, type Releases } from "./dotty/releases";
import { parse, type Dialect, type SourceFile } from "./parse";

/** Old forms that today's grammar reads as something else, with no error. */
const LOOKALIKES = /\bgiven\b(?:.{0,200}\bas\b|\s+_)|\(given\s|\bextension\b.{0,200}\):\s*$/m;

/** Reads a file that is written for this version: "2.13", "3.3", "0.22", "3.0.0-M1" or "0.17 to 0.22". */
export function parseFor(version: string, text: string, path: string, leadingInfix = false): SourceFile {
  if (version.startsWith("2")) return parse(text, { path, dialect: "scala2", leadingInfix });
  const releases = releasesOf(version);
  const file = parseAs(releases, text, path);
  // People move the build on first, so a file may be older than its version.
  if (releases === null) return asPrerelease(file) ?? file;
  const narrower = commonReleases([releases, ...evidenceIn(file)]);
  const isNarrower =
    areWithin(narrower, releases.from, releases.to) === true && versionOf(narrower) !== versionOf(releases);
  return isNarrower ? parseAs(narrower, text, path) : file;
}

/** Indentation got its meaning in 0.18. Before that, lines were read as in Scala 2. */
function parseAs(releases: Releases | null, text: string, path: string): SourceFile {
  return parse(text, { path, dialect: releases !== null && releases.to < 18 ? "scala2" : "scala3", releases });
}

/** Reads a file whose version nothing tells, in the way that its syntax points to. */
export function parseDetecting(text: string, path: string): SourceFile {
  const asScala2 = parse(text, { path, dialect: "scala2" });
  if (asScala2.errors.length === 0 && asScala2.apparentDialect === "scala2") return asScala2;
  const asScala3 = parse(text, { path, dialect: "scala3" });
  const advantage = asScala2.errors.length - asScala3.errors.length;
  const better = advantage > 0 || (advantage === 0 && asScala2.apparentDialect === "scala3") ? asScala3 : asScala2;
  return asPrerelease(better) ?? better;
}

export function detectDialect(text: string): Dialect {
  return parseDetecting(text, "").dialect;
}

/** The version that `parseFor` needs to read the file in the same way. */
export function versionOfSource({ dialect, prerelease }: SourceFile): string {
  return prerelease !== null ? versionOf(prerelease.releases) : dialect === "scala2" ? "2.13" : "3.3";
}

function evidenceIn({ prerelease }: SourceFile): Releases[] {
  return prerelease?.forms.flatMap((form) => form.releases ?? []) ?? [];
}

/** Null unless the text has forms that only pre-releases had, and parses with them. */
function asPrerelease({ text, path, errors }: SourceFile): SourceFile | null {
  if (errors.length === 0 && !LOOKALIKES.test(text)) return null;
  const evidence = evidenceIn(parseAs(ANY_RELEASE, text, path));
  if (evidence.length === 0) return null;
  const file = parseAs(commonReleases(evidence), text, path);
  return file.errors.length === 0 ? file : null;
}

/** A quick test that most files of a pre-release pass, and few others. */
export function mayBePrerelease(text: string): boolean {
  return /\b(?:given|implied|extension|delegate.{0,80}\bfor)\b|\bdef\s*[([]/.test(text);
}

/** The pre-releases that fit all of a project's files, given the versions of each; null if none is a pre-release. */
export function commonPrerelease(versions: Iterable<string>): string | null {
  const evidence = [...versions].flatMap((version) => releasesOf(version) ?? []);
  return evidence.length > 0 ? versionOf(commonReleases(evidence)) : null;
}
