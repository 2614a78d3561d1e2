import { execFile } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { BUILD, COMMAND, NEW, OLD, ROOT, Sandbox } from "./sandbox";

const USE = "package app\nobject Use { val n = lib.Lib.next }\n";
const library = (parens: string) => `package lib\nobject Lib { def next${parens}: Int = 1 }\n`;
const project = () => new Sandbox({ ...BUILD, "lib/Lib.scala": library("()"), "app/Use.scala": USE, "A.scala": OLD });
const changes = (box: Sandbox, flags: string[] = []) => box.json(["--check", ...flags, "app/Use.scala"]).changes.length;
const cacheFile = (box: Sandbox) =>
  join(
    box.cache,
    fs.readdirSync(box.cache).find((name) => name.startsWith("outlines")),
  );

describe("a run on named files", () => {
  it("resolves against the whole project, writes only them, and is then quiet", () => {
    const box = project();
    box.migrate(["--quiet", "app/Use.scala"]);
    expect([box.read("app/Use.scala"), box.read("A.scala")]).toEqual([USE.replace("next", "next()"), OLD]);
    expect(box.migrate(["--quiet", "app/Use.scala"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("works in the plain git hook of the docs", () => {
    const box = project().commitAll();
    const script = /```sh\n(#!\/bin\/sh\n[^]*?)```/.exec(fs.readFileSync(join(ROOT, "docs/hooks.md"), "utf8"))[1];
    fs.writeFileSync(box.path(".git/hooks/pre-commit"), script, { mode: 0o755 });
    fs.symlinkSync(COMMAND, box.path("../scala-migrate"));
    const env = { PATH: [box.path(".."), dirname(process.execPath), process.env.PATH].join(":") };
    const commit = (files: Record<string, string>) => {
      box.write(files);
      box.git(["add", "-A"]);
      return box.exec("git", ["commit", "-qm", "More"], { env });
    };
    expect(commit({ "notes.txt": "" }).status).toBe(0);
    expect(commit({ "new file.scala": OLD })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("new file.scala:2"),
    });
    expect(commit({ "new file.scala": NEW })).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("the cache", () => {
  it("is not made under --no-cache, and need not be writable", () => {
    const box = project();
    expect([changes(box, ["--no-cache"]), fs.existsSync(box.cache)]).toEqual([1, false]);
    fs.writeFileSync(box.cache, "a file in the way");
    expect(changes(box)).toBe(1);
  });

  it("sees an edit that keeps a file's size and time", () => {
    const box = project();
    const rewriteLibrary = (text: string) => {
      box.write({ "lib/Lib.scala": text });
      fs.utimesSync(box.path("lib/Lib.scala"), 1000, 1000);
    };
    rewriteLibrary(library("()").replace("Lib", "Lob"));
    expect(changes(box)).toBe(0);
    rewriteLibrary(library("()"));
    expect(changes(box)).toBe(1);
  });

  it("changes no result when it is damaged", () => {
    const box = project();
    changes(box);
    const sound = fs.readFileSync(cacheFile(box), "utf8");
    expect(sound).toContain('"Lib"');
    for (const damaged of [sound.replace('"Lib"', '"Lob"'), sound.slice(0, 80), ""]) {
      fs.writeFileSync(cacheFile(box), damaged);
      expect(changes(box)).toBe(1);
    }
  });

  it("changes no result when several runs write it at once", async () => {
    const box = project();
    const args = [COMMAND, "--stdin-filename", "app/Use.scala"];
    const runs = [1, 2, 3].map(() => promisify(execFile)(process.execPath, args, { cwd: box.root, env: box.env }));
    runs.forEach(({ child }) => child.stdin.end(USE));
    const outputs = (await Promise.all(runs)).map(({ stdout }) => stdout);
    expect([...new Set(outputs), changes(box)]).toEqual([USE.replace("next", "next()"), 1]);
  });
});
