import fs from "node:fs";
import { dirname, join } from "node:path";
import { BUILD, COMMAND, NEW, OLD, ROOT, Sandbox } from "./sandbox";

const USE = "package app\nobject Use { val n = lib.Lib.next }\n";
const LIBRARY = "package lib\nobject Lib { def next(): Int = 1 }\n";
const project = () => new Sandbox({ ...BUILD, "lib/Lib.scala": LIBRARY, "app/Use.scala": USE, "A.scala": OLD });

describe("a run on named files", () => {
  it("resolves against the whole project, writes only them, and is then quiet", () => {
    const box = project();
    box.migrate(["--quiet", "app/Use.scala"]);
    expect([box.read("app/Use.scala"), box.read("A.scala")]).toEqual([USE.replace("next", "next()"), OLD]);
    expect(box.migrate(["--quiet", "app/Use.scala"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("works in the plain git hook of the docs", () => {
    const box = project().commitAll();
    const script = /```sh\n(#!\/bin\/sh\n[^]*?)```/.exec(fs.readFileSync(join(ROOT, "docs/guide/hooks.md"), "utf8"))[1];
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
