// A replay in words.
import { takesDecision } from '../../../host/hook-ruling.ts';
import { matchedValue } from '../../../replay/payload.ts';
import type { HookReport, RanHook, Replay } from '../../../replay/report.ts';
import { DRY_RUN } from '../../../replay/run.ts';
import type { Verdict } from '../../../replay/verdict.ts';
import { count, series } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';

const MAX_LINES = 30;
const MAX_HANDLER = 120;

const STOP_HELD = 'Claude may not stop, and goes on working.';
const BLOCKED: Record<string, string> = {
  PreToolUse: 'The tool call does not run.',
  PermissionRequest: 'Permission is denied, and the tool call does not run.',
  UserPromptSubmit: 'The prompt never reaches Claude.',
  UserPromptExpansion: 'The command is not expanded.',
  PostToolBatch: 'The turn ends, and Claude is not told why.',
  Stop: STOP_HELD,
  SubagentStop: STOP_HELD,
  TeammateIdle: STOP_HELD,
};

const OUTCOMES: Record<Verdict, (event: string) => string> = {
  blocked: (event) => `Blocked. ${BLOCKED[event] ?? 'The action does not take place.'}`,
  deferred: () => 'Deferred. A headless run pauses at this call.',
  asks: () => 'Asks. The user is asked whether the call may run.',
  approved: () => 'Allowed, and approved: the user is not asked. Deny rules still apply.',
  feedback: () => 'Allowed, with feedback. The tool has already run, and nothing is undone.',
  allowed(event) {
    if (!takesDecision(event)) return `Allowed. No hook can block ${event}.`;
    if (event === 'PermissionRequest') return 'Allowed to go on to the permission prompt.';
    return `Allowed. No hook blocks it${event === 'PreToolUse' ? ', so permissions decide' : ''}.`;
  },
  unknown: () => 'Unknown. It depends on a hook that was not run, or whose effect is not known.',
};

export function replayText(report: Replay, isDryRun: boolean): string {
  const { event, payload, hooks, faults, notes } = report;
  const value = matchedValue(event, payload);
  const matching = hooks.filter(({ status }) => status !== 'skipped');
  const tally =
    hooks.length === 0
      ? 'no hook is declared for this event'
      : `${matching.length} of ${count(hooks.length, 'hook')} matched`;
  const sections = [
    [`${event}${value === undefined ? '' : ` (${value})`}: ${tally}.`],
    [...matching, ...hooks.filter((hook) => !matching.includes(hook))].flatMap((hook) =>
      hookLines(hook, isDryRun),
    ),
    [...faults.map(({ file, line, message }) => `${file}:${line}: ${message}`), ...notes],
    isDryRun ? ['Dry run: nothing was executed.'] : outcomeLines(report),
  ];
  const paragraphs = sections.filter((lines) => lines.length > 0);
  return `${paragraphs.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}

function hookLines(hook: HookReport, isDryRun: boolean): string[] {
  const label = { ran: 'ran', skipped: 'skipped', 'not-run': isDryRun ? 'matches' : 'not run' };
  const handler = hook.handler.replace(/\s+/g, ' ');
  const details = [
    handler.length > MAX_HANDLER ? `${handler.slice(0, MAX_HANDLER - 1)}…` : handler,
    ...(hook.status === 'ran' ? runLines(hook) : [hook.why].filter((why) => why !== DRY_RUN)),
  ];
  return [
    `${label[hook.status].padEnd(9)}${hook.file}:${hook.line} (${hook.scope})`,
    ...details.filter(Boolean).map((line) => `${' '.repeat(9)}${line}`),
  ];
}

function runLines(hook: RanHook): string[] {
  const endings = {
    exited: hook.type === 'http' ? 'Answered' : `Exit ${String(hook.exitCode)}`,
    killed: 'Killed',
    'timed-out': 'Timed out',
    'not-started': 'Failed',
  };
  const facts = [
    `${endings[hook.ending]} after ${hook.milliseconds} ms`,
    ...(hook.async ? ['in the background'] : []),
    ...(hook.decision ? [`decision: ${hook.decision}`] : []),
  ];
  return [
    `${facts.join(', ')}.`,
    ...(hook.exports.length > 0 ? [`Sets ${series(hook.exports)} for Bash.`] : []),
    ...hook.ignored.map((why) => `Ignored: ${why}`),
  ];
}

function outcomeLines(report: Replay): string[] {
  const { event, verdict, halts, updatedInput, modelSees, userSees, milliseconds, hooks } = report;
  const outcome = OUTCOMES[verdict](event);
  if (!hooks.some(({ status }) => status === 'ran')) return [outcome];
  return [
    outcome,
    ...(halts ? ['Claude then stops, since a hook answered "continue": false.'] : []),
    ...(updatedInput ? [`The tool's input becomes ${JSON.stringify(updatedInput)}`] : []),
    ...seenBy('The model', modelSees),
    ...seenBy('The user', userSees),
    `Time taken: ${milliseconds} ms.`,
  ];
}

function seenBy(reader: string, texts: string[]): string[] {
  if (texts.length === 0) return [`${reader} sees nothing.`];
  const lines = texts.flatMap((text) => {
    const all = text.split(/\r?\n/);
    const rest = all.length - MAX_LINES;
    return rest > 0 ? [...all.slice(0, MAX_LINES), `(${count(rest, 'more line')})`] : all;
  });
  return [`${reader} sees:`, ...lines.map((line) => `  ${line}`)];
}
