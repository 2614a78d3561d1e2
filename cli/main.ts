import type * as Run from "./run";
import { loadBundle } from "./worker/code-cache";
import { spawnWorker } from "./worker/spawn";

// The worker boots on another core while this thread loads the rest and reads the arguments.
const worker = spawnWorker();

void loadBundle<typeof Run>("run")
  .run(process.argv.slice(2), worker)
  .then((status) => (process.exitCode = status));
