import { Lessons } from "../lessons";

const fault = (message: string) => ({ id: "TypeMismatch", message });
const [types, cast, otherCast] = ["type-arguments", "cast", "cast"].map((form, key) => ({ kind: "repair", form, key }));

describe("lessons", () => {
  const lessons = new Lessons();
  lessons.learn(fault("no Source for Class[? <: shop.Cart] in s1"), [cast]);

  it("favour the form that cured a message of the same kind", () => {
    expect(lessons.favourite(fault("no Source for Class[? <: shop.Till] in s2"), [types, otherCast, cast])).toEqual([
      otherCast,
    ]);
  });

  it("say nothing of another message", () => {
    expect(lessons.favourite(fault("no Show for Int"), [types, cast])).toEqual([]);
  });
});
