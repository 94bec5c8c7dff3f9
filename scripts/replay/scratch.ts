// The files and ids of a session that never took place.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Scratch {
  folder: string;
  sessionId: string;
  promptId: string;
  transcript: string;
}

export async function withScratchSession<Result>(
  use: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'claire-try-'));
  const sessionId = randomUUID();
  const transcript = join(folder, `${sessionId}.jsonl`);
  try {
    return await use({ folder, sessionId, promptId: randomUUID(), transcript });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** One exchange, in the shape that hooks which read the transcript look for. */
export function writeTranscript(scratch: Scratch, prompt: unknown, reply: unknown): void {
  const messages = [
    { role: 'user', content: prompt },
    { role: 'assistant', content: [{ type: 'text', text: reply }] },
  ];
  const lines = messages.map((message) => {
    const entry = { type: message.role, message, uuid: randomUUID(), timestamp: new Date() };
    return `${JSON.stringify({ ...entry, sessionId: scratch.sessionId })}\n`;
  });
  writeFileSync(scratch.transcript, lines.join(''));
}
