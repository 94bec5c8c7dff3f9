import { resolve } from 'node:path';
import { audit } from '../../audit/audit.ts';
import { REPORTERS } from '../../audit/reporters/index.ts';
import { userConfigFolder } from '../../workspace/config-folder.ts';
import { portablePath } from '../../workspace/paths.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { causeOf, notify, print, useColour } from '../output.ts';

export default defineCommand({
  name: 'audit',
  operands: '[path...]',
  summary: 'Checks a project, a plugin, a marketplace, a folder of skills or one file.',
  flags: {
    user: { type: 'boolean', help: 'Also check your own configuration, in ~/.claude.' },
    suggestions: { type: 'boolean', help: 'List suggestions, which are otherwise only counted.' },
    'list-files': { type: 'boolean', help: 'List each file that was examined.' },
    format: FORMAT_FLAG,
  },
  examples: ['claire audit', 'claire audit --user', 'claire audit plugins/review --format json'],
  run(paths, flags) {
    const cwd = process.cwd();
    const result = audit({
      targets: (paths.length > 0 ? paths : ['.']).map((path) => resolve(path)),
      userFolder: userConfigFolder(),
      includeUser: flags.user,
    });
    print(
      REPORTERS[flags.format](result, {
        cwd,
        colour: useColour(),
        listSuggestions: flags.suggestions,
        listFiles: flags['list-files'],
      }),
    );

    // With --user alone, the working folder was not asked for by name.
    const empty = paths.length === 0 && result.examined.size > 0 ? [] : result.emptyTargets;
    for (const target of empty) {
      const place = target === cwd ? 'this folder' : portablePath(cwd, target);
      notify(`Nothing to examine: found no Claude Code configuration in ${place}.`);
    }
    for (const { rule, root, error } of result.failures) {
      notify(`The rule ${rule} failed on ${portablePath(cwd, root)}: ${causeOf(error)}`);
    }
    if (result.failures.length > 0) return 2;
    return empty.length > 0 || result.findings.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
});
