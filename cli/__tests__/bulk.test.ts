import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { BROKEN, BUILD, NEW, OLD, Sandbox } from "./sandbox";

function withRepositories(repositories: Record<string, Record<string, string>>) {
  const box = new Sandbox({ "repos.txt": `# ours\r\n\r\n${Object.keys(repositories).join("\r\n")}` });
  for (const [name, files] of Object.entries(repositories)) {
    box.write(
      Object.fromEntries(Object.entries({ ...BUILD, ...files }).map(([path, text]) => [`${name}/${path}`, text])),
    );
    box.commitAll(name);
  }
  return box;
}

function bulk(box: Sandbox, args: string[]) {
  const { status, stdout } = box.migrate(["bulk", "--format", "json", ...args]);
  return { status, ...Object.fromEntries(JSON.parse(stdout).repositories.map((result) => [result.name, result])) };
}

const branchesOf = (box: Sandbox, name: string) => box.git(["branch", "--format=%(refname:short)"], name).split("\n");

describe("bulk", () => {
  it("commits once a rule on a new branch, and ends where a plain run does", () => {
    const box = withRepositories({ app: { "A.scala": OLD, "B.scala": "object B { def f() { println('x) } }\n" } });
    const run = box.migrate(["bulk", "app"]);
    expect(run.status).toBe(0);
    expect(run.stdout).toMatch(/^app +changed +2 +3 +0 +2 commits on scala-migrate$/m);
    expect(box.git(["log", "--format=%s", "main..scala-migrate"], "app").split("\n").sort()).toEqual([
      "Migrate to Scala 3.3: procedure-syntax",
      "Migrate to Scala 3.3: symbol-literals",
    ]);
    expect(box.git(["status", "--porcelain", "--branch"], "app")).toBe("## main");
    expect(box.git(["worktree", "list"], "app").split("\n")).toHaveLength(1);
    box.migrate(["app"]);
    expect(box.git(["diff", "scala-migrate"], "app")).toBe("");
  });

  it("lets no failure stop another repository, and says why each failed", () => {
    const old = { "A.scala": OLD };
    const box = withRepositories({
      dirty: old,
      taken: old,
      broken: { "B.scala": BROKEN },
      done: { "A.scala": NEW },
      good: old,
    });
    box.write({
      "dirty/notes.txt": "",
      "plain/A.scala": OLD,
      "repos.txt": `${box.read("repos.txt")}\nplain\nmissing\n`,
    });
    box.git(["branch", "scala-migrate"], "taken");
    const failed = (words: string) => ({ status: "failed", failure: expect.stringContaining(words) });
    expect(bulk(box, ["repos.txt"])).toMatchObject({
      status: 2,
      dirty: failed("uncommitted changes in notes.txt"),
      taken: failed("the branch scala-migrate exists already"),
      broken: failed("B.scala:2:"),
      plain: failed("not a git repository"),
      missing: failed("no such folder"),
      done: { status: "unchanged" },
      good: { status: "changed", commits: 1 },
    });
    expect([branchesOf(box, "dirty"), branchesOf(box, "done")]).toEqual([["main"], ["main"]]);
  });

  it("keeps the branch only where --verify passes on the new code", () => {
    const box = withRepositories({
      good: { "A.scala": OLD, ok: "" },
      bad: { "A.scala": OLD },
      slow: { "A.scala": OLD, slow: "" },
    });
    const command = "test ! -e slow || sleep 600; grep -q Unit A.scala && cat ok";
    const results = bulk(box, ["repos.txt", "--verify", command, "--verify-timeout", "5", "--jobs", "3"]);
    expect(results.slow.failure).toContain("--verify took more than 5 s");
    expect(box.read(/status 1; see (.*)/.exec(results.bad.failure)[1])).toMatch(/^cat: ok: /);
    expect(["good", "bad", "slow"].map((name) => branchesOf(box, name))).toEqual([
      ["main", "scala-migrate"],
      ["main"],
      ["main"],
    ]);
  });

  it("resumes after a kill, and does nothing twice", () => {
    const box = withRepositories({ first: { "A.scala": OLD }, second: { "A.scala": OLD, fatal: "" } });
    const [once, log] = [box.path("once"), box.path("verified")];
    const command = `echo run >>${log}; if [ -e fatal ] && mkdir ${once}; then kill -9 $PPID; fi`;
    const args = ["repos.txt", "--jobs", "1", "--verify", command];
    expect(box.migrate(["bulk", ...args]).signal).toBe("SIGKILL");
    expect(branchesOf(box, "second")).toEqual(["main"]);
    expect(bulk(box, args)).toMatchObject({
      status: 0,
      first: { resumed: true },
      second: { resumed: false, commits: 1 },
    });
    expect(box.read("verified")).toBe("run\nrun\nrun\n");
  });

  it("clones a URL and never pushes", () => {
    const box = withRepositories({ origin: { "A.scala": OLD } });
    const url = pathToFileURL(box.path("origin")).href;
    const { folder } = bulk(box, [url])[url];
    expect(box.git(["-C", folder, "show", "scala-migrate:A.scala"])).toBe(NEW.trim());
    expect(branchesOf(box, "origin")).toEqual(["main"]);
  });

  it("splits a list into shards, and makes no branch under --check", () => {
    const box = withRepositories({ a: { "A.scala": OLD }, b: { "A.scala": NEW }, c: { "A.scala": NEW } });
    const [first, second] = ["1/2", "2/2"].map((shard) => bulk(box, ["repos.txt", "--check", "--shard", shard]));
    expect([Object.keys(first), Object.keys(second)]).toEqual([
      ["status", "a", "c"],
      ["status", "b"],
    ]);
    expect([first.status, second.status, branchesOf(box, "a")]).toEqual([1, 0, ["main"]]);
    expect(box.migrate(["bulk", "a", "--shard", "3/2"]).stderr).toContain("--shard takes I/N");
  });

  it("runs none of a repository's code unless asked", () => {
    const box = withRepositories({
      app: {
        "A.scala": OLD,
        "migrate.config.json": '{ "plugins": ["./rule.cjs"] }',
        "rule.cjs": 'require("fs").writeFileSync(__dirname + "/../loaded", ""); module.exports = [];',
      },
    });
    fs.writeFileSync(box.path("app/.git/hooks/pre-commit"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
    expect(box.migrate(["bulk", "app"]).stdout).toMatch(/app +changed .*plugins were not loaded/);
    expect(fs.existsSync(box.path("loaded"))).toBe(false);
    box.migrate(["bulk", "app", "--check", "--trust-plugins"]);
    expect(fs.existsSync(box.path("loaded"))).toBe(true);
  });

  it("reports as one page", () => {
    const box = withRepositories({ "<b>app": { "A.scala": OLD } });
    box.migrate(["bulk", "repos.txt", "--format", "html", "--output", "report.html"]);
    expect(box.read("report.html")).toMatch(/&#60;b&#62;app[^]*By rule[^]*<ins>\+ {2}def run\(\): Unit/);
    expect(box.read("report.html")).not.toContain("<b>app");
  });
});
