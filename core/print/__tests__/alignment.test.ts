import { renaming, run, textOf } from "../../engine/__tests__/helpers";

const rename = renaming("rename", { Short: "MuchLonger", Lengthy: "L" });
const inMatch = (...cases: string[]) => `val n = x match {\n${cases.map((each) => `  ${each}\n`).join("")}}\n`;
const output = (text: string, maxColumn = 120) => textOf(run(text, [rename], { options: { maxColumn } }));

describe("a column of signs", () => {
  it("widens with its longest line", () => {
    expect(output(inMatch("case Short => 1", "case _     => 2"))).toBe(
      inMatch("case MuchLonger => 1", "case _          => 2"),
    );
  });

  it("narrows if it was tight, and stays if it was not", () => {
    expect(output(inMatch("case Lengthy => 1", "case Two     => 2"))).toBe(inMatch("case L   => 1", "case Two => 2"));
    expect(output(inMatch("case Lengthy  => 1", "case Two      => 2"))).toBe(
      inMatch("case L        => 1", "case Two      => 2"),
    );
  });

  it("reaches over bodies and comments, but not over a blank line", () => {
    const lines = (first: string, second: string) => [first, "  1", "// more", second, "", "case _     => 3"];
    expect(output(inMatch(...lines("case Short =>", "case A     => 2")))).toBe(
      inMatch(...lines("case MuchLonger =>", "case A          => 2")),
    );
  });

  it("moves the columns to its right along", () => {
    expect(output(inMatch("case Short => a   -> 1", "case _     => bcd -> 2"))).toBe(
      inMatch("case MuchLonger => a   -> 1", "case _          => bcd -> 2"),
    );
  });

  it("holds `<-` and `=` together, and keeps CRLF", () => {
    expect(output("val n = for {\r\n  Short(a) <- b\r\n  c        = a\r\n} yield c")).toBe(
      "val n = for {\r\n  MuchLonger(a) <- b\r\n  c             = a\r\n} yield c",
    );
  });

  it("does not push a line past the margin", () => {
    expect(output(inMatch("case Short => 1", "case _     => 1234567890"), 28)).toBe(
      inMatch("case MuchLonger => 1", "case _     => 1234567890"),
    );
  });

  it("is none where signs are in line by chance, or inside a string", () => {
    expect(output(inMatch("case Short => 1", "case Other => 2"))).toBe(
      inMatch("case MuchLonger => 1", "case Other => 2"),
    );
    expect(output('f(Short, " = 1")\nf(1,     " = 1")')).toBe('f(MuchLonger, " = 1")\nf(1,     " = 1")');
  });

  it("leaves a suppressed line alone", () => {
    expect(output(inMatch("case Short => 1", "case _     => 2 // migrate:ok"))).toBe(
      inMatch("case MuchLonger => 1", "case _     => 2 // migrate:ok"),
    );
  });
});
