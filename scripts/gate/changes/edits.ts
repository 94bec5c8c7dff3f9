// Write, Edit and NotebookEdit, which say which file they write.
import { realPath } from '../../workspace/disk.ts';
import { contentOf, contentOfText, MISSING } from '../../workspace/git/content.ts';
import { isWithin } from '../../workspace/paths.ts';
import { callLedger, startOf } from './calls.ts';
import { changeLedger, UNKNOWN } from './records.ts';

interface Edit {
  sessionId: string;
  id: string;
  path: string;
}

/** The tool's own report of the original will not always do: it is decoded text, or left out. */
export function noteEditStart({ sessionId, id, path }: Edit): void {
  const before = contentOf(realPath(path) ?? path);
  callLedger(sessionId).append({ kind: 'edit', id, at: Date.now(), path, before });
}

/** `original` is null for a new file, and undefined where the tool did not report it. */
export function recordEdit(edit: Edit, root: string, original: string | null | undefined): void {
  const path = realPath(edit.path) ?? edit.path;
  if (!isWithin(realPath(root) ?? root, path)) return;
  const start = startOf(edit.sessionId, 'edit', edit.id);
  const isSameCall = edit.id !== '' && start?.path === edit.path;
  const before = isSameCall ? start.before : contentOfOriginal(original);
  const after = contentOf(path);
  if (before === after) return;
  const at = Date.now();
  changeLedger(edit.sessionId).append({
    path,
    before,
    after,
    since: isSameCall ? start.at : at,
    at,
    evidence: 'tool',
    authored: true,
  });
}

function contentOfOriginal(original: string | null | undefined): string {
  if (original === undefined) return UNKNOWN;
  return original === null ? MISSING : contentOfText(original);
}
