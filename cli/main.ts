import { WorkerClient } from "./work/client";

// The worker boots on another core while this thread loads the rest and reads the arguments.
const worker = new WorkerClient();

void import("./run").then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2), worker);
});
