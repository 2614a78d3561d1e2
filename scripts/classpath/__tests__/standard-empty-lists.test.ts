import { standardLibrary } from "../../../core/classpath";
import { standardEmptyLists } from "../standard-empty-lists";

test("the shipped names of methods with () are those of the shipped index", () => {
  const names = standardEmptyLists();
  expect(standardLibrary().emptyLists()).toEqual(names);
  expect(names.first).toContain("next");
  expect(names.first).not.toContain("size");
});
