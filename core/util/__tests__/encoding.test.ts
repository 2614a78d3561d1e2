import fc from "fast-check";
import { decode, encode } from "../encoding";

describe("encodings", () => {
  it("give back any bytes that they accept", () => {
    const starts = fc.constantFrom("", "fffe", "feff", "6100", "0061", "6162");
    fc.assert(
      fc.property(starts, fc.uint8Array(), (start, rest) => {
        const bytes = Buffer.concat([Buffer.from(start, "hex"), rest]);
        let decoded;
        try {
          decoded = decode(bytes);
        } catch {
          fc.pre(false);
        }
        expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("read Windows-1252 where the bytes are not UTF-8", () => {
    expect(decode(Buffer.from("80e99394", "hex")).text).toBe("€é“”");
  });

  it("refuse a character that the file's encoding lacks", () => {
    expect(() => encode("a ⇒ b", { charset: "windows-1252", byteOrderMark: false })).toThrow("has no '⇒'");
  });

  it.each([
    ["fffe000061000000", "UTF-32"],
    ["fffe610062", "ends in the middle of a character"],
    ["efbbbf610ae90a", "line 2 is not"],
  ])("refuse %s with its cause", (hex, cause) => {
    expect(() => decode(Buffer.from(hex, "hex"))).toThrow(cause);
  });
});
