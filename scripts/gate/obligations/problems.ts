import { printable } from '../../syntax/terminal.ts';
import type { Settings } from '../../workspace/config/settings.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Change } from '../changes/change.ts';
import { unmetObligations } from './obligations.ts';
import type { Problem } from '../problem.ts';

const LACKS = { tests: 'no related test changed or run', docs: 'no related doc updated' };

export function obligationProblems(
  sessionId: string,
  { root, gate: { obligations } }: Settings,
  changes: Change[],
  finishedChecks: string[],
): Problem[] {
  const contents = new Map(changes.map(({ path, content }) => [path, content]));
  return unmetObligations({ sessionId, root, changes, obligations, finishedChecks }).map(
    ({ kind, path, related }) => ({
      kind,
      subject: portablePath(root, path),
      state: contents.get(path) ?? '',
      symptom: 'unmet',
      title: `${printable(portablePath(root, path))} changed with ${LACKS[kind]}`,
      detail: undefined,
      related: related.map((file) => portablePath(root, file)),
    }),
  );
}
