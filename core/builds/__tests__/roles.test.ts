import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { at, buildOf, published } from "./fixture";

function rolesIn(files: Record<string, string>, paths: string[]) {
  const { build } = buildOf(files);
  return paths.map((path) => build.roleOf(at(path))?.kind ?? "source");
}

describe("what a build does with a file", () => {
  test.each([
    ["src/main/scala-2/A.scala", "scala2"],
    ["src/main/scala-2.13.12+/A.scala", "scala2"],
    ["src/main/scala-2.13-/A.scala", "scala2"],
    ["src/main/scala-2.11_2.12/A.scala", "scala2"],
    ["src/main/scala213/A.scala", "scala2"],
    ["core/src-2.12-2.13/A.scala", "scala2"],
    ["core/src-jvm-2/A.scala", "scala2"],
    ["core/src-2.13+/A.scala", "source"],
    ["src/main/scala-2.13+/A.scala", "source"],
    ["src/main/scala-2.13_3/A.scala", "source"],
    ["src/main/scala/meta/scala2/A.scala", "source"],
    ["talks/scala-2024/A.scala", "source"],
    ["src/test/resources/a/A.scala", "data"],
    ["src/sbt-test/group/simple/src/main/scala/A.scala", "data"],
    ["src/main/g8/src/main/scala/A.scala", "data"],
    ["src/main/scala/web/resources/A.scala", "source"],
    ["core/src/web/resources/A.scala", "source"],
  ])("%s: %s", (path, role) => {
    expect(rolesIn({}, [path])).toEqual([role]);
  });

  test("an sbt 1 plugin stays, with its tests and what only it uses, unless it is built for sbt 2 too", () => {
    const build = `ThisBuild / scalaVersion := "3.3.7"
      lazy val core = project
      lazy val api = project.settings(scalaVersion := "2.12.20")
      lazy val one = project.dependsOn(api).enablePlugins(SbtPlugin)
      lazy val old = project.settings(sbtPlugin := true)
      lazy val both = project.enablePlugins(SbtPlugin).settings(crossScalaVersions := Seq("2.12.20", "3.7.3"))`;
    const paths = ["core/src/main", "api/src/main", "one/src/main", "one/src/test", "old/src/main", "both/src/main"];
    expect(
      rolesIn(
        { "build.sbt": build },
        paths.map((path) => `${path}/scala/A.scala`),
      ),
    ).toEqual(["source", "plugin", "plugin", "plugin", "plugin", "source"]);
  });

  test("a plugin for sbt 2 is Scala 3", () => {
    const files = { "build.sbt": "enablePlugins(SbtPlugin)", "project/build.properties": "sbt.version=2.0.1" };
    expect(rolesIn(files, ["src/main/scala/A.scala"])).toEqual(["source"]);
    expect(rolesIn({ "project/build.properties": "sbt.version=1.9.9" }, ["src/main/scala/A.scala"])).toEqual([
      "plugin",
    ]);
  });

  test("folders count by what the build does with them, whatever their names", () => {
    const build = `crossScalaVersions := Seq("2.13.16", "3.3.7")
      Compile / unmanagedSourceDirectories += baseDirectory.value / (if (scalaVersion.value.startsWith("2")) "legacy" else "next")
      Test / unmanagedResourceDirectories += baseDirectory.value / "golden"
      lazy val web = project.enablePlugins(PlayScala)`;
    const paths = ["legacy", "next", "golden", "web/app-2.13", "web/app", "web/conf"].map((path) => `${path}/A.scala`);
    expect(rolesIn({ "build.sbt": build }, paths)).toEqual(["scala2", "source", "data", "scala2", "source", "data"]);
    expect(buildOf({}).build.compilersOf(at("next/A.scala"))).toEqual(["3.3.7"]);
  });

  test("a folder that is named for Scala 2 is shared if the build gives it to Scala 3", () => {
    const { build } = buildOf({
      "build.sbt": `crossScalaVersions := Seq("2.12.20", "2.13.16", "3.3.7")
        Compile / unmanagedSourceDirectories ++= (if (scalaVersion.value.startsWith("3")) Seq(file("src/main/scala-2.13")) else Nil)`,
    });
    const file = at("src/main/scala-2.13/A.scala");
    expect([build.roleOf(file), build.compilersOf(file)]).toEqual([null, ["2.13.16", "3.3.7"]]);
  });

  test("the scripts that a Mill build imports are part of it", () => {
    const files = {
      "build.sc": "import $file.project.{deps, `my-style` => style}\nobject core extends ScalaModule",
      "project/deps.sc": "import $file.^.versions, versions._",
      "project/my-style.sc": "",
      "versions.sc": "",
      "tool.sc": "",
    };
    expect(rolesIn(files, [...Object.keys(files).slice(1), "core/resources/A.scala"])).toEqual([
      "script",
      "script",
      "script",
      "source",
      "data",
    ]);
  });
});

