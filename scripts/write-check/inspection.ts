import { audit } from '../audit/audit.ts';
import type { Finding } from '../audit/finding.ts';
import { fingerprintOf } from '../audit/fingerprint.ts';
import { visible } from '../syntax/terminal.ts';
import { userConfigFolder } from '../workspace/config/config-folder.ts';
import { Disk } from '../workspace/disk.ts';
import type { Draft } from '../workspace/draft.ts';
import { portablePath } from '../workspace/paths.ts';

const MAX_LISTED = 10;

/** Findings under keys that stay the same when lines move. */
export type KeyedFindings = Map<string, Finding>;

/** The errors and warnings of the whole set-ups to which these files belong. */
export function inspect(paths: string[], draft?: Draft): KeyedFindings {
  const disk = new Disk();
  const targets = paths.filter((path) => disk.kind(path) === 'file');
  const { findings, failures } = audit({
    targets,
    userFolder: userConfigFolder(),
    wholeSetups: true,
    skipSuggestions: true,
    // In the middle of a task, a file or script that is named may be the next one to be written.
    skipDrift: true,
    draft,
  });
  if (failures[0]) throw failures[0].error;

  const keyed: KeyedFindings = new Map();
  for (const finding of findings.filter(({ severity }) => severity !== 'suggestion')) {
    let key = [finding.rule, finding.path, fingerprintOf(finding)].join(' ');
    while (keyed.has(key)) key += '+';
    keyed.set(key, finding);
  }
  return keyed;
}

export function listFindings(findings: Finding[], cwd: string): string {
  const lines = findings
    .slice(0, MAX_LISTED)
    .map(({ path, line, severity, rule, message }) =>
      visible(`- ${portablePath(cwd, path)}:${line} ${severity} (${rule}): ${message}`),
    );
  const more = findings.length - MAX_LISTED;
  return [
    ...lines,
    ...(more > 0 ? [`- and ${more} more, which \`claire audit\` lists.`] : []),
  ].join('\n');
}
