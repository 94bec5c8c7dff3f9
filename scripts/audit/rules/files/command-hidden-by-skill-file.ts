import { basename, dirname } from 'node:path';
import { defineRule } from '../../rule.ts';
import { commands } from '../../subjects/documents.ts';
import { hasComponentFields, isMentioned } from '../../subjects/unloaded-files.ts';

export default defineRule({
  id: 'command-hidden-by-skill-file',
  severity: 'warning',
  loses: 'component',
  summary: 'A command lies beside a SKILL.md.',
  reason:
    'Under commands/, a folder that holds SKILL.md, in any letter case, is one command. Its other ' +
    'files count as supporting material and do not become commands.',
  on: commands,
  check({ file }, { report, setup }) {
    const skillFile = basename(file.path);
    if (skillFile.toLowerCase() !== 'skill.md') return;
    for (const { name, path } of setup.disk.list(dirname(file.path))) {
      if (name === skillFile || !hasComponentFields(setup, path) || isMentioned(setup, name))
        continue;
      report({
        file: path,
        message: `This is not a command, because ${skillFile} makes the whole folder one. Move one of the two elsewhere.`,
      });
    }
  },
});
