import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The folder of the cases that run a whole preset. */
export const PROJECTS = "projects";

/** The folder of each rule's cases, by the rule's name. They lie in `GROUP/RULE`. */
export function testdataFolders(root: string): Map<string, string> {
  const groups = readdirSync(root).filter((name) => name !== PROJECTS);
  return new Map(
    groups.flatMap((group) => readdirSync(join(root, group)).map((rule) => [rule, join(root, group, rule)])),
  );
}
