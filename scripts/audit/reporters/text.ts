import { count, series } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Finding } from '../finding.ts';
import { painter } from './paint.ts';
import {
  listedFindings,
  summaryLines,
  tally,
  type Reporter,
  type ReportOptions,
} from './reporter.ts';
import { describeChecklist } from './text-checklist.ts';
import { describeFinding } from './text-finding.ts';

export const text: Reporter = (report, options) => {
  const { cwd } = options;
  const { examined, findings, checklists = [] } = report;
  const paint = painter(options.colour);
  const listed = listedFindings(report, options);
  const inChecklists = new Set(
    checklists.flatMap(({ rows }) => rows.flatMap((row) => row.findings)),
  );
  const files = options.listFiles ? [...examined.keys()].sort() : [];
  return [
    ...checklists.map((checklist) => describeChecklist(checklist, options)),
    ...listed
      .filter((finding) => !inChecklists.has(finding))
      .map((finding) => describeFinding(finding, cwd, paint)),
    ...files.map((path) => printable(portablePath(cwd, path))),
    ...summaryLines(report, cwd),
    ...hintsFor(findings, listed, options).map((hint) => paint('dim', hint)),
  ]
    .map((block) => `${block}\n`)
    .join('');
};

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
