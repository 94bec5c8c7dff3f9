import { ENV_FILE_EVENTS } from '../../../host/hook-environment.ts';
import { series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { eventsOf, hookScripts, isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-env-file-unset',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook uses CLAUDE_ENV_FILE on an event that has none.',
  reason:
    'CLAUDE_ENV_FILE is set on SessionStart, Setup, CwdChanged and FileChanged only. On any ' +
    'other event there is nowhere to write the exports.',
  on: hookScripts,
  check(script, { report }) {
    const read = script.program.variables.find(({ name }) => name === 'CLAUDE_ENV_FILE');
    const events = eventsOf(script);
    if (!read || isMultiPurpose(script)) return;
    if (events.some((event) => ENV_FILE_EVENTS.includes(event))) return;
    report({
      ...placeOf(script, read.span),
      message: `CLAUDE_ENV_FILE is not set on ${series(events, 'or')}, so nothing is exported. Do this in a SessionStart hook.`,
    });
  },
});
