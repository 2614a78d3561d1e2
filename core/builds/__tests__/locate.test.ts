import { rmSync } from "node:fs";
import { at, buildOf } from "./fixture";

test("with no build, the root is the git root, else the folder", () => {
  const { build, of } = buildOf({ "a/b/A.scala": "" }, "a/b/A.scala");
  expect(build).toMatchObject({ root: at("."), tool: null, fetchCommand: null });
  expect(of("a/b/A.scala")).toMatchObject({ scalaVersion: "", dependencies: null });
  expect(of("a/b/A.scala")).toBe(of("B.scala"));
  rmSync(at(".git"), { recursive: true });
  expect(buildOf({}, "a/b/A.scala").build.root).toBe(at("a/b"));
});

test("a build above the git root does not count", () => {
  expect(buildOf({ "~/build.sbt": "" }).build.tool).toBeNull();
});

test("a build inside another that does not list it is its own", () => {
  const files = { "build.sbt": 'scalaVersion := "2.12.1"', "demo/build.sbt": 'scalaVersion := "3.3.1"' };
  expect(buildOf(files, "demo").build.root).toBe(at("demo"));
  expect(buildOf(files).of("demo/src/main/scala/A.scala").scalaVersion).toBe("3.3");
});

test("of two tools in a folder, the one that has the sources counts", () => {
  const files = { "build.sbt": "", "build.sc": "object core extends ScalaModule", "core/src/A.scala": "" };
  expect(buildOf(files).build.tool).toBe("mill");
});

describe("using directives", () => {
  test.each([
    ["//> using scala 2.12.19", "2.12.19"],
    ['/* licence */\r\n// note\r\n//> using scala "3.0.0-M2" // old\r\n', "3.0.0-M2"],
    ["#!/usr/bin/env scala-cli\n//> using scala 0.22.0-RC1, 3.3", "0.22.0-RC1"],
    ["//> using scala 2", "2.13"],
    ['val s = """\n//> using scala 2.12\n"""', null],
  ])("%j", (text, version) => {
    expect(buildOf({}).of("A.scala", text).compilerVersion).toBe(version);
  });

  test("files with the same directives share a module, whose libraries are on the classpath", () => {
    const text =
      "//> using options -language:a,b -deprecation\n//> using dep x::json:1\n//> using plugin x:::kind-projector:1";
    const { build, of } = buildOf({});
    expect(of("A.scala", text)).toBe(of("B.scala", text));
    expect(of("A.scala", text).compilerOptions).toEqual(["-language:a,b", "-deprecation", "-Xplugin:kind-projector"]);
    expect(build.classpath().missing).toEqual(["x:json_3:1"]);
  });

  test("project.scala speaks for every file", () => {
    const { build, of } = buildOf({ "project.scala": "//> using scala 2.13.1", "a/A.scala": "" }, "a");
    expect([build.tool, of("a/A.scala").scalaVersion]).toEqual(["scala-cli", "2.13"]);
  });

  test("in a source folder of another tool they are only comments", () => {
    const { of } = buildOf({ "build.sbt": 'scalaVersion := "2.13.1"' });
    expect(of("src/main/scala/A.scala", "//> using scala 3.3").scalaVersion).toBe("2.13");
    expect(of("scripts/A.scala", "//> using scala 3.3").scalaVersion).toBe("3.3");
  });
});
