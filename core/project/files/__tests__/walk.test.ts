import { relative } from "node:path";
import { Sandbox } from "../../../../cli/__tests__/sandbox";
import { walk } from "../walk";

describe("walking a folder", () => {
  it("ignores just what git ignores, from the top and from below it", async () => {
    const folders = ["", "gen/", "a/", "a/gen/", "a/b/", "a/b/gen/", "a/top/", "top/", "Gen/", "a/old/", "a/[x] y/"];
    const names = ["A.scala", "Skip.scala", "Keep.scala", "x.tmp.scala"];
    const box = new Sandbox({
      ...Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, ""]))),
      ".gitignore": "\ufeffgen/\r\n/top\r\n*.tmp.scala\r\nSkip.scala  \r\n!gen/Keep.scala\r\na/old/*\r\n!a/old/Keep.*",
      "a/.gitignore": "!Skip.scala\n/A.scala\n\\[x\\] y/K*\n",
      "a/b/.gitignore": "!gen/\n",
    });
    box.git(["init", "-q"]);
    for (const start of [".", "a", "a/b"]) {
      const listed = box.git(["ls-files", "-z", "--others", "--exclude-standard", "*.scala"], start).split("\0");
      const { files } = await walk(box.path(start), { gitignore: true });
      expect(files.map((file) => relative(box.path(start), file))).toEqual(listed.filter(Boolean).sort());
    }
  });
});
