// Claude Code runs this for each of claire's hooks. It always exits 0: a fault in claire must not
// stop the user's work.
import { readFileSync, writeSync } from 'node:fs';
import { Ledger } from '../workspace/state/ledger.ts';
import { parsePayload, type Answer, type Payload } from './payload.ts';
import { postToolUse } from './post-tool-use.ts';
import { stop } from './stop.ts';

const HANDLERS = new Map([
  ['PostToolUse', postToolUse],
  ['Stop', stop],
]);

async function main(): Promise<void> {
  const payload = parsePayload(readFileSync(0, 'utf8'));
  const answer = await (payload &&
    HANDLERS.get(payload.event)?.(payload).catch((error: unknown) => crashNotice(payload, error)));
  if (answer) writeSync(1, JSON.stringify(answer));
}

/** Once in a conversation, as far as that can be recorded. */
function crashNotice({ sessionId }: Payload, error: unknown): Answer {
  const cause = error instanceof Error ? error.message : String(error);
  const crashes = new Ledger<{ cause: string }>(sessionId, 'crashes');
  try {
    if (crashes.exists()) return undefined;
    crashes.append({ cause });
  } catch {
    // The state folder may be the very fault, and the user should still hear of it.
  }
  return {
    systemMessage: `claire could not check the configuration, and let the work go on: ${cause}`,
  };
}

main().catch(() => undefined);
