import type { CommitPlan, Group, HeldBack, PlannedFile } from '../../../commit/plan/plan.ts';
import { count, titled } from '../../../syntax/phrases.ts';
import { shellQuote } from '../../../syntax/shell-quote.ts';
import { printable } from '../../../syntax/terminal.ts';
import { groupBy } from '../../../workspace/group-by.ts';

const CHANGE_WIDTH = 'modified'.length;

export function describePlan(plan: CommitPlan): string {
  const { prepare, groups, heldBack, warnings } = plan;
  const sections = [
    titled('First unstage', prepare.flatMap(commandLines)),
    ...groups.map(describeGroup),
    titled('Held back', describeHeld(heldBack)),
    titled(
      'Warnings',
      warnings.map((warning) => `  ${warning}`),
    ),
    [summaryOf(plan)],
  ].filter(({ length }) => length > 0);
  return `${sections.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}

function describeGroup({ kind, reason, prefix, files, commands }: Group, index: number): string[] {
  const commit =
    kind === 'operation'
      ? commands.commit
      : `${commands.commit} -m ${shellQuote(`${prefix}<subject>`)}`;
  return [
    `${index + 1}. ${reason}`,
    ...files.map((file) => `  ${file.change.padEnd(CHANGE_WIDTH)}  ${nameOf(file)}`),
    ...[commands.stage ?? [], commit].flat().flatMap(commandLines),
  ];
}

/** A newline in a quoted name stays one, so that the command can be pasted. */
function commandLines(command: string): string[] {
  return `  $ ${command}`.split('\n');
}

function describeHeld(heldBack: HeldBack[]): string[] {
  return [...groupBy(heldBack, ({ message }) => [message])].flatMap(([message, files]) => [
    ...files.map((file) => `  ${nameOf(file, file.line)}`),
    `    ${message}`,
  ]);
}

function nameOf({ path, from, part }: Omit<PlannedFile, 'change'>, line?: number): string {
  const place = line === undefined ? path : `${path}:${line}`;
  return `${from === undefined ? '' : `${from} -> `}${place}${part ? ` (the ${part} part)` : ''}`;
}

function summaryOf({ operation, groups, heldBack }: CommitPlan): string {
  const state = operation ? ` \`git ${operation}\` is in progress.` : '';
  if (groups.length + heldBack.length === 0) return `Nothing to commit.${state}`;
  const noun = heldBack.some(({ path }) => path.endsWith('/')) ? 'path' : 'file';
  const held = heldBack.length > 0 ? `, ${count(heldBack.length, noun)} held back` : '';
  return `${count(groups.length, 'commit')} planned${held}.${state} Nothing was changed.`;
}
