import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { readSource } from "../../core/project/files/read";
import { causeOf, UserError } from "../../core/util/errors";
import { hashOf } from "../../core/util/hash";

export interface Repository {
  /** As the user wrote it, less any password. */
  readonly name: string;
  /** A URL, or an absolute path. */
  readonly location: string;
  readonly isUrl: boolean;
  /** Names its files in the work folder. */
  readonly id: string;
}

/** `scheme://...`, or scp's `user@host:path`. */
const URL_FORM = /^([a-z][a-z0-9+.-]*:\/\/|[\w.-]+@[\w.-]+:)/i;

/** Expands the files that list repositories, and drops repeats. */
export function repositoriesIn(operands: readonly string[]): Repository[] {
  const repositories = operands.flatMap((operand) => {
    if (URL_FORM.test(operand)) return [repositoryAt(operand, ".")];
    try {
      if (statSync(operand).isDirectory()) return [repositoryAt(operand, ".")];
      return readSource(operand)
        .text.split(/[\r\n]/)
        .map((line) => line.replace(/(^|\s)#.*/, "").trim())
        .filter((line) => line !== "")
        .map((line) => repositoryAt(line.replace(/^"(.*)"$/, "$1"), dirname(operand)));
    } catch (error) {
      throw new UserError(`${operand}: ${causeOf(error)}.`);
    }
  });
  return [...new Map(repositories.map((repository) => [repository.location, repository])).values()];
}

function repositoryAt(text: string, folder: string): Repository {
  const isUrl = URL_FORM.test(text);
  const location = isUrl ? text : resolve(folder, text);
  const label = basename(withoutPasswords(location), ".git").replace(/[^\w-]+/g, "_");
  const id = `${label.slice(0, 40)}-${hashOf(withoutPasswords(location)).slice(0, 8)}`;
  return { name: withoutPasswords(text), location, isUrl, id };
}

/** Reports get shared, and CI puts tokens into URLs. */
export function withoutPasswords(text: string): string {
  return text.replace(/(https?:\/\/)[^\s/]*@/g, "$1");
}

/** Every `count`-th item, so that the shards of one list are disjoint and together cover it. */
export function shardOf<Item>(items: readonly Item[], shard: string | undefined): Item[] {
  const [index, count] = /^(\d+)\/(\d+)$/
    .exec(shard ?? "1/1")
    ?.slice(1)
    .map(Number) ?? [0, 0];
  if (index < 1 || index > count) {
    throw new UserError(`--shard takes I/N with I from 1 to N, such as 2/5, not "${shard}".`);
  }
  return items.filter((_, position) => position % count === index - 1);
}
