import { defineRule, inPhaseOrder } from "..";
import { replace } from "../../print";
import { renaming, rule, run, textOf } from "./helpers";

describe("a rule that states its order", () => {
  const once = { looks: "once" } as const;
  const first = renaming("first", { a: "b" }, once);
  const second = renaming("second", { b: "c" }, once);

  it("sees the changes of the rule that it follows, in any phase", () => {
    expect(textOf(run("f(a)", [second, first]))).toBe("f(b)");
    expect(textOf(run("f(a)", [{ ...second, follows: ["first"] }, first]))).toBe("f(c)");
    expect(textOf(run("f(a)", [{ ...second, phase: "layout", follows: ["first"] }, first]))).toBe("f(c)");
    expect(textOf(run("f(a)", [second, { ...first, precedes: ["second"] }]))).toBe("f(c)");
  });

  it("runs without that rule too", () => {
    expect(textOf(run("f(b)", [{ ...second, follows: ["first"] }]))).toBe("f(c)");
  });

  it("is refused if the order is a circle", () => {
    const rules = [{ ...first, follows: ["second"], precedes: ["second"] }, second];
    expect(() => inPhaseOrder(rules)).toThrow("first follows second follows first");
  });
});

describe("how often a rule looks", () => {
  const later = renaming("later", { a: "b" }, { phase: "cleanup" });
  const textAfter = (parts, readsTypes: boolean) => {
    const Ident = (node, context) => {
      if (readsTypes) void context.types;
      if (node.name === "b") context.report.change(node, "", replace(node, "c"));
    };
    return textOf(run("f(a)", [rule("early", { visit: { Ident }, ...parts }), later]));
  };

  it.each([true, false])("is what it declares, where reading `types` is %s", (readsTypes) => {
    expect(textAfter({ looks: "always" }, readsTypes)).toBe("f(c)");
    expect(textAfter({ looks: "once" }, readsTypes)).toBe("f(b)");
  });

  it("does not count a file that its filter kept from it", () => {
    expect(textAfter({ looks: "once", filter: /b/ }, true)).toBe("f(c)");
  });

  it("goes by whether it reads `types`, if it declares nothing", () => {
    expect([textAfter({}, false), textAfter({}, true)]).toEqual(["f(c)", "f(b)"]);
  });
});

it("plans share a value for one pass", () => {
  let count = 0;
  const seen = [];
  const plan = ({ shared }) => void seen.push(shared(seen, () => ++count));
  run("f(a)", [rule("one", { plan }), rule("two", { plan }), rule("later", { plan, phase: "cleanup" })]);
  expect(seen).toEqual([1, 1, 2]);
});

describe("a rule's definition", () => {
  const basics = { name: "r", summary: "Does." };

  it("needs few fields", () => {
    const defaults = { description: "", presets: ["modern"], minTarget: "3.0", phase: "cleanup", examples: [] };
    expect(defineRule({ ...basics, visit: {} })).toEqual({ ...basics, ...defaults, visit: {} });
  });

  it.each([
    [{ visit: { Selct() {} } }, "visits `Selct`, which is no kind of node"],
    [{ visit: {}, follows: "using" }, "needs lists of rule names"],
    [{ visit: {}, looks: "twice" }, 'needs "once" or "always"'],
    [{ visit: {}, intends: ["everything"] }, "needs as `intends`"],
    [{ visitor: {} }, "needs `visit` or `plan`"],
  ])("is checked (%#)", (parts, message) => {
    expect(() => defineRule({ ...basics, ...parts })).toThrow(message);
  });

  it("is told when it takes an identifier's name for a node", () => {
    const confused = rule("r", {
      visit: { Ident: (node, { report }) => report.change(node, "", replace(node.name, "b")) },
    });
    expect(run("a", [confused]).errors[0].message).toContain('got "a". An `Ident`\'s `name` is a string');
  });
});
