import { OBLIGATION_KINDS, waive } from '../../../gate/obligations/waivers.ts';
import { series } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../../command.ts';
import { print, printJson } from '../../output.ts';

export default defineCommand({
  name: 'gate waive',
  operands: '<file...>',
  summary: 'Records that a changed file needs no test or doc, until it changes again.',
  flags: {
    reason: { type: 'string', value: 'text', help: 'Why none is needed. Required.' },
    only: {
      type: 'choice',
      choices: OBLIGATION_KINDS,
      optional: true,
      help: 'Waive one obligation and keep the other.',
    },
    format: FORMAT_FLAG,
  },
  examples: [
    'claire gate waive src/main.ts --reason "Only wires up tested parts"',
    'claire gate waive src/cache.ts src/queue.ts --only docs --reason "No change in behaviour"',
  ],
  run(names, { reason: given, only, format }) {
    if (names.length === 0)
      throw new UserError('Name the file: `claire gate waive <file> --reason <text>`.');
    if (!given?.trim())
      throw new UserError('Say why no test or doc is needed, with --reason <text>.');

    const cwd = process.cwd();
    const kinds = only ? [only] : OBLIGATION_KINDS;
    const { paths, reason } = waive({ cwd, names, kinds, reason: given });
    const files = paths.map((path) => portablePath(cwd, path));
    if (format === 'json') printJson({ version: 1, files, obligations: kinds, reason });
    else {
      for (const file of files)
        print(`Waived ${series(kinds)} for ${printable(file)}, until it changes again.\n`);
    }
    return 0;
  },
});
