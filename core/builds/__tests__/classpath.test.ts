import { delimiter } from "node:path";
import { at, buildOf, dependencies, pom, published } from "./fixture";

const needing = (libraries: string) => ({
  "build.sbt": `scalaVersion := "2.13.1"\nlibraryDependencies ++= Seq(${libraries})`,
});
const EXPORT = "target/streams/compile/externalDependencyClasspath/_global/streams/export";

test("libraries are found in every cache, and in lib/", () => {
  const { jarsFor, missingFor } = buildOf({
    ...needing('"org.x" %% "a" % "1", "x" % "b" % "1", "x" % "c" % "1", "x" % "gone" % "1"'),
    ...published("org.x:a_2.13:1", "", "~/.cache/coursier/v1/https/example.org/content/releases"),
    "~/.ivy2/cache/x/b/jars/b-1.jar": "",
    "~/.ivy2/cache/x/b/ivy-1.xml.original": pom("x:b:1", dependencies("x:d:1")),
    "~/.ivy2/local/x/c/1/jars/c.jar": "",
    "~/.m2/settings.xml": "<settings><localRepository>${user.home}/jars</localRepository></settings>",
    ...published("x:d:1", "", "~/jars"),
    "lib/own.jar": "",
  });
  expect(jarsFor("A.scala")).toEqual(["own.jar", "a_2.13-1.jar", "b-1.jar", "c.jar", "d-1.jar"]);
  expect(missingFor("A.scala")).toEqual(["x:gone:1"]);
});

test("the newest version wins, with its own dependencies", () => {
  const { jarsFor } = buildOf({
    ...needing('"x" % "a" % "1.9", "x" % "b" % "1"'),
    ...published("x:a:1.9", dependencies("x:old:1")),
    ...published("x:b:1", dependencies("x:a:1.10", "x:c:1")),
    ...published("x:c:1", dependencies("x:a:1.10-RC1", "x:b:1")),
    ...published("x:a:1.10"),
    ...published("x:old:1"),
  });
  expect(jarsFor("A.scala")).toEqual(["a-1.10.jar", "b-1.jar", "c-1.jar"]);
});

test("test, optional and excluded dependencies and the standard library are not followed", () => {
  const { missingFor } = buildOf({
    ...needing('("x" % "a" % "1").exclude("x", "excluded")'),
    ...published(
      "x:a:1",
      dependencies(
        ["x:spec:1", "<scope>test</scope>"],
        ["x:extra:1", "<optional>true</optional>"],
        "org.scala-lang:scala-library:2.13.1",
        "x:b:1",
      ),
    ),
    ...published("x:b:1", dependencies("x:excluded:1", "x:needed:[2,3)")),
  });
  expect(missingFor("A.scala")).toEqual(["x:needed:2"]);
});

test("sbt's export comes before the declared libraries, without the project's own classes", () => {
  const entries = ["~/a.jar", "~/scala-library-2.13.1.jar", "core/target/classes", "core/target/core.jar"];
  const { build } = buildOf({
    ...needing('"x" % "a" % "1"'),
    ...Object.fromEntries(entries.map((entry) => [entry, ""])),
    [EXPORT]: `${entries.map(at).join(delimiter)}\n`,
  });
  expect(build.classpath(build.modules.slice(0, 1))).toEqual({ entries: [at("~/a.jar")], missing: [], warnings: [] });
});

test("sbt 2's export has roots and hashes", () => {
  const { jarsFor } = buildOf({
    ...needing(""),
    "~/.cache/coursier/v1/a.jar": "",
    [EXPORT.replace("target", "target/out/jvm/scala-2.13.1/app")]: "List(${CSR_CACHE}/a.jar>sha256-00/1)",
  });
  expect(jarsFor("A.scala")).toEqual(["a.jar"]);
});

test("an export whose jars are gone gives way to the declared libraries", () => {
  expect(buildOf({ ...needing('"x" % "a" % "1"'), [EXPORT]: at("~/a.jar") }).missingFor("A.scala")).toEqual(["x:a:1"]);
});

test("a library that was added after the export is looked for too", () => {
  const { jarsFor } = buildOf({
    ...needing('"x" % "b" % "1"'),
    ...published("x:b:1"),
    "~/a.jar": "",
    [EXPORT]: at("~/a.jar"),
  });
  expect(jarsFor("A.scala")).toEqual(["a.jar", "b-1.jar"]);
});

describe("Bloop", () => {
  const exported = () => ({
    "~/a.jar": "",
    ".bloop/bloop.settings.json": "{}",
    ".bloop/root.json": JSON.stringify({
      project: {
        name: "root",
        directory: at("."),
        sources: [at("code")],
        classpath: [at("~/a.jar")],
        scala: { version: "2.12.19", options: ["-Xplugin:/cache/kind-projector_2.12.19-0.13.3.jar"] },
      },
    }),
  });

  test.each([{ "build.sbt": "" }, {}])("supplies what %j does not tell", (files) => {
    const { of, jarsFor } = buildOf({ ...exported(), ...files });
    expect(of("code/A.scala")).toMatchObject({ scalaVersion: "2.12", compilerOptions: ["-Xplugin:kind-projector"] });
    expect(jarsFor("code/A.scala")).toEqual(["a.jar"]);
  });

  test("is ignored when it was exported for another version", () => {
    const { of, jarsFor } = buildOf({ ...exported(), ...needing("") });
    expect([of("A.scala").scalaVersion, jarsFor("A.scala")]).toEqual(["2.13", []]);
  });

  test("a damaged file gets a warning", () => {
    expect(buildOf({ ".bloop/a.json": "{" }).build.warnings).toEqual([expect.stringContaining(at(".bloop/a.json"))]);
  });
});
