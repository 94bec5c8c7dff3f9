// What the checks of allow rules share. The lists of a project's two files merge.
import { covers } from '../../../host/permission-coverage.ts';
import { count } from '../../../syntax/phrases.ts';
import type { SettingsFile, Setup } from '../../../workspace/discovery/setup.ts';
import { notApplicable, type Measurement } from '../../checklist/check.ts';
import { settingsPermissions, type PermissionEntry } from '../../subjects/permissions.ts';

/** `faultOf` gives the message for a rule that fails. One that a deny or ask rule overrules cannot. */
export function measureAllowRules(
  { file, root }: SettingsFile,
  setup: Setup,
  faultOf: (entry: PermissionEntry) => string | undefined,
): Measurement {
  if (!root) return notApplicable('not valid JSON');
  const allowed = settingsPermissions(setup).filter(
    (entry) => entry.file === file && entry.effect === 'allow' && entry.wellFormed,
  );
  const problems = allowed.flatMap((entry) => {
    const message = faultOf(entry);
    return message && !isOverruled(entry) ? [{ file, at: entry.span, message }] : [];
  });
  const all = count(allowed.length, 'allow rule');
  return { actual: problems.length > 0 ? `${problems.length} of ${all}` : all, problems };
}

function isOverruled(entry: PermissionEntry): boolean {
  return entry.peers.some((peer) => peer.effect !== 'allow' && covers(peer, entry));
}
