import { join } from "node:path";
import { parseArgs } from "node:util";
import { CACHE, type Compiler, readLibrary, semanticdbFilesOf } from "./compiler";
import { measure } from "./measure";
import { type Measurement, summaryOf, writeLists } from "./report";
import { readDocuments } from "./semanticdb";

const USAGE = `usage: npm run accuracy -- [options] FOLDER...
Compares the typer's answers with the compiler's. Each FOLDER holds sources and has a FOLDER.classpath file beside it.
  --scala VERSION   the compiler, from Maven (default: 3.3.9)
  --scalac COMMAND  run this compiler instead; it must be of that version
  --option=OPTION   for the compiler, repeatable, such as --option=-Ykind-projector
  --only FILE       compare only the files whose path contains this
  --out FOLDER      where the lists of unknown and wrong answers go`;

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scala: { type: "string", default: "3.3.9" },
      scalac: { type: "string" },
      option: { type: "string", multiple: true, default: [] },
      only: { type: "string", default: "" },
      out: { type: "string", default: join(CACHE, "lists") },
    },
  });
  if (positionals.length === 0) throw new Error(USAGE);
  const compiler: Compiler = { version: values.scala, options: values.option, command: values.scalac };
  const report = (measurement: Measurement): Measurement => {
    console.log(summaryOf(measurement));
    writeLists(measurement, values.out);
    return measurement;
  };
  const all = positionals.map(readLibrary).map((library) => {
    const documents = readDocuments(semanticdbFilesOf(library, compiler));
    return report(measure(library, compiler, documents, values.only));
  });
  if (all.length > 1) {
    report({
      name: "total",
      references: all.flatMap((measurement) => measurement.references),
      implicits: all.flatMap((measurement) => measurement.implicits),
      seconds: all.reduce((sum, measurement) => sum + measurement.seconds, 0),
    });
  }
  console.log(`lists: ${values.out}`);
}

try {
  main();
} catch (error) {
  // A fault of the typer, such as a TypeError, keeps its stack.
  console.error(error instanceof Error && error.name === "Error" ? error.message : error);
  process.exitCode = 2;
}
