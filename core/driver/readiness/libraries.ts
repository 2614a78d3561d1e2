import type { BuildModule } from "../../builds";
import type { Library } from "../../builds/draft";
import type { Impact, Location } from "../../engine";
import {
  isPublishedForScala3,
  type LibraryData,
  type LibraryFacts,
  successorOf,
  versionsToTry,
  withoutScalaSuffix,
} from "../../libraries";
import { cached } from "../../util/memo";

/** `keep-2.13`: it has no release for Scala 3, but its 2.13 build serves. */
export type Verdict = "fine" | "bump" | "replace" | "keep-2.13" | "remove" | "unknown";

/** What one of the build's Scala libraries needs for the move. */
export interface LibraryVerdict {
  readonly name: string;
  /** `group:artifact`, without the Scala suffix. */
  readonly artifacts: readonly string[];
  /** Null if the build does not tell. */
  readonly version: string | null;
  readonly verdict: Verdict;
  /** Null if it needs nothing. */
  readonly impact: Impact | null;
  readonly remedy: string | null;
  /** Where the build declares it. */
  readonly location: Location | null;
}

type Judgement = Pick<LibraryVerdict, "verdict" | "impact" | "remedy">;

/** The worst first. */
const ORDER: readonly Verdict[] = ["replace", "bump", "remove", "keep-2.13", "unknown", "fine"];

/** One for each library and version, however many artifacts and modules it has. `locate` takes texts to look for. */
export function libraryVerdicts(
  modules: readonly BuildModule[],
  facts: LibraryFacts,
  locate: (module: BuildModule, clues: readonly string[]) => Location | null,
): LibraryVerdict[] {
  const groups = new Map<string, { module: BuildModule; name: string; libraries: Library[]; judgement: Judgement }>();
  for (const module of modules) {
    for (const declared of module.libraries.filter(({ artifact }) => /_2\.1\d(\.\d+)?$/.test(artifact))) {
      const library = { ...declared, artifact: withoutScalaSuffix(declared.artifact) };
      const data = facts.ofArtifact(coordinateOf(library));
      const judgement = data === null ? unlisted(library) : judge(library, data);
      const name = data?.name ?? library.artifact;
      const key = JSON.stringify([name, library.version, judgement]);
      cached(groups, key, () => ({ module, name, libraries: [], judgement })).libraries.push(library);
    }
  }
  const verdicts = [...groups.values()].map(({ module, name, libraries, judgement }): LibraryVerdict => {
    const [{ artifact, version, group }] = libraries;
    const location = locate(module, [`"${artifact}"`, `${artifact}_`, `:${artifact}:`, group]);
    return {
      name,
      artifacts: [...new Set(libraries.map(coordinateOf))],
      version: version || null,
      ...judgement,
      location,
    };
  });
  return verdicts.sort(
    (a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict) || a.name.localeCompare(b.name, "en"),
  );
}

function coordinateOf({ group, artifact }: Library): string {
  return `${group}:${artifact}`;
}

function unlisted(library: Library): Judgement {
  const remedy = `See whether \`${coordinateOf(library)}_3\` is published. If not, its 2.13 build serves unless you call its macros.`;
  return { verdict: "unknown", impact: "unknown", remedy };
}

function judge(library: Library, data: LibraryData): Judgement {
  const { version } = library;
  const blocks = (verdict: Verdict, step: string): Judgement => {
    return { verdict, impact: "blocks", remedy: [step, data.advice, data.caveat].filter(Boolean).join(" ") };
  };
  if (data.dropped !== undefined) return blocks("remove", "Scala 3 does without it.");
  if (data.scala3 !== undefined && !/^\d/.test(version)) {
    return { verdict: "unknown", impact: "unknown", remedy: `Use ${data.scala3.since} or later.` };
  }
  if (isPublishedForScala3(data, version)) {
    return { verdict: "fine", impact: data.caveat === undefined ? null : "behaviour", remedy: data.caveat ?? null };
  }
  const [next] = versionsToTry(data, version);
  if (next !== undefined) return blocks("bump", `Move to ${next}.`);
  const successor = successorOf(data, coordinateOf(library));
  if (successor !== null) {
    const effort = successor.compatible ? "" : ", whose API is another";
    return blocks("replace", `Use \`${successor.artifact}\` ${successor.versions[0]}${effort}.`);
  }
  if (data.macros !== undefined)
    return blocks("replace", "It has no release for Scala 3, and Scala 3 cannot run its macros.");
  return blocks(
    "keep-2.13",
    "It has no release for Scala 3: depend on its `_2.13` build (in sbt, `CrossVersion.for3Use2_13`).",
  );
}
