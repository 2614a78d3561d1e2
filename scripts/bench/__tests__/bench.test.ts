import { inPackageOfCopy } from "../inputs";
import { medianTiming, time } from "../measure";
import { verdictOn } from "../verdict";

const seconds = (wall: number) => ({ wall, cpu: wall });

describe("the benchmark", () => {
  it("refuses to time a command that fails", () => {
    const words = [process.execPath, "-e", "console.error('no good'); process.exit(3)"];
    expect(() => time({ words, statuses: [0] })).toThrow(/status 3:\nno good/);
    expect(time({ words, statuses: [3] }).cpu).toBeGreaterThan(0);
  });

  it("takes medians", () => {
    expect(medianTiming([9, 1, 2].map(seconds))).toEqual(seconds(2));
    expect(medianTiming([9, 1, 2, 4].map(seconds))).toEqual(seconds(3));
  });

  it.each([
    [{ timesFaster: 7 }, 1, 8, true, "8.0 times faster"],
    [{ timesFaster: 7 }, 2, 8, false, "4.0 times faster"],
    [{ timesAsLong: 6 }, 5, 1, true, "5.0 times as long"],
    [{ timesAsLong: 6 }, 7, 1, false, "7.0 times as long"],
  ])("judges the goal %j at %d s beside %d s", (goal, ours, peer, isMet, text) => {
    const verdict = verdictOn({ name: "row", peer: "peer", goal }, { ours: seconds(ours), peer: seconds(peer) });
    expect(verdict).toEqual({ isMet, text: expect.stringContaining(text) });
  });

  it("renames a copy's package, but not those of its jars", () => {
    const text = "package ap.util; import ap.parser.smtlib._, ap.parser.IExpression; val map = 1";
    expect(inPackageOfCopy(text, 3)).toBe(text.replace("ap.util", "ap3.util").replace("ap.parser.I", "ap3.parser.I"));
  });
});
