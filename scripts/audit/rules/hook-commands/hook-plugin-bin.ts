import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launches } from '../../subjects/launches.ts';
import { rewrite } from './rewrite.ts';

export default defineRule({
  id: 'hook-plugin-bin',
  severity: 'warning',
  loses: 'component',
  summary: "A plugin's hook calls a program from the plugin's bin/ by its bare name.",
  reason:
    "Claude Code puts a plugin's bin/ on the PATH of the Bash tool, but not on that of a hook. " +
    'The hook works only where the program is also installed in some other way.',
  on: (setup) => (setup.kind === 'plugin' ? launches(setup) : []),
  check(launch, { report, setup }) {
    const { kind, file, node, isExecForm, shells } = launch;
    if (kind !== 'hook' || !node) return;
    const programs = isExecForm
      ? [node]
      : shells
          .slice(0, 1)
          .flatMap(({ script, locate }) =>
            script.commands
              .flatMap(({ words }) => words[0] ?? [])
              .map(({ value, span }) => ({ value, span: locate(span) })),
          );
    for (const { value, span } of programs) {
      if (setup.disk.entry(join(setup.root, 'bin'), value)?.kind !== 'file') continue;
      const path = `\${CLAUDE_PLUGIN_ROOT}/bin/${value}`;
      report({
        file,
        at: span,
        message: `The plugin's bin/ is not on the PATH of a hook. Write ${quote(path)}.`,
        // The hook may be running a copy that is installed on PATH.
        fix: unsafe(isExecForm ? setString(file, node, path) : rewrite(launch, span, `"${path}"`)),
      });
    }
  },
});
