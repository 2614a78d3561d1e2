/**
 * Runs `action` before Ctrl-C or a polite kill ends the process. Node calls handlers only between turns of the event
 * loop, so from here on a signal also waits for synchronous work to finish.
 */
export function onSignal(action: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      action();
      process.kill(process.pid, signal);
    });
  }
}
