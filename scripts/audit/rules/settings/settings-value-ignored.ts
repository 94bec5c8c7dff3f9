import { voidsFile } from '../../../host/settings/keys.ts';
import { defineRule } from '../../rule.ts';
import { valueFaults } from '../../subjects/settings.ts';
import { explainValue } from './wrong-value.ts';

export default defineRule({
  id: 'settings-value-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A setting has a value that Claude Code passes over.',
  reason:
    'For a few keys, such as "effortLevel" and "theme", a wrong value is dropped and the rest of ' +
    'the file applies. In "env", an object or null is turned into text such as "[object Object]".',
  on: valueFaults,
  check(fault, { report }) {
    if (voidsFile(fault.path)) return;
    const { at, remedy, fix } = explainValue(fault);
    const outcome = fault.path[0] === 'env' ? 'is turned into text as it stands' : 'is ignored';
    report({ file: fault.settings.file, at, message: `This value ${outcome}. ${remedy}`, fix });
  },
});
