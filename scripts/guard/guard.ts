// Judges one tool call before it runs.

import { readShellLine } from '../syntax/invocations/index.ts';
import type { GuardSettings } from '../workspace/config/guard-settings.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { POLICIES } from './policies.ts';
import type { Call, FileWrite, Objection, Place } from './policy.ts';

export type ToolCall = { command: string } | FileWrite;

interface Verdict {
  /** Each once, and those that deny first. */
  objections: Objection[];
  isCutShort: boolean;
}

export async function verdictOn(
  toolCall: ToolCall,
  settings: GuardSettings,
  place: Place,
): Promise<Verdict> {
  const call = callOf(toolCall, place);
  const byReason = new Map<string, Objection>();
  for (const policy of POLICIES) {
    for (const objection of await policy(call, settings)) byReason.set(objection.reason, objection);
  }
  const denies = ({ stance }: Objection): number => Number(stance === 'deny');
  const objections = [...byReason.values()].sort((a, b) => denies(b) - denies(a));
  return { objections, isCutShort: call.isCutShort };
}

function callOf(toolCall: ToolCall, place: Place): Call {
  if (!('command' in toolCall))
    return { ...place, invocations: [], remote: [], write: toolCall, isCutShort: false };

  const { invocations: all, isCutShort } = readShellLine(toolCall.command, {
    ...place,
    variables: { CLAUDE_PROJECT_DIR: place.root },
    isSet: (name) => Boolean(process.env[name]),
    repositoryRoot: (folder) => repositoryRoot(folder) ?? place.root,
    includeRemote: true,
  });
  return {
    ...place,
    invocations: all.filter(({ remote }) => !remote),
    remote: all.filter(({ remote }) => remote),
    write: undefined,
    isCutShort,
  };
}
