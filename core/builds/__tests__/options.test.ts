import { optionChanges, translateOptions } from "../options";

const translated = (options: string, target: string): string => translateOptions(options.split(" "), target).join(" ");

describe("the options of Scala 3", () => {
  it.each([
    ["-deprecation -feature -encoding UTF-8 -Xfatal-warnings -release 11 -language:higherKinds", "3.3"],
    ["-Wunused:imports,locals -Wvalue-discard -Yimports:java.lang,scala -Wconf:cat=deprecation:s", "3.9"],
  ])("keep %s for %s", (options, target) => {
    expect(translated(options, target)).toBe(options);
  });

  it.each([
    ["-Xmaxwarns 1000 -Xsource:3 -Ywarn-dead-code -opt:l:inline -Xlint -feature", "3.3", "-feature"],
    ["-Xplugin:kind-projector -P:bm4:no-filtering:y -Wunused:synthetics", "3.3", ""],
    ["-Wunused:_", "3.3", "-Wunused:all"],
    ["-Ywarn-unused", "3.3", "-Wunused:all"],
    ["-Ywarn-unused:-params,-patvars,_", "3.3", "-Wunused:imports,privates,locals"],
    ["-Wunused:patvars,locals", "3.3.4", "-Wunused:locals"],
    ["-Xlint:private-shadow,infer-any", "3.3.7", "-Xlint:private-shadow"],
    ["-Xlint:private-shadow", "3.9", "-Wshadow:private-shadow"],
    ["-Xfatal-warnings -release:11", "3.9", "-Werror -release:17"],
    ["-target:jvm-1.8", "3.3", "-Xunchecked-java-output-version:8"],
    ["-language:_", "3.3", "-language:dynamics,implicitConversions,postfixOps"],
    ["-Ykind-projector:underscores", "3.7", "-Xkind-projector:underscores"],
    ["-P:kind-projector:underscore-placeholders", "3.3", "-Ykind-projector:underscores"],
    ["-Wconf:cat=unused&src=gen/.*:s,site=a.B:s,any:wv", "3.3", "-Wconf:msg=unused&src=gen/.*:s,any:w"],
    ["-Wconf:cat=lint-byname-implicit:s", "3.3", ""],
  ])("turn %s for %s into %j", (options, target, expected) => {
    expect(translated(options, target)).toBe(expected);
  });

  it("have nothing twice, which -Werror would make fatal", () => {
    const options =
      "-deprecation -Xlint:deprecation -Ywarn-unused-import -Wunused:imports,locals -Werror -Xfatal-warnings";
    expect(translated(options, "3.3")).toBe("-deprecation -Wunused:imports -Wunused:locals -Werror");
  });

  it("say what is lost", () => {
    expect(optionChanges(["-Xcheckinit"], "3.3")[0].loss).toContain("`-Ysafe-init`");
    expect(optionChanges(["-Xcheckinit"], "3.9")[0].loss).toContain("`-Wsafe-init`");
    expect(optionChanges(["-release", "8"], "3.8")).toEqual([
      { from: ["-release", "8"], to: ["-release", "17"], loss: "the classes now need Java 17" },
    ]);
  });
});
