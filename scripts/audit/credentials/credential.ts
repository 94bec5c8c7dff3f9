import { nameBefore } from '../../secrets/name-before.ts';
import type { Secret } from '../../secrets/secret.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { PastTracking } from '../../workspace/git/tracking.ts';
import { pastTracking } from '../subjects/secrets.ts';

export interface Credential extends Secret {
  file: SourceFile;
  /** The variable, key, header or flag under which it stands. */
  name: string | undefined;
  tracking: PastTracking;
}

export const ROTATION: Record<PastTracking, string> = {
  tracked: 'Git tracks this file, so rotate it: removing it leaves it in the history.',
  'once-committed':
    'Git no longer tracks this file, but it is in the history: rotate it unless it was added since.',
  untracked: 'Git does not track this file, so rotate it only if it was ever committed or shared.',
  'no-repository': 'This file is in no git repository, so rotate it only if it was shared.',
  unknown: 'Git could not say whether it tracks this file; if it does, rotate it.',
};

export function credentialAt(file: SourceFile, secret: Secret): Credential {
  const name = nameBefore(file.text, secret.span);
  return { ...secret, file, name, tracking: pastTracking(file) };
}
