// Makes a fresh clone ready to run: installs the build's tools if they are missing, then builds.
// With --types it also writes the plugin API's declarations. It imports no package, as there may be none yet.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

// When npm installs this package from git, the outer install's settings arrive here as variables. `--global` would
// send the tools elsewhere, and `--dry-run` nowhere. How to reach the registry must stay.
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|local_prefix|install_links|omit|dry_run|workspaces?)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name)));

function run(command, args, shell = false) {
  // Standard output stays empty: pre-commit takes all that `npm pack` prints for the tarball's name.
  const { status } = spawnSync(command, args, { cwd: root, env, shell, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!["esbuild", "typescript"].every((tool) => existsSync(`${root}node_modules/${tool}/package.json`))) {
  const flags = ["--global=false", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  run("npm", ["ci", ...flags], process.platform === "win32");
}
run(process.execPath, ["scripts/build.mjs"]);
if (process.argv.includes("--types")) {
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.api.json"]);
}
undoLinkToTemporaryClone();

/**
 * `npm install -g git+URL` prepares its temporary clone with a nested install, which inherits `-g` and so links the
 * clone into the global folder. The package would be unpacked through that link, and deleted with the clone.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !name || !/[\\/]git-clone[^\\/]*[\\/]$/.test(root)) return;
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(root)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}
