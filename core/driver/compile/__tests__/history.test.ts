import { applyEdits } from "../../../print/apply";
import { parseFor } from "../../../syntax";
import { History } from "../history";

const edit = (id: string, start: number, end: number, text: string) => ({ rule: id, changes: [id], start, end, text });

// `f(a, b)` became `f(long, c)`, and then `g(lo_ng, c)`.
const history = new History("f(a, b)", [
  [edit("first", 2, 3, "long"), edit("second", 5, 6, "c")],
  [edit("third", 0, 1, "g"), edit("inside", 4, 4, "_")],
]);
const without = (...ids: string[]) =>
  applyEdits(parseFor("2.13", "g(lo_ng, c)", "A.sc"), history.undo(new Set(ids)), 80).text;

describe("a file's history", () => {
  it("takes back single changes, and with a change the edits of what it wrote", () => {
    expect(without()).toBe("g(lo_ng, c)");
    expect(without("second")).toBe("g(lo_ng, b)");
    expect(without("inside", "third")).toBe("f(long, c)");
    expect(without("first")).toBe("g(a, c)");
    expect(without("first", "second", "third", "inside")).toBe("f(a, b)");
  });

  it("leads from the output back to the original", () => {
    expect(history.originalSpan({ start: 9, end: 10 })).toEqual({ start: 5, end: 6 });
    expect(history.originalSpan({ start: 3, end: 6 })).toEqual({ start: 2, end: 3 });
  });
});
