import fs from "node:fs";
import { BUILD, COMMAND, fixture, NEW, OLD, Sandbox } from "./sandbox";

const NAMES = ["A.scala", "B.scala", "C.scala"];
const RENAME = ["--plugin", fixture("rename.cjs"), "--rule", "rename"];
const ALL_OLD = ["oldName", "oldName", "oldName"];
const ALL_NEW = ["newName", "newName", "newName"];

const project = () =>
  new Sandbox({
    ...BUILD,
    ...Object.fromEntries(NAMES.map((name) => [name, `object ${name[0]}1 { val oldName = 1 }\n`])),
  });
const state = (box: Sandbox) => NAMES.map((name) => /val (\w+) = 1 }/.exec(box.read(name))?.[1]);
const litter = (box: Sandbox) => box.list().filter((name) => name.startsWith(".migrate"));
const runWith = (box: Sandbox, FAULT: string) =>
  box.exec(process.execPath, ["--require", fixture("fault.cjs"), COMMAND, ...RENAME], { env: { FAULT } });

describe("a change that spans files", () => {
  it("is held back whole when a file is read-only, while other changes are made", () => {
    const box = project();
    box.write({ "Other.scala": OLD });
    fs.chmodSync(box.path("B.scala"), 0o444);
    const run = box.migrate([...RENAME, "--rule", "procedure-syntax"]);
    expect(run).toMatchObject({ status: 2, stderr: "error: B.scala: cannot be written: it is read-only\n" });
    expect([state(box), box.read("Other.scala")]).toEqual([ALL_OLD, NEW]);
  });

  it("is held back whole when a file is edited during the run", () => {
    const box = project();
    const run = box.migrate(RENAME, { env: { ACT: "edit" } });
    expect(run).toMatchObject({
      status: 2,
      stderr: "error: B.scala: cannot be written: it was edited during the run\n",
    });
    expect(state(box)).toEqual(ALL_OLD);
    expect(box.read("B.scala")).toContain("// edited meanwhile");
  });

  it("is held back and reported when it needs a file that was not named", () => {
    const box = project();
    expect(box.json([...RENAME, "A.scala"])).toMatchObject({ files: [], left: [{ rule: "rename" }] });
    expect(state(box)).toEqual(ALL_OLD);
  });

  it.each([
    ["writeFileSync 1 ENOSPC", "the disk is full"],
    ["writeFileSync 3 ENOSPC", "B.scala: cannot be written: the disk is full"],
    ["renameSync 3 EACCES", "C.scala: cannot be written: permission denied"],
  ])("is undone at once after the fault %s", (fault, message) => {
    const box = project();
    const run = runWith(box, fault);
    expect(run).toMatchObject({
      status: 2,
      stdout: "No file was changed.\n",
      stderr: expect.stringContaining(message),
    });
    expect([state(box), litter(box)]).toEqual([ALL_OLD, []]);
  });

  it("is finished before Ctrl-C takes effect", () => {
    const box = project();
    runWith(box, "renameSync 2 SIGINT");
    expect([state(box), litter(box)]).toEqual([ALL_NEW, []]);
  });

  it.each([
    ["writeFileSync 3 SIGKILL", ALL_OLD],
    ["renameSync 1 SIGKILL", ALL_OLD],
    ["renameSync 3 SIGKILL", ALL_OLD],
    ["rmSync 3 SIGKILL", ALL_NEW],
  ])("is made whole by the next run after the kill %s", (fault, expected) => {
    const box = project();
    expect(runWith(box, fault).signal).toBe("SIGKILL");
    const next = box.migrate(["--rule", "do-while"]);
    expect(next).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*an earlier run that was stopped/),
    });
    expect([state(box), litter(box)]).toEqual([expected, []]);
  });

  it("is only reported by --check after a kill", () => {
    const box = project();
    runWith(box, "renameSync 2 SIGKILL");
    expect(box.migrate(["--check"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("stopped while writing"),
    });
    expect(state(box)).toEqual(["newName", "oldName", "oldName"]);
  });

  it("is not undone over an edit made after the kill, and the file is named", () => {
    const box = project();
    runWith(box, "renameSync 3 SIGKILL");
    fs.appendFileSync(box.path("A.scala"), "// mine\n");
    const next = box.migrate(["--rule", "do-while"]);
    expect(next).toMatchObject({ status: 2, stderr: expect.stringContaining("hold part of its change: A.scala") });
    expect(state(box)).toEqual(["newName", "oldName", "oldName"]);
    expect(box.read("A.scala")).toContain("// mine");
  });
});
