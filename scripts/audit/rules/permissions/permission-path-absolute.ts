import { join } from 'node:path';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule } from './entry-rule.ts';
import pathPattern, { isSubstituted } from './permission-path-pattern.ts';
import patternList from './permission-pattern-list.ts';

/** Beginnings that a folder inside a project would hardly have. */
const SYSTEM_PATH =
  /^\/((home|Users|Volumes|mnt|opt|srv)\/[^/*]|(etc|usr|root|proc|sys)\/|var\/(lib|www|run|folders|backups)\b|private\/(etc|tmp|var)\/)/;

export default defineEntryRule({
  id: 'permission-path-absolute',
  severity: 'error',
  summary: 'An absolute path in a Read or Edit rule starts with one slash.',
  reason:
    'One slash means the root of the project, or the config folder in user settings. The root of ' +
    'the disk is written with two, as in "Read(//etc/passwd)".',
  yieldsTo: [patternList, pathPattern],
  diagnose(entry, setup) {
    const { tool, content = '' } = entry;
    if (tool !== 'Read' && tool !== 'Edit') return undefined;
    const isAbsolute = isSubstituted(entry)
      ? content.startsWith('${CLAUDE_PROJECT_DIR}') ||
        (content.startsWith('${CLAUDE_PLUGIN_') && setup.kind === 'plugin')
      : (SYSTEM_PATH.test(content) || content.startsWith(`${setup.root}/`)) &&
        leadsNowhere(entry, setup);
    if (!isAbsolute) return undefined;
    const isProjectFile = [`${setup.root}/`, '${CLAUDE_PROJECT_DIR}'].some((root) =>
      content.startsWith(root),
    );
    const isGrantToRead = tool === 'Read' && entry.effect === 'allow';
    if (isGrantToRead && isProjectFile && entry.scope !== 'user') return undefined;
    return {
      outcome: 'This rule misses its path',
      why: `a path with one leading slash starts at ${anchorOf(entry)}`,
      meant: [`${tool}(/${content})`],
      // It may be the author's own checkout, which Claude reads without a rule.
      severity: isGrantToRead && !isSubstituted(entry) ? 'warning' : undefined,
    };
  },
});

export function anchorOf({ scope }: PermissionEntry): string {
  return scope === 'user' ? "Claude Code's config folder" : 'the project root';
}

/** Whether the first folder of a path with one leading slash is absent from where it is looked for. */
export function leadsNowhere({ content = '' }: PermissionEntry, { disk, root }: Setup): boolean {
  return disk.kind(join(root, content.split('/')[1] ?? '')) === 'missing';
}
