import fc from "fast-check";
import { textsByRule } from "../steps";

const edit = (rule: string, start: number, end: number, text: string) => ({ rule, start, end, text });
const stepsOf = (before: string, ...passes) => textsByRule({ path: "A.scala", before, after: "", passes }, [..."abc"]);

describe("the texts by rule", () => {
  it("take apart the edits of one pass", () => {
    expect(stepsOf("x y z", [edit("c", 0, 1, "X"), edit("a", 3, 3, "()")])).toEqual(["x y() z", "x y() z", "X y() z"]);
  });

  it("move an edit of a later pass to its own rule", () => {
    expect(stepsOf("x y", [edit("b", 0, 1, "long")], [edit("a", 5, 6, "Y")])).toEqual(["x Y", "long Y", "long Y"]);
  });

  it("leave an edit with the later rule whose text it changes", () => {
    expect(stepsOf("x y", [edit("c", 0, 1, "f(x)")], [edit("a", 3, 3, "()")])).toEqual(["x y", "x y", "f(x()) y"]);
    expect(stepsOf("x y", [edit("b", 0, 1, "w")], [edit("a", 0, 3, "v")])).toEqual(["x y", "v", "v"]);
  });

  it("end in the text that the passes made", () => {
    const change = fc.tuple(fc.constantFrom(..."abc"), fc.nat(4), fc.nat(3), fc.string({ maxLength: 4 }));
    const property = fc.property(fc.string(), fc.array(fc.array(change)), (before, plans) => {
      let text = before;
      const passes = plans.map((plan) => {
        let end = 0;
        const edits = plan
          .map(([rule, gap, length, added]) => edit(rule, end + gap, (end += gap + length), added))
          .filter((each) => each.end <= text.length);
        text = edits.reduceRight((old, each) => old.slice(0, each.start) + each.text + old.slice(each.end), text);
        return edits;
      });
      expect(stepsOf(before, ...passes)[2]).toBe(text);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
