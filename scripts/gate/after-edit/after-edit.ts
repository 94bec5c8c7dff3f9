// Takes a written file through its steps. That a formatter changed it, Claude Code tells Claude itself.
import { maskFor } from '../../secrets/mask.ts';
import { count, quote } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { compilePattern, searchWithin } from '../../syntax/user-pattern.ts';
import { TIME_BUDGETS } from '../../workspace/config/gate-limits.ts';
import type { AfterEditStep } from '../../workspace/config/settings.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Decision } from '../../workspace/state/decisions.ts';
import { labelOf, noticeFor } from '../commands/outcome.ts';
import { addedMatches } from './added-matches.ts';
import { forbiddenLines } from './forbidden-lines.ts';
import { revisionOf, type Revision, type ToolCall } from './revision.ts';
import type { Target } from './target.ts';

const PATTERN_TIMEOUT_MS = 1000;
/** A sound pattern needs longer on a long text, so it gets a second more for each megabyte. */
const CHARACTERS_PER_MS = 1000;
/** Claude Code swaps a context of over 10,000 characters for a preview. */
const MAX_REPORT = 8000;

export interface AfterEditReport {
  forClaude: string | undefined;
  forUser: string[];
  decision: Pick<Decision, 'outcome' | 'detail'>;
}

interface Objection {
  headline: string;
  evidence: string[];
  message: string | undefined;
}

/** An objection for Claude, a notice for the user, or nothing. */
type Result = Objection | string | undefined;

export async function runSteps(
  target: Target,
  call: ToolCall,
  deadline = Date.now() + TIME_BUDGETS.afterEdit * 1000,
): Promise<AfterEditReport> {
  const results: Result[] = [];
  for (const step of target.steps) results.push(await runCommand(step, target, deadline));
  // Last, so that the line numbers are those that the formatters left.
  const revision = revisionOf(call);
  results.push(...target.steps.map((step) => tryPattern(step, target, revision)));

  const objections = results.filter((result) => typeof result === 'object');
  const forUser = [...new Set(results.filter((result) => typeof result === 'string'))];
  return {
    forClaude: objections.length > 0 ? reportOf(objections) : undefined,
    forUser,
    decision: decisionOn(target, objections, forUser),
  };
}

async function runCommand(
  { command, message }: AfterEditStep,
  target: Target,
  deadline: number,
): Promise<Result> {
  if (!command) return undefined;
  const { runConfigured } = await import('../commands/run.ts');
  const outcome = await runConfigured(command, { ...target, deadline });
  if (outcome.result === 'passed') return undefined;
  if (outcome.result !== 'failed') return noticeFor(command, outcome);
  const headline = `${labelOf(command)} failed for ${nameOf(target)} (exit code ${outcome.exitCode}).`;
  return { headline, evidence: [outcome.digest], message };
}

function tryPattern(
  { forbid, message }: AfterEditStep,
  target: Target,
  revision: Revision,
): Result {
  if (forbid === undefined) return undefined;
  const pattern = compilePattern(forbid);
  // The user is told of this with the other faults of the file.
  if (typeof pattern === 'string') return undefined;

  const timeout = PATTERN_TIMEOUT_MS + Math.round(revision.after.length / CHARACTERS_PER_MS);
  const matches = searchWithin(timeout, () => addedMatches(pattern, revision));
  if (matches?.length === 0) return undefined;
  const shown = printable(quote(maskFor([])(forbid)));
  if (!matches)
    return `The forbid pattern ${shown} took too long, so an edit went unchecked. Simplify it in claire.yaml.`;
  const headline = `The text added to ${nameOf(target)} matches the forbidden pattern ${shown}.`;
  return { headline, evidence: forbiddenLines(matches, revision, target.file), message };
}

function reportOf(objections: readonly Objection[]): string {
  let room = MAX_REPORT;
  const parts = objections.map(({ headline, evidence, message = '' }) => {
    const advice = maskFor([])(message).trim().split('\n').map(printable);
    const full = [headline, ...evidence, ...advice].filter(Boolean).join('\n');
    const part = full.length <= room ? full : headline;
    room -= part.length;
    return part;
  });
  return ['claire: the edit was saved, but it needs a correction.', ...parts].join('\n\n');
}

function decisionOn(
  target: Target,
  objections: Objection[],
  notices: string[],
): AfterEditReport['decision'] {
  if (objections.length > 0)
    return { outcome: 'reported', detail: objections.map(({ headline }) => headline).join(' ') };
  if (notices.length > 0) return { outcome: 'undecided', detail: notices.join(' ') };
  return {
    outcome: 'passed',
    detail: `${count(target.steps.length, 'step')} for ${nameOf(target)}`,
  };
}

function nameOf({ root, file }: Target): string {
  return printable(portablePath(root, file));
}
