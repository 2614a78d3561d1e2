import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { rules } from "../../../rewrites";
import { RULE_DOCS, rulePages } from "../rule-pages";

it("docs/reference/rules is what `npm run generate:docs` writes", () => {
  const folder = join(__dirname, "../../..", RULE_DOCS);
  const onDisk = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(onDisk)).toEqual(Object.fromEntries(rulePages(rules)));
});
