import { join } from "node:path";
import { PHASES } from "../../core/engine";
import { testRule } from "../../core/testing";
import { testdataFolders } from "../../scripts/testdata-folders";
import { rules } from "..";

const folders = testdataFolders(join(__dirname, "../../testdata"));

for (const rule of rules) {
  testRule(rule, { testdata: folders.get(rule.name), otherRules: rules, selfCheck: true });
}

describe("the registry", () => {
  const names = rules.map((rule) => rule.name);

  it("has each name once", () => {
    expect(names).toEqual([...new Set(names)]);
  });

  it("has a rule for each folder of testdata", () => {
    expect([...folders.keys()].filter((name) => !names.includes(name))).toEqual([]);
  });

  it("has each rule in a later phase than those that it must follow", () => {
    const phaseOf = (name: string) => PHASES.indexOf(rules.find((rule) => rule.name === name).phase);
    const pairs = rules.flatMap(({ name, follows = [], precedes = [] }) => [
      ...follows.map((earlier) => [earlier, name]),
      ...precedes.map((later) => [name, later]),
    ]);
    expect(pairs.flat().filter((name) => !names.includes(name))).toEqual([]);
    expect(pairs.filter(([earlier, later]) => phaseOf(earlier) >= phaseOf(later))).toEqual([]);
  });

  it("says of each rule how often it looks", () => {
    expect(rules.filter(({ looks }) => looks === undefined).map(({ name }) => name)).toEqual([]);
  });

  it("has an example for each rule", () => {
    expect(rules.filter((rule) => rule.examples.length === 0).map((rule) => rule.name)).toEqual([]);
  });
});
