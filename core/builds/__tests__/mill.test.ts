import { at, buildOf } from "./fixture";

test("modules inherit from traits, and tests from their module", () => {
  const { build, of, seenFrom, missingFor } = buildOf({
    "deps.sc": 'val upickle = "3.1.0"',
    "build.sc": `import mill._, scalalib._
      import $file.deps
      trait Common extends ScalaModule {
        def scalaVersion = "2.13.12"
        def scalacOptions = T { super.scalacOptions() ++ Seq("-common") }
        def scalacPluginIvyDeps = Agg(ivy"org.typelevel:::kind-projector:0.13.3")
      }
      object core extends Common {
        def ivyDeps = Agg(ivy"com.lihaoyi::upickle::\${deps.upickle}")
        override def scalacOptions = super.scalacOptions() :+ "-core"
      }
      object web extends Common {
        def moduleDeps = Seq(core)
        object test extends ScalaTests { def ivyDeps = Agg(ivy"junit:junit:4.13") }
      }`,
    "core/src/A.scala": "",
    "web/test/src/A.scala": "",
  });
  expect(build).toMatchObject({ tool: "mill", fetchCommand: "mill __.prepareOffline" });
  expect(of("core/src/A.scala").compilerOptions).toEqual(["-common", "-core", "-Xplugin:kind-projector"]);
  expect(of("web/test/src/A.scala")).toMatchObject({ name: "web.test", compilerVersion: "2.13.12" });
  expect(seenFrom("web/test/src/A.scala")).toEqual(["web", "core"]);
  expect(missingFor("web/test/src/A.scala")).toEqual(["junit:junit:4.13", "com.lihaoyi:upickle_2.13:3.1.0"]);
});

test("cross modules, and platforms that share a folder", () => {
  const { of, seenFrom } = buildOf({
    "build.mill": `package build
      val versions = Seq("2.12.19", "2.13.14", "3.3.4")
      trait Shared extends CrossScalaModule with PlatformScalaModule
      object core extends Module {
        object js extends Cross[Shared](versions)
        object jvm extends Cross[Shared](versions)
      }
      object cli extends Cross[Cli](versions) { object docs extends ScalaModule }
      trait Cli extends CrossScalaModule:
        def moduleDeps = Seq(core.jvm())`,
    "core/src/A.scala": "",
    "cli/src/A.scala": "",
    "cli/docs/src/A.scala": "",
  });
  expect(of("core/src/A.scala")).toMatchObject({ name: "core.jvm", compilerVersion: "2.13.14" });
  expect(of("cli/src/A.scala").crossVersions).toEqual(["2.12.19", "2.13.14", "3.3.4"]);
  expect(of("cli/docs/src/A.scala").name).toBe("cli.docs");
  expect(seenFrom("cli/src/A.scala")).toEqual(["core.jvm"]);
});

test("a root module, package.mill and sbt's layout", () => {
  const { of, seenFrom } = buildOf({
    "build.mill": `package build
      trait Base extends SbtModule { def scalaVersion = "3.5.0" }
      object \`package\` extends Base {
        def moduleDeps = Seq(build.util)
        object test extends SbtTests
      }`,
    "util/package.mill": "package build.util\nobject `package` extends build.Base",
  });
  expect(of("util/src/main/scala/A.scala")).toMatchObject({ name: "util", scalaVersion: "3.5" });
  expect(seenFrom("src/test/scala/A.scala")).toEqual(["app", "util"]);
});

test.each([
  ["out/core/2.13.1/compileClasspath.json", "qref:v1:0a1b2c3d:"],
  ["out/core/resolvedIvyDeps/meta.json", "qref:0a1b2c3d:"],
])("the classpath in %s", (file, prefix) => {
  const value = [at("~/cache/a.jar"), at("out/other/compile.dest/classes")].map((path) => prefix + path);
  const { jarsFor } = buildOf({
    "build.sc": 'object core extends ScalaModule { def scalaVersion = "2.13.1" }',
    [file]: JSON.stringify({ value }),
    "~/cache/a.jar": "",
    "out/other/compile.dest/classes/A.class": "",
  });
  expect(jarsFor("core/src/A.scala")).toEqual(["a.jar"]);
});
