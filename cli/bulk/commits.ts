import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { ChangedFile, Report } from "../../core/driver/report";
import { name, version } from "../../package.json";
import { plural } from "../terminal";
import type { Step } from "../worker/rewrite-job";
import { askGit, git } from "./git";

/** Makes one commit a step in `tree`, a copy of `top`. Gives the number of commits. */
export async function commitSteps(top: string, tree: string, steps: readonly Step[], report: Report): Promise<number> {
  const hasIdentity = (await askGit(tree, ["var", "GIT_AUTHOR_IDENT"])) !== null;
  const identity = hasIdentity ? [] : ["-c", `user.name=${name}`, "-c", `user.email=${name}@localhost`];
  const inTree = ({ realPath }: ChangedFile): string => join(tree, relative(top, realPath));
  let commits = 0;
  for (const { rule, files } of steps) {
    for (const file of files) writeFileSync(inTree(file), file.after);
    if ((await git(tree, ["status", "--porcelain", "--untracked-files=no"])) === "") continue;
    await git(tree, [...identity, "commit", "--quiet", "--all", "--file=-"], messageFor(rule, report));
    commits++;
  }
  return commits;
}

function messageFor(rule: string, report: Report): string {
  const changes = report.changes.filter((change) => change.rule === rule);
  const files = new Set(changes.flatMap(({ paths }) => paths));
  const left = report.left.filter((place) => place.rule === rule).length;
  const counts = `${plural(changes.length, "change")} in ${plural(files.size, "file")}`;
  return [
    `Migrate to Scala ${report.target}: ${rule}`,
    report.rules.find((known) => known.name === rule)?.summary,
    `${counts}, made by ${name} ${version}.${left > 0 ? ` ${plural(left, "place")} left for a person.` : ""}`,
  ].join("\n\n");
}
