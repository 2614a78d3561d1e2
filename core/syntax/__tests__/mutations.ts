import fc from "fast-check";

const FRAGMENTS = [
  ..."(){}[]\"'`\\$<>/*_:;,.@#=\n\r\t\0\ud835",
  ...['"""', "${", "/*", "*/", "//", "</", "=>", "<-", "\n  ", ":\n  ", "\nend ", "'\\u"],
  ..."case class def do else enum extension for given if match new package then this type using while with"
    .split(" ")
    .map((word) => ` ${word} `),
];

/** A few of the samples as one file, with pieces cut out, repeated and put in. */
export function mutationsOf(samples) {
  const file = fc.array(fc.constantFrom(...samples), { minLength: 1, maxLength: 4 }).map((parts) => parts.join("\n"));
  const edit = fc.tuple(fc.nat(1000), fc.integer({ min: -8, max: 8 }), fc.constantFrom("", ...FRAGMENTS));
  return fc.tuple(file, fc.array(edit, { minLength: 1, maxLength: 4 })).map(([original, edits]) =>
    edits.reduce((text, [place, length, fragment]) => {
      const offset = place % (text.length + 1);
      return text.slice(0, offset) + fragment + text.slice(Math.max(0, offset + length));
    }, original),
  );
}
