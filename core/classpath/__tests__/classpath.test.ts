import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { zipSync } from "fflate";
import { combineSources, standardLibrary } from "..";
import { filesOf, fixtureJar, open, useScratchFolder } from "./jars";
import { find, showNamed } from "./show";

const write = useScratchFolder();
const METHODS = "fixture.common.Methods";
const expected = showNamed(open(fixtureJar("scala-3.3.9")).source, METHODS);

/** Moves the one entry's sizes and offset, and the place of the directory, into zip64 records. */
function asZip64(zip: Buffer): Buffer {
  const end = zip.length - 22;
  const start = zip.readUInt32LE(end + 16);
  const header = Buffer.from(zip.subarray(start, end));
  const extra = Buffer.alloc(28);
  extra.writeUInt32LE(0x0018_0001);
  [24, 20, 42].forEach((field, index) => {
    extra.writeUInt32LE(header.readUInt32LE(field), 4 + 8 * index);
    header.writeUInt32LE(0xffffffff, field);
  });
  header.writeUInt16LE(extra.length, 30);
  const records = Buffer.alloc(56 + 20);
  records.writeUInt32LE(0x06064b50);
  records.writeUInt32LE(header.length + extra.length, 40);
  records.writeUInt32LE(start, 48);
  records.writeUInt32LE(0x07064b50, 56);
  return Buffer.concat([
    zip.subarray(0, start),
    header,
    extra,
    records,
    Buffer.from(zip.subarray(end)).fill(0xff, 8, 20),
  ]);
}

describe("entries", () => {
  const path = "fixture/common/Methods.tasty";
  const one = { [path]: filesOf("scala-3.3.9")[path] };

  test.each([
    ["a class folder", () => dirname(dirname(dirname(write(`classes/${path}`, one[path]))))],
    ["an uncompressed jar", () => write("stored.jar", zipSync(one, { level: 0 }))],
    ["a zip64 jar", () => write("zip64.jar", asZip64(Buffer.from(zipSync(one))))],
    [
      "a jar behind a launcher script",
      () => write("app.jar", Buffer.concat([Buffer.from("#!/bin/sh\n"), zipSync(one)])),
    ],
  ])("%s", (_, make) => {
    const { source, warnings } = open(make());
    expect(showNamed(source, METHODS)).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test("the earlier entry wins", () => {
    const [two, three] = [fixtureJar("scala-2.13.18"), fixtureJar("scala-3.3.9")];
    expect(find(open(two, three).source, METHODS)[0].language).toBe("scala2");
    expect(find(open(three, two).source, METHODS)[0].language).toBe("scala3");
  });

  test("the other versions of a multi-release jar are no packages", () => {
    const { source } = open(write("multi.jar", zipSync({ [`META-INF/versions/11/${path}`]: one[path] })));
    expect(source.hasPackage("META-INF")).toBe(false);
  });
});

describe("bad entries", () => {
  test("nothing is opened until something is asked", () => {
    expect(open("missing.jar").warnings).toEqual([]);
  });

  test("a missing jar gets a warning, and a class folder that was never made does not", () => {
    const { source, warnings } = open("missing.jar", "target/never-compiled");
    expect(source.lookup("a", "B")).toEqual([]);
    expect(warnings).toEqual(["missing.jar: cannot read it: there is no such file. Its classes are unknown."]);
  });

  test("a jar that is cut short is named, and the others are still read", () => {
    const jar = write("cut.jar", readFileSync(fixtureJar("java")).subarray(0, 3000));
    const { source, warnings } = open(jar, fixtureJar("scala-3.3.9"));
    expect(showNamed(source, METHODS)).toEqual(expected);
    expect(warnings).toEqual([
      `${jar}: cannot read it: it is not a zip file, or is cut short. Its classes are unknown.`,
    ]);
  });

  test("a newer TASTy version is unreadable, with one warning for the jar", () => {
    const files = filesOf("scala-3.9.0");
    for (const name of Object.keys(files)) if (name.endsWith(".tasty")) files[name][5] = 0x80 | 10;
    const jar = write("newer.jar", zipSync(files));
    const { source, warnings } = open(jar);
    expect(["Methods", "Members"].map((name) => source.lookup("fixture.common", name))).toEqual([
      "unreadable",
      "unreadable",
    ]);
    expect(warnings).toEqual([
      expect.stringContaining(`${jar}: cannot read ${METHODS}.tasty: it has TASTy version 28.10`),
    ]);
  });

  test("a Scala 3 class without its TASTy is not mistaken for Java", () => {
    const path = "fixture/common/Methods.class";
    const { source, warnings } = open(write("bare.jar", zipSync({ [path]: filesOf("scala-3.3.9")[path] })));
    expect(source.lookup("fixture.common", "Methods")).toBe("unreadable");
    expect(warnings).toEqual([expect.stringContaining("its .tasty file is missing")]);
  });

  test("a changed byte fails the checksum", () => {
    const zip = Buffer.from(zipSync({ "shapes/Box.class": filesOf("java")["shapes/Box.class"] }, { level: 0 }));
    zip.write("k", zip.indexOf("convert"));
    const { source, warnings } = open(write("changed.jar", zip));
    expect(source.lookup("shapes", "Box")).toBe("unreadable");
    expect(warnings).toEqual([expect.stringContaining("its checksum is wrong")]);
  });
});

describe("combineSources", () => {
  const [two, three] = ["scala-2.13.18", "scala-3.3.9"].map((name) => open(fixtureJar(name)).source);

  test("the first source with the name wins, and packages add up", () => {
    const source = combineSources([two, three, standardLibrary()]);
    expect(find(source, METHODS)[0].language).toBe("scala2");
    expect(find(source, "fixture.three.Show")[0].language).toBe("scala3");
    expect(source.packageObjects("fixture.common.inner")).toEqual(["package"]);
    expect([source.hasPackage("java.util"), source.hasPackage("none")]).toEqual([true, false]);
    expect(source.lookup("none", "None")).toEqual([]);
  });

  test("an unreadable class hides a later one", () => {
    const damaged = open(
      write("empty-class.jar", zipSync({ "fixture/common/Methods.class": new Uint8Array() })),
    ).source;
    expect(combineSources([damaged, three]).lookup("fixture.common", "Methods")).toBe("unreadable");
  });
});
