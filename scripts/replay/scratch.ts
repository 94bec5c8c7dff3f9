// The files and ids of a session that never took place.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder } from '../workspace/temporary-folder.ts';

export interface Scratch {
  folder: string;
  sessionId: string;
  promptId: string;
  transcript: string;
}

export function withScratchSession<Result>(
  use: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  return withTemporaryFolder('claire-try-', (folder) => {
    const sessionId = randomUUID();
    const transcript = join(folder, `${sessionId}.jsonl`);
    return use({ folder, sessionId, promptId: randomUUID(), transcript });
  });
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
