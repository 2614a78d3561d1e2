import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { hashOf } from "../files/hash";

/** A hash of the bundle, which the build puts in. */
declare const BUILD_ID: string;

const MAX_IDLE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

function cacheFolder(): string {
  const { MIGRATE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return MIGRATE_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "scala-migrate");
}

/**
 * Facts about one project's files, such as their outlines, by the hash of their content. The file's first line is a hash of the rest and of
 * this program, so a cache that is stale, damaged or from another version is simply a miss.
 */
export class FactCache {
  private stored: Map<string, unknown> | null = null;
  private readonly used = new Map<string, unknown>();
  private hasNews = false;

  constructor(private readonly root: string) {}

  get<Fact>(key: string, compute: () => Fact): Fact {
    this.stored ??= this.load();
    const known = this.stored.get(key) as Fact | undefined;
    const fact = known ?? compute();
    this.hasNews ||= known === undefined;
    this.used.set(key, fact);
    return fact;
  }

  /** Of two runs that save at once, one wins whole. */
  save(): void {
    if (!this.hasNews) return;
    try {
      const path = this.path();
      const body = JSON.stringify([...this.used]);
      const staged = `${path}.${process.pid}`;
      mkdirSync(dirname(path), { recursive: true });
      if (this.stored?.size === 0) removeIdle(dirname(path));
      writeFileSync(staged, `${hashOf(BUILD_ID + body)}\n${body}`);
      renameSync(staged, path);
    } catch {
      // A cache that cannot be written costs only time.
    }
  }

  private path(): string {
    return join(cacheFolder(), `outlines-${hashOf(this.root).slice(0, 24)}`);
  }

  private load(): Map<string, unknown> {
    try {
      const [seal, body] = readFileSync(this.path(), "utf8").split("\n");
      return new Map(seal === hashOf(BUILD_ID + body) ? JSON.parse(body) : []);
    } catch {
      return new Map();
    }
  }
}

function removeIdle(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => entry.startsWith("outlines-"))) {
    const path = join(folder, name);
    if (Date.now() - statSync(path).mtimeMs > MAX_IDLE_MILLISECONDS) rmSync(path);
  }
}
