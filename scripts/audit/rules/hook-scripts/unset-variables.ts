// Reads of variables that their author expects Claude Code to set, and that nothing sets.
import { substituteFor, type Substitute } from '../../../host/hook-environment.ts';
import type { Input, Program } from '../../../syntax/program/program.ts';
import { contains } from '../../../syntax/span.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { callersOf } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';

export interface UnsetVariable {
  script: HookScript;
  /** The first read. */
  read: Input;
  substitute: Substitute;
  /** Nothing takes its place, and the user's own environment is not likely to hold it. */
  isCertain: boolean;
}

export const unsetVariables = memoize((setup: Setup): UnsetVariable[] =>
  hookScripts(setup).flatMap((script) => {
    const unset = firstReads(script).flatMap((read) => {
      const substitute = substituteFor(read.name);
      if (!substitute || isSet(setup, script, read.name)) return [];
      if (isFallback(script, read, substitute)) return [];
      return [{ script, read, substitute, isCertain: isCertain(script, read, substitute) }];
    });
    // Not reading stdin is one mistake, however many variables show it.
    const inputs = unset.filter(({ substitute }) => !('variable' in substitute));
    const shown = inputs.find((each) => each.isCertain) ?? inputs[0];
    return unset.filter((each) => each === shown || !inputs.includes(each));
  }),
);

export function remedyFor({ script, substitute }: UnsetVariable): string {
  if ('variable' in substitute) {
    const isInSettings = script.runs.every(({ hook }) => hook.handler.block.source === 'settings');
    const hasNoRoot = isInSettings && substitute.variable === 'CLAUDE_PLUGIN_ROOT';
    return `Use ${hasNoRoot ? 'CLAUDE_PROJECT_DIR' : substitute.variable}.`;
  }
  if ('stdin' in substitute) return 'Read the JSON on stdin.';
  if (substitute.field === 'tool_input')
    return 'Read the field that you need from the JSON on stdin, such as tool_input.file_path or tool_input.command.';
  const example = script.shell ? `: jq -r '.${substitute.field}'` : '';
  return `Read ${script.shell ? 'it' : substitute.field} from the JSON on stdin${example}.`;
}

function firstReads({ program: { variables } }: HookScript): Input[] {
  const names = new Set(variables.map(({ name }) => name));
  return variables.filter(({ name }) => names.delete(name));
}

function isSet(setup: Setup, script: HookScript, name: string): boolean {
  const callers = script.runs.flatMap(callersOf).map((caller) => caller.script);
  return (
    setup.settings.some(({ root }) => nodeAt(root, 'env', name)) ||
    [script, ...callers].some(({ program }) => program.assigned.includes(name)) ||
    (!name.startsWith('CLAUDE_') &&
      [script, ...callers].some(({ program }) =>
        /^[ \t]*(source|\.|eval) |dotenv/m.test(program.source),
      ))
  );
}

/** The script also gets the value in a way that works. */
function isFallback({ program }: HookScript, read: Input, substitute: Substitute): boolean {
  const { variables, fields, stdinReads, delegates } = program;
  const readsField = (field: string): boolean =>
    fields.some(({ path }) => path.join('.') === field);
  const readsStdin = stdinReads.length > 0 || fields.length > 0 || delegates;
  if ('variable' in substitute) {
    const namesField = /["']session_id["'\\]/.test(program.source);
    const isSessionRead =
      read.name.endsWith('SESSION_ID') && (readsField('session_id') || (readsStdin && namesField));
    return isSessionRead || variables.some(({ name }) => name === substitute.variable);
  }
  if ('field' in substitute && readsField(substitute.field)) return true;
  return readsStdin && (isExpectedUnset(program, read) || isFirstTry(program, read));
}

function isCertain(script: HookScript, read: Input, substitute: Substitute): boolean {
  const { program } = script;
  if (!read.name.startsWith('CLAUDE_') || read.hasDefault) return false;
  // A name such as CLAUDE_TOOL_DEBUG may be a switch of the user's own.
  if (
    'stdin' in substitute &&
    !/INPUT|OUTPUT|RESULT|RESPONSE|CALL|USE|ARG|PARAM|DATA|PAYLOAD|EXIT/.test(read.name)
  )
    return false;
  const callers = script.runs.flatMap(callersOf).map((caller) => caller.script);
  if ([script, ...callers].some((each) => each.program.loadsCode)) return false;
  if ('variable' in substitute)
    return !isExpectedUnset(program, read) && !isFirstTry(program, read);
  return program.stdinReads.length + program.fields.length === 0 && !program.delegates;
}

/** As in `x="$NAME/run"; [ -f "$x" ] || x=elsewhere`. */
function isFirstTry({ source }: Program, { span }: Input): boolean {
  const lead = source.slice(Math.max(0, span.start - 80), span.start);
  const holder = /\b(\w+) ?= ?"?\$?\{?$/.exec(lead)?.[1];
  return (
    holder !== undefined && new RegExp(`\\b${holder} ?\\+?=(?!=)`).test(source.slice(span.end))
  );
}

function isExpectedUnset(program: Program, { name }: Input): boolean {
  const tests = program.branches.flatMap((branch) => branch.tests);
  return program.variables.some(
    (read) =>
      read.name === name &&
      (read.hasDefault || tests.some((test) => contains(test, read.span.start))),
  );
}
