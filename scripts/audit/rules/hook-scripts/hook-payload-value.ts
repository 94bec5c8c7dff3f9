import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { TOOLS, TOOL_ALIASES } from '../../../host/tools.ts';
import { quote } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf, rewrite } from './script-edits.ts';

export default defineRule({
  id: 'hook-payload-value',
  severity: 'error',
  loses: 'component',
  summary: 'A hook compares the tool or the event with a name that never occurs.',
  reason:
    'tool_name and hook_event_name are case-sensitive, and hold the current name. A matcher may ' +
    'still say Task, but the payload says Agent.',
  on: hookScripts,
  check(script, { report }) {
    const { comparisons } = script.program;
    if (!script.runs.every(({ getsPayload }) => getsPayload)) return;
    for (const { path, value, span } of comparisons) {
      const field = path.join('.');
      const wanted = realName(field, value);
      // Beside the real name, another one serves an older version or another program.
      if (!wanted || new RegExp(`["'|( ]${wanted}["'|)]`).test(script.program.source)) continue;
      report({
        ...placeOf(script, span),
        message: `${field} is never ${quote(value)}, so this comparison always comes out the same. Write ${quote(wanted)}.`,
        loses: blocksByExit(script) ? 'protection' : undefined,
        fix: rewrite(script, span, value, wanted),
      });
    }
  },
});

function realName(field: string, value: string): string | undefined {
  if (field === 'tool_name') return TOOL_ALIASES.get(value) ?? respelling(value, TOOLS);
  return field === 'hook_event_name' ? respelling(value, HOOK_EVENTS.keys()) : undefined;
}
