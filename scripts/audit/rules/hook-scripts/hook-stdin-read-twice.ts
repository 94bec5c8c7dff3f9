import { branchesAt } from '../../../syntax/branch.ts';
import { conditionsAt, precedes, type Program, textAt } from '../../../syntax/program/program.ts';
import { inheritsStdin } from '../../../syntax/program/shell-stdin.ts';
import { contains, lineAround, lineEndOf, spanAt, type Span } from '../../../syntax/span.ts';
import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';
import { isWholeFile, placeOf, unsafeIfDeciding } from './script-edits.ts';

export default defineRule({
  id: 'hook-stdin-read-twice',
  severity: 'error',
  loses: 'component',
  summary: 'A hook reads stdin a second time.',
  reason:
    'The payload can be read only once. The first cat, jq or json.load consumes it, and the ' +
    'next one gets nothing.',
  on: hookScripts,
  check(script, { report }) {
    const { program } = script;
    const reads = [...program.stdinReads, ...readsOfCallees(script)]
      .filter(
        ({ start }) =>
          !branchesAt(program.branches, start).some(({ kind }) => kind === 'function') ||
          !script.shell,
      )
      .sort((a, b) => a.start - b.start);
    const second = reads.find(
      (read) =>
        reads.some((first) => precedes(program, first, read)) &&
        !isFallback(program, read) &&
        !isIgnoredByCallee(script, read),
    );
    if (!second) return;
    const example = script.shell ? 'input=$(cat)' : 'a variable';
    report({
      ...placeOf(script, second),
      message: `Stdin has been read already, so this gets nothing. Keep it in ${example} and read from that.`,
      loses: blocksByExit(script) ? 'protection' : undefined,
      fix: unsafeIfDeciding(script, keepInput(script, reads)),
    });
  },
});

/** The commands that hand this script's stdin to another script, which reads it. */
function readsOfCallees({ callees }: HookScript): Span[] {
  return callees
    .filter(({ script, command }) => inheritsStdin(command) && alwaysReads(script.program))
    .map(({ command }) => command.span);
}

/** Some scripts read stdin only to drain it. */
function isIgnoredByCallee({ callees }: HookScript, read: Span): boolean {
  const { shell, program } = callees.find(({ command }) => command.span === read)?.script ?? {};
  if (!shell || !program?.stdinReads.every((span) => textAt(program, span).startsWith('cat')))
    return false;
  return program.stdinReads.every(({ start }) => {
    const holder = shell.assignments.find(({ span }) => contains(span, start));
    return holder
      ? !shell.variables.some(({ name }) => name === holder.name)
      : isFallback(program, lineAround(program.source, start));
  });
}

function alwaysReads(program: Program): boolean {
  return program.stdinReads.some(({ start }) => conditionsAt(program, start).length === 0);
}

/** A second try after the first has failed or come up empty loses nothing, nor does a mere drain. */
function isFallback(program: Program, read: Span): boolean {
  const { start } = read;
  const [branch] = branchesAt(program.branches, start);
  return (
    branch?.kind === 'catch' ||
    (branch?.tests.some((test) => /^\[+ -z /.test(textAt(program, test))) === true &&
      textAt(program, read) === 'cat') ||
    /^cat *> *\/dev\/null/.test(textAt(program, read)) ||
    /(\|\||\bor|:-\$\()\s*$/.test(program.source.slice(Math.max(0, start - 8), start))
  );
}

function keepInput(script: HookScript, reads: Span[]): Fix | undefined {
  const { file, shell, program } = script;
  const [first] = reads;
  if (!first || !shell || !isWholeFile(script) || /\bpayload\b/.test(file.text)) return undefined;
  const line = lineAround(file.text, first.start);
  const startsStatement = /^\w+="?\$\($/.test(file.text.slice(line.start, first.start));
  if (!startsStatement || conditionsAt(program, first.start).length > 0) return undefined;
  return edit(file, [
    { span: spanAt(line.start), text: `payload=$(cat)${lineEndOf(file.text)}` },
    ...reads.map(({ start }) => ({ span: spanAt(start), text: `printf '%s' "$payload" | ` })),
  ]);
}
