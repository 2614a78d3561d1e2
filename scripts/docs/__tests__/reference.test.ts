import { spawnSync } from "node:child_process";
import { join } from "node:path";

it("the pages of the API and of the nodes are what `npm run generate:reference` writes", () => {
  const script = join(__dirname, "../reference.mjs");
  expect(spawnSync(process.execPath, [script, "--check"], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