describe("the compilers of a file", () => {
  test("are those of its module that see its folder", () => {
    const { build } = buildOf({
      "build.sbt": 'scalaVersion := "3.3.7"\ncrossScalaVersions := Seq("2.12.20", "2.13.16", "3.3.7")',
    });
    expect(
      ["scala", "scala-2.13+", "scala-3"].map((name) => build.compilersOf(at(`src/main/${name}/A.scala`))),
    ).toEqual([["3.3.7", "2.12.20", "2.13.16"], ["3.3.7", "2.13.16"], ["3.3.7"]]);
  });

  test("are those of all the modules that share its folder", () => {
    const module = (name: string, version: string) =>
      `lazy val ${name} = project.settings(scalaVersion := "${version}", Compile / scalaSource := file("shared"))\n`;
    const { build } = buildOf({ "build.sbt": module("a", "2.13.16") + module("b", "3.3.7") });
    expect(build.compilersOf(at("shared/A.scala"))).toEqual(["2.13.16", "3.3.7"]);
  });
});

describe("generated sources", () => {
  test.each([
    [{ "build.sbt": 'scalaVersion := "2.13.16"' }, ["target/scala-2.13/src_managed", "target/scala-2.13/twirl/main"]],
    [{ "build.sbt": 'name := "My Shop"\nscalaVersion := "3.3.7"' }, ["target/out/jvm/scala-3.3.7/my-shop/src_managed"]],
    [{ "pom.xml": "<project><artifactId>a</artifactId></project>" }, ["target/generated-sources"]],
    [{ "build.gradle": "" }, ["build/generated"]],
    [{ "build.mill": "object core extends ScalaModule" }, ["out/core/generatedSources.dest"]],
  ])("of %j", (files, folders) => {
    const stale = folders[0].includes("2.13") ? ["target/scala-2.12/src_managed"] : [];
    const { build } = buildOf({
      ...files,
      ...Object.fromEntries([...folders, ...stale].map((name) => [`${name}/A.scala`, ""])),
    });
    expect(build.generatedFolders().map((folder) => relative(at("."), folder))).toEqual(folders);
  });
});

describe("a directive", () => {
  function versionsOf(files: Record<string, string>) {
    const { build, of } = buildOf({});
    for (const [path, text] of Object.entries(files)) build.noteDirectives(at(path), text);
    return Object.keys(files).map((path) => of(path).scalaVersion);
  }
  const [two, three] = ["//> using scala 2.13.16", "//> using scala 3.3.7"];

  test("speaks for the whole compilation", () => {
    expect(versionsOf({ "a/Util.scala": "", "b/Main.scala": three, "Top.scala": "" })).toEqual(["3.3", "3.3", "3.3"]);
  });

  test("speaks for its own folder where the folders differ, and for its own file where the files do", () => {
    const files = { "a/A.scala": two, "a/B.scala": "", "b/A.scala": three, "b/B.scala": two, "b/C.scala": "" };
    expect(versionsOf(files)).toEqual(["2.13", "2.13", "3.3", "2.13", ""]);
  });

  test("of a script says nothing of other folders", () => {
    expect(versionsOf({ "release.sc": three, "Beside.scala": "", "src/A.scala": "" })).toEqual(["3.3", "3.3", ""]);
  });
});

describe("build files as people write them", () => {
  test("UTF-16", () => {
    writeFileSync(at("build.sbt"), Buffer.from('\ufeffscalaVersion := "2.12.20"\r\n', "utf16le"));
    expect(buildOf({}).of("A.scala").scalaVersion).toBe("2.12");
  });

  test("bare CRs", () => {
    expect(buildOf({ "build.sbt": '// ours\rscalaVersion := "2.12.20"\r' }).of("A.scala").scalaVersion).toBe("2.12");
  });

  test("any TOML in a version catalog", () => {
    const { of, missingFor } = buildOf({
      "gradle/libs.versions.toml": `[versions] # ours
        scala = { strictly = '2.13.16' }
        [libraries]
        'a-one' = { module = 'o:a', version = '1' }
        b.module = "o:b"
        b.version.ref = "scala"
        [libraries.c]
        group = "o"
        name = "c"
        version = { prefer = "3" }
        [bundles]
        rest = [
          "b", "c",
        ]`,
      "build.gradle": `dependencies {
        implementation "org.scala-lang:scala-library:\${libs.versions.scala.get()}"
        implementation libs.a.one
        implementation libs.bundles.rest
      }`,
    });
    expect([of("A.scala").compilerVersion, missingFor("A.scala")]).toEqual([
      "2.13.16",
      ["o:a:1", "o:b:2.13.16", "o:c:3"],
    ]);
  });

  test("a catalog that is not TOML is named with its line", () => {
    const { build } = buildOf({ "build.gradle": "", "gradle/libs.versions.toml": "[versions]\nscala = 2.13.1.\n" });
    expect(build.warnings).toEqual([expect.stringContaining("libs.versions.toml:2: ")]);
  });

  test("a project whose `name` is that of sbt 2's folder", () => {
    const streams = "target/out/jvm/scala-3.3.7/shop/streams/compile/externalDependencyClasspath/_global/streams";
    const { jarsFor } = buildOf({
      "build.sbt": 'lazy val root = project.in(file(".")).settings(name := "Shop")',
      [`${streams}/export`]: "List(${BASE}/jars/a.jar>sha256-00/1)",
      "jars/a.jar": "",
    });
    expect(jarsFor("A.scala")).toEqual(["a.jar"]);
  });

  test("a version that Coursier escapes", () => {
    const { jarsFor } = buildOf({
      "build.sbt": 'libraryDependencies += "org" % "a" % "1+2"',
      ...published("org:a:1%2B2", "", "~/.cache/coursier/v1/https/host/maven2"),
    });
    expect(jarsFor("A.scala")).toEqual(["a-1%2B2.jar"]);
  });
});
