import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rules } from "../../rewrites";
import { RULE_DOCS, rulePages } from "./rule-pages";

rmSync(RULE_DOCS, { recursive: true, force: true });
mkdirSync(RULE_DOCS, { recursive: true });
for (const [name, text] of rulePages(rules)) writeFileSync(join(RULE_DOCS, name), text);
