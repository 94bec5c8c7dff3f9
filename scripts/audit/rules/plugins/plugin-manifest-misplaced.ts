import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { misplacedFiles, misplacedProblem } from './misplaced-manifests.ts';

const NEAR_NAME = /^\.?(claude[-_])?(plugins?|manifest)\.json[c5]?$/i;

export default defineRule({
  id: 'plugin-manifest-misplaced',
  severity: 'warning',
  loses: 'component',
  summary: 'The manifest is not at .claude-plugin/plugin.json.',
  reason:
    'Claude Code reads no other file as the manifest. The plugin still loads from its default ' +
    "folders, under its folder's name, but without the paths, hooks and servers that the file declares.",
  on: misplacedManifests,
  check(file, { report, setup }) {
    report(misplacedProblem(setup, file, 'plugin.json', 'the name and all else in it are lost'));
  },
});

/** Many other programs keep a plugin.json at the root, so there it counts only in a plugin. */
function misplacedManifests(setup: Setup): SourceFile[] {
  if (setup.kind !== 'plugin' && setup.kind !== 'project') return [];
  return misplacedFiles(setup, 'plugin.json', NEAR_NAME, 'name').filter(
    ({ path }) => setup.kind === 'plugin' || /claude.?plugin/i.test(portablePath(setup.root, path)),
  );
}
