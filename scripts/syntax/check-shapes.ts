// Compares the kinds and spans of our trees with scalameta's: npm run check:shapes -- scala2|scala3 PATHS...
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { codeFrame, parse, type SourceFile } from "../../core/syntax";
import { installPeers } from "../peers";
import { scalaFilesIn } from "../scala-files";
import { ourShapes, scalametaShapes, type ScalametaNode, type Shape } from "./shapes";

interface Scalameta {
  parseSource(text: string, options: { dialect: string }): ScalametaNode | { error: string };
}

const keyOf = ({ category, start, end }: Shape): string => `${category} ${start} ${end}`;

function missingFrom(shapes: readonly Shape[], others: readonly Shape[]): Shape[] {
  const keys = new Set(others.map(keyOf));
  return shapes.filter((shape) => !keys.has(keyOf(shape)));
}

/** The smallest difference is the likeliest cause of the others. */
function show(file: SourceFile, owner: string, shapes: readonly Shape[]): void {
  const [smallest] = shapes.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  if (smallest === undefined) return;
  const [from, to] = [smallest.start, smallest.end].map((offset) => file.lines.positionOf(offset));
  console.log(`${file.path}:${from.line}: only ${owner} a ${smallest.category} up to ${to.line}:${to.column}`);
  console.log(codeFrame(file, smallest));
}

const [dialect, ...paths] = process.argv.slice(2);
if ((dialect !== "scala2" && dialect !== "scala3") || paths.length === 0) {
  console.error("usage: npm run check:shapes -- scala2|scala3 PATHS...");
  process.exit(2);
}

const peers = installPeers(["scalameta-parsers@4.14.2"]);
const scalameta = createRequire(join(peers, "package.json"))("scalameta-parsers") as Scalameta;
const totals = { files: 0, rejectedByScalameta: 0, filesThatDiffer: 0, nodes: 0, onlyOurs: 0, onlyScalametas: 0 };
for (const path of scalaFilesIn(paths)) {
  const file = parse(readFileSync(path, "utf8"), { path, dialect });
  const tree = scalameta.parseSource(file.text, { dialect: dialect === "scala2" ? "Scala213" : "Scala37" });
  totals.files++;
  if (!("type" in tree)) {
    totals.rejectedByScalameta++;
    continue;
  }
  const ours = ourShapes(file);
  const theirs = scalametaShapes(file, tree);
  const onlyOurs = missingFrom(ours, theirs);
  const onlyTheirs = missingFrom(theirs, ours);
  show(file, "we have", onlyOurs);
  show(file, "scalameta has", onlyTheirs);
  totals.nodes += ours.length;
  totals.onlyOurs += onlyOurs.length;
  totals.onlyScalametas += onlyTheirs.length;
  if (onlyOurs.length + onlyTheirs.length > 0) totals.filesThatDiffer++;
}
console.log(totals);
process.exitCode = totals.filesThatDiffer > 0 ? 1 : 0;
