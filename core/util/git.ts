import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf } from "./paths";

/** Inside a git hook these point at the hook's own repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;

/** The top of the working tree that a path lies in. */
export function repositoryOf(path: string): string | undefined {
  return ancestorsOf(path).find((folder) => existsSync(join(folder, ".git")));
}

/** For commands that run in another repository, with nobody there to type a password. */
export function unattendedEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
}
