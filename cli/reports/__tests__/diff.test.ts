import { applyPatch } from "diff";
import { patchOf } from "../diff";

describe("a patch", () => {
  it("applies also when too many lines changed to search for the shortest", async () => {
    const [before, after] = ["old", "new"].map((word) =>
      Array.from({ length: 2600 }, (_, n) => `${word} ${n}`).join("\n"),
    );
    const file = { path: "A.scala", realPath: "/p/A.scala", root: "/p" };
    const patch = await patchOf([{ ...file, before: Buffer.from(before), after: Buffer.from(after) }]);
    expect(applyPatch(before, patch.toString())).toBe(after);
  });

  it("names a file outside the working folder from its project's root", async () => {
    const file = { path: "../p/src/A.scala", realPath: "/p/src/A.scala", root: "/p" };
    const patch = await patchOf([{ ...file, before: Buffer.from("a\n"), after: Buffer.from("b\n") }]);
    expect(patch.toString()).toBe("--- a/src/A.scala\n+++ b/src/A.scala\n@@ -1,1 +1,1 @@\n-a\n+b\n");
  });
});
