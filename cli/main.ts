import { spawnWorker } from "./worker/spawn";

// The worker boots on another core while this thread loads the rest and reads the arguments.
const worker = spawnWorker();

void import("./run").then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2), worker);
});
