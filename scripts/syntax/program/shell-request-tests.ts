// The tests in a shell script that judge the tool's input or the prompt, and nothing else.
import type { Branch } from '../branch.ts';
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import { contains, positionAt, type Span } from '../span.ts';
import { inlineCode } from './inline-code.ts';
import { isRequestPath } from './program.ts';
import { inheritsStdin, outputOf, programOf } from './shell-stdin.ts';

/** A search, or a comparison with something other than an empty value. */
const MATCH =
  /\be?grep\b|\b(test|contains|(starts|ends)with)\(| (==?|!=|=~) +(?!["']?(null|["'] ))/;
const READER = /^(cat|jq|e?grep|sed|python3?|node)$/;
const FILTER =
  /^(cat|jq|e?grep|sed|awk|tr|cut|head|echo|printf|(base|dir)name|realpath|true|\[|test|)$/;

export function requestBranchesIn(script: ShellScript, source: string): Branch[] {
  const carriers = new Set<string>();
  const commands = script.commands.toSorted((a, b) => a.span.start - b.span.start);
  const starts = [-1, ...commands.map(({ span }) => span.start)];
  const countBefore = (offset: number): number => positionAt(starts, offset - 1).line - 1;
  const commandsIn = ({ start, end }: Span): SimpleCommand[] =>
    commands.slice(countBefore(start), countBefore(end));
  const carriesRequest = (span: Span): boolean => {
    const inner = commandsIn(span);
    if (!inner.every(isFilter)) return false;
    const last = inner.at(-1);
    const path = last && outputOf(script, last);
    if (path?.length) return isRequestPath(path) || String(path) === 'tool_input';
    return (
      inner.some((command) => READER.test(programOf(command)) && inheritsStdin(command)) ||
      script.variables.some((use) => contains(span, use.span.start) && carriers.has(use.name))
    );
  };
  for (const { name, span } of script.assignments) if (carriesRequest(span)) carriers.add(name);

  const isMatch = ({ start, end }: Span): boolean =>
    /\bcase\s+$/.test(source.slice(Math.max(0, start - 8), start)) ||
    MATCH.test(source.slice(start, end));
  return script.branches.filter(
    ({ tests }) =>
      tests.some((test) => isMatch(test) && carriesRequest(test)) &&
      tests.flatMap(commandsIn).every(isFilter),
  );
}

/** Whether the command only passes text on, and so has no failure of its own to test. */
function isFilter(command: SimpleCommand): boolean {
  const writesFile = command.redirects.some(
    ({ operator, target }) => /^&?>>?$/.test(operator) && !target?.value.startsWith('/dev/'),
  );
  return !writesFile && (FILTER.test(programOf(command)) || inlineCode(command) !== undefined);
}
