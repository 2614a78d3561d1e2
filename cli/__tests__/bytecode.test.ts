import fs from "node:fs";
import { BUILD, NEW, OLD, ROOT, Sandbox } from "./sandbox";

/** A copy of the installed package, whose bytecode the test may spoil. */
function installed() {
  const box = new Sandbox(BUILD);
  fs.cpSync(`${ROOT}/dist`, box.path("../package/dist"), { recursive: true, filter: (path) => !/bytecode/.test(path) });
  fs.symlinkSync(`${ROOT}/data`, box.path("../package/data"));
  const rewrite = () => box.exec(process.execPath, ["../package/dist/migrate.js", "--quiet", "-"], { input: OLD });
  expect(rewrite()).toMatchObject({ status: 0, stdout: NEW });
  const names = fs.readdirSync(box.path("../package/dist")).filter((name) => /^rule-jobs.*bytecode/.test(name));
  expect(names).toHaveLength(1);
  return { box, rewrite, path: box.path(`../package/dist/${names[0]}`) };
}

describe("the program's cached bytecode", () => {
  it("is made once, and made again when it is damaged", () => {
    const { rewrite, path } = installed();
    const { ino } = fs.statSync(path);
    expect([rewrite().stdout, fs.statSync(path).ino]).toEqual([NEW, ino]);
    const sound = fs.readFileSync(path);
    for (const damaged of [Buffer.from(sound).fill(7, 5000, 90_000), sound.subarray(0, 2)]) {
      fs.writeFileSync(path, damaged);
      expect(rewrite()).toMatchObject({ status: 0, stdout: NEW });
      expect(fs.readFileSync(path).equals(damaged)).toBe(false);
    }
  });

  it("does not outlive an update that keeps the bundle's length", () => {
    const { box, rewrite } = installed();
    const bundle = "../package/dist/rule-jobs.js";
    box.write({ [bundle]: box.read(bundle).replaceAll(": Unit", ": Unix") });
    expect(rewrite().stdout).toBe(NEW.replace("Unit", "Unix"));
  });
});
