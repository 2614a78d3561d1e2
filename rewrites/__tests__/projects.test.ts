import { join } from "node:path";
import { DEFAULT_OPTIONS, isInPreset } from "../../core/engine";
import { checkCase } from "../../core/testing";
import { readCases } from "../../core/testing/testdata";
import { rules } from "..";

// Each rule's own cases run it alone. These show that the rules of a preset work on each other's output.
describe("a whole preset", () => {
  it.each(readCases(join(__dirname, "../../testdata/projects")))("rewrites $name", (project) => {
    const { preset = DEFAULT_OPTIONS.preset, target = DEFAULT_OPTIONS.target } = project;
    const active = rules.filter((rule) => isInPreset(rule, preset));
    checkCase(active, { ...project, preset, target, selfCheck: true });
  });
});
