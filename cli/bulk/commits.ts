import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ChangedFile, Report } from "../../core/driver/report";
import { UserError } from "../../core/util/errors";
import { portablePath } from "../../core/util/paths";
import { name, version } from "../../package.json";
import { plural } from "../terminal";
import type { Step } from "../worker/rewrite-job";
import { askGit, git } from "./git";

export const SUBJECT_START = "Migrate to Scala ";

/** The step of an upgrade that has all its changes to the build. */
export const BUILD_STEP = "build";

/** How git holds a file. */
interface Stored {
  readonly mode: string;
  /** Byte for byte, whatever its attributes say of line endings. An edit must not convert the other lines. */
  readonly isVerbatim: boolean;
}

/** Makes one commit for each step in `tree`, a copy of `top`, with nothing in it but the step's edits. Gives their number. */
export async function commitSteps(top: string, tree: string, steps: readonly Step[], report: Report): Promise<number> {
  const hasIdentity = (await askGit(tree, ["var", "GIT_AUTHOR_IDENT"])) !== null;
  const identity = hasIdentity ? [] : ["-c", `user.name=${name}`, "-c", `user.email=${name}@localhost`];
  const nameOf = ({ realPath }: ChangedFile): string => portablePath(top, realPath);
  const stored = await storedForms(top, report.files.map(nameOf));
  let commits = 0;
  for (const { rule, files } of steps) {
    for (const file of files) writeFileSync(join(tree, nameOf(file)), file.after);
    for (const isVerbatim of [true, false]) {
      const names = files.map(nameOf).filter((each) => stored.get(each)?.isVerbatim === isVerbatim);
      const blobs = await hashFiles(tree, names, isVerbatim ? ["-w", "--no-filters"] : ["-w"]);
      const entries = names.map((each, index) => `${stored.get(each)?.mode} ${blobs[index]}\t${each}\0`);
      if (entries.length > 0) await git(tree, ["update-index", "-z", "--index-info"], entries.join(""));
    }
    if ((await askGit(tree, ["diff-index", "--cached", "--quiet", "HEAD", "--"])) !== null) continue;
    await git(
      tree,
      [...identity, "commit", "--quiet", "--file=-"],
      rule === BUILD_STEP ? buildMessage(report) : messageFor(rule, report),
    );
    commits++;
  }
  return commits;
}

/** Throws if a file is not what was committed. `git status` is silent on those that are marked as unchanged. */
async function storedForms(top: string, names: readonly string[]): Promise<Map<string, Stored>> {
  const listing = await git(top, ["ls-files", "-z", "--stage"]);
  const entries = new Map(
    [...listing.matchAll(/(\d+) (\w+) \d\t([^\0]*)\0/g)].map(([, mode, blob, path]) => [path, { mode, blob }]),
  );
  const [verbatim, converted] = [await hashFiles(top, names, ["--no-filters"]), await hashFiles(top, names, [])];
  return new Map(
    names.map((path, index) => {
      const { mode = "", blob } = entries.get(path) ?? {};
      if (blob !== verbatim[index] && blob !== converted[index])
        throw new UserError(`uncommitted changes in ${path}, which git is told to overlook`);
      return [path, { mode, isVerbatim: blob === verbatim[index] }];
    }),
  );
}

async function hashFiles(folder: string, names: readonly string[], flags: readonly string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const lines = names.map((path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`);
  return (await git(folder, ["hash-object", ...flags, "--stdin-paths"], lines.join(""))).split("\n");
}

function buildMessage({ target, changes }: Report): string {
  const messages = changes.filter(({ rule }) => rule.startsWith(`${BUILD_STEP}-`)).map(({ message }) => `- ${message}`);
  const list = [...new Set(messages)].join("\n");
  return [`${SUBJECT_START}${target}: the build`, list, `Made by ${name} ${version}.`].join("\n\n");
}

function messageFor(rule: string, report: Report): string {
  const changes = report.changes.filter((change) => change.rule === rule);
  const files = new Set(changes.flatMap(({ paths }) => paths));
  const left = report.left.filter((place) => place.rule === rule).length;
  const counts = `${plural(changes.length, "change")} in ${plural(files.size, "file")}`;
  return [
    `${SUBJECT_START}${report.target}: ${rule}`,
    report.rules.find((known) => known.name === rule)?.summary,
    `${counts}, made by ${name} ${version}.${left > 0 ? ` ${plural(left, "place")} left for a person.` : ""}`,
  ].join("\n\n");
}
