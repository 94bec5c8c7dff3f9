// Raises one event as Claude Code would: the hooks run, and the action itself never does.
import { Disk } from '../workspace/disk.ts';
import { UserError } from '../workspace/user-error.ts';
import { conceal } from './conceal.ts';
import { declaredFor, type Declared } from './gather.ts';
import { missesAmong } from './match.ts';
import { notesOn, otherFaults } from './notes.ts';
import type { Miss } from './obstacles.ts';
import { buildPayload, SAMPLE_PROMPT, SAMPLE_REPLY } from './payload.ts';
import { describeRun, identify, type HookReport, type Replay } from './report.ts';
import type { ReplayRequest } from './request.ts';
import { runHook, whyNotRun, type HookRun } from './run.ts';
import { withScratchSession, writeTranscript, type Scratch } from './scratch.ts';
import { loadSession, type Raised } from './session.ts';
import { verdictOf } from './verdict.ts';

interface Outcome {
  report: HookReport;
  result?: HookRun;
}

export function replay(request: ReplayRequest): Promise<Replay> {
  return withScratchSession(async (scratch) => {
    const payload = buildPayload(request, scratch);
    const cwd = String(payload.cwd);
    if (new Disk().kind(cwd) !== 'folder') throw new UserError(`The folder ${cwd} does not exist.`);
    const reply = payload.last_assistant_message ?? SAMPLE_REPLY;
    writeTranscript(scratch, payload.prompt ?? SAMPLE_PROMPT, reply);

    const raised = { request, session: loadSession(request), payload };
    const hooks = declaredFor(request.event, raised.session);
    const misses = missesAmong(hooks, raised);
    const outcomes = await Promise.all(
      hooks.map((hook) => outcomeOf(hook, misses.get(hook), raised, scratch)),
    );
    const runs = outcomes.flatMap(({ result }) => result ?? []);
    return conceal(summarise(outcomes, [...misses.values()], raised), raised, hooks, runs);
  });
}

async function outcomeOf(
  hook: Declared,
  miss: Miss | undefined,
  raised: Raised,
  scratch: Scratch,
): Promise<Outcome> {
  const identity = identify(hook, raised.request.project);
  if (miss && miss.cause !== 'undecided')
    return { report: { ...identity, status: 'skipped', cause: miss.cause, why: miss.why } };
  const why = miss?.why ?? whyNotRun(hook, raised.request);
  if (why !== undefined) return { report: { ...identity, status: 'not-run', why } };
  const result = await runHook(hook, raised, scratch);
  return { report: { ...identity, ...describeRun(result) }, result };
}

function summarise(outcomes: Outcome[], misses: Miss[], raised: Raised): Replay {
  const { request, payload } = raised;
  const hooks = outcomes.map(({ report }) => report);
  const awaited = hooks.filter((hook) => !hook.async);
  const answers = outcomes.flatMap(({ result }) => result?.answer ?? []);
  const isPartial = awaited.some(({ status }) => status === 'not-run');
  const verdict = verdictOf(request.event, payload, answers, isPartial);
  // A prompt that is turned away takes the context of every hook with it.
  const isTurnedAway = verdict === 'blocked' && /^(UserPrompt|PostToolBatch)/.test(request.event);
  const halts = answers.some((answer) => answer.halts);
  return {
    event: request.event,
    payload,
    hooks,
    faults: otherFaults(raised, misses),
    notes: notesOn(raised),
    verdict,
    halts,
    updatedInput:
      verdict === 'blocked'
        ? undefined
        : answers.findLast(({ updatedInput }) => updatedInput)?.updatedInput,
    modelSees: isTurnedAway || halts ? [] : answers.flatMap(({ toModel }) => toModel),
    userSees: answers.flatMap(({ toUser }) => toUser),
    milliseconds: Math.max(0, ...awaited.map((hook) => ('ending' in hook ? hook.milliseconds : 0))),
  };
}
