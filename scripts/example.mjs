// Migrates a copy of examples/shop and shows what changed. The example itself stays Scala 2.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const copy = mkdtempSync(join(tmpdir(), "shop-"));
cpSync(join(root, "examples/shop"), copy, { recursive: true });

function migrate(args, stderr) {
  console.log(`\n$ ${["migrate", ...args].join(" ")}`);
  const command = [join(root, "dist/migrate.js"), ...args];
  return spawnSync(process.execPath, command, { cwd: copy, stdio: ["ignore", "inherit", stderr] }).status;
}

// Both runs print the summary; once is enough.
migrate(["--diff"], "ignore");
process.exitCode = migrate([], "inherit") ?? 1;
console.log(`\nThe migrated project is in ${copy}`);
