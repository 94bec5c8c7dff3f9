import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { jsonText } from '../../syntax/terminal.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { isWithin, portablePath } from '../../workspace/paths.ts';
import { CATALOGUE } from '../catalogue.ts';
import type { Finding } from '../finding.ts';
import { fingerprintOf } from '../fingerprint.ts';
import { listedFindings, type Reporter } from './reporter.ts';

const LEVELS = { error: 'error', warning: 'warning', suggestion: 'note' };
const BASE = 'SRCROOT';

export const sarif: Reporter = (report, options) => {
  const findings = listedFindings(report, options);
  const used = new Set(findings.map(({ rule }) => rule));
  const rules = CATALOGUE.filter(({ id }) => used.has(id));
  // GitHub's code scanning ignores the base, and counts each path from the repository's top.
  const root = repositoryRoot(options.cwd) ?? options.cwd;

  const driver = {
    name: 'claire',
    semanticVersion: version,
    rules: rules.map(({ id, severity, summary, reason }) => ({
      id,
      shortDescription: messageOf(summary),
      fullDescription: messageOf(reason),
      help: messageOf(
        options.command === 'check-docs'
          ? reason
          : `${reason} \`claire explain ${id}\` shows an example.`,
      ),
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  };
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [
      {
        physicalLocation: {
          artifactLocation: locationOf(root, finding.path),
          region: regionOf(finding),
        },
      },
    ],
    partialFingerprints: { 'faultyText/v1': fingerprintOf(finding) },
  }));
  const { gaps = [] } = report;
  const invocation = {
    executionSuccessful: gaps.length === 0,
    toolExecutionNotifications: gaps.map((gap) => ({ level: 'error', message: messageOf(gap) })),
  };
  const run = {
    tool: { driver },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(`${root}/`).href } },
    artifacts: [...report.examined.keys()]
      .sort()
      .map((path) => ({ location: locationOf(root, path) })),
    results,
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
};

/** Unescaped, `{0}` is a placeholder and `[text](target)` a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}

/** SARIF allows no `..` in the URI of a file. */
function locationOf(root: string, path: string): object {
  if (!isWithin(root, path)) return { uri: pathToFileURL(path).href };
  const uri = portablePath(root, path).split('/').map(encodeURIComponent).join('/');
  return { uri, uriBaseId: BASE };
}

function regionOf({ line, column, excerpt }: Finding): object {
  const start = { startLine: line, startColumn: column };
  return excerpt && excerpt.width > 0 ? { ...start, endColumn: column + excerpt.width } : start;
}
