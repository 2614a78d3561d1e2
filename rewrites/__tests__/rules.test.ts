import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { testRule } from "../../core/testing";
import { rules } from "..";

const TESTDATA = join(__dirname, "../../testdata");

for (const rule of rules) {
  const folder = join(TESTDATA, rule.name);
  testRule(rule, { testdata: existsSync(folder) ? folder : undefined, otherRules: rules });
}

describe("the registry", () => {
  const names = rules.map((rule) => rule.name);

  it("has each name once", () => {
    expect(names).toEqual([...new Set(names)]);
  });

  it("has a rule for each folder of testdata", () => {
    expect(readdirSync(TESTDATA).filter((name) => !names.includes(name))).toEqual([]);
  });

  it("has an example for each rule", () => {
    expect(rules.filter((rule) => rule.examples.length === 0).map((rule) => rule.name)).toEqual([]);
  });
});
