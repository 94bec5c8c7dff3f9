// What the author meant by each failing exit of a hook script.
import { branchesAt } from '../../syntax/branch.ts';
import { conditionsAt, textAt } from '../../syntax/program/program.ts';
import type { Exit, Print, Program } from '../../syntax/program/program.ts';
import { contains, type Span } from '../../syntax/span.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { eventsOf, hookScripts, type HookScript } from './hook-scripts.ts';

/**
 * `refusal`: its message says that it blocks. `verdict`: it follows some other check.
 * `failure`: the script could not do its job.
 */
type Intent = 'refusal' | 'verdict' | 'failure';

export interface FailingExit {
  script: HookScript;
  exit: Exit;
  intent: Intent;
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
const FAILURE_TEST =
  /command -v|\b(which|hash|type) \w|-z |! -[fdexrs] |^(cd|mkdir|source|\.) |isatty|exists|argv|\$#|is None|^\(?(not |!)\w*(input|data|path|file|command|raw|payload)\)?$/;
const ERROR_FUNCTION = /usage|help|error|cleanup|trap/i;

const failingExitsOf = memoize((script: HookScript): FailingExit[] =>
  script.program.exits
    .filter(({ code }) => code !== undefined && code !== 0)
    .map((exit) => failingExit(script, exit)),
);

export function failingExit(script: HookScript, exit: Exit): FailingExit {
  const events = eventsOf(script, ({ decides }) => decides);
  const prints = printsBefore(script.program, exit.span);
  return { script, exit, events, prints, intent: intentOf(script.program, exit, prints) };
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
  if (exit.isChosen) return isMishap(program, exit.span, said) ? 'failure' : 'verdict';
  if (exit.call) return intentAt(program, exit.call, `${said}\n${textAt(program, exit.call)}`);
  if (calls.length === 0) return intentAt(program, exit.span, said);
  // A helper such as `deny()` means what its callers mean.
  const intents = calls.map(({ span }) =>
    intentAt(program, span, `${said}\n${textAt(program, span)}`),
  );
  return intents.every((intent) => intent === intents[0]) ? (intents[0] ?? 'failure') : 'verdict';
}

function isMishap(program: Program, { start }: Span, said: string): boolean {
  const isHandler = conditionsAt(program, start).some(
    ({ kind, name = '' }) => kind === 'catch' || ERROR_FUNCTION.test(name),
  );
  return isHandler || FAILURE.test(said);
}

function intentAt(program: Program, span: Span, said: string): Intent {
  if (isMishap(program, span, said)) return 'failure';
  if (REFUSAL.test(said) && !ADVICE.test(said)) return 'refusal';
  const [innermost] = conditionsAt(program, span.start);
  const isSanityCheck = innermost?.tests.some((test) => FAILURE_TEST.test(textAt(program, test)));
  return !innermost || isSanityCheck || ADVICE.test(said) ? 'failure' : 'verdict';
}
