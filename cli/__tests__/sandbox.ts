import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";

export const ROOT = join(__dirname, "../..");
export const COMMAND = join(ROOT, "dist/migrate.js");

export const BUILD = { "build.sbt": 'scalaVersion := "2.13.16"\n' };
export const OLD = "object A {\n  def run() { println(1) }\n}\n";
export const NEW = "object A {\n  def run(): Unit = { println(1) }\n}\n";
export const BROKEN = "object Broken {\n  def f( = 1\n}\n";

export const fixture = (name: string) => join(__dirname, "fixtures", name);

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

type Files = Record<string, string | Buffer>;
type RunOptions = { cwd?: string; input?: string | Buffer; env?: Record<string, string> };

/** A temporary folder in which to run the built command, away from the user's own git and cache. */
export class Sandbox {
  private readonly home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "migrate-test-")));
  readonly root = join(this.home, "project");
  readonly cache = join(this.home, "cache");
  readonly env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|NO_COLOR|FORCE_COLOR)/.test(name))),
    MIGRATE_CACHE_DIR: this.cache,
    GIT_CONFIG_GLOBAL: join(this.home, "gitconfig"),
    GIT_CONFIG_NOSYSTEM: "1",
  };

  constructor(files: Files = {}) {
    folders.push(this.home);
    fs.mkdirSync(this.root);
    this.write({ ...files, "../gitconfig": "[user]\nname = Test\nemail = test@example.com\n" });
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  bytes(name: string) {
    return fs.readFileSync(this.path(name));
  }

  /** Every file outside `.git`. */
  list() {
    return fs
      .readdirSync(this.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)))
      .filter((name) => !name.startsWith(".git/"))
      .sort();
  }

  exec(command: string, args: string[], { cwd = ".", input, env }: RunOptions = {}) {
    const options = { cwd: this.path(cwd), input, env: { ...this.env, ...env }, maxBuffer: 2 ** 28 };
    const { status, signal, stdout, stderr, error } = spawnSync(command, args, options);
    if (error) throw error;
    return { status, signal, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
  }

  /** The standard output of a command that must succeed. */
  must(command: string, args: string[], options?: RunOptions) {
    const { status, stdout, stderr } = this.exec(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  migrate(args: string[] = [], options?: RunOptions) {
    return this.exec(process.execPath, [COMMAND, ...args], options);
  }

  json(args: string[] = [], options?: RunOptions) {
    return JSON.parse(this.migrate(["--format", "json", ...args], options).stdout);
  }

  git(args: string[], cwd = ".") {
    return this.must("git", args, { cwd });
  }

  commitAll(cwd = ".") {
    this.git(["init", "-q", "-b", "main"], cwd);
    this.git(["add", "-A"], cwd);
    this.git(["commit", "-qm", "Start"], cwd);
    return this;
  }
}
