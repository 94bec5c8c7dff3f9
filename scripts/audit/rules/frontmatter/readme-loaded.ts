import { defineRule } from '../../rule.ts';
import { isNote } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'readme-loaded',
  severity: 'warning',
  loses: 'detail',
  summary: 'A README or a note is loaded as a command or an agent.',
  reason:
    "Every Markdown file under `commands/` becomes a command, and every one under a plugin's " +
    "`agents/` becomes an agent with all tools. A README among a project's agents is passed over.",
  on: (setup) => setup.components.filter((component) => isNote(component, setup)),
  check({ file, kind, name }, { report, setup }) {
    const isLoaded = kind === 'command' || (kind === 'agent' && setup.kind === 'plugin');
    // `/readme` is a likely name for a command that writes one.
    if (!isLoaded || file.path.endsWith('readme.md')) return;
    const result = kind === 'agent' ? 'an agent with every tool' : `the command /${name}`;
    report({
      file,
      message: `This note is loaded as ${result}. Move it out of the ${kind}s folder.`,
      // A stray command costs a line in the menu.
      severity: kind === 'command' ? 'suggestion' : undefined,
      cause: kind,
    });
  },
});
