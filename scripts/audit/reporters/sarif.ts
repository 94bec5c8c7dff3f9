import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { jsonText } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import { CATALOGUE } from '../catalogue.ts';
import type { Finding } from '../finding.ts';
import { fingerprintOf } from '../fingerprint.ts';
import { listedFindings, type Reporter } from './reporter.ts';

const LEVELS = { error: 'error', warning: 'warning', suggestion: 'note' };
const BASE = 'WORKING_FOLDER';

export const sarif: Reporter = (report, options) => {
  const findings = listedFindings(report, options);
  const used = new Set(findings.map(({ rule }) => rule));
  const rules = CATALOGUE.filter(({ id }) => used.has(id));
  const locationOf = (path: string): object => ({
    uri: portablePath(options.cwd, path).split('/').map(encodeURIComponent).join('/'),
    uriBaseId: BASE,
  });

  const driver = {
    name: 'claire',
    semanticVersion: version,
    rules: rules.map(({ id, severity, summary, reason }) => ({
      id,
      shortDescription: { text: summary },
      fullDescription: { text: reason },
      help: {
        text:
          options.command === 'check-docs'
            ? reason
            : `${reason} \`claire explain ${id}\` shows an example.`,
      },
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  };
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    // Unescaped, `[text](target)` in a message is a link.
    message: { text: finding.message.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') },
    locations: [
      {
        physicalLocation: { artifactLocation: locationOf(finding.path), region: regionOf(finding) },
      },
    ],
    partialFingerprints: { 'faultyText/v1': fingerprintOf(finding) },
  }));
  const run = {
    tool: { driver },
    columnKind: 'utf16CodeUnits',
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(`${options.cwd}/`).href } },
    artifacts: [...report.examined.keys()].sort().map((path) => ({ location: locationOf(path) })),
    results,
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
};

function regionOf({ line, column, excerpt }: Finding): object {
  const start = { startLine: line, startColumn: column };
  return excerpt && excerpt.width > 0 ? { ...start, endColumn: column + excerpt.width } : start;
}
