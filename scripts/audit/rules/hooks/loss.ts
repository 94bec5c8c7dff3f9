// What a hook that is declared wrongly takes down with it.
import { isGuardEvent } from '../../../host/hook-events.ts';
import type { Loss } from '../../rule.ts';
import type { HookBlock } from '../../subjects/hooks.ts';

export interface HookLoss {
  sentence: string;
  loses: Loss;
}

const WHOLESALE: Record<HookBlock['source'], HookLoss> = {
  settings: { sentence: 'This turns off every setting in the file.', loses: 'everything' },
  managed: { sentence: 'This hook never runs.', loses: 'protection' },
  'hooks-file': { sentence: 'The whole plugin does not load.', loses: 'everything' },
  manifest: { sentence: 'The whole plugin does not load.', loses: 'everything' },
  skill: { sentence: 'No hook of this skill runs.', loses: 'protection' },
  command: { sentence: 'No hook of this command runs.', loses: 'protection' },
  agent: { sentence: 'The agent does not load.', loses: 'component' },
};

/** What follows when Claude Code sees something that may be a guard, and cannot use it. */
export function wholesaleLoss(source: HookBlock['source']): HookLoss {
  return WHOLESALE[source];
}

export function lossOfMalformed({ source }: HookBlock, event: string): HookLoss {
  return isGuardEvent(event)
    ? wholesaleLoss(source)
    : { sentence: 'This hook never runs.', loses: 'component' };
}

/** The loss when a hook is well formed and does not fire. */
export function lossOfSilent(event: string): Loss {
  return isGuardEvent(event) ? 'protection' : 'component';
}
