import { isWithin } from '../../../workspace/paths.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { isTestedFirst } from './whereabouts.ts';

export default defineRule({
  id: 'script-outside-plugin',
  severity: 'warning',
  loses: 'component',
  summary: 'A plugin runs a script that lies outside its own folder.',
  reason:
    'Installing from git copies the folder of the plugin and nothing around it. A path that ' +
    'climbs out works in the checkout and fails for everyone who installs the plugin.',
  supersedes: ['script-missing', 'script-maybe-missing'],
  on: (setup) => (setup.kind === 'plugin' ? launchedScripts(setup) : []),
  check(script, { report, setup }) {
    const { launch, word, path, at } = script;
    if (isTestedFirst(script)) return;
    if (!path || !word.value.includes('..') || isWithin(setup.root, path)) return;
    report({
      file: launch.file,
      at,
      message:
        'This script is not installed with the plugin, because it lies outside it. Move it into the plugin.',
    });
  },
});
