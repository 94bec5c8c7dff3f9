import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { lossOf } from './failure.ts';
import { repoint } from './rewrite.ts';

/** These come before Claude can change folder. */
const OPENING_EVENTS = ['SessionStart', 'Setup'];

export default defineRule({
  id: 'hook-path-relative',
  severity: 'warning',
  loses: 'component',
  summary: "A project's hook names its script by a relative path.",
  reason:
    'A hook runs in the folder that Claude is in at that moment. After one "cd" a relative path ' +
    'leads nowhere: a guard then lets everything through or, under Python, blocks everything.',
  on: launchedScripts,
  check(script, { report, setup }) {
    const { launch, path, relativePath } = script;
    if (launch.kind !== 'hook' || OPENING_EVENTS.includes(launch.trigger ?? '')) return;
    if (!path || !relativePath || setup.disk.kind(path) !== 'file') return;
    const anchored = `\${CLAUDE_PROJECT_DIR}/${portablePath(setup.root, path)}`;
    const hasMoved = launch.shells.some(({ text }) => /\b(cd|pushd)\s/.test(text));
    report({
      file: launch.file,
      at: script.at,
      message: `This script is no longer found once Claude changes folder. Write the path as ${anchored}${launch.isExecForm ? '' : ', in double quotes for the shell'}.`,
      loses: lossOf(launch),
      fix: hasMoved ? undefined : repoint(script, anchored),
    });
  },
});
