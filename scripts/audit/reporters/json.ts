import { portablePath } from '../../workspace/paths.ts';
import { tally, type Reporter } from './reporter.ts';

/** The public contract: fields may be added, and none may change. */
export const json: Reporter = ({ examined, findings }, { cwd }) => {
  const report = {
    version: 1,
    files: [...examined.keys()].map((path) => portablePath(cwd, path)).sort(),
    findings: findings.map(({ rule, severity, path, line, column, message, fix }) => ({
      rule,
      severity,
      file: portablePath(cwd, path),
      line,
      column,
      message,
      fixable: fix !== undefined,
    })),
    totals: tally(findings),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
};
