import { defineRule } from "../../../core/engine";
import { nodesOfKind } from "../../../core/syntax";
import { memberCallsIn } from "../shared/calls";
import { LIBRARY_CHANGES, eachFileFor212 } from "../shared/port";
import { isStandard } from "../shared/standard";
import type { Change, Rewrite } from "./change";
import { keepLaziness, keepOwnExtension, keepResult, keepResultClass, keepStackOrder, readLines } from "./meanings";
import { dropBuilderType, dropEmptyList, replaceRemoved, supplyEvidence } from "./signatures";

export const libraryMembers = defineRule({
  name: "library-members",
  summary: "Rewrite calls of the members that Scala 2.13's library removed or changed.",
  description:
    "The rule compares what a call meant in 2.12 with what it means in 2.13. It drops a `()` that is no longer " +
    "declared, replaces removed members such as `onSuccess`, and keeps the result of those that changed, such as " +
    "`Option.zip` and an iterator's lazy `toSeq`. [Code for Scala 2.12](../../guide/scala-2.12.md) has the list.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before: "def ends(d: concurrent.duration.Duration) = d.isFinite()",
      after: "def ends(d: concurrent.duration.Duration) = d.isFinite",
    },
    {
      from: "2.12",
      before: "val squares = Iterator.from(1).map(n => n * n).toSeq",
      after: "val squares = Iterator.from(1).map(n => n * n).toStream",
    },
  ],
  visit: eachFileFor212((port) => {
    const { old, source, report } = port;
    const rewrites = port.builds213 ? NEEDED : [...NEEDED, ...SILENT];
    for (const call of memberCallsIn(source)) {
      const was = old.symbolOf(call.head);
      if (was === undefined) continue;
      const change = isStandard(was)
        ? rewrites.reduce<Change>((found, rewrite) => found ?? rewrite(call, was, port), null)
        : (readLines(call, was, port) ?? keepOwnExtension(call, was, port));
      if (change?.patch) report.change(call.head, change.message, change.patch);
    }
    for (const generator of nodesOfKind(source.root, "Generator")) {
      const change = supplyEvidence(generator, generator.rhs, port);
      if (change?.patch) report.change(generator, change.message, change.patch);
    }
  }),
});

const NEEDED: readonly Rewrite[] = [
  dropEmptyList,
  replaceRemoved,
  dropBuilderType,
  ({ whole, receiver }, _, port) => supplyEvidence(whole, receiver, port),
];
const SILENT: readonly Rewrite[] = [keepResult, keepResultClass, keepLaziness, keepStackOrder];
