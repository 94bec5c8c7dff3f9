import { dirname, join } from 'node:path';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';
import { attachmentsOf } from './attachments.ts';

/** Files that the user's project is likely to have as well. */
const COMMON_FILE = /^(\.\/)?([A-Z]+\.md|[\w.-]+\.(json|toml|txt)|(docs|src|tests?|\.\w+)\/.*)$/;

/** Claude is told a skill's folder, and opens a file that it is sent to. */
const SENDS_TO_READ = /\b(read|see|consult|refer to)\b[^.]*$/i;

export default defineRule({
  id: 'prompt-attachment-relative',
  severity: 'warning',
  loses: 'detail',
  summary: 'An @ reference names a bundled file by a relative path.',
  reason:
    'An @ reference in a skill or command is resolved from the working folder of the session, ' +
    'not from the file that holds it. When nothing is found there, nothing is attached or said.',
  supersedes: ['prompt-file-missing'],
  on: prompts,
  check(component, { report, setup }) {
    const { file } = component;
    for (const { path, span, before } of attachmentsOf(component)) {
      const meansProject =
        setup.kind === 'project'
          ? !isMissing(setup.disk, join(setup.root, path)) && !path.startsWith('..')
          : COMMON_FILE.test(path);
      const meant = meansProject ? undefined : anchored(path, component, setup);
      if (!meant) continue;
      report({
        file,
        at: span,
        message: `This file is not attached: the path is resolved from the working folder. Write @${meant}.`,
        severity:
          component.kind === 'skill' && SENDS_TO_READ.test(before) ? 'suggestion' : undefined,
        cause: 'relative path',
        // The file then loads with every use, though it may be meant as further reading.
        fix: unsafe(replace(file, span, `@${meant}`)),
      });
    }
  },
});

function anchored(
  way: string,
  { file }: Component,
  { kind, root, disk }: Setup,
): string | undefined {
  const starts = [dirname(file.path), ...(kind === 'plugin' ? [root] : [])];
  const path = starts.map((start) => join(start, way)).find((at) => disk.kind(at) === 'file');
  if (path === undefined) return undefined;
  const skill = skillFolderOf(file);
  if (skill) return `\${CLAUDE_SKILL_DIR}/${portablePath(skill, path)}`;
  if (kind === 'plugin') return `\${CLAUDE_PLUGIN_ROOT}/${portablePath(root, path)}`;
  if (kind === 'user') return `~/${portablePath(dirname(root), path)}`;
  return kind === 'project' ? portablePath(root, path) : undefined;
}
