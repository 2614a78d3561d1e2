import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { hashOf } from "../../util/hash";

/** A hash of the bundle and its data, which the build puts in. */
declare const BUILD_ID: string;

const MAX_IDLE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
const OUR_NAMES = /^(outlines|last-run)-[\w-]{24}(\.\d+)?$/;

export function cacheFolder(): string {
  const { MIGRATE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return MIGRATE_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "scala-migrate");
}

/**
 * One project's JSON of one kind. The lines before it are hashes of this program with `key`, and of the JSON, so a file
 * that is stale, damaged or from another version is simply a miss.
 */
export class CacheFile<Content> {
  private readonly path: string;
  private readonly label: string;

  constructor(kind: "outlines" | "last-run", root: string, key = "") {
    this.path = join(cacheFolder(), `${kind}-${hashOf(root).slice(0, 24)}`);
    this.label = hashOf(BUILD_ID + key);
  }

  read(): Content | null {
    try {
      const [label, seal, body] = readFileSync(this.path, "utf8").split("\n");
      return label === this.label && seal === hashOf(body) ? (JSON.parse(body) as Content) : null;
    } catch {
      return null;
    }
  }

  /** Of two runs that write at once, one wins whole. */
  write(content: Content): void {
    try {
      const body = JSON.stringify(content);
      const staged = `${this.path}.${process.pid}`;
      mkdirSync(cacheFolder(), { recursive: true });
      if (!statSync(this.path, { throwIfNoEntry: false })) removeIdle();
      // It holds parts of the user's code.
      writeFileSync(staged, `${this.label}\n${hashOf(body)}\n${body}`, { mode: 0o600 });
      renameSync(staged, this.path);
    } catch {
      // A cache that cannot be written costs only time.
    }
  }
}

function removeIdle(): void {
  for (const name of readdirSync(cacheFolder()).filter((entry) => OUR_NAMES.test(entry))) {
    const path = join(cacheFolder(), name);
    if (Date.now() - statSync(path).mtimeMs > MAX_IDLE_MILLISECONDS) rmSync(path);
  }
}
