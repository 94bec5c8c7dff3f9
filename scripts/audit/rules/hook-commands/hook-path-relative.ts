import { OPENING_EVENTS } from '../../../host/hook-events.ts';
import { nodeAt, plainValue } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureToFind, lossOf } from './failure.ts';
import { anchor } from './rewrite.ts';

const OWN_LOCATION = /\$\{?0\b|BASH_SOURCE|__file__|__dirname|import\.meta\.(url|dirname)/;
/** A word with a slash, unless it names a module to import. */
const RELATIVE_PATH = /(?<!(?:from|require\(|import\(?) ?)(?:^|[\s"'=(])([\w.-]+)\/[\w.]/g;

export default defineRule({
  id: 'hook-path-relative',
  severity: 'warning',
  loses: 'component',
  summary: "A project's hook names its script by a relative path.",
  reason:
    'A hook runs in the folder that Claude is in at that moment. After one "cd" a relative path ' +
    'leads nowhere: a guard then lets everything through or, under Python, blocks everything.',
  on: (setup) => (staysInProject(setup) ? [] : launchedScripts(setup)),
  check(script, { report, setup }) {
    const { launch, path, relativePath, file } = script;
    if (launch.kind !== 'hook' || OPENING_EVENTS.includes(launch.trigger ?? '')) return;
    if (!path || !relativePath || setup.disk.kind(path) !== 'file') return;
    const anchored = `\${CLAUDE_PROJECT_DIR}/${portablePath(setup.root, path)}`;
    const fix = anchor(script, anchored);
    const remedy = fix
      ? `Write the path as ${anchored}${launch.isExecForm ? '' : ', in double quotes for the shell'}.`
      : 'Start the shell code with: cd "$CLAUDE_PROJECT_DIR";';
    const code = (file?.text ?? '').replace(/^\s*(#|\/\/).*/gm, '');
    const needsRoot = fix !== undefined && dependsOnDirectory(code, setup);
    const caveat = needsRoot
      ? ' Check that the paths inside the script do not depend on the directory either.'
      : '';
    report({
      file: launch.file,
      at: script.at,
      message: `${failureToFind(script)} once Claude changes directory. ${remedy}${caveat}`,
      loses: lossOf(launch),
      cause: failureToFind(script),
      // In a worktree, a script that works from its own location would turn to the main checkout.
      fix: fix && (needsRoot || OWN_LOCATION.test(code)) ? unsafe(fix) : fix,
    });
  },
});

/** With this variable, Claude Code returns to the project directory after each command. */
function staysInProject({ settings }: Setup): boolean {
  const node = settings
    .flatMap(({ root }) => nodeAt(root, 'env', 'CLAUDE_BASH_MAINTAIN_PROJECT_WORKING_DIR') ?? [])
    .at(-1);
  return node !== undefined && /^"?(1|true)"?$/i.test(JSON.stringify(plainValue(node)));
}

function dependsOnDirectory(code: string, { disk, root }: Setup): boolean {
  if (/\bcd\s|chdir/.test(code)) return false;
  if (/\bcwd\(\)|getcwd|\$\{?PWD|\$\(pwd\)/.test(code)) return true;
  return [...code.matchAll(RELATIVE_PATH)].some(
    ([, top = '']) => /^(\.|node_modules|\.venv)$/.test(top) || disk.entry(root, top),
  );
}
