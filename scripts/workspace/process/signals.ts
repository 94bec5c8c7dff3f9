// What must happen before Ctrl-C, or another signal that ends claire, takes effect.
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<{ cleanUp: () => void }>();

/** The latest is run first, so a program ends before its folder goes. Returns the way to cancel. */
export function beforeInterruption(cleanUp: () => void): () => void {
  const entry = { cleanUp };
  if (pending.size === 0) for (const signal of ENDING_SIGNALS) process.on(signal, end);
  pending.add(entry);
  return () => {
    pending.delete(entry);
    if (pending.size === 0) stopListening();
  };
}

/** Lets synchronous work finish: while a signal has a listener, it waits for the event loop. */
export function uninterrupted<Result>(work: () => Result): Result {
  const cancel = beforeInterruption(() => undefined);
  try {
    return work();
  } finally {
    // Only a whole turn of the loop is sure to deliver a signal that came meanwhile.
    setImmediate(() => setImmediate(cancel));
  }
}

/** Dying of the signal itself, rather than exiting, tells a calling shell script to stop too. */
function end(signal: NodeJS.Signals): void {
  try {
    for (const { cleanUp } of [...pending].reverse()) cleanUp();
  } finally {
    stopListening();
    process.kill(process.pid, signal);
  }
}

function stopListening(): void {
  for (const signal of ENDING_SIGNALS) process.off(signal, end);
}
