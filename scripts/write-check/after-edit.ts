// Tells the findings that an edit introduced from those that were there before it.
import type { Finding } from '../audit/finding.ts';
import { Disk, realPath } from '../workspace/disk.ts';
import { emptyDraft, type Draft } from '../workspace/draft.ts';
import { inspect, listFindings } from './inspection.ts';
import type { WriteLedger } from './records.ts';
import { isSwitchedOn } from './switch.ts';

export interface Edit {
  path: string;
  /** The text before it: null for a new file, undefined where Claude Code did not say. */
  original: string | null | undefined;
}

/** What to tell Claude, if anything. */
export function checkEdit(edit: Edit, ledger: WriteLedger, cwd: string): string | undefined {
  if (!isSwitchedOn(edit.path)) return undefined;
  const after = inspect([edit.path]);
  if (after.size === 0) return undefined;

  const before = inspect([edit.path], draftBefore(edit));
  const edits = ledger.read().filter((record) => record.kind === 'edit');
  const own = new Set(edits.flatMap(({ introduced }) => introduced));
  const inherited = [...before.keys()].filter((key) => !own.has(key));
  // An old finding that a syntax error hid for a while is still not Claude's.
  const old = new Set([...before.keys(), ...edits.flatMap((record) => record.inherited)]);
  const introduced = [...after].filter(([key]) => !old.has(key));

  if (introduced.length === 0 && inherited.length === 0) return undefined;
  ledger.append({
    kind: 'edit',
    path: edit.path,
    inherited,
    introduced: introduced.map(([key]) => key),
  });
  return introduced.length > 0
    ? describe(
        introduced.map(([, finding]) => finding),
        cwd,
      )
    : undefined;
}

function draftBefore({ path, original }: Edit): Draft {
  const draft = emptyDraft();
  const now = new Disk().text(path);
  const key = realPath(path) ?? path;
  if (original === null) draft.absent.add(key);
  else if (now && original !== undefined)
    draft.texts.set(key, { ...now, text: asSaved(original, now.text) });
  return draft;
}

/** Claude Code reports the earlier text with LF line ends, whatever the file had. */
function asSaved(original: string, now: string): string {
  const text = original.replace(/^\ufeff/, '');
  return now.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
}

function describe(findings: Finding[], cwd: string): string {
  const hasErrors = findings.some(({ severity }) => severity === 'error');
  return [
    'claire checked the Claude Code configuration that this edit changed:',
    listFindings(findings, cwd),
    hasErrors
      ? 'An error means that it will not work: mend it, unless your next step does.'
      : 'Mend these unless they are meant.',
  ].join('\n');
}
