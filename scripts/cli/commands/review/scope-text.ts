import { posix } from 'node:path';
import type { DiffLine } from '../../../review/change/change.ts';
import type { Excerpt } from '../../../review/scope/batches.ts';
import type { ScopedFile } from '../../../review/scope/files.ts';
import type { Scope } from '../../../review/scope/scope.ts';
import { count, listLine } from '../../../syntax/phrases.ts';
import { printable } from '../../../syntax/terminal.ts';
import type { Brief } from '../../../workspace/task/records.ts';

/** Claude Code cuts a Bash result at 30,000 characters. */
const OVERVIEW_CHARACTERS = 28_000;
const FOLDERS_NAMED = 3;

/** It tells as much of each file as fits. */
export function overviewText(scope: Scope, brief: Brief | undefined): string {
  const { baseline, files, batches, reviewers } = scope;
  const wider = widerLines(scope);
  if (files.length === 0) return textOf([`Nothing to review in ${baseline.subject}.`, ...wider]);

  const listing = (describe: (batch: Excerpt[]) => string[]): string =>
    textOf([
      `Reviewing ${baseline.subject}: ${count(files.length, 'file')}, ${lineCounts(files)}.`,
      ...wider,
      ...groundLines(scope, files),
      ...(brief ? briefLines(brief) : []),
      `Batches: ${batches.length}. Add --batch <number> to see one with its diff.`,
      ...(reviewers.length > 1
        ? [`Reviewers: ${reviewers.length}, for batches ${reviewers.map(range).join(', ')}.`]
        : []),
      ...batches.flatMap((batch, index) => [
        '',
        `Batch ${index + 1}`,
        ...describe(batch).map((line) => `  ${line}`),
      ]),
    ]);
  const fuller = [
    listing((batch) =>
      filesIn(batch).flatMap((file) => [entryIn(batch, file), ...guidanceLines(file)]),
    ),
    listing((batch) => filesIn(batch).map((file) => entryIn(batch, file))),
  ];
  return (
    fuller.find(({ length }) => length <= OVERVIEW_CHARACTERS) ??
    listing((batch) => [folderLine(filesIn(batch))])
  );
}

export function batchText(scope: Scope, number: number, excerpts: Excerpt[]): string {
  return textOf([
    `Batch ${number} of ${scope.batches.length}, of ${scope.baseline.subject}.`,
    ...groundLines(scope, filesIn(excerpts)),
    'A line marked - has its number from before the change.',
    ...excerpts.flatMap(excerptLines),
  ]);
}

function widerLines({ baseline: { wider }, leftOut }: Scope): string[] {
  return [
    wider !== undefined &&
      `This branch has commits too. To take them in: claire review scope ${wider}`,
    leftOut.length > 0 &&
      `Left out: ${count(leftOut.length, 'file')} changed only before the task began.`,
  ].filter((line) => line !== false);
}

function excerptLines({ file, part, diff }: Excerpt): string[] {
  const shown = diff.filter(({ sign }) => sign === '+' || sign === '-').length;
  const omitted = part ? 0 : file.added + file.removed - shown;
  return [
    '',
    `=== ${headline(file)}${part ? `, part ${part.number} of ${part.of}` : ''}`,
    ...guidanceLines(file),
    ...diff.map(diffLine),
    ...(omitted > 0 ? [`  (${count(omitted, 'changed line')} not shown)`] : []),
  ];
}

function groundLines({ baseline, rules }: Scope, files: readonly ScopedFile[]): string[] {
  const checks = files
    .flatMap((file) => file.checks)
    .map(
      ({ task, run, folder }) => `Check (${task}${folder === '.' ? '' : `, in ${folder}`}): ${run}`,
    );
  return [
    `Paths count from ${baseline.root}`,
    ...listLine('Rules for every file', rules),
    ...new Set(checks),
  ];
}

function briefLines({ outcome, criteria, outOfScope }: Brief): string[] {
  return [
    `Brief: ${outcome}`,
    ...criteria.map((criterion) => `  Criterion: ${criterion}`),
    ...outOfScope.map((topic) => `  Out of scope: ${topic}`),
  ];
}

/** A long diff is spread over several batches, which would otherwise look alike. */
function entryIn(batch: readonly Excerpt[], file: ScopedFile): string {
  const parts = batch.flatMap((excerpt) => (excerpt.file === file && excerpt.part) || []);
  const [first] = parts;
  if (!first) return headline(file);
  const numbers = range(parts.map(({ number }) => number));
  return `${headline(file)}, ${parts.length > 1 ? 'parts' : 'part'} ${numbers} of ${first.of}`;
}

function headline(file: ScopedFile): string {
  const { path, status, from, mark, mode, lineEnds = [], wasPending, added, removed } = file;
  const facts = [
    from ? `renamed from ${from}` : status,
    mark,
    mode && `mode ${mode}`,
    ...lineEnds,
    wasPending && 'partly from before the task',
    added + removed > 0 && lineCounts([file]),
  ];
  return `${path} (${facts.filter(Boolean).join(', ')})`;
}

function guidanceLines({ rules, tests }: ScopedFile): string[] {
  return [...listLine('  rules', rules), ...listLine('  tests', tests)];
}

function folderLine(files: readonly ScopedFile[]): string {
  const folders = [...new Set(files.map(({ path }) => `${posix.dirname(path)}/`))];
  const more = folders.length > FOLDERS_NAMED ? ', …' : '';
  return `${count(files.length, 'file')} in ${folders.slice(0, FOLDERS_NAMED).join(', ')}${more}`;
}

function diffLine({ sign, number, text }: DiffLine): string {
  return sign === '@' ? '    …' : `${String(number).padStart(5)} ${sign} ${text}`;
}

function lineCounts(files: readonly ScopedFile[]): string {
  const total = (key: 'added' | 'removed'): number =>
    files.reduce((sum, file) => sum + file[key], 0);
  return `+${total('added')} -${total('removed')}`;
}

function filesIn(batch: readonly Excerpt[]): ScopedFile[] {
  return [...new Set(batch.map(({ file }) => file))];
}

function range(numbers: readonly number[]): string {
  return [...new Set([numbers[0], numbers.at(-1)])].join('-');
}

function textOf(lines: readonly string[]): string {
  return `${lines.map(printable).join('\n')}\n`;
}
