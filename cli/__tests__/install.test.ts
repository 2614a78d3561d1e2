import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUILD, NEW, OLD, ROOT, Sandbox } from "./sandbox";

// Each install fetches and builds the package anew, so these need npm's registry or cache, and run only in CI.
const inCi = process.env.CI ? describe : describe.skip;
const withPreCommit = spawnSync("pre-commit", ["--version"]).status === 0 ? it : it.skip;
const INSTALL_MILLISECONDS = 400_000;

/** A new user's machine, with a fresh clone of this package beside their project. */
function newUser() {
  const box = new Sandbox({ ...BUILD, "A.scala": OLD });
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const name of listing.toString().split("\0")) {
    if (name !== "" && fs.existsSync(join(ROOT, name))) fs.cpSync(join(ROOT, name), box.path(`../clone/${name}`));
  }
  box.commitAll("../clone");
  // What `npm test` exports would override the clone's own .npmrc.
  for (const name of Object.keys(box.env).filter((key) => /^npm_config_.*prefix$/.test(key))) delete box.env[name];
  Object.assign(box.env, { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" });
  return box;
}

function expectMainJob(box: Sandbox, command: string) {
  box.write({ "A.scala": `${OLD}object B { def next(): Int = 1; val n = next + "a".length }\n` });
  box.must(box.path(command), ["A.scala"]);
  expect(box.read("A.scala")).toBe(`${NEW}object B { def next(): Int = 1; val n = next() + "a".length }\n`);
}

describe("the bundle", () => {
  it("ships the licence of every package in it", () => {
    const read = (name: string) => fs.readFileSync(join(ROOT, "dist", name), "utf8");
    const bundled = ["run.js", "rule-jobs.js"].flatMap((name) => [
      ...read(name).matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm),
    ]);
    const names = [...new Set([...bundled.map(([, name]) => name), "proper-lockfile", "jsonc-parser"])];
    expect(names).toEqual(expect.arrayContaining(["yargs", "globby", "prettier"]));
    expect(names.filter((name) => !read("THIRD-PARTY-LICENSES.txt").includes(`\n${name} `))).toEqual([]);
  });
});

inCi("installing", () => {
  it.each([
    ["as the docs have it", ["--allow-git=root"]],
    ["as pre-commit 4.6 does it", ["--allow-git=root", "--install-links"]],
  ])(
    "works from git, %s",
    (_, flags) => {
      const box = newUser();
      const url = `git+${pathToFileURL(box.path("../clone"))}`;
      const env = { NPM_CONFIG_PREFIX: box.path("../global") };
      box.must("npm", ["install", ...flags, "-g", url], { env });
      expectMainJob(box, "../global/bin/scala-migrate");
    },
    INSTALL_MILLISECONDS,
  );

  it(
    "works from a tarball, as older pre-commit does it, and as a typed dev dependency",
    () => {
      const box = newUser();
      box.must("npm", ["install", "--include=dev", "--include=prod", "--no-save"], { cwd: "../clone" });
      const tarball = box.path(`../clone/${box.must("npm", ["pack"], { cwd: "../clone" })}`);
      box.must("npm", ["install", "-g", tarball], { env: { NPM_CONFIG_PREFIX: box.path("../global") } });
      expectMainJob(box, "../global/bin/migrate");

      box.write({ "package.json": "{}" });
      box.must("npm", ["install", "--save-dev", tarball]);
      expectMainJob(box, "node_modules/.bin/migrate");
      const installed = fs.readdirSync(box.path("node_modules/scala-migrate")).sort();
      expect(installed).toEqual([
        "LICENSE",
        "README.md",
        "data",
        "dist",
        "library.schema.json",
        "migrate.schema.json",
        "package.json",
      ]);

      const example = fs.readFileSync(join(ROOT, "examples/plugin/jdk-converters.cjs"), "utf8");
      const typed = example
        .replace(/const (.*) = require\((.*)\)/, "import $1 from $2")
        .replace("module.exports =", "export default");
      box.write({ "rule.mts": `${typed}// @ts-expect-error: the types are real\nreplace(1);\n` });
      const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
      expect(box.must(join(ROOT, "node_modules/.bin/tsc"), [...flags, "rule.mts"])).toBe("");
    },
    INSTALL_MILLISECONDS,
  );

  withPreCommit(
    "works as a pre-commit hook on a real commit",
    () => {
      const box = newUser();
      const rev = box.git(["rev-parse", "HEAD"], "../clone");
      const config = (id: string) =>
        `repos:\n- repo: ${box.path("../clone")}\n  rev: ${rev}\n  hooks: [{ id: ${id} }]\n`;
      Object.assign(box.env, { PRE_COMMIT_HOME: box.path("../pre-commit") });
      const library = "object Lib { def next(): Int = 1 }\n";
      box.write({
        ".pre-commit-config.yaml": config("migrate"),
        "Lib.scala": library,
        "../check.yaml": config("migrate-check"),
      });
      box.commitAll();
      box.must("pre-commit", ["install"]);

      box.write({ "Use.scala": "object Use { val n = Lib.next }\n", "more.sbt": OLD });
      box.git(["add", "-A"]);
      const check = box.exec("pre-commit", ["run", "--config", "../check.yaml"]);
      expect(check).toMatchObject({ status: 1, stdout: expect.stringContaining("Use.scala:1:") });
      expect(box.exec("git", ["commit", "-m", "Use it"]).stderr).toContain("rewrote Use.scala");
      expect(box.git(["diff", "--name-only"])).toBe("Use.scala");
      expect(box.read("Use.scala")).toBe("object Use { val n = Lib.next() }\n");
      box.git(["commit", "-qam", "Use it"]);
      expect(box.git(["log", "--format=%s"])).toBe("Use it\nStart");
    },
    INSTALL_MILLISECONDS,
  );
});
