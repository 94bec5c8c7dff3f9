import { count, series } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Finding } from '../finding.ts';
import { painter } from './paint.ts';
import {
  listedFindings,
  tally,
  type Report,
  type Reporter,
  type ReportOptions,
} from './reporter.ts';
import { summaryLines } from './summary.ts';
import { describeChecklist } from './text-checklist.ts';
import { describeFindings } from './text-finding.ts';
import { describeOverview, MAX_CHECKLIST_LENGTH } from './text-overview.ts';

const MAX_TABLES = 5;

export const text: Reporter = (report, options) => {
  const { cwd } = options;
  const paint = painter(options.colour);
  const listed = listedFindings(report, options);
  const tables = describeTables(report, listed, options);
  const files = options.listFiles ? [...report.examined.keys()].sort() : [];
  const hints = [
    ...(tables ? [] : ['Name one component to see its table. --suggestions shows every table.']),
    ...hintsFor(report.findings, listed, options),
  ];
  return [
    ...(tables ?? [describeOverview(report.checklists ?? [], listed, options)].filter(Boolean)),
    ...files.map((path) => printable(portablePath(cwd, path))),
    ...summaryLines(report, cwd),
    ...hints.map((hint) => paint('dim', hint)),
  ]
    .map((block) => `${block}\n`)
    .join('');
};

/** Each checklist in full, then the other findings. Undefined when that is too much to read. */
function describeTables(
  { checklists = [] }: Report,
  listed: readonly Finding[],
  options: ReportOptions,
): string[] | undefined {
  const mayShorten = checklists.length > 1 && !options.listSuggestions;
  if (mayShorten && checklists.length > MAX_TABLES) return undefined;
  const inChecklists = new Set(
    checklists.flatMap(({ rows }) => rows.flatMap((row) => row.findings)),
  );
  const others = listed.filter((finding) => !inChecklists.has(finding));
  const blocks = [
    ...checklists.map((checklist) => describeChecklist(checklist, options)),
    ...describeFindings(others, options),
  ];
  return mayShorten && blocks.join('').length > MAX_CHECKLIST_LENGTH ? undefined : blocks;
}

function hintsFor(
  findings: readonly Finding[],
  listed: readonly Finding[],
  { command }: ReportOptions,
): string[] {
  const fixable = tally(listed.filter(({ fix }) => fix?.safe));
  const totals = Object.entries(fixable).flatMap(([severity, total]) =>
    total > 0 ? count(total, severity) : [],
  );
  const example = command === 'check-docs' ? '' : ' and an example';
  return [
    listed[0] && `\`claire explain ${listed[0].rule}\` gives a rule's reason${example}.`,
    totals.length > 0 && `--fix fixes ${series(totals)}. --diff shows how.`,
    listed.length < findings.length && '--suggestions lists the suggestions.',
  ].filter((hint) => typeof hint === 'string');
}
