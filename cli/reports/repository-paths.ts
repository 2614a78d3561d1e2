import { dirname, resolve } from "node:path";
import { repositoryOf } from "../../core/util/git";
import { cached } from "../../core/util/memo";
import { isWithin, portablePath } from "../../core/util/paths";

/** Turns a path of a report, which is relative to `cwd`, into the one by which GitHub and git know the file. */
export function pathsInRepository(cwd: string): (path: string) => string {
  const own = repositoryOf(cwd);
  const tops = new Map<string, string>();
  const topOf = (folder: string): string => {
    if (own !== undefined && isWithin(folder, own)) return own;
    // Without git, `actions/checkout` unpacks an archive, which has no `.git`.
    const workspace = resolve(process.env.GITHUB_WORKSPACE || cwd);
    return repositoryOf(folder) ?? (isWithin(folder, workspace) ? workspace : cwd);
  };
  return (path) => {
    const file = resolve(cwd, path);
    return portablePath(
      cached(tops, dirname(file), () => topOf(dirname(file))),
      file,
    );
  };
}
