import { dirname } from 'node:path';
import { audit } from '../../../audit/audit.ts';
import { select, type SelectedAudit, type Selection } from '../../../audit/selection.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { Disk } from '../../../workspace/disk.ts';
import { enclosingProject } from '../../../workspace/discovery/discover.ts';
import type { Draft } from '../../../workspace/draft.ts';
import { changedFiles } from '../../../workspace/git/changed-files.ts';
import { ignoredPaths } from '../../../workspace/git/tracking.ts';
import { pathFromCwd } from '../../../workspace/paths.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { notify } from '../../output.ts';
import { targetsOf } from '../../report.ts';
import { baselinePath } from './baseline-path.ts';
import type { AuditFlags } from './flags.ts';

export type Inspector = (draft?: Draft) => SelectedAudit;

const CONFIGURATION = /(^|\/)(\.claude(\/|$)|(CLAUDE(\.local)?\.md|AGENTS\.md|\.mcp\.json)$)/;

/** Without a path, it is the project around the working folder. */
export function auditTargets(paths: string[]): string[] {
  return paths.length > 0
    ? targetsOf(paths)
    : [enclosingProject(process.cwd(), userConfigFolder())];
}

/** The audit that the command line asks for, ready to be run more than once. */
export async function inspectorFor(paths: string[], flags: AuditFlags): Promise<Inspector> {
  const { changed: ref, baseline } = flags;
  const withoutAccepted =
    baseline === undefined || flags['update-baseline'] ? undefined : await baselineFilter(baseline);
  const targets = auditTargets(paths);
  const [project = process.cwd()] = targets;
  if (paths.length === 0 && project !== process.cwd()) {
    notify(
      `Auditing the enclosing project, in ${pathFromCwd(project)}/. For this folder alone, run \`claire audit .\`.`,
    );
  }
  const request = {
    targets,
    userFolder: userConfigFolder(),
    includeUser: flags.user,
    measure: flags.checklist,
    excluded: flags['pre-commit']
      ? foldersOf(targets).flatMap((folder) => ignoredPaths(folder, CONFIGURATION))
      : [],
  };
  return (draft) => {
    const result = audit({ ...request, draft });
    const changed =
      ref === undefined ? undefined : foldersOf(targets).flatMap((at) => changedFiles(at, ref));
    const selected = select(result, { changed, withoutAccepted });
    // With --user alone, the working folder was not asked for by name.
    const isExcused = flags['pre-commit'] || (paths.length === 0 && result.examined.size > 0);
    return isExcused ? { ...selected, emptyTargets: [] } : selected;
  };
}

function foldersOf(targets: string[]): string[] {
  const disk = new Disk();
  const folders = targets.map((target) =>
    disk.kind(target) === 'folder' ? target : dirname(target),
  );
  return [...new Set(folders)];
}

async function baselineFilter(name: string): Promise<Selection['withoutAccepted']> {
  const { newFindings, readBaseline } = await import('../../../audit/baseline.ts');
  const baseline = readBaseline(baselinePath(name));
  if (baseline) return (findings) => newFindings(baseline, findings);
  throw new UserError(`There is no baseline ${name}. Add --update-baseline once to write it.`);
}
