import { mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Summary } from "../../core/driver/report";
import { causeOf, UserError } from "../../core/util/errors";
import type { UpgradeFacts } from "../upgrade/result";
import type { Repository } from "./sources";

export interface RepositoryResult {
  readonly name: string;
  readonly status: "changed" | "unchanged" | "failed";
  /** Why it failed. */
  readonly failure: string | null;
  /** The repository that holds the branch: the user's own, or the clone. */
  readonly folder: string | null;
  /** The part of the repository that was migrated, which the paths in `summary` are relative to. */
  readonly subfolder?: string;
  readonly branch: string | null;
  readonly commits: number;
  /** Taken over from an earlier run. */
  readonly resumed: boolean;
  readonly summary: Summary | null;
  /** Whether the tests passed, if `--verify` or `--upgrade` ran them. */
  readonly verified?: boolean;
  /** Under `--upgrade`. */
  readonly upgrade?: UpgradeFacts;
}

const PARTS = ["clones", "trees", "logs", "results"] as const;

/** Holds what a bulk run makes, and so what a later run resumes from. */
export class WorkFolder {
  private readonly root: string;

  constructor(path: string) {
    try {
      for (const part of PARTS) {
        mkdirSync(join(path, part), { recursive: true });
        // It may lie in a repository, which must not look dirty for it.
        writeFileSync(join(path, part, ".gitignore"), "*\n");
      }
      this.root = realpathSync.native(path);
    } catch (error) {
      throw new UserError(`cannot use ${path} as the work folder: ${causeOf(error)}.`);
    }
  }

  pathOf(part: (typeof PARTS)[number], { id }: Repository, extension = ""): string {
    return join(this.root, part, id + extension);
  }

  /** `key` stands for all that the result depends on. */
  remember(repository: Repository, key: string, result: RepositoryResult): void {
    const path = this.pathOf("results", repository, ".json");
    writeFileSync(`${path}.new`, JSON.stringify({ key, result }));
    renameSync(`${path}.new`, path);
  }

  recall(repository: Repository, key: string): RepositoryResult | null {
    try {
      const saved = JSON.parse(readFileSync(this.pathOf("results", repository, ".json"), "utf8"));
      return saved.key === key ? { ...saved.result, name: repository.name, resumed: true } : null;
    } catch {
      return null;
    }
  }
}
