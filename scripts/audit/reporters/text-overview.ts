// The checklists of many components: the problems first, then one line for each piece of advice.
import { count, truncated } from '../../syntax/phrases.ts';
import { alignColumns, visible } from '../../syntax/terminal.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import { describeGrade, getCheckName } from './checklist-words.ts';
import { painter } from './paint.ts';
import type { ReportOptions } from './reporter.ts';
import { describeFindings } from './text-finding.ts';

/** Claude Code shows the model 30,000 characters of a command's output. */
export const MAX_CHECKLIST_LENGTH = 20_000;

/** How many items each list may have. The first that fits is used. */
const LIST_LIMITS = [200, 50, 20, 10, 5, 2];
const MAX_ADVISED_COMPONENTS = 3;

interface FailedRow extends CheckRow {
  path: string;
}

export function describeOverview(
  checklists: readonly Checklist[],
  findings: readonly Finding[],
  options: ReportOptions,
): string {
  let text = '';
  for (const limit of LIST_LIMITS) {
    text = [
      ...describeProblems(findings, limit, options),
      ...describeFailedChecks(checklists, limit, options),
      ...describeGrades(checklists, limit, options),
    ].join('\n');
    if (text.length <= MAX_CHECKLIST_LENGTH) break;
  }
  return text;
}

function describeProblems(
  findings: readonly Finding[],
  limit: number,
  options: ReportOptions,
): string[] {
  const problems = findings.filter(({ severity }) => severity !== 'suggestion');
  const entries = describeFindings(problems, { ...options, maxPlaces: Math.min(limit, 5) });
  if (entries.length <= limit) return entries;
  const rest = `\`claire audit\` lists ${count(entries.length - limit, 'more problem')}.\n`;
  return [...entries.slice(0, limit), rest];
}

function describeFailedChecks(
  checklists: readonly Checklist[],
  limit: number,
  { cwd, colour }: ReportOptions,
): string[] {
  const paint = painter(colour);
  // Errors and warnings are listed above, so only a check that they make block is named again.
  const failed = checklists
    .flatMap(({ path, rows }) => rows.map((row) => ({ ...row, path })))
    .filter(({ id, result }) => result === 'fail' && id !== 'errors')
    .filter(
      ({ blocks, findings }) =>
        blocks || findings.some(({ severity }) => severity === 'suggestion'),
    );
  const checks = [...groupBy(failed, ({ id, blocks }) => [`${id} ${blocks}`]).values()];

  const describeCheck = (rows: FailedRow[], shown: number): string[] => {
    const [first] = rows;
    if (!first) return [];
    const components = rows.map(({ path, actual }) => `${portablePath(cwd, path)}: ${actual}`);
    return [
      `  ${paint('bold', getCheckName(first))} fails for ${count(rows.length, 'component')}. Expected: ${first.expected}.`,
      ...(shown > 0 ? truncated(components, shown) : []).map((line) => `    ${visible(line)}`),
    ];
  };
  const blocking = checks
    .filter(([first]) => first?.blocks)
    .flatMap((rows) => describeCheck(rows, limit));
  const advice = checks
    .filter(([first]) => !first?.blocks)
    .flatMap((rows) => describeCheck(rows, rows.length > MAX_ADVISED_COMPONENTS ? 0 : limit));
  return [
    ...section(paint('error', 'Blocks publishing'), blocking),
    ...section(paint('warning', 'Advice that does not block'), advice),
  ];
}

function describeGrades(
  checklists: readonly Checklist[],
  limit: number,
  { cwd, colour }: ReportOptions,
): string[] {
  const rows = checklists.flatMap((checklist) =>
    describeGrade(checklist).map((grade) => [visible(portablePath(cwd, checklist.path)), grade]),
  );
  return section(painter(colour)('bold', 'Settings'), truncated(alignColumns(rows), limit));
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [`${[title, ...lines].join('\n')}\n`] : [];
}
