import { defineRule } from "..";
import { rewrite } from "../../testing";

const run = (fields, impact?) => {
  const visit = { Literal: (node, { report }) => report.leave(node, "a number", "read it", impact) };
  const about = { name: "numbers", summary: "", description: "", minTarget: "3.3", phase: "port", examples: [] };
  return rewrite([defineRule({ ...about, presets: [], ...fields, visit })], "val a = 1");
};

describe("the impact of a place", () => {
  it.each([
    [{ presets: ["port"] }, undefined, "blocks"],
    [{ presets: ["modern"] }, undefined, "optional"],
    [{ presets: ["port"], impact: "behaviour" }, undefined, "behaviour"],
    [{ impact: "behaviour" }, "unknown", "unknown"],
  ])("of a rule with %j that says %s is %s", (fields, stated, impact) => {
    expect(run(fields, stated).left).toMatchObject([{ impact }]);
  });

  it("must be a known one", () => {
    expect(run({}, "fatal").errors[0].message).toContain("an impact is one of blocks, behaviour");
    expect(() => run({ impact: "fatal" })).toThrow("needs an `impact` out of");
  });
});
