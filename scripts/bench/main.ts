// npm run bench -- [--runs N] [ROW...]
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { ROWS } from "./rows";
import { verdictOn } from "./verdict";

const { values, positionals } = parseArgs({ options: { runs: { type: "string" } }, allowPositionals: true });
const names = ROWS.map(({ name }) => name);
if (!positionals.every((name) => names.includes(name)) || !/^[1-9]\d*$/.test(values.runs ?? "1")) {
  console.error(`usage: npm run bench -- [--runs N] [${names.join(" | ")}]...`);
  process.exit(2);
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${machine}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}\n`);
for (const row of ROWS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  const { isMet, text } = verdictOn(row, row.measure(Number(values.runs ?? row.runs)));
  console.log(text);
  if (!isMet) process.exitCode = 1;
}
