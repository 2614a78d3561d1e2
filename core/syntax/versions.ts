// From a Scala version to the way a file is read, and back.
import { ANY_RELEASE, commonReleases, releasesOf, versionOf, type Releases } from "./dotty/releases";
import { parse, type Dialect, type SourceFile } from "./parse";

/** Every form that gives a pre-release away matches, so most texts need no second look. */
const MAY_BE_PRERELEASE =
  /\b(?:given|implied|extension|(?:delegate|witness|instance)\b.*\b(?:for|of|def)|implicit\s+match|super\s+trait|def\s*[([]|this\s+\w+:)|\bwith\s*(?:$|[({/])|[\])]\s*(?:->|=>|<:)|[:=]\s*implicit\b|'\(|inline\s+def\b.*<:/m;

/** Reads a file that is written for this version: "2.13", "3.3", "0.22", "3.0.0-M1" or "0.17 to 0.22". */
export function parseFor(version: string, text: string, path: string): SourceFile {
  if (version.startsWith("2")) return parse(text, { path, dialect: "scala2" });
  const releases = releasesOf(version);
  const file = parse(text, { path, dialect: "scala3", releases });
  // People move the build on first, so a file that the version rejects may be older than it.
  return releases === null && file.errors.length > 0 ? (parseAsPrerelease(text, path) ?? file) : file;
}

/** Reads a file whose version nothing tells, in the way that its syntax points to. */
export function parseDetecting(text: string, path: string): SourceFile {
  const asScala2 = parse(text, { path, dialect: "scala2" });
  if (asScala2.errors.length === 0 && asScala2.apparentDialect === "scala2") return asScala2;
  const asScala3 = parse(text, { path, dialect: "scala3" });
  const older = asScala2.errors.length === 0 && asScala3.errors.length > 0 ? null : parseAsPrerelease(text, path);
  return (
    older ??
    (asScala3.errors.length <= asScala2.errors.length && !isTiedOnErrors(asScala2, asScala3) ? asScala3 : asScala2)
  );
}

function isTiedOnErrors(asScala2: SourceFile, asScala3: SourceFile): boolean {
  return asScala2.errors.length === asScala3.errors.length && asScala2.apparentDialect === "scala2";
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
function parseAsPrerelease(text: string, path: string): SourceFile | null {
  if (!MAY_BE_PRERELEASE.test(text)) return null;
  const evidence = evidenceIn(parse(text, { path, dialect: "scala3", releases: ANY_RELEASE }));
  if (evidence.length === 0) return null;
  const file = parse(text, { path, dialect: "scala3", releases: commonReleases(evidence) });
  return file.errors.length === 0 ? file : null;
}

/** The pre-releases that fit all of a project's files, given the versions of each; null if none is a pre-release. */
export function commonPrerelease(versions: Iterable<string>): string | null {
  const evidence = [...versions].flatMap((version) => releasesOf(version) ?? []);
  return evidence.length > 0 ? versionOf(commonReleases(evidence)) : null;
}
