// What the user loses when a command cannot start.
import { HOOK_EVENTS, isGuardEvent } from '../../../host/hook-events.ts';
import type { Loss } from '../../rule.ts';
import type { Launch, LaunchedScript } from '../../subjects/launches.ts';

export function lossOf({ trigger = '' }: Launch): Loss {
  return isGuardEvent(trigger) ? 'protection' : 'component';
}

/** The start of a sentence. `exitsTwo`: the failure ends in the code that Claude Code obeys. */
export function failureOf({ kind, trigger = '' }: Launch, exitsTwo = false): string {
  if (kind === 'inline') return 'This inline command fails';
  if (kind === 'helper') return `The ${trigger} command fails`;
  const effect = exitsTwo ? HOOK_EVENTS.get(trigger)?.exitTwo : undefined;
  if (effect === 'blocks') return `This hook fails with exit 2 and blocks on every ${trigger}`;
  if (effect === 'keeps-working')
    return 'This hook fails with exit 2 and keeps Claude from stopping';
  return isGuardEvent(trigger) ? 'This hook fails and guards nothing' : 'This hook fails';
}

/** Whether the script comes last, so that its exit code is the hook's. */
export function isLastCommand({ launch, command }: LaunchedScript): boolean {
  return launch.isExecForm || launch.shells[0]?.script.commands.at(-1) === command;
}

/** Python exits with 2 when it cannot open its script. */
export function failureToFind(script: LaunchedScript): string {
  const isPython = /(^|\/)python[\d.]*$/.test(script.interpreter ?? '');
  return failureOf(script.launch, isPython && isLastCommand(script));
}
