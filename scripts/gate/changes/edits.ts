import { contentOf, contentOfText, MISSING } from '../../workspace/content.ts';
import { realPath } from '../../workspace/disk.ts';
import { changeLedger } from './records.ts';

/** `original` is null for a new file, and undefined where the tool did not report it. */
export function recordEdit(sessionId: string, file: string, original?: string | null): void {
  const path = realPath(file) ?? file;
  const before = original === null ? MISSING : original ? contentOfText(original) : 'unknown';
  const after = contentOf(path);
  if (before !== after)
    changeLedger(sessionId).append({ path, before, after, at: Date.now(), authored: true });
}
