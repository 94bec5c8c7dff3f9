// A line that moves while this thread is busy. Most of claire's work is synchronous and lets no
// timer fire, so another thread draws it.
import { writeSync } from 'node:fs';
import * as threads from 'node:worker_threads';

export interface Ticker {
  retitle(title: string): void;
  /** Once this returns, nothing more is drawn. */
  erase(): void;
}

interface Canvas {
  descriptor: number;
  columns: number;
  /** Held by the thread that may write. */
  lock: Int32Array;
  isDrawn: Int32Array;
}

const ERASE_LINE = '\r\x1b[K';

export function startTicker(descriptor: number, columns: number): Ticker {
  const [lock, isDrawn] = [sharedCell(), sharedCell()];
  const workerData: Canvas = { descriptor, columns, lock, isDrawn };
  const source = `(${String(draw)})(require('node:worker_threads'), require('node:fs'))`;
  const worker = new threads.Worker(source, { eval: true, execArgv: [], workerData });
  // The work must go on, even where no line can be drawn.
  worker.on('error', () => undefined).unref();
  return {
    retitle: (title) => worker.postMessage(title),
    erase() {
      while (Atomics.exchange(lock, 0, 1) === 1) Atomics.wait(lock, 0, 1);
      if (Atomics.load(isDrawn, 0) === 1) writeSync(descriptor, ERASE_LINE);
      void worker.terminate();
    },
  };
}

function sharedCell(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** The other thread is given this function's text, so it can use nothing else of this file. */
function draw(
  { parentPort, workerData }: typeof threads,
  fs: { writeSync: typeof writeSync },
): void {
  const { descriptor, columns, lock, isDrawn } = workerData as Canvas;
  const [frameMs, quietFrames, spinner] = [100, 4, '-\\|/'];
  let title = '';
  let frame = 0;
  parentPort?.on('message', (text: string) => (title = text));
  setInterval(() => {
    if (++frame <= quietFrames || Atomics.exchange(lock, 0, 1) === 1) return;
    const line = `${spinner.charAt(frame % spinner.length)} ${title} (${Math.round(process.uptime())} s)`;
    try {
      // A line that wraps could not be erased.
      fs.writeSync(descriptor, `\r${line.slice(0, columns - 1)}\x1b[K`);
      Atomics.store(isDrawn, 0, 1);
    } finally {
      Atomics.store(lock, 0, 0);
      Atomics.notify(lock, 0);
    }
  }, frameMs);
}
