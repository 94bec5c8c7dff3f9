import { formatPatch, OMIT_HEADERS, structuredPatch } from 'diff';
import { maskFor, valuesOf } from '../../secrets/mask.ts';
import type { DecodedText } from '../../syntax/encoding.ts';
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
  if (before.text.replaceAll('\r\n', '\n') === after.text)
    return [...lines, `Save ${name} with LF line ends.`];

  const patch = structuredPatch(name, name, before.text, after.text, '', '', { context: 2 });
  const hunks = formatPatch(patch, OMIT_HEADERS).replace(/\n$/, '').split(/\r?\n/);
  const mask = maskFor([...valuesOf(before.text), ...valuesOf(after.text)]);
  // Tabs are harmless, and patch tools need them.
  const shown = hunks.map((line) => mask(line).split('\t').map(printable).join('\t'));
  return [...lines, `--- a/${name}`, `+++ b/${name}`, ...shown];
}
