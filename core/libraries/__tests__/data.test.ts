import { Validator } from "@cfworker/json-schema";
import schema from "../../../library.schema.json";
import { compareVersions, hasReached, LibraryFacts } from "..";

const facts = new LibraryFacts();
const validator = new Validator(structuredClone(schema), "7");
const faultsOf = (find) => facts.all().flatMap((library) => find(library).map((fault) => `${library.name}: ${fault}`));

describe("the shipped libraries", () => {
  it("follow the schema", () => {
    expect(faultsOf((library) => validator.validate(library).errors.map(({ error }) => error))).toEqual([]);
  });

  it("claim each artifact and package once", () => {
    const taken = (library) => [
      ...library.artifacts.filter((artifact) => facts.ofArtifact(artifact.replace("*", "any")) !== library),
      ...(library.packages ?? []).filter((name) => facts.ofName(name) !== library),
    ];
    expect(faultsOf(taken)).toEqual([]);
  });

  it("list their versions for Scala 3 oldest first", () => {
    const misplaced = ({ scala3 }) =>
      (scala3?.versions ?? []).filter(
        (version, index, all) =>
          !hasReached(version, scala3.since) || (index > 0 && compareVersions(all[index - 1], version) >= 0),
      );
    expect(faultsOf(misplaced)).toEqual([]);
  });

  it("speak only of names in their own packages", () => {
    const foreign = (library) =>
      [
        ...(library.builders ?? []),
        ...(library.moved ?? []).filter(({ from, to }) => from !== to).map(({ from }) => from),
        ...(library.derivations ?? []).map(({ name }) => name),
        ...[...(library.internals ?? []), ...(library.macros?.exceptions ?? [])].map(({ name }) => name),
      ].filter((name) => facts.ofName(name) !== library);
    expect(faultsOf(foreign)).toEqual([]);
  });
});
