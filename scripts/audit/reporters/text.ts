import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Finding } from '../finding.ts';
import { excerptOf } from './excerpt.ts';
import { painter, type Paint } from './paint.ts';
import { describeInventory, describeTally, type Reporter } from './reporter.ts';

export const text: Reporter = ({ examined, findings }, options) => {
  if (examined.size === 0) return '';
  const paint = painter(options.colour);
  const listed = findings.filter(
    ({ severity }) => options.listSuggestions || severity !== 'suggestion',
  );
  const files = options.listFiles ? [...examined.keys()].sort() : [];
  const hints = [
    ...(listed[0]
      ? [`\`claire explain ${listed[0].rule}\` gives a rule's reason and an example.`]
      : []),
    ...(listed.length < findings.length ? ['--suggestions lists the suggestions.'] : []),
  ];
  return [
    ...listed.map((finding) => describeFinding(finding, options.cwd, paint)),
    describeInventory(examined),
    ...files.map((path) => `  ${printable(portablePath(options.cwd, path))}`),
    paint('bold', `Found ${describeTally(findings)}.`),
    ...hints.map((hint) => paint('dim', hint)),
    '',
  ].join('\n');
};

function describeFinding(finding: Finding, cwd: string, paint: Paint): string {
  const { severity, rule, path, line, column, message } = finding;
  const place = `${printable(portablePath(cwd, path))}:${line}:${column}`;
  const lines = [
    `${paint('bold', place)}  ${paint(severity, severity)}  ${paint('dim', rule)}`,
    `  ${printable(message)}`,
  ];
  const excerpt = excerptOf(finding);
  if (excerpt) {
    const gutter = (label: string): string =>
      paint('dim', `  ${label.padStart(String(line).length)} |`);
    lines.push(
      `${gutter(String(line))} ${excerpt.line}`,
      `${gutter('')} ${paint(severity, excerpt.carets)}`,
    );
  }
  return `${lines.join('\n')}\n`;
}
