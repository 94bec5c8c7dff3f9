import { maskedDiff } from '../../secrets/masked-diff.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
import { withPlainLineEnds } from '../../syntax/span.ts';
import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { FixPlan } from './plan.ts';

/** A plan as a unified diff, with a line of its own for each change that has no text. */
export function describePlan({ rewrites, executables, moves }: FixPlan, cwd: string): string {
  const nameOf = (path: string): string => printable(portablePath(cwd, path));
  return [
    ...rewrites.flatMap(({ before, after }) => describeRewrite(nameOf(before.path), before, after)),
    ...executables.map((path) => `Make ${nameOf(path)} executable.`),
    ...moves.map(({ path, to }) => `Move ${nameOf(path)} to ${nameOf(to)}.`),
  ]
    .map((line) => `${line}\n`)
    .join('');
}

function describeRewrite(name: string, before: DecodedText, after: DecodedText): string[] {
  const lines = [];
  if (before.encoding !== after.encoding || before.bom !== after.bom)
    lines.push(`Save ${name} as UTF-8.`);
  if (before.text === after.text) return lines;
  if (withPlainLineEnds(before.text) === after.text)
    return [...lines, `Save ${name} with LF line ends.`];
  return [...lines, ...maskedDiff(name, { before, after })];
}
