import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureToFind, lossOf } from './failure.ts';
import { repoint } from './rewrite.ts';
import { startsWithBareRoot } from './whereabouts.ts';

export default defineRule({
  id: 'hook-path-split',
  severity: 'error',
  loses: 'component',
  summary: 'The path of a script holds a space and is not in quotes.',
  reason:
    'The shell splits a command at every space outside quotes, those that come from a variable ' +
    'included, and then tries to run the first part.',
  supersedes: ['script-missing', 'script-maybe-missing', 'hook-path-unquoted'],
  on: launchedScripts,
  check(script, { report, setup }) {
    const { launch, command, word, path } = script;
    const [shell] = launch.shells;
    if (!path || !shell || launch.isExecForm) return;
    const rest = command.words.slice(command.words.indexOf(word) + 1);
    const tails = rest.map((_, index) =>
      rest
        .slice(0, index + 1)
        .map(({ value }) => ` ${value}`)
        .join(''),
    );
    const last =
      setup.disk.kind(path) === 'file'
        ? -1
        : tails.findIndex((tail) => setup.disk.kind(path + tail) === 'file');
    const isRootSplit = setup.root.includes(' ') && startsWithBareRoot(word);
    if (last === -1 && !isRootSplit) return;
    const whole = word.value + (tails[last] ?? '');
    const at = { start: script.at.start, end: shell.locate((rest[last] ?? word).span).end };
    report({
      file: launch.file,
      at,
      message: `${failureToFind(script)}: the shell splits this path at a space. Write ${quote(whole)}, in double quotes.`,
      loses: lossOf(launch),
      fix: repoint(script, whole.replace(/^~/, '$$HOME'), at),
    });
  },
});
