import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { removeMember } from '../../../syntax/json-edit.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { answersOf, refuses } from '../../subjects/hook-answers.ts';
import { blocksByExit, isGuard } from '../../subjects/hook-exits.ts';
import { isAsync } from '../../subjects/hook-runs.ts';
import { eventsOf, hookScripts, isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { loopAdvice } from './turn-holds.ts';

export default defineRule({
  id: 'hook-async-guard',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook that blocks is marked async.',
  reason:
    'Claude Code does not wait for an async hook, so its exit code and its decision come too ' +
    'late to stop anything.',
  on: hookScripts,
  check(script, { report }) {
    const answers = answersOf(script).some(({ object }) => refuses(object));
    for (const run of script.runs) {
      const { file, handler } = run.hook;
      const entry = entryOf(handler.node, 'async');
      const effect = HOOK_EVENTS.get(run.event)?.exitTwo;
      if (!entry || !isAsync(run) || nodeAt(handler.node, 'asyncRewake')) continue;
      if (effect !== 'blocks' && effect !== 'keeps-working') continue;
      // A script that serves several events may block on the others only.
      if (
        eventsOf(script).some((event) => event !== run.event) ||
        (script.runs.length > 1 && isMultiPurpose(script))
      )
        continue;
      if (!(run.decides && blocksByExit(script)) && !(run.isHeard && answers)) continue;
      report({
        file,
        at: entry.keySpan,
        severity: (answers && !isMultiPurpose(script)) || isGuard(script) ? undefined : 'warning',
        message: `This hook never blocks, because Claude Code does not wait for an async hook. Remove "async".${loopAdvice(script, [run.event])}`,
        fix: unsafe(
          file.path.endsWith('.json')
            ? edit(file, [removeMember(handler.node, entry)])
            : edit(file, [{ span: entry.value.span, text: 'false' }]),
        ),
      });
    }
  },
});
