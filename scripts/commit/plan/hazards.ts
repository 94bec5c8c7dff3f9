// What must not be committed unseen. Only what a change adds counts against it.
import { posix } from 'node:path';
import { findSecrets } from '../../secrets/scan.ts';
import { lineNumberAt } from '../../syntax/span.ts';
import { SUBMODULE_MODE } from '../../workspace/git/modes.ts';
import { MAX_BYTES, type Change } from './changes/change.ts';
import { UNREADABLE } from './changes/versions.ts';
import type { HeldBack } from './plan.ts';

export interface Hazard extends Pick<HeldBack, 'reason' | 'message' | 'line'> {
  /** Stands for the file in the plan, as for the thousands beside it. */
  folder?: string;
}

const ENV_FILE = /^\.env([._-]|$)|\.env$/;
const TEMPLATE = /(^|[._-])(examples?|samples?|template|tmpl|tpl|dist|defaults?|schema)([._-]|$)/i;
const ENCRYPTING_FILTER = /crypt|sops|agenix|^age$/;
const MARKER = /^(?:<{7}|>{7})(?: .*)?$/gm;

/** `filter` is the one that the file will pass through on its way into the index. */
export function hazardOf(change: Change, filter?: string): Hazard | undefined {
  const { before, after } = change;
  if (!after) return undefined;
  if (after.content === UNREADABLE)
    return { reason: 'unreadable', message: 'It cannot be read, so git cannot add it.' };
  if (ENCRYPTING_FILTER.test(filter ?? '')) return conflictIn(change);
  const isKnown = before?.content === after.content;
  if (isKnown && change.from === undefined) return undefined;
  if (isEnvFile(change.path) && after.mode !== SUBMODULE_MODE) {
    const message =
      'An env file is where credentials are kept. Add it to .gitignore, and commit a .env.example without the values.';
    return { reason: 'env-file', message };
  }
  if (isKnown) return undefined;
  if (after.size > MAX_BYTES && filter !== 'lfs') {
    const megabytes = (after.size / 1024 / 1024).toFixed(1);
    const message = `It has ${megabytes} MB, which every clone would carry for ever. Ignore it, or install Git LFS and track it there.`;
    return { reason: 'large-file', message };
  }
  return credentialIn(change) ?? conflictIn(change);
}

/** A row of `=` also underlines a heading, so only the outer markers count. */
export function conflictIn({ before, after }: Change): Hazard | undefined {
  const text = after?.text ?? '';
  const markers = [...text.matchAll(MARKER)];
  const earlier = before?.text?.match(MARKER) ?? [];
  if (markers.length <= earlier.length) return undefined;
  const known = new Set(earlier);
  const first = markers.find(([marker]) => !known.has(marker)) ?? markers[0];
  const message = 'It has conflict markers. Resolve the conflict, and remove them.';
  return { reason: 'conflict', message, line: lineNumberAt(text, first?.index ?? 0) };
}

function isEnvFile(path: string): boolean {
  const name = posix.basename(path);
  return ENV_FILE.test(name) && !TEMPLATE.test(name) && !/\.([cm]?[jt]s|md)$/.test(name);
}

function credentialIn({ before, after }: Change): Hazard | undefined {
  const [earlier, text] = [before?.text ?? '', after?.text ?? ''];
  const added = findSecrets(text).filter(({ certainty, span }) => {
    if (certainty === 'possible') return false;
    // By lines, because a key's line ends and indentation may have changed.
    const lines = text.slice(span.start, span.end).split('\n');
    return !lines.every((line) => earlier.includes(line.trim()));
  });
  const secret = added.find(({ certainty }) => certainty === 'certain') ?? added[0];
  if (!secret) return undefined;
  const what = secret.certainty === 'certain' ? secret.kind : `what may be ${secret.kind}`;
  const message = `It adds ${what}. Read that from an environment variable, or write a placeholder.`;
  return { reason: 'credential', message, line: lineNumberAt(text, secret.span.start) };
}
