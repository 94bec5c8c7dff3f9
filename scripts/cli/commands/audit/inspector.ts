import { dirname } from 'node:path';
import { audit } from '../../../audit/audit.ts';
import { select, type SelectedAudit, type Selection } from '../../../audit/selection.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { Disk } from '../../../workspace/disk.ts';
import type { Draft } from '../../../workspace/draft.ts';
import { changedFiles } from '../../../workspace/git/changed-files.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { targetsOf } from '../../report.ts';
import { baselinePath } from './baseline-path.ts';
import type { AuditFlags } from './flags.ts';

export type Inspector = (draft?: Draft) => SelectedAudit;

/** The audit that the command line asks for, ready to be run more than once. */
export async function inspectorFor(paths: string[], flags: AuditFlags): Promise<Inspector> {
  const { changed: ref, baseline } = flags;
  const withoutAccepted =
    baseline === undefined || flags['update-baseline'] ? undefined : await baselineFilter(baseline);
  const targets = targetsOf(paths);
  const request = {
    targets,
    userFolder: userConfigFolder(),
    includeUser: flags.user,
    measure: flags.checklist,
  };
  return (draft) => {
    const result = audit({ ...request, draft });
    const changed = ref === undefined ? undefined : changedUnder(targets, ref);
    const selected = select(result, { changed, withoutAccepted });
    // With --user alone, the working folder was not asked for by name.
    const isExcused = paths.length === 0 && result.examined.size > 0;
    return isExcused ? { ...selected, emptyTargets: [] } : selected;
  };
}

function changedUnder(targets: string[], ref: string): string[] {
  const disk = new Disk();
  const folders = targets.map((target) =>
    disk.kind(target) === 'folder' ? target : dirname(target),
  );
  return [...new Set(folders)].flatMap((folder) => changedFiles(folder, ref));
}

async function baselineFilter(name: string): Promise<Selection['withoutAccepted']> {
  const { newFindings, readBaseline } = await import('../../../audit/baseline.ts');
  const baseline = readBaseline(baselinePath(name));
  if (baseline) return (findings) => newFindings(baseline, findings);
  throw new UserError(`There is no baseline ${name}. Add --update-baseline once to write it.`);
}
