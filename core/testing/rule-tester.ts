import type { Example, Rule } from "../engine";
import { checkCase, checkExample } from "./check";
import { readCases } from "./testdata";

/** The globals of jest, and of the runners that copy them. */
declare function describe(name: string, body: () => void): void;
declare function it(name: string, body: () => void): void;

/** The options of `testRule`. */
export interface RuleTests {
  /** Checked beside the rule's own. */
  readonly examples?: readonly Example[];
  /** A folder of before and after cases. */
  readonly testdata?: string;
  /** The rules that a case may name with `with=`. */
  readonly otherRules?: readonly Rule[];
  /** Compare meanings before and after. The default is to do so for a rule that has `intends`. */
  readonly selfCheck?: boolean;
}

/** Declares one test for each example and each case of a rule. */
export function testRule(rule: Rule, { examples = [], testdata, otherRules = [], selfCheck }: RuleTests = {}): void {
  describe(rule.name, () => {
    for (const [index, example] of [...rule.examples, ...examples].entries()) {
      it("why" in example ? `leaves it: ${example.why}` : `example ${index + 1}`, () =>
        checkExample(rule, { selfCheck, ...example }),
      );
    }
    for (const testCase of testdata === undefined ? [] : readCases(testdata)) {
      it(testCase.name, () => checkCase([rule, ...rulesNamed(testCase.with, otherRules)], { selfCheck, ...testCase }));
    }
  });
}

export function rulesNamed(names: readonly string[], rules: readonly Rule[]): Rule[] {
  return names.map((name) => {
    const rule = rules.find((candidate) => candidate.name === name);
    if (rule === undefined) throw new Error(`There is no rule named ${name}.`);
    return rule;
  });
}
