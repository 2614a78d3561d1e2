import { repositoriesIn } from "../sources";

describe("a repository's URL", () => {
  it("is shown without its password", () => {
    const [{ name, location, id }] = repositoriesIn(["https://bot:secret@example.com/team/app.git"]);
    expect([name, location]).toEqual([
      "https://example.com/team/app.git",
      "https://bot:secret@example.com/team/app.git",
    ]);
    expect(id).toMatch(/^app-[\w-]{8}$/);
  });

  it("gets a folder of its own, also beside another of the same name", () => {
    const urls = ["git@example.com:a/app.git", "git@example.com:b/app.git", "git@example.com:a/app.git"];
    const ids = repositoriesIn(urls).map(({ id }) => id);
    expect([ids.length, new Set(ids).size]).toEqual([2, 2]);
  });
});
