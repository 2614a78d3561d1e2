// Which of a build's compilers must still take a file after the run.
import { basename, dirname } from "node:path";
import type { Build } from "../builds";
import { namesIn } from "../builds/disk";
import { majorAndMinor } from "../builds/draft";
import { suits, versionsInName } from "../builds/versioned-folders";
import { cached } from "../util/memo";
import { ancestorsOf, isWithin } from "../util/paths";
import { isAtLeast } from "../util/versions";
import type { DiskFile } from "./loader";
import type { Settings } from "./settings";

/** The first 2.13 that takes all that rules with a `minTarget` of 2.13 write, such as `f(using x)`. */
const FULL_2_13 = "2.13.12";

export class Compilers {
  private readonly byFolder = new Map<string, readonly string[]>();

  constructor(private readonly build: Build) {}

  /** As the build writes them; none if it does not tell. */
  of({ seenAt, text }: DiskFile): readonly string[] {
    // A directive may set the version of one file.
    if (text.includes("//>")) return this.build.compilersOf(seenAt);
    return cached(this.byFolder, dirname(seenAt), () => this.withImplied(seenAt));
  }

  isCrossBuilt(file: DiskFile): boolean {
    return ["2", "3"].every((major) => this.of(file).some((version) => version.startsWith(major)));
  }

  /**
   * For `Run.oldestCompilers`. Under `--keep-build` every file is limited to what the build compiles today; where no rules
   * were chosen, the files that Scala 2 and 3 share are.
   */
  oldestOf(files: readonly DiskFile[], { keepBuild, preset, rules }: Settings): Map<string, string> {
    const isChosen = preset !== null || rules.length > 0;
    const limited = keepBuild ? files : isChosen ? [] : files.filter((file) => this.isCrossBuilt(file));
    return new Map(
      limited.map((file) => {
        const versions = this.of(file).length > 0 ? this.of(file) : [file.module.scalaVersion];
        return [file.path, versions.map(asMinTarget).reduce((a, b) => (isAtLeast(a, b) ? b : a))];
      }),
    );
  }

  /** A published plugin may set the versions unseen. Folders for both Scala 2 and 3 then show the cross-build. */
  private withImplied(path: string): readonly string[] {
    const versions = this.build.compilersOf(path);
    if (this.build.tool === null || this.build.moduleOf(path).crossVersions.length > 0) return versions;
    const folders = ancestorsOf(dirname(path)).filter((folder) => isWithin(dirname(folder), this.build.root));
    const shared = folders.find((folder) => /[\\/](scala|src)$/.test(folder));
    if (shared === undefined || folders.some((folder) => versionsInName(basename(folder))?.startsWith("3")))
      return versions;
    const variants = namesIn(dirname(shared)).flatMap((name) => versionsInName(name) ?? []);
    const scala2 = ["2.12", "2.13"].find((version) =>
      variants.some((each) => !suits(each, "3") && suits(each, version)),
    );
    return scala2 !== undefined && variants.some((each) => each.startsWith("3"))
      ? [...versions, scala2, "3"]
      : versions;
  }
}

/** A compiler as a version that `Rule.minTarget` can be compared with. */
function asMinTarget(version: string): string {
  if (version === "3") return "3.3";
  if (version.startsWith("3") && !version.startsWith("3.0.0-M")) return majorAndMinor(version);
  return version === "2.13" || (version.startsWith("2") && isAtLeast(version, FULL_2_13)) ? "2.13" : "2.12";
}
