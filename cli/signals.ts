const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `action` before Ctrl-C or SIGTERM ends the process. */
export function onSignal(action: () => void): void {
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      action();
      process.kill(process.pid, signal);
    });
  }
}

/** A signal that comes during `work` takes effect only after it. */
export async function withoutInterruption<Value>(work: () => Promise<Value>): Promise<Value> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    return await work();
  } finally {
    // Node calls handlers only between turns of the event loop, so one may still be due.
    setImmediate(() =>
      setImmediate(() => {
        for (const signal of SIGNALS) process.off(signal, note);
        if (received !== undefined) process.kill(process.pid, received);
      }),
    );
  }
}
