import { dirname, relative } from "node:path";
import { cached } from "../util/memo";
import { ancestorsOf, isWithin } from "../util/paths";
import { type Directive, directivesIn, withAbsolutePaths } from "./tools/scala-cli";

interface Speaker {
  readonly path: string;
  readonly directives: readonly Directive[];
  /** It is a program of its own, and says nothing of the sources in other folders. */
  readonly standsAlone: boolean;
}

const SIDE_FOLDER = /(^|[\\/])(scripts?|examples?|samples?|tools|bin|docs?)[\\/]/;

/** Scala CLI applies the `//> using` lines of any file to all the files that it compiles together. */
export class SharedDirectives {
  private readonly speakers = new Map<string, Speaker>();
  private readonly byFolder = new Map<string, readonly Directive[]>();

  constructor(private readonly root: string) {}

  note(path: string, text: string): void {
    const directives = this.speakers.has(path) ? [] : withAbsolutePaths(directivesIn(text), path);
    if (directives.length === 0) return;
    const standsAlone = path.endsWith(".sc") || text.startsWith("#!") || SIDE_FOLDER.test(relative(this.root, path));
    this.speakers.set(path, { path, directives, standsAlone });
    this.byFolder.clear();
  }

  /** The file's own and, with `reach`, those of the files beside it or of all around it. Equal results are one array. */
  of(path: string, reach: "file" | "folder" | "project"): readonly Directive[] {
    const own = this.speakers.get(path)?.directives ?? NONE;
    if (reach === "file" || this.speakers.size === 0) return own;
    const shared = cached(this.byFolder, `${reach} ${dirname(path)}`, () => this.inFolder(dirname(path), reach));
    return shared.length > 0 ? shared : own;
  }

  /** Those of the widest folder around whose files agree on the Scala version. Files that differ are separate programs. */
  private inFolder(folder: string, reach: "folder" | "project"): readonly Directive[] {
    const all = [...this.speakers.values()];
    const beside = all.filter(({ path }) => dirname(path) === folder);
    const outer = reach === "folder" ? [] : ancestorsOf(folder).filter((each) => isWithin(each, this.root));
    const circles = outer.reverse().map((top) => {
      return all.filter((speaker) => beside.includes(speaker) || (!speaker.standsAlone && isWithin(speaker.path, top)));
    });
    return [...circles, beside].find(agree)?.flatMap(({ directives }) => directives) ?? NONE;
  }
}

const NONE: readonly Directive[] = [];

function agree(speakers: readonly Speaker[]): boolean {
  const versions = speakers.flatMap(({ directives }) => directives.filter(({ key }) => key === "scala"));
  return (
    new Set(
      versions.map(({ values }) =>
        /^[^3].*\.\d+|./
          .exec(values[0] ?? "")?.[0]
          .split(".", 2)
          .join(),
      ),
    ).size <= 1
  );
}
