import fc from "fast-check";
import { parse } from "..";
import { CONFLICTS, DEFINITIONS, EXPRESSIONS, LAYOUT, PATTERNS, TYPES } from "./cases";
import { mutationsOf } from "./mutations";
import { expectWellFormed } from "./sketch";

const dialects = fc.constantFrom("scala2", "scala3");
const staysWellFormed = (text, dialect) => expectWellFormed(parse(text, { path: "A.scala", dialect }));

test("any mutation of Scala gives a lossless tree", () => {
  const samples = [EXPRESSIONS, PATTERNS, TYPES, DEFINITIONS, LAYOUT, CONFLICTS].flat().map(([text]) => text);
  fc.assert(fc.property(mutationsOf(samples), dialects, staysWellFormed), { seed: 3, numRuns: 5000 });
});

test("any text gives a lossless tree", () => {
  fc.assert(fc.property(fc.string({ unit: "binary" }), dialects, staysWellFormed), { seed: 3, numRuns: 500 });
});
