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
    'outside the accepted choices discards the file, and a headless session says nothing about it.',
  on: valueFaults,
  check(fault, { report, setup }) {
    if (!voidsFile(fault.path)) return;
    const { at, remedy, fix } = explainValue(fault);
    const { settings } = fault;
    report({ file: settings.file, at, message: `${lossOf(settings, setup)} ${remedy}`, fix });
  },
});
