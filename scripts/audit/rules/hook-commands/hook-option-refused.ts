import { quote } from '../../../syntax/phrases.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { optionUses } from './option-uses.ts';

export default defineRule({
  id: 'hook-option-refused',
  severity: 'error',
  loses: 'component',
  summary: 'A hook uses ${user_config.…} where Claude Code does not fill it in.',
  reason:
    'A shell would run whatever the value holds, so Claude Code refuses a hook in shell form ' +
    'that names an option. In exec form the option has to be declared under "userConfig".',
  on: optionUses,
  check({ hook, key, at, declaration, variable }, { report, setup }) {
    const { file, args } = hook;
    if (!args) {
      const caveat = nodeAt(declaration, 'default')
        ? ', and repeat the default: it does not reach hooks'
        : '';
      const message = `This hook never runs: options are not filled into a shell command. Read $${variable} instead${caveat}.`;
      report({ file, at, message, fix: unsafe(replace(file, at, `\${${variable}}`)) });
    } else if (!declaration && setup.plugin?.manifest?.faults.length === 0) {
      const message = `This hook never runs: the plugin has no option ${quote(key)}. Declare it under "userConfig".`;
      report({ file, at, message });
    }
  },
});
