import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { BROKEN, BUILD, COMMAND, fixture, NEW, OLD, Sandbox } from "./sandbox";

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
    expect(run.stdout).toMatch(/^app +changed +2 +3( +0){4} +2 commits on scala-migrate$/m);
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

describe("a bulk run's commits", () => {
  it("hold nothing but its edits, though git would now convert line endings", () => {
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    const box = withRepositories({ app: { "A.scala": crlf(OLD), "notes.txt": "a\r\n" } });
    for (const name of ["A.scala", "notes.txt"]) box.git(["update-index", "--assume-unchanged", name], "app");
    box.write({ "app/.git/info/attributes": "* text\n" });
    expect(bulk(box, ["app"]).app.commits).toBe(1);
    expect(box.git(["diff", "--numstat", "main", "scala-migrate"], "app")).toBe("1\t1\tA.scala");
  });

  it("take no local edit that git was told to overlook", () => {
    const box = withRepositories({ app: { "A.scala": OLD } });
    box.git(["update-index", "--skip-worktree", "A.scala"], "app");
    box.write({ "app/A.scala": `${OLD}// my password\n` });
    expect(bulk(box, ["app"]).app.failure).toBe("uncommitted changes in A.scala, which git is told to overlook");
  });

  it("count as done once they are merged", () => {
    const box = withRepositories({ merged: { "A.scala": OLD }, squashed: { "A.scala": OLD } });
    bulk(box, ["repos.txt"]);
    box.git(["merge", "-q", "scala-migrate"], "merged");
    box.write({ "merged/B.scala": "object B { def f() { } }" });
    box.git(["merge", "-q", "--squash", "scala-migrate"], "squashed");
    box.commitAll("merged").commitAll("squashed");
    expect(bulk(box, ["repos.txt"])).toMatchObject({
      status: 0,
      merged: {
        status: "unchanged",
        summary: { notices: [{ message: expect.stringContaining("to migrate 1 more file") }] },
      },
      squashed: { status: "unchanged" },
    });
  });
});

describe("what --verify starts", () => {
  /** A process that holds a pipe open shows its end by closing it, whoever reaps it. */
  async function endsWithRun(command: string, signal?: NodeJS.Signals) {
    const box = withRepositories({ app: { "A.scala": OLD } });
    box.must("mkfifo", ["alive"]);
    const pipe = fs.createReadStream(box.path("alive"));
    const [started, closed] = [once(pipe, "data"), once(pipe, "close")];
    const args = [COMMAND, "bulk", "app", "--verify", `exec 3>${box.path("alive")}; echo >&3; ${command}`];
    const child = spawn(process.execPath, args, { cwd: box.root, env: box.env });
    const exited = once(child, "exit");
    await started;
    if (signal !== undefined) child.kill(signal);
    await Promise.all([exited, closed]);
    return box.git(["worktree", "list"], "app").split("\n");
  }

  it("ends with the command", async () => expect(await endsWithRun("sleep 300 &")).toHaveLength(1));
  it("ends on a signal, and the scratch tree goes", async () =>
    expect(await endsWithRun("sleep 300", "SIGTERM")).toHaveLength(1));
  it("ends even if the run is killed", async () => expect(await endsWithRun("sleep 300", "SIGKILL")).toHaveLength(2));
});

describe("a work folder of release 0.1", () => {
  it("is resumed from, and reported in every format", () => {
    const box = withRepositories({ app: { "A.scala": OLD } });
    box.git(["branch", "scala-migrate"], "app");
    // What the stored files say of the place and the commit must be that of this test.
    const stored = (name: string) =>
      fs
        .readFileSync(fixture(`release-0.1/bulk/${name}`), "utf8")
        .replaceAll("$FOLDER", box.path("app"))
        .replace("$HEAD", box.git(["rev-parse", "HEAD"], "app"));
    const hash = (text: string) => createHash("sha256").update(text).digest("base64url");
    const result = stored("result.json").replace("$KEY", hash(stored("key.json")));
    box.write({ [`migrate-bulk/results/app-${hash(box.path("app")).slice(0, 8)}.json`]: result });
    const flags = ["app", "--target", "3.3.7"];
    expect(bulk(box, flags).app).toMatchObject({
      resumed: true,
      commits: 1,
      summary: { files: [{ path: "A.scala" }] },
    });
    for (const format of ["text", "sarif", "github", "html"]) {
      expect(box.migrate(["bulk", ...flags, "--format", format])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("app"),
      });
    }
  });
});
