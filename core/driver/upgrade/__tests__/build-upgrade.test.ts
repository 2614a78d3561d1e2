import { readFileSync, writeFileSync } from "node:fs";
import { at, place, write } from "../../../builds/__tests__/fixture";
import { readBuildIn } from "../../../builds/locate";
import { type ReportedModule, splitSuffix } from "../../../builds/reported";
import { type LibraryData, LibraryFacts } from "../../../libraries";
import { BuildUpgrade } from "../build-upgrade";
import { type Artifact, NEWEST, type ToolDriver } from "../tool";
import { optionSparing } from "../warnings";

const LIBRARIES: LibraryData[] = [
  { name: "json", artifacts: ["t:json-*"], scala3: { since: "2.0", versions: ["2.0", "2.1", "2.2"] } },
  {
    name: "old",
    artifacts: ["t:old"],
    successors: [{ of: "t:old", artifact: "u:new", versions: ["5.0"], compatible: true }],
  },
  {
    name: "spec",
    artifacts: ["t:spec"],
    scala3: { since: "2.0", versions: ["2.0"] },
    moved: [
      {
        from: "t.spec.Checks",
        to: "plus.Checks",
        removed: "2.0",
        needs: { artifact: "plus:checks", versions: ["1.0"] },
      },
    ],
  },
];

/** An sbt whose answers come from our own reader of builds. `published` maps `artifact:version` to the jars that it brings. */
async function upgrade(files: Record<string, string>, published: Record<string, string[]> = {}) {
  write(files);
  const jarsOf = ({ artifact, version }: Pick<Artifact, "artifact" | "version">) => {
    const others = artifact.startsWith("scala3") ? [] : published[`${artifact}:${version}`];
    return others
      ? [`${artifact}-${version}.jar`, ...others].map((jar) => at(`~/repository/${artifact}/${version}/${jar}`))
      : null;
  };
  const describe = (): ReportedModule[] => {
    const drafts = readBuildIn(place.root)?.drafts ?? [];
    return drafts
      .filter(({ isTest }) => !isTest)
      .map(({ name, directory, version, crossVersions, libraries, options, dependsOn, isSbtPlugin }) => ({
        name,
        directory,
        version,
        crossVersions,
        platform: "",
        isToolPlugin: isSbtPlugin ?? false,
        dependencies: libraries.map(({ group, artifact, version }) => ({
          group,
          ...splitSuffix(artifact),
          version,
          isCompilerPlugin: false,
        })),
        sourceSets: [
          {
            name,
            isTest: false,
            folders: [`${directory}/src`],
            generated: [],
            classes: null,
            dependsOn: dependsOn ?? [],
            classpath: libraries.flatMap((library) => jarsOf(library) ?? []),
            options,
          },
        ],
        compilerJars: [],
        failure: null,
      }));
  };
  const batches: string[][] = [];
  const driver: ToolDriver = {
    tool: "sbt",
    compilerArtifacts: ["scala3-compiler_3"],
    inspect: async () => describe(),
    inspectTarget: async () => describe(),
    async resolve(artifacts) {
      batches.push(artifacts.map(({ artifact, version }) => `${artifact}:${version}`));
      return artifacts.map(jarsOf);
    },
  };
  const workspace = { root: place.root, write: writeFileSync, restore: () => write(files) };
  const facts = new LibraryFacts({ ownLibraries: LIBRARIES });
  const planner = new BuildUpgrade({
    driver,
    workspace,
    modules: describe(),
    facts,
    targets: ["3.3.7"],
    sbtVersion: null,
    say: () => undefined,
  });
  const build = await planner.settle();
  const reasons = Object.fromEntries(
    planner.modules.flatMap((module) =>
      planner.stays.reasonOf(module) ? [[module.name, planner.stays.reasonOf(module)]] : [],
    ),
  );
  return { build, reasons, batches, text: readFileSync(at("build.sbt"), "utf8") };
}

const single = (...libraries: string[]) => ({
  "build.sbt": `scalaVersion := "2.13.16"\n${libraries.map((library) => `libraryDependencies += "t" %% ${library}\n`).join("")}`,
  "src/A.scala": "object A",
});

