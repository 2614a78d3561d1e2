import fc from "fast-check";
import { SpanSet } from "../indexes/span-set";

const span = (start: number, end: number) => ({ start, end });

test("a set tells spans with one start apart", () => {
  const set = SpanSet.of([span(4, 9), span(4, 4), span(0, 2)]);
  expect([span(4, 9), span(4, 4), span(4, 8), span(3, 9)].map((each) => set.has(each))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a span that is too long to keep is not mistaken for another", () => {
  const set = SpanSet.of([span(0, 2 ** 23 + 1)]);
  expect([set.has(span(0, 2 ** 23 + 1)), set.has(span(1, 2))]).toEqual([false, false]);
});

test("after edits, a set has just the spans that none touched, at their new places", () => {
  const sizes = fc.tuple(fc.nat(6), fc.nat(3), fc.nat(3));
  const property = fc.property(fc.array(fc.tuple(fc.nat(30), fc.nat(6))), fc.array(sizes), (pairs, edits) => {
    const spans = pairs.map(([start, length]) => span(start, start + length));
    let [old, now] = [0, 0];
    const shifts = edits.map(([gap, removed, added]) => ({
      before: span(old + gap, (old += gap + removed)),
      after: span(now + gap, (now += gap + added)),
    }));
    const expected = spans
      .filter(({ start, end }) => shifts.every(({ before }) => before.end < start || end < before.start))
      .map(({ start, end }) => {
        const last = shifts.findLast(({ before }) => before.end < start);
        const distance = last ? last.after.end - last.before.end : 0;
        return `${start + distance}-${end + distance}`;
      });
    const moved = SpanSet.of(spans).after(shifts);
    const found = [];
    for (let start = 0; start < 70; start++) {
      for (let end = start; end <= start + 6; end++) if (moved.has(span(start, end))) found.push(`${start}-${end}`);
    }
    expect(new Set(found)).toEqual(new Set(expected));
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
});
