import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

/**
 * Installs npm packages that we measure against but do not depend on, given as `name@version`, into a temporary
 * folder of their own, once. Gives that folder.
 */
export function installPeers(packages: readonly string[]): string {
  const name = packages.join("+").replace(/[^\w.+-]+/g, "_");
  const folder = join(tmpdir(), `scala-migrate-peers-${userInfo().username}`, name);
  const marker = join(folder, "installed");
  if (existsSync(marker)) return folder;
  console.error(`Installing ${packages.join(", ")} into ${folder}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--silent", ...packages], {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
    shell: process.platform === "win32",
  });
  writeFileSync(marker, "");
  return folder;
}
