import { defineRule } from '../../rule.ts';
import { isReadme } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'readme-loaded',
  severity: 'warning',
  loses: 'detail',
  summary: 'A README is loaded as a command or an agent.',
  reason:
    "Every Markdown file under `commands/` becomes a command, and every one under a plugin's " +
    "`agents/` becomes an agent with all tools. A README among a project's agents is passed over.",
  on: (setup) => setup.components.filter(isReadme),
  check({ file, kind, name, frontmatter }, { report, setup }) {
    const isLoaded = kind === 'command' || (kind === 'agent' && setup.kind === 'plugin');
    // `/readme` is a likely name for a command that writes one.
    const isMeant = frontmatter.state === 'parsed' || file.path.endsWith('readme.md');
    if (!isLoaded || isMeant) return;
    const result = kind === 'agent' ? 'an agent with every tool' : `the command /${name}`;
    report({
      file,
      message: `This README is loaded as ${result}. Move it out of the ${kind}s folder.`,
    });
  },
});
