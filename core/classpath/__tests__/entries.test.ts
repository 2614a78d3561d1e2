import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { zipSync } from "fflate";
import { expandClasspath } from "..";

describe("a classpath", () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "entries-"));
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  const jar = (name: string, manifest: string) =>
    fs.writeFileSync(join(folder, name), zipSync({ "META-INF/MANIFEST.MF": Buffer.from(manifest) }));
  const expand = (entry: string) => expandClasspath([join(folder, entry)]).map((path) => relative(folder, path));

  fs.mkdirSync(join(folder, "lib"));
  jar("app.jar", "Manifest-Version: 1.0\r\nClass-Path: lib/a%20b.jar gone.jar li\r\n b/c.JAR\r\n");
  jar("lib/a b.jar", "Class-Path: ../app.jar\n");
  jar("lib/c.JAR", "");
  fs.writeFileSync(join(folder, "lib/notes.txt"), "");

  it("has the jars that a manifest names, however its lines are folded", () => {
    expect(expand("app.jar")).toEqual(["app.jar", "lib/a b.jar", "lib/c.JAR"]);
  });

  it("has every jar in a folder for `*`, and keeps a `*` that matches nothing, to be warned of", () => {
    expect(expand("lib/*").sort()).toEqual(["app.jar", "lib/a b.jar", "lib/c.JAR"]);
    expect(expand("none/*")).toEqual(["none/*.jar"]);
  });
});
