import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SPECIFIC, takesTopLevelDecision } from '../../../host/hook-output.ts';
import { entriesOf, entryOf, nodeAt, type Entry, type MapNode } from '../../../syntax/tree.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import {
  answersOf,
  hookAnswers,
  refuses,
  exitCodeAfter,
  severityOf,
} from '../../subjects/hook-answers.ts';
import { followsRequestTest } from '../../subjects/hook-exits.ts';
import { isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

export default defineRule({
  id: 'hook-output-shape',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook decides in a form that its event does not read.',
  reason:
    'Each event has its own form of decision: permissionDecision on PreToolUse, ' +
    'decision.behavior on PermissionRequest, and a top-level decision on Stop, UserPromptSubmit ' +
    'and PostToolUse. Other keys are ignored.',
  on: hookAnswers,
  check(answer, { report }) {
    const { script, object, events, print } = answer;
    // A failing exit that follows is the plainer problem.
    if (exitCodeAfter(script, print)) return;
    const [event] = events;
    const place = entryOf(object, 'decision')?.keySpan;
    if (place && refuses(object) && events.every(ignoresDecisions) && !isMultiPurpose(script)) {
      report({
        ...placeOf(script, place),
        severity: severityOf(answer),
        message: `Nothing can be blocked on ${series(events, 'or')}. Move the check to PreToolUse or UserPromptSubmit.`,
      });
    }
    const form = event && formFor(event);
    if (!form || !events.every((other) => formFor(other) === form)) return;
    const entry = foreignDecision(object, event);
    if (!entry || answersOf(script).some((other) => decides(other.object, event))) return;
    // A key of the author's own may be a report, where the exit code decides.
    const isOwnKey = !/^(decision|permissionDecision)$/.test(entry.key);
    const { program } = script;
    if (isOwnKey && program.exits.some(({ code }) => code === 2 || code === undefined)) return;
    report({
      ...placeOf(script, entry.keySpan),
      severity:
        isOwnKey && !followsRequestTest(program, object.span) ? 'warning' : severityOf(answer),
      message: `${quote(entry.key)} decides nothing here on ${series(events)}. Print ${form}.${loopAdvice(script, events)}`,
    });
  },
});

function ignoresDecisions(event: string): boolean {
  return event !== 'PermissionRequest' && HOOK_EVENTS.get(event)?.exitTwo === 'none';
}

function formFor(event: string): string | undefined {
  if (event === 'PreToolUse') return 'hookSpecificOutput with "permissionDecision": "deny"';
  if (event === 'PermissionRequest')
    return 'hookSpecificOutput with "decision": {"behavior": "allow" or "deny"}';
  return takesTopLevelDecision(event) ? '"decision": "block" with a "reason"' : undefined;
}

function decides(object: MapNode, event: string): boolean {
  const specific = nodeAt(object, SPECIFIC);
  if (event === 'PermissionRequest')
    return (nodeAt(specific, 'decision')?.type ?? 'string') !== 'string';
  if (event === 'PreToolUse' && nodeAt(specific, 'permissionDecision')) return true;
  return nodeAt(object, 'decision') !== undefined;
}

function foreignDecision(object: MapNode, event: string): Entry | undefined {
  const specific = nodeAt(object, SPECIFIC);
  const entries = [...object.entries, ...entriesOf(specific)];
  if (event === 'PermissionRequest') {
    return entries.find(({ key }) => /^(decision|permissionDecision|behavior)$/.test(key));
  }
  return entries.find(({ key, value }) => {
    if (key === 'decision') return value.type === 'map';
    if (key === 'permissionDecision')
      return event !== 'PreToolUse' && value.type === 'string' && value.value !== 'allow';
    if (value.type === 'boolean')
      return (value.value ? /^(block|blocked|deny)$/ : /^(allow|allowed|approved?)$/).test(key);
    return (
      /^(action|result|status|permission|behavior|permission_decision)$/.test(key) &&
      value.type === 'string' &&
      /^(block|deny)$/.test(value.value)
    );
  });
}
