// What the author meant by each failing exit of a hook script.
import { branchesAt, type Branch } from '../../syntax/branch.ts';
import { conditionsAt, hasTest, textAt } from '../../syntax/program/program.ts';
import type { Exit, Print, Program } from '../../syntax/program/program.ts';
import { contains, type Span } from '../../syntax/span.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { eventsOf, hookScripts, isMultiPurpose, type HookScript } from './hook-scripts.ts';

/**
 * `refusal`: its message says that it blocks. `verdict`: it follows some other check.
 * `failure`: the script could not do its job.
 */
type Intent = 'refusal' | 'verdict' | 'failure';

export interface FailingExit {
  script: HookScript;
  exit: Exit;
  intent: Intent;
  /** The test that decides on it compares or matches the tool's input or the prompt. */
  judgesRequest: boolean;
  /** What is always printed on the way to it, within its own branch. */
  prints: Print[];
  /** The events on which it is the hook's exit code. */
  events: string[];
}

const REFUSAL =
  /(?<![a-z])(block(ed|ing)?|den(y|ied)|refus(e|ed|ing)|reject(ed|ing)?|forbidden|prohibited|not (allowed|permitted)|disallowed|protected|(do not|don't|never|must not) (edit|modify|run|use|commit|push|delete|touch))(?![a-z])/i;
const ADVICE = /\bwarn|advisory|non-?blocking|not block|would (be )?block/i;
const FAILURE =
  /not (found|installed|set|available)|usage:|invalid (json|input)|pars(e|ing)|is required|requires|could not|failed to|unable to|permission denied|unknown (option|arg|command|mode|event)|no (input|stdin)/i;
/** Tests for what the script itself needs: a program, a folder to write to, or its arguments. */
const SETUP_TEST =
  /command -v|\b(which|hash|type) \w|\[ (! )?-w |^(! )?(cd|mkdir|touch|source|\.) |^\w+="?\$\(cat\)|isatty|os\.access|argv|\$#/;
const FILE_WRITE = />> *["$\w./~]|\btee /;
const ABSENCE_TEST =
  /-z |! -[fdexrs] |exists|is None|^(not |!)\w*(input|data|path|file|command|raw|payload)$/;
const ERROR_FUNCTION = /usage|help|error|cleanup|trap/i;

export const failingExitsOf = memoize((script: HookScript): FailingExit[] =>
  script.program.exits
    .filter(({ code }) => code !== undefined && code !== 0)
    .map((exit) => failingExit(script, exit)),
);

export function failingExit(script: HookScript, exit: Exit): FailingExit {
  const events = eventsOf(script, ({ decides }) => decides);
  const prints = printsBefore(script.program, exit.span);
  const intent = intentOf(script.program, exit, prints);
  const judgesRequest = followsRequestTest(script.program, exit.call ?? exit.span);
  return { script, exit, events, prints, intent, judgesRequest };
}

/** Those whose code reaches Claude Code. */
export const failingExits = memoize((setup: Setup): FailingExit[] =>
  hookScripts(setup)
    .flatMap(failingExitsOf)
    .filter(({ events }) => events.length > 0),
);

/** Whether the script means to stop something with exit 2. */
export function blocksByExit(script: HookScript): boolean {
  return failingExitsOf(script).some(({ exit, intent }) => exit.code === 2 && intent !== 'failure');
}

/** Whether the script tests the request, and has no other modes to which its exit 2 could belong. */
export function isGuard(script: HookScript): boolean {
  return script.program.requestBranches.length > 0 && !isMultiPurpose(script);
}

/** Whether the last test on the way to the span, or to a call of its helper, is about the request. */
export function followsRequestTest(program: Program, { start }: Span): boolean {
  const testsRequest = (branch: Branch): boolean => program.requestBranches.includes(branch);
  const innermostAt = (offset: number): Branch | undefined =>
    conditionsAt(program, offset).find(({ kind }) => kind !== 'loop');
  const innermost = innermostAt(start);
  // Without a branch, it is reached when the early exits before it are not taken.
  const last = innermost ?? program.branches.findLast(({ span }) => span.end <= start);
  if (innermost?.kind !== 'function') return last !== undefined && testsRequest(last);
  return program.functionCalls
    .filter(({ name }) => name === innermost.name)
    .flatMap(({ span }) => innermostAt(span.start) ?? [])
    .some(testsRequest);
}

/** Whether the span is reached only when the script cannot run as it was set up or called. */
export function isSetupFailure(program: Program, span: Span): boolean {
  const conditions = conditionsAt(program, span.start);
  const [innermost] = conditions;
  if (isInHandler(program, span)) return true;
  if (!innermost || followsRequestTest(program, span)) return false;
  const isShell = program.language === 'shell';
  return (
    hasTest(program, innermost, SETUP_TEST) ||
    // The last arm of a `case` is where an unknown option ends up.
    (isShell && [FILE_WRITE, /^\*$/].some((pattern) => hasTest(program, innermost, pattern))) ||
    conditions.some((branch) => branch.kind === 'loop' && hasTest(program, branch, /argv/))
  );
}

function printsBefore(program: Program, exit: Span): Print[] {
  const [own] = branchesAt(program.branches, exit.start);
  // In `test && echo why && exit 2`, the message stands among the tests of the exit's branch.
  const stretches = own ? [own.span, ...own.tests] : [{ start: 0, end: exit.start }];
  return program.prints.filter(({ span }) => {
    if (span.start > exit.start || !stretches.some((stretch) => contains(stretch, span.start))) {
      return false;
    }
    const [inner] = branchesAt(program.branches, span.start);
    return inner === own || inner?.kind === 'loop' || (own && !contains(own.span, span.start));
  });
}

function intentOf(program: Program, exit: Exit, prints: Print[]): Intent {
  const helper = branchesAt(program.branches, exit.span.start)[0]?.name;
  const calls = program.functionCalls.filter(({ name }) => name === helper);
  // What one caller has the helper print says nothing about the others.
  const own = prints.filter(
    ({ text }) => !calls.some(({ span }) => textAt(program, span).includes(text)),
  );
  const said = [...own.map(({ text }) => text), textAt(program, exit.span)].join('\n');
  if (exit.isThrown)
    return intentAt(program, exit.span, said) === 'refusal' ? 'verdict' : 'failure';
  if (exit.isChosen)
    return isInHandler(program, exit.span) || FAILURE.test(said) ? 'failure' : 'verdict';
  if (exit.call) return intentAt(program, exit.call, `${said}\n${textAt(program, exit.call)}`);
  if (calls.length === 0) return intentAt(program, exit.span, said);
  // A helper such as `deny()` means what its callers mean.
  const intents = calls.map(({ span }) =>
    intentAt(program, span, `${said}\n${textAt(program, span)}`),
  );
  return intents.every((intent) => intent === intents[0]) ? (intents[0] ?? 'failure') : 'verdict';
}

function isInHandler(program: Program, { start }: Span): boolean {
  return conditionsAt(program, start).some(
    ({ kind, name = '' }) => kind === 'catch' || ERROR_FUNCTION.test(name),
  );
}

function intentAt(program: Program, span: Span, said: string): Intent {
  if (isSetupFailure(program, span) || FAILURE.test(said) || ADVICE.test(said)) return 'failure';
  if (REFUSAL.test(said)) return 'refusal';
  const [innermost] = conditionsAt(program, span.start);
  if (!innermost) return followsRequestTest(program, span) ? 'verdict' : 'failure';
  return hasTest(program, innermost, ABSENCE_TEST) ? 'failure' : 'verdict';
}