describe("a dependency", () => {
  it("keeps a version that has a Scala 3 build, known to us or not", async () => {
    const { text } = await upgrade(single('"json-core" % "2.1"', '"unknown" % "1.0"'), {
      "json-core_3:2.1": [],
      "unknown_3:1.0": [],
    });
    expect(text).toBe(single('"json-core" % "2.1"', '"unknown" % "1.0"')["build.sbt"].replace("2.13.16", "3.3.7"));
  });

  it("moves with the other parts of its library to the nearest version that the resolver has of all", async () => {
    const published = { "json-core_3:2.0": [], "json-core_3:2.1": [], "json-parser_3:2.1": [], "json-core_3:2.2": [] };
    const { text, batches } = await upgrade(single('"json-core" % "1.0"', '"json-parser" % "1.0"'), published);
    expect(text.match(/% "2\.1"/g)).toHaveLength(2);
    expect(batches).toEqual([
      ["scala3-compiler_3:3.3.7", "json-core_3:2.0", "json-parser_3:2.0"],
      ["json-core_3:2.1", "json-parser_3:2.1"],
    ]);
  });

  it("passes over a version that a later compiler built", async () => {
    const published = {
      "json-core_3:2.0": ["scala3-library_3-3.6.4.jar"],
      "json-core_3:2.1": ["scala3-library_3-3.3.1.jar"],
    };
    expect((await upgrade(single('"json-core" % "1.0"'), published)).text).toContain('% "2.1"');
  });

  it("that we do not know moves to the nearest version that the repository lists", async () => {
    write({
      "~/repository/unknown_3/maven-metadata.xml": ["0.9", "1.1-RC1", "1.1", "2.0"]
        .map((v) => `<version>${v}</version>`)
        .join(""),
    });
    const published = { [`unknown_3:${NEWEST}`]: [], "unknown_3:1.1": [], "unknown_3:2.0": [] };
    expect((await upgrade(single('"unknown" % "1.0"'), published)).text).toContain('"unknown" % "1.1"');
  });

  it("moves to its successor, else to its 2.13 build", async () => {
    const { text, build } = await upgrade(single('"old" % "1.0"', '"plain" % "1.0"'), {
      "new_3:5.0": [],
      "plain_2.13:1.0": [],
    });
    expect(text).toContain('"u" %% "new" % "5.0"');
    expect(text).toContain('("t" %% "plain" % "1.0").cross(CrossVersion.for3Use2_13)');
    expect(build?.advice).toEqual([expect.stringContaining("plain has no Scala 3 build")]);
  });

  it("brings what was split off it, if the sources name that", async () => {
    const published = { "spec_3:2.0": [], "checks_3:1.0": [] };
    expect((await upgrade(single('"spec" % "1.0"'), published)).text).not.toContain("checks");
    const files = { ...single('"spec" % "1.0"'), "src/A.scala": "import t.spec.{Base, Checks}" };
    expect((await upgrade(files, published)).text).toContain('"plus" %% "checks" % "1.0"');
  });
});

describe("a module stays on Scala 2", () => {
  it("if a library has no build that Scala 3 can use", async () => {
    const { build, reasons, text } = await upgrade(single('"gone" % "1.0"'));
    expect([build, text]).toEqual([null, single('"gone" % "1.0"')["build.sbt"]]);
    expect(reasons.app).toContain("t:gone:1.0 has no build for Scala 3 or 2.13");
  });

  it("if a library would come in under both suffixes", async () => {
    const published = { "plain_2.13:1.0": ["xml_2.13-1.3.jar"], "json-core_3:2.0": ["xml_3-2.0.jar"] };
    const { reasons } = await upgrade(single('"plain" % "1.0"', '"json-core" % "2.0"'), published);
    expect(reasons.app).toBe(
      "it would get xml twice, for Scala 2.13 and for Scala 3; no Scala 3 build was found of plain",
    );
  });

  it("for its macros or as a plugin, with what it depends on, and the rest moves", async () => {
    const { reasons, text } = await upgrade({
      "build.sbt": [
        'ThisBuild / scalaVersion := "2.13.16"',
        "lazy val base = project",
        "lazy val macros = project.dependsOn(base)",
        "lazy val user = project.dependsOn(macros)",
        'lazy val plugin = project.enablePlugins(SbtPlugin).settings(scalaVersion := "2.12.20")',
      ].join("\n"),
      "base/src/A.scala": "// no macro here\nobject A",
      "macros/src/M.scala": "object M {\n  def m: Int = macro impl\n}",
      "user/src/U.scala": "object U",
    });
    expect(reasons).toEqual({
      base: "macros, which stays, depends on it",
      macros: "it defines a Scala 2 macro (macros/src/M.scala:2)",
      plugin: "it is a plugin of sbt, which runs it on Scala 2.12",
    });
    expect(text.split("\n")).toEqual([
      'ThisBuild / scalaVersion := "3.3.7"',
      "lazy val base = project",
      '  .settings(scalaVersion := "2.13.16")',
      "lazy val macros = project.dependsOn(base)",
      '  .settings(scalaVersion := "2.13.16")',
      "lazy val user = project.dependsOn(macros)",
      'lazy val plugin = project.enablePlugins(SbtPlugin).settings(scalaVersion := "2.12.20")',
    ]);
  });
});

it.each([
  ["UnusedSymbol", "unused import", "-Wconf:name=UnusedSymbol:i"],
  ["", "method f in class A is deprecated since 1.0: use g", "-Wconf:cat=deprecation:i"],
  [
    "",
    "Non local returns are no longer supported; use `boundary`, or not",
    "-Wconf:msg=Non local returns are no longer supported:i",
  ],
])("spares the warning %j %j by its kind", (id, message, option) => {
  expect(optionSparing({ module: "a", id, message })).toBe(option);
});
