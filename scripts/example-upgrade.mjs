// Upgrades a copy of examples/rota, a Maven project on Scala 2.13, and shows what changed. It needs Java, Maven and git.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const copy = join(mkdtempSync(join(tmpdir(), "rota-")), "rota");
cpSync(join(root, "examples/rota"), copy, { recursive: true });

const run = (command, ...args) =>
  spawnSync(command, args, { cwd: copy, stdio: ["ignore", "inherit", "inherit"] }).status;

run("git", "init", "--quiet");
run("git", "add", "--all");
run("git", "-c", "user.name=example", "-c", "user.email=example@localhost", "commit", "--quiet", "--message=Scala 2");

console.log("$ migrate upgrade");
process.exitCode = run(process.execPath, join(root, "dist/migrate.js"), "upgrade", ...process.argv.slice(2)) ?? 1;
console.log("\n$ git diff");
run("git", "--no-pager", "diff");
console.log(`\nThe upgraded project is in ${copy}`);
