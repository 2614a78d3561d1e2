import { compareVersions, LibraryFacts, optionsReplacing, successorOf, versionsToTry } from "..";

const tools = {
  name: "tools",
  artifacts: ["org.example:tools-*"],
  packages: ["example"],
  scala3: { since: "1.2.0", versions: ["1.2.0", "1.10.0", "2.0.0"], lastFor212: "1.10.0" },
  builders: ["example.Codec.{of,from*}", "example.Codec.++"],
  internals: [{ name: "example.Ops", import: "example._" }],
};
const extras = {
  name: "extras",
  artifacts: ["org.example:tools-extras-*"],
  packages: ["example.extras"],
  successors: [{ of: "org.example:tools-extras-*", artifact: "org.next:more-*", versions: ["1"], compatible: true }],
};
const facts = new LibraryFacts({
  ownLibraries: [tools, extras],
  libraryVersions: { "org.example:tools-core_3": "2.0.0" },
});

describe("library facts", () => {
  it("find the most exact artifact and the longest package", () => {
    expect(facts.ofArtifact("org.example:tools-core_2.13")).toBe(tools);
    expect(facts.ofArtifact("org.example:tools-extras-xml_sjs1_3")).toBe(extras);
    expect(facts.ofArtifact("org.example:other")).toBeNull();
    expect(["example.A", "example.extras.B.c", "examples.A"].map((name) => facts.ofName(name))).toEqual([
      tools,
      extras,
      null,
    ]);
  });

  it("let the user's file win over a shipped one", () => {
    const own = { name: "mine", artifacts: ["org.typelevel:cats-core"], packages: ["cats"] };
    const mine = new LibraryFacts({ ownLibraries: [own] });
    expect([mine.ofArtifact("org.typelevel:cats-core"), mine.ofName("cats.Show")]).toEqual([own, own]);
  });

  it("match name patterns whole", () => {
    const members = ["of", "fromText", "++", "offer", "fromText.run"];
    expect(members.filter((name) => facts.onlyBuildsValue(`example.Codec.${name}`))).toEqual(["of", "fromText", "++"]);
    expect([facts.isGone("example.Ops.twice"), facts.isGone("example.OpsKept")]).toEqual([true, false]);
  });

  it("know the target's versions", () => {
    expect([facts.targetVersionOf(tools), facts.targetVersionOf(extras)]).toEqual(["2.0.0", null]);
  });

  it("offer the nearest version first", () => {
    expect(versionsToTry(tools, "0.9")).toEqual(["1.2.0", "1.10.0", "2.0.0"]);
    expect(versionsToTry(tools, "1.3.0", true)).toEqual(["1.3.0", "1.10.0"]);
    expect(versionsToTry(extras, "1.0")).toEqual([]);
    expect(successorOf(extras, "org.example:tools-extras-xml_2.13")?.artifact).toBe("org.next:more-xml");
  });

  it("give the options for the target", () => {
    const plugin = facts.ofArtifact("org.typelevel:kind-projector_2.13.18");
    expect(["3.3", "3.9"].map((target) => optionsReplacing(plugin, target))).toEqual([
      ["-Ykind-projector"],
      ["-Xkind-projector"],
    ]);
  });

  it("order versions", () => {
    const ordered = ["0.9.9", "1.0.0-M2", "1.0.0-M10", "1.0.0-RC1", "1.0.0", "1.0.0.1", "1.2", "1.10"];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
    expect(compareVersions("1.0", "1.0.0")).toBe(0);
  });
});
