import { findSecrets } from '../../secrets/scan.ts';
import type { Secret } from '../../secrets/secret.ts';
import { UNKNOWN } from '../../syntax/invocations/invocation.ts';
import { series } from '../../syntax/phrases.ts';
import { lineAround } from '../../syntax/span.ts';
import { Disk } from '../../workspace/disk.ts';
import type { Call, FileWrite, Objection } from '../policy.ts';
import { shownPath } from '../shown-path.ts';
import type { FileChange } from '../writes/file-changes.ts';
import { linkChain, pathsOf } from '../writes/locate.ts';

export async function credentialObjections(
  call: Call,
  changes: FileChange[],
): Promise<Objection[]> {
  const objections: Objection[] = [];
  const disk = new Disk();
  for (const write of call.write ? [call.write] : changes.flatMap(writesOf)) {
    const found = newSecrets(write, () => disk.text(write.path)?.text ?? '');
    if (found.length === 0) continue;
    const { canBeCommitted } = await import('./exposure.ts');
    const file = linkChain(write.path).at(-1) ?? write.path;
    if (canBeCommitted(file, call.root)) objections.push(objectionTo(found, file, call.root));
  }
  return objections;
}

function writesOf(change: FileChange): FileWrite[] {
  // As a variable, a piece that only a run can tell is not taken for part of a credential.
  const added = change.kind === 'write' ? (change.text ?? '').replaceAll(UNKNOWN, '${VALUE}') : '';
  return pathsOf(change.target, change.cwd).map((path) => ({ path, added, removed: '' }));
}

function newSecrets({ added, removed }: FileWrite, before: () => string): Secret[] {
  const text = removed === '' ? added : withRestOfLine(added, removed, before());
  return findSecrets(text).filter(({ certainty, span }) => {
    if (certainty === 'possible') return false;
    // By lines, because line ends may differ, and a notebook stores each line apart.
    const lines = text.slice(span.start, span.end).split(/(?<!\s)\s*\n\s*/);
    return !lines.every((line) => removed.includes(line) || before().includes(line));
  });
}

/** An edit may replace a value alone, and only the name beside it shows what the value is. */
function withRestOfLine(added: string, removed: string, before: string): string {
  const start = before.indexOf(removed);
  if (start === -1) return added;
  const end = start + removed.length;
  const [first, last] = [lineAround(before, start), lineAround(before, end)];
  return before.slice(first.start, start) + added + before.slice(end, last.end);
}

function objectionTo(found: Secret[], file: string, root: string): Objection {
  const name = shownPath(root, file);
  const certain = found.filter(({ certainty }) => certainty === 'certain');
  const kinds = series([
    ...new Set((certain.length > 0 ? certain : found).map(({ kind }) => kind)),
  ]);
  const what = certain.length > 0 ? kinds : `what may be ${kinds}`;
  return {
    rule: 'secrets',
    stance: certain.length > 0 ? 'deny' : 'ask',
    reason: `This writes ${what} to ${name}, which git does not ignore, so it could be committed. Read it from an environment variable, and ask the user to set that. In a test or an example, write a placeholder such as "your-token".`,
  };
}
