import { voidsFile } from '../../../host/settings/keys.ts';
import { defineRule } from '../../rule.ts';
import { valueFaults } from '../../subjects/settings.ts';
import { lossOf } from '../files/json-loss.ts';
import { explainValue } from './wrong-value.ts';

export default defineRule({
  id: 'settings-value-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'A setting has a value that makes Claude Code skip the whole file.',
  reason:
    'Claude Code checks a settings file as a whole. For most keys, one value of the wrong type or ' +
    'outside the accepted choices discards the file, and a headless session says nothing about it. ' +
    'In managed settings only that value is lost.',
  on: valueFaults,
  check(fault, { report, setup }) {
    if (!voidsFile(fault.path)) return;
    const { at, remedy, fix } = explainValue(fault);
    const { settings } = fault;
    const isManaged = settings.scope === 'managed';
    const loss = isManaged ? 'This policy is not enforced.' : lossOf(settings, setup);
    const loses = isManaged ? 'protection' : undefined;
    report({ file: settings.file, at, message: `${loss} ${remedy}`, loses, fix });
  },
});
