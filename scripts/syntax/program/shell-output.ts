// Where the output of a shell command goes, and what the script itself prints.
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import { contains } from '../span.ts';
import type { Print } from './program.ts';
import { contentsOf, printedWords } from './shell-content.ts';
import { callsOf } from './shell-origins.ts';
import { programOf } from './shell-stdin.ts';

/** Undefined for a file, a pipe or a substitution. */
export type Stream = Print['stream'] | undefined;

const STREAMS = new Map<string, 1 | 2>([
  ['1', 1],
  ['/dev/stdout', 1],
  ['2', 2],
  ['/dev/stderr', 2],
]);

/** Which of the script's streams a command's stdout (1) and stderr (2) end up on. */
export function streamsOf(script: ShellScript, command: SimpleCommand): Record<1 | 2, Stream> {
  const lasting = callsOf(script, 'exec').filter(
    ({ words, span }) => words.length === 1 && span.end < command.span.start,
  );
  const isCaptured = command.substituted || command.pipedOnward;
  const streams: Record<1 | 2, Stream> = { 1: isCaptured ? undefined : 'stdout', 2: 'stderr' };
  const redirects = [...lasting, command].flatMap(({ redirects }) =>
    // Those of an enclosing group stand after the command's own, and are applied before them.
    redirects.toSorted(
      (a, b) =>
        Number(contains(command.span, a.span.start)) - Number(contains(command.span, b.span.start)),
    ),
  );
  for (const { operator, descriptor = 1, target } of redirects) {
    if (!operator.includes('>') || (descriptor !== 1 && descriptor !== 2)) continue;
    const copied = STREAMS.get(target?.value ?? '');
    streams[descriptor] = copied && streams[copied];
    if (operator.startsWith('&')) streams[2] = streams[1];
  }
  return streams;
}

export function printsIn(script: ShellScript, source: string): Print[] {
  return script.commands.flatMap((command): Print[] => {
    const stream = printedWords(command) && streamThroughCallers(script, command);
    if (!stream) return [];
    return contentsOf(script, source, command).map((content) => ({
      ...content,
      stream,
      span: command.span,
    }));
  });
}

function streamThroughCallers(script: ShellScript, command: SimpleCommand): Stream {
  const own = streamsOf(script, command)[1];
  if (own !== 'stdout' || command.inFunction === undefined) return own;
  const calls = callsOf(script, command.inFunction);
  const [first, ...others] = calls.map((call) => streamsOf(script, call)[1]);
  // A caller that is itself a function may have its output captured in turn.
  const isCaptured = script.commands.some(
    (outer) => outer.substituted && calls.some((call) => call.inFunction === programOf(outer)),
  );
  return !isCaptured && others.every((other) => other === first) ? first : undefined;
}
